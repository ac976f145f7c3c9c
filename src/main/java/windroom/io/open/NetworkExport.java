package windroom.io.open;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
        if (this == MATPOWER) {
            var writer = new MatpowerWriter(project.network());
            AtomicFile.write(file, writer.write(SourceFiles.stem(file)));
            return writer.warnings();
        }
        if (this == WORKBOOK) {
            AtomicFile.write(file, NetworkWorkbook.write(project));
        } else {
            ProjectFile.save(project, file);
        }
        return List.of();
    }
}
