package windroom.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import windroom.input.BadInput;
import windroom.input.Require;

/** What a file held when a long job began, so that the job never writes over what another wrote in the meantime. */
public final class FileVersion {
    private final Path file;
    private final byte[] content;

    public FileVersion(Path file) {
        this.file = file;
        content = contentNow();
    }

    private byte[] contentNow() {
        return Files.isRegularFile(file)
                ? BadInput.inside(file.toString(), () -> SourceFiles.readBytes(file))
                : new byte[0];
    }

    public void replace(Runnable write) {
        try {
            Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            WriteLock.holding(real.resolveSibling(FileNames.fitted("." + real.getFileName() + ".lock")), () -> {
                Require.that(
                        Arrays.equals(content, contentNow()),
                        file.toString(),
                        "was changed by someone else while this command ran, so nothing is written. Run the command again");
                write.run();
            });
        } catch (IOException failure) {
            throw new BadInput(file.toString(), "cannot be written: " + SourceFiles.describe(failure));
        }
    }
}
