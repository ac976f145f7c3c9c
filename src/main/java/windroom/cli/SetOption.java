package windroom.cli;

import java.util.List;
import picocli.CommandLine.Option;
import windroom.input.BadInput;
import windroom.io.project.TypedSetting;
import windroom.project.Project;

/** The option that sets a rule or a study's setting. */
final class SetOption {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "A planning rule or a study's setting, by its stored key, such as pricePerMwh=90; may repeat.")
    List<String> typed = List.of();

    Project applyTo(Project project) {
        Project changed = project;
        for (String one : typed) {
            Project before = changed;
            changed = BadInput.inside("--set", () -> TypedSetting.applyTo(before, one));
        }
        return changed;
    }
}
