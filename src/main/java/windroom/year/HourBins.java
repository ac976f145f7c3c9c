package windroom.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import windroom.operation.rules.Situation;

/** Gathers like hours into bins, by halving the bin that is most spread out. Windy hours count most, since only they are curtailed. */
final class HourBins {
    /** The weight of the loads, and of the plants with a profile, in the distance between two hours. The weather has 1. */
    private static final double DEMAND_WEIGHT = 0.3;

    /** Some hours, with the axis along which they are spread widest and their mean on it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Bin(int[] hours, double spread, int axis, double middle) {}

    /** By axis and hour: the demand, the profiled plants, the network's weather, and last the new sites' outputs. */
    private final List<double[]> axes = new ArrayList<>();

    private final int outputs;

    HourBins(List<Situation> hours, List<double[]> outputs) {
        axes.add(hours.stream().mapToDouble(Situation::loadShare).toArray());
        axes.add(hours.stream().mapToDouble(hour -> hour.metered().plantShare()).toArray());
        IntStream.range(0, hours.get(0).weather().length)
                .forEach(source -> axes.add(hours.stream()
                        .mapToDouble(hour -> hour.weather()[source])
                        .toArray()));
        axes.addAll(outputs);
        this.outputs = outputs.size();
    }

    /** Whether more varies than the demand and one output. */
    boolean hasSeveralWeathers() {
        return axes.stream()
                        .skip(1)
                        .filter(axis -> Arrays.stream(axis).anyMatch(value -> value != axis[0]))
                        .count()
                > 1;
    }

    private Bin bin(int[] hours) {
        var bin = new Bin(hours, 0, 0, 0);
        double output = 0;
        for (int axis = 0; axis < axes.size(); axis++) {
            double[] values = axes.get(axis);
            double sum = 0;
            for (int hour : hours) {
                sum += values[hour];
            }
            double mean = sum / hours.length;
            double spread = 0;
            for (int hour : hours) {
                spread += (axis < 2 ? DEMAND_WEIGHT : 1) * (values[hour] - mean) * (values[hour] - mean);
            }
            bin = spread > bin.spread ? new Bin(hours, spread, axis, mean) : bin;
            output += axis >= axes.size() - outputs ? mean / outputs : 0;
        }
        return new Bin(hours, (0.01 + Math.pow(output, 4)) * bin.spread, bin.axis, bin.middle);
    }

    /** No bin mixes the hours of two groups, such as the seasons. */
    List<int[]> gather(List<int[]> groups, int count) {
        var bins = new PriorityQueue<Bin>(
                Comparator.comparingDouble((Bin bin) -> -bin.spread).thenComparingInt(bin -> bin.hours[0]));
        groups.forEach(hours -> bins.add(bin(hours)));
        while (bins.size() < count && bins.element().spread > 1e-12) {
            Bin widest = bins.remove();
            double[] values = axes.get(widest.axis);
            bins.add(bin(Arrays.stream(widest.hours)
                    .filter(hour -> values[hour] > widest.middle)
                    .toArray()));
            bins.add(bin(Arrays.stream(widest.hours)
                    .filter(hour -> values[hour] <= widest.middle)
                    .toArray()));
        }
        return bins.stream()
                .map(Bin::hours)
                .sorted(Comparator.comparingInt(hours -> hours[0]))
                .toList();
    }
}
