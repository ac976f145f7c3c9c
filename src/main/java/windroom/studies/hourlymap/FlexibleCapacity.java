package windroom.studies.hourlymap;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The largest plant that loses at most a share of its energy, when in each hour it is cut to that hour's capacity. */
final class FlexibleCapacity {
    /** The hours with any output, by the size at which they begin to curtail, with running sums of their capacity and output. */
    private final double[] fromMw;

    private final double[] capacitiesMw;
    private final double[] outputs;

    /** The output is a share of the plant's size. Unsolved hours count for nothing. */
    FlexibleCapacity(float[] capacityMw, double[] output) {
        // The hour rides in the low bits, so that one sort of plain numbers gives the order.
        long[] order = IntStream.range(0, output.length)
                .filter(hour -> output[hour] > 0 && !Float.isNaN(capacityMw[hour]))
                .mapToLong(hour -> (long) Float.floatToIntBits((float) (capacityMw[hour] / output[hour])) << 32 | hour)
                .toArray();
        Arrays.sort(order);
        fromMw = new double[order.length];
        capacitiesMw = new double[order.length + 1];
        outputs = new double[order.length + 1];
        for (int rank = 0; rank < order.length; rank++) {
            int hour = (int) order[rank];
            fromMw[rank] = capacityMw[hour] / output[hour];
            capacitiesMw[rank + 1] = capacitiesMw[rank] + capacityMw[hour];
            outputs[rank + 1] = outputs[rank] + output[hour];
        }
    }

    /** NaN where it never delivers. */
    double mw(double lostShare) {
        double sparable = lostShare * outputs[fromMw.length];
        // With the first k hours curtailed, a plant of x MW loses x·outputs[k] − capacities[k].
        for (int k = 1; k <= fromMw.length; k++) {
            if (outputs[k] > sparable
                    && (k == fromMw.length || capacitiesMw[k] <= fromMw[k] * (outputs[k] - sparable))) {
                return capacitiesMw[k] / (outputs[k] - sparable);
            }
        }
        return Double.NaN;
    }
}
