package windroom.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import windroom.report.document.ResultFolder;

/** The option that writes a result's files. */
final class OutputOption {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write tables as CSV, charts as PNG and SVG, and a PDF report.")
    @Nullable
    Path out;

    Optional<Path> folder() {
        return Optional.ofNullable(out);
    }

    static ResultFolder open(Path folder, CommandSpec command, Path project) {
        return new ResultFolder(folder, command.name() + " " + project.getFileName(), inputsOf(command));
    }

    /** Every file that an argument names, so that no option can be forgotten. */
    static List<Path> inputsOf(CommandSpec command) {
        return command.args().stream()
                .flatMap(argument -> argument.stringValues().stream())
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }
}
