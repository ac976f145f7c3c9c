package windroom.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32C;
import windroom.input.BadInput;
import windroom.io.OutputFolder.Owner;

/** The list, kept in an output folder, of the files that Windroom wrote there. */
final class Manifest {
    static final String NAME = ".windroom-files.json";

    /** The checksum tells Windroom's file from one that was edited or signed since. */
    record Entry(String name, long checksum, Owner owner) {
        static Entry of(String name, byte[] content, Owner owner) {
            var checksum = new CRC32C();
            checksum.update(content);
            return new Entry(name, checksum.getValue(), owner);
        }
    }

    private Manifest() {}

    /** Only entries for plain files inside the folder, which must be a real path: a list may come from anywhere. */
    static List<Entry> read(Path folder) {
        Path file = folder.resolve(NAME);
        if (!Files.exists(file)) {
            return List.of();
        }
        return BadInput.inside(file.toString(), () -> JsonText.parse(SourceFiles.readText(file, 100)))
                .path("files")
                .valueStream()
                .map(entry -> new Entry(
                        entry.path("name").asText(),
                        entry.path("crc32c").asLong(),
                        new Owner(
                                entry.path("command").asText(),
                                entry.path("result").asText())))
                .filter(entry -> isPlainFileIn(folder, entry.name))
                .toList();
    }

    static boolean isPlainFileIn(Path folder, String name) {
        Path file = folder.resolve(name);
        try {
            return file.startsWith(folder)
                    && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    && file.toRealPath().equals(file);
        } catch (IOException gone) {
            return false;
        }
    }

    static byte[] of(List<Entry> entries) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        ArrayNode files = root.putArray("files");
        entries.forEach(entry -> files.addObject()
                .put("name", entry.name)
                .put("crc32c", entry.checksum)
                .put("command", entry.owner.command())
                .put("result", entry.owner.result()));
        return JsonText.print(root).getBytes(StandardCharsets.UTF_8);
    }
}
