package windroom.io.series;

import java.util.List;
import java.util.stream.Stream;
import windroom.io.importing.Guesses;
import windroom.resource.SensorFaults;
import windroom.resource.Series;
import windroom.resource.WindClimate;
import windroom.resource.WindRemarks;

/** A wind record with its fits and every warning about it, the same in the window and on the command line. */
public record CheckedWind(WindClimate climate, List<SensorFaults.Span> faults, List<String> warnings) {
    /** Flagged rows stay in where nothing would be left without them. */
    public static CheckedWind of(SeriesReader.Reading reading, Guesses guesses, boolean leaveOutFlagged) {
        List<SensorFaults.Span> faults = SensorFaults.find(reading.mast());
        Series sound = leaveOutFlagged ? reading.series().without(SensorFaults.rows(faults)) : reading.series();
        WindClimate climate = WindClimate.of(sound.records() > 0 ? sound : reading.series());
        return new CheckedWind(
                climate,
                faults,
                Stream.concat(guesses.notes().stream(), WindRemarks.of(climate, faults).stream())
                        .toList());
    }
}
