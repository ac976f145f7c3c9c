package windroom.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import windroom.layout.AutoLayout;
import windroom.progress.Progress;
import windroom.project.Project;
import windroom.report.document.ResultFolder;

/** A command that solves a project's own studies. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
abstract class ProjectCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "PROJECT")
    Path file;

    @Mixin
    OutputOption files = new OutputOption();

    @Option(names = "--seed", paramLabel = "N", description = "For studies that draw random numbers. Default: 1.")
    long seed = 1;

    /** It is laid out only where a report will draw its diagram. */
    Project project(Progress progress) {
        return files.folder().isEmpty() ? openToPlan(file) : AutoLayout.completed(openToPlan(file), progress);
    }

    @Nullable
    ResultFolder folder() {
        return files.folder().map(out -> OutputOption.open(out, spec, file)).orElse(null);
    }
}
