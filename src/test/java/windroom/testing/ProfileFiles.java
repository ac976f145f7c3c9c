package windroom.testing;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import windroom.grid.Network;
import windroom.io.importing.Guesses;
import windroom.io.series.profile.ProfileReader;
import windroom.progress.Progress;
import windroom.resource.ProfileTable;

/** Synthetic tables of profiles. */
public final class ProfileFiles {
    public static final LocalDateTime START = LocalDateTime.of(2025, 1, 1, 0, 0);

    private ProfileFiles() {}

    /** The function gives the cells after each hour's time. */
    public static Path write(Path folder, String names, int hours, IntFunction<String> cells) {
        return Cases.write(
                folder,
                "profiles.csv",
                "time," + names + "\n"
                        + IntStream.range(0, hours)
                                .mapToObj(hour -> START.plusHours(hour) + "Z," + cells.apply(hour) + "\n")
                                .collect(joining()));
    }

    public static ProfileTable read(Path file, Network network) {
        return new ProfileReader(file, new Guesses(Map.of())).read(network, Optional.empty(), Progress.silent());
    }
}
