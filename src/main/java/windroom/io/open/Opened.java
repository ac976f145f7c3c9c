package windroom.io.open;

import java.util.List;
import windroom.io.network.StoredState;
import windroom.project.Project;

/**
 * A project as it came from a file.
 *
 * @param imported whether the file was another tool's, and so must not be saved over
 */
public record Opened(Project project, boolean imported) {
    /** What was dropped or assumed just now. */
    public List<String> warnings() {
        return imported ? project.importReport().lines() : List.of();
    }

    /** It takes a power flow, which a command that only reads the file can do without. */
    public Opened checkedAgainstStoredState() {
        return imported
                ? StoredState.compare(project.network())
                        .map(remark -> new Opened(
                                project.withImportReport(project.importReport().plus(remark)), true))
                        .orElse(this)
                : this;
    }
}
