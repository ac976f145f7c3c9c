package windroom.year;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import windroom.grid.Network;
import windroom.operation.rules.Rules;
import windroom.resource.JoinedHours;
import windroom.resource.Profile;
import windroom.resource.TypicalYear;
import windroom.resource.WallClock;

/**
 * What the loads without a profile draw, as a multiple of what they store.
 *
 * @param series whose highest hour is the network's load
 * @param byMonth a study's own monthly means, or empty
 * @param byHourOfDay a study's own daily pattern, for want of a series; or empty
 */
@RecordBuilder
public record Demand(Optional<Profile> series, List<Double> byMonth, List<Double> byHourOfDay)
        implements DemandBuilder.With {
    public static Demand following(Optional<Profile> series) {
        return new Demand(series, List.of(), List.of());
    }

    boolean isLeftToTheRules() {
        return series.isEmpty() && byMonth.isEmpty() && byHourOfDay.isEmpty();
    }

    /** The series is among the joined ones. */
    double[] in(JoinedHours joined, Rules rules, Network network) {
        int[] months = joined.local(WallClock::month);
        if (series.isEmpty()) {
            IntToDoubleFunction usual = rules.demandByHour(network);
            int[] ofYear = joined.local(TypicalYear::hourOf);
            return IntStream.range(0, months.length)
                    .mapToDouble(hour -> !byMonth.isEmpty()
                            ? byMonth.get(months[hour])
                            : !byHourOfDay.isEmpty()
                                    ? byHourOfDay.get(ofYear[hour] % 24)
                                    : usual.applyAsDouble(ofYear[hour]))
                    .toArray();
        }
        double[] loads = joined.valuesAlong(series.get().hours(), series.get().hours());
        double peak = series.get().peak();
        List<Double> ownMeans = byMonth.isEmpty() ? List.of() : series.get().monthlyShareOfPeak();
        return IntStream.range(0, loads.length)
                .mapToDouble(hour -> loads[hour]
                        / peak
                        * (byMonth.isEmpty() || ownMeans.get(months[hour]) <= 0
                                ? 1
                                : byMonth.get(months[hour]) / ownMeans.get(months[hour])))
                .toArray();
    }
}
