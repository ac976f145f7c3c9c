package windroom.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import windroom.studies.year.YearStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;

@Command(
        name = "year",
        sortOptions = false,
        description = "Solves a power flow for each hour of the profiles, with taps and controls.")
final class YearCommand extends NetworkCommand {
    @Mixin
    ProfileOptions profiles = new ProfileOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write tables as CSV, charts as PNG and SVG, and a PDF report.")
    @Nullable
    Path out;

    @Override
    StudyInputs completed(StudyInputs inputs) {
        return profiles.required(inputs, progress());
    }

    @Override
    Study study(StudyInputs inputs) {
        return YearStudy.usualFor(inputs);
    }

    @Override
    Optional<Path> folder() {
        return Optional.ofNullable(out);
    }
}
