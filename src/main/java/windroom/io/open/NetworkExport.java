package windroom.io.open;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import windroom.input.BadInput;
import windroom.io.AtomicFile;
import windroom.io.SourceFiles;
import windroom.io.network.matpower.MatpowerWriter;
import windroom.io.network.tables.NetworkWorkbook;
import windroom.io.project.ProjectFile;
import windroom.project.Project;

/** The formats that a project's network can be written in. */
public enum NetworkExport {
    PROJECT(ProjectFile.EXTENSION),
    MATPOWER(".m"),
    WORKBOOK(".xlsx");

    private final String extension;

    NetworkExport(String extension) {
        this.extension = extension;
    }

    public static NetworkExport byName(Path file) {
        return Arrays.stream(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith(format.extension))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        file.toString(), "the name must end in .windroom, .m or .xlsx, which says what to write"));
    }

    /** Returns what the format could not hold. */
    public List<String> write(Project project, Path file) {
        if (this == PROJECT) {
            ProjectFile.save(project, file);
            return List.of();
        }
        Rendered rendered = render(project, file);
        AtomicFile.write(file, rendered.content);
        return rendered.warnings;
    }

    /** Touches no disk. The file only lends its name to a MATPOWER case. */
    public Rendered render(Project project, Path file) {
        return switch (this) {
            case PROJECT -> new Rendered(ProjectFile.write(project).getBytes(StandardCharsets.UTF_8), List.of());
            case WORKBOOK -> new Rendered(NetworkWorkbook.write(project), List.of());
            case MATPOWER -> {
                var writer = new MatpowerWriter(project.network());
                String text = writer.write(SourceFiles.stem(file));
                yield new Rendered(
                        text.getBytes(StandardCharsets.UTF_8),
                        Stream.concat(
                                        writer.warnings().stream(),
                                        Stream.of("A MATPOWER case holds no coordinates, so the map is left out.")
                                                .filter(any ->
                                                        project.geography().hasMap()))
                                .toList());
            }
        };
    }

    /** A file's content, and what its format could not hold. */
    public static final class Rendered {
        public final byte[] content;
        public final List<String> warnings;

        private Rendered(byte[] content, List<String> warnings) {
            this.content = content;
            this.warnings = warnings;
        }
    }
}
