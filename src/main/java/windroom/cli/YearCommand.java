package windroom.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import windroom.engine.Common;
import windroom.engine.Study;
import windroom.engine.StudyInputs;
import windroom.operation.rules.Overrides;
import windroom.operation.rules.Rule;
import windroom.project.Project;
import windroom.studies.year.YearStudy;

@Command(
        name = "year",
        sortOptions = false,
        description = "Solves a power flow for each hour of the profiles, with taps and controls.")
final class YearCommand extends NetworkCommand {
    @Mixin
    ProfileOptions profiles = new ProfileOptions();

    @Mixin
    OutputOption files = new OutputOption();

    @Mixin
    AsStoredOption asStored = new AsStoredOption();

    @Override
    boolean takesItAsStored() {
        return asStored.given;
    }

    @Option(
            names = "--existing-percent",
            paramLabel = "X",
            description =
                    "Wind and solar plants that follow no profile and no series run at this share of their rating.")
    @Nullable
    Double existingPercent;

    @Override
    Project prepared(Project project) {
        StudyInputs inputs = project.inputs();
        return project.withInputs(profiles.required(inputs, tables, progress()));
    }

    @Override
    Study study(Project project) {
        StudyInputs inputs = project.inputs();
        return YearStudy.usualFor(inputs)
                .with(
                        Common.OVERRIDES,
                        existingPercent == null ? Overrides.NONE : Overrides.NONE.with(Rule.EXISTING, existingPercent));
    }

    @Override
    Optional<Path> folder() {
        return files.folder();
    }
}
