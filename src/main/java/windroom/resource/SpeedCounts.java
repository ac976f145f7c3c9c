package windroom.resource;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A record's distinct speeds with their hours, which are far fewer than the hours themselves. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SpeedCounts(double[] speedsMps, int[] hours) {
    static SpeedCounts of(Hourly record) {
        double[] speedsMps = record.series().known().toArray();
        Arrays.sort(speedsMps);
        var hours = new int[speedsMps.length];
        int last = 0;
        for (double speedMps : speedsMps) {
            last += speedMps == speedsMps[last] ? 0 : 1;
            speedsMps[last] = speedMps;
            hours[last]++;
        }
        return new SpeedCounts(Arrays.copyOf(speedsMps, last + 1), Arrays.copyOf(hours, last + 1));
    }

    double mean(DoubleUnaryOperator ofSpeed) {
        double sum = 0;
        double count = 0;
        for (int speed = 0; speed < hours.length; speed++) {
            sum += hours[speed] * ofSpeed.applyAsDouble(speedsMps[speed]);
            count += hours[speed];
        }
        return sum / count;
    }
}
