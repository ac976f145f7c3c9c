package windroom.io.open;

import java.util.List;
import windroom.project.Project;

/**
 * A project as it came from a file.
 *
 * @param imported whether the file was another tool's, and so must not be saved over
 * @param warnings what was dropped or assumed
 */
public record Opened(Project project, boolean imported, List<String> warnings) {}
