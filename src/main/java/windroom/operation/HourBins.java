package windroom.operation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gathers like hours into bins, by halving the bin that is most spread out. Windy hours count most, since only they are curtailed. */
public final class HourBins {
    private static final int COUNT = 420;
    /** Several kinds of weather need so many times more. */
    private static final int GROWTH = 4;
    /** The demand's share in the distance between two hours, against the wind's. */
    private static final double DEMAND_WEIGHT = 0.3;

    private static final int DEMAND = -1;

    /** The plants that follow a profile. */
    private static final int PLANTS = -2;

    /** Like hours, and their mean. */
    public static final class Bin {
        public final List<Situation> hours;
        public final Situation mean;
        private int widest;
        private double spread;

        public Bin(List<Situation> hours) {
            this.hours = hours;
            IntToDoubleFunction average = axis -> hours.stream()
                    .mapToDouble(hour -> along(axis, hour))
                    .average()
                    .orElseThrow();
            mean = Situation.ofHour(
                            hours.stream()
                                    .mapToDouble(Situation::demand)
                                    .average()
                                    .orElseThrow(),
                            hours.get(0).named().winter(),
                            IntStream.range(0, hours.get(0).weather().length)
                                    .mapToDouble(average)
                                    .toArray(),
                            hours.size() * hours.get(0).weight())
                    .following(Situation.Metered.mean(
                            hours.stream().map(Situation::metered).toList()));
            double wind = Arrays.stream(mean.weather()).average().orElse(0);
            for (int index = mean.metered().isEmpty() ? DEMAND : PLANTS; index < mean.weather().length; index++) {
                int axis = index;
                double own = (0.01 + Math.pow(wind, 4))
                        * (axis < 0 ? DEMAND_WEIGHT : 1)
                        * hours.stream()
                                .mapToDouble(hour -> Math.pow(along(axis, hour) - along(axis, mean), 2))
                                .sum();
                if (own > spread) {
                    spread = own;
                    widest = axis;
                }
            }
        }
    }

    private HourBins() {}

    private static double along(int axis, Situation hour) {
        return axis == DEMAND
                ? hour.loadShare()
                : axis == PLANTS ? hour.metered().plantShare() : hour.weather()[axis];
    }

    /** Coarse bins are a quarter as many. Each season may have its own. */
    public static List<Bin> gather(List<Situation> hours, boolean coarse, boolean bySeason) {
        return hours.stream()
                .collect(Collectors.partitioningBy(
                        hour -> bySeason && hour.named().winter()))
                .values()
                .stream()
                .filter(season -> !season.isEmpty())
                .flatMap(season -> gather(season, coarse).stream())
                .toList();
    }

    private static List<Bin> gather(List<Situation> hours, boolean coarse) {
        List<Bin> bins = new ArrayList<>(List.of(new Bin(hours)));
        int count = (hours.get(0).weather().length > 1
                                || hours.stream()
                                        .anyMatch(hour -> hour.metered().plantShare() != 0)
                        ? GROWTH * COUNT
                        : COUNT)
                / (coarse ? 4 : 1);
        while (bins.size() < count) {
            Bin bin = Collections.max(bins, Comparator.comparingDouble(one -> one.spread));
            if (bin.spread < 1e-12) {
                break;
            }
            bins.remove(bin);
            bin.hours.stream()
                    .collect(Collectors.partitioningBy(hour -> along(bin.widest, hour) > along(bin.widest, bin.mean)))
                    .values()
                    .forEach(half -> bins.add(new Bin(half)));
        }
        return bins;
    }
}
