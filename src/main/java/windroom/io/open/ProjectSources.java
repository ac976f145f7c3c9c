package windroom.io.open;

import java.nio.file.Path;
import java.util.List;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.SourceFiles;
import windroom.io.network.MatpowerReader;
import windroom.io.project.ProjectFile;
import windroom.project.Project;

/** Opens a project file, or any network format that we read, told by its content. */
public final class ProjectSources {
    public static final int MOST_MEGABYTES = 100;

    private ProjectSources() {}

    public static Opened open(Path file) {
        return BadInput.inside(
                file.toString(), () -> read(SourceFiles.stem(file), SourceFiles.readText(file, MOST_MEGABYTES)));
    }

    static boolean recognises(Path file) {
        byte[] head = SourceFiles.head(file, 200_000);
        String text = SourceFiles.decode(head);
        return text.stripLeading().startsWith("{") || MatpowerReader.recognises(text);
    }

    static Opened read(String name, String text) {
        if (text.stripLeading().startsWith("{")) {
            return new Opened(ProjectFile.read(text), false, List.of());
        }
        Require.that(MatpowerReader.recognises(text), "", "is neither a Windroom project nor a MATPOWER case (.m)");
        var reader = new MatpowerReader(text);
        return new Opened(Project.around(name, reader.read()), true, reader.warnings());
    }
}
