package windroom.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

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
}
