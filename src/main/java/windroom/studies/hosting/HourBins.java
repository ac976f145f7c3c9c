package windroom.studies.hosting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Gathers like hours into bins, by halving the bin that is most spread out. Windy hours count most, since only they are curtailed. */
public final class HourBins {
    private static final int COUNT = 420;

    /** Several kinds of weather need so many times more. */
    private static final int GROWTH = 4;

    /** The load's share in the distance between two hours, against the wind's. */
    private static final double LOAD_WEIGHT = 0.3;

    /** Like hours, and their mean. */
    public static final class Bin {
        public final List<HostingYear.Sample> hours;
        public final double[] mean;
        int widest;
        double spread;

        Bin(List<HostingYear.Sample> hours) {
            this.hours = hours;
            mean = new double[hours.get(0).hour.length];
            Arrays.setAll(
                    mean,
                    column -> hours.stream()
                            .mapToDouble(sample -> sample.hour[column])
                            .average()
                            .orElseThrow());
            double wind = Arrays.stream(mean).skip(1).average().orElseThrow();
            for (int index = 0; index < mean.length; index++) {
                int column = index;
                double own = (0.01 + Math.pow(wind, 4))
                        * (column == HostingYear.LOAD ? LOAD_WEIGHT : 1)
                        * hours.stream()
                                .mapToDouble(sample -> Math.pow(sample.hour[column] - mean[column], 2))
                                .sum();
                if (own > spread) {
                    spread = own;
                    widest = column;
                }
            }
        }
    }

    private HourBins() {}

    /** Coarse bins are a quarter as many. */
    static List<HostingYear.Sample> of(List<HostingYear.Sample> hours, boolean coarse) {
        return gather(hours, coarse).stream()
                .map(bin -> new HostingYear.Sample(bin.mean, (double) bin.hours.size() / hours.size()))
                .toList();
    }

    public static List<Bin> gather(List<HostingYear.Sample> hours, boolean coarse) {
        List<Bin> bins = new ArrayList<>(List.of(new Bin(hours)));
        while (bins.size() < (hours.get(0).hour.length > 2 ? GROWTH * COUNT : COUNT) / (coarse ? 4 : 1)) {
            Bin bin = Collections.max(bins, Comparator.comparingDouble(one -> one.spread));
            if (bin.spread < 1e-12) {
                break;
            }
            bins.remove(bin);
            bin.hours.stream()
                    .collect(Collectors.partitioningBy(sample -> sample.hour[bin.widest] > bin.mean[bin.widest]))
                    .values()
                    .forEach(half -> bins.add(new Bin(half)));
        }
        return bins;
    }
}
