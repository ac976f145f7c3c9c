package windroom.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import windroom.engine.StudyInputs;
import windroom.input.Require;
import windroom.io.importing.Guess;
import windroom.io.importing.Measure;
import windroom.io.series.profile.ProfileReader;
import windroom.operation.rules.Rule;
import windroom.progress.Progress;
import windroom.project.TableMapping;
import windroom.resource.ProfileTable;
import windroom.resource.Quantity;

/** The options that bring profiles to a network. */
final class ProfileOptions {
    @Option(
            names = "--profiles",
            paramLabel = "FILE",
            description = "A table of the time and a column for each profile. Default: the project's.")
    @Nullable
    Path profiles;

    @Option(
            names = "--assign",
            paramLabel = "FILE",
            description = "A table of kind, bus or id, and profile. Default: match the columns by name or id.")
    @Nullable
    Path assignment;

    @Option(
            names = "--profile-unit",
            paramLabel = "UNIT",
            description = "Of columns that state none: factor, percent, MW, kW, W, MWh or kWh. Default: the likeliest.")
    @Nullable
    String unit;

    boolean isGiven() {
        return profiles != null || assignment != null || unit != null;
    }

    StudyInputs addTo(StudyInputs inputs, ReadOption tables, Progress progress) {
        if (profiles == null) {
            Require.that(!isGiven(), assignment != null ? "--assign" : "--profile-unit", "needs --profiles");
            return inputs;
        }
        Path file = profiles;
        return inputs.withProfileTable(tables.read(
                TableMapping.Kind.PROFILES,
                file,
                unit == null
                        ? Map.of()
                        : Map.of(
                                Guess.UNIT,
                                Choices.of("--profile-unit", unit, Measure.POWERS_AND_SHARES.toArray(Measure[]::new))
                                        .key()),
                Map.of(Guess.UNIT, "--profile-unit"),
                guesses -> new ProfileReader(file, guesses)
                        .read(inputs.network(), Optional.ofNullable(assignment), progress)));
    }

    /** For a command that needs a year. */
    StudyInputs required(StudyInputs inputs, ReadOption tables, Progress progress) {
        StudyInputs all = addTo(inputs, tables, progress);
        ProfileTable table = all.profileTable();
        // A lone column may be meant for the new plant.
        Require.that(
                profiles == null
                        || table.columns().size() == 1
                        || !table.loads().isEmpty()
                        || !table.plants().isEmpty(),
                String.valueOf(profiles),
                "no column has the name or id of a load, a plant or a bus; say what follows each with --assign");
        Require.that(
                !all.profileTable().isEmpty()
                        || !all.firstSeries(Quantity.LOAD).isEmpty()
                        || !all.rules().has(Rule.STEADY_DEMAND),
                "--profiles",
                "is needed, since the file holds no profiles and no load series");
        return all;
    }
}
