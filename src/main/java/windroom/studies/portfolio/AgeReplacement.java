package windroom.studies.portfolio;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;

/** A unit that is serviced at a set age, or repaired when it fails before, and is then as new. Its life is Weibull. */
record AgeReplacement(
        double scaleHours,
        double shape,
        double failureCost,
        double failureHours,
        double serviceCost,
        double serviceHours) {
    private double survival(double hours) {
        return Math.exp(-Math.pow(hours / scaleHours, shape));
    }

    /** The integral of survival up to the interval. */
    private double upHours(double hours) {
        return scaleHours
                * Gamma.gamma(1 + 1 / shape)
                * (Double.isInfinite(hours)
                        ? 1
                        : Gamma.regularizedGammaP(1 / shape, Math.pow(hours / scaleHours, shape)));
    }

    private double cycleHours(double hours) {
        return upHours(hours) + failureHours + (serviceHours - failureHours) * survival(hours);
    }

    double costPerHour(double hours) {
        return (failureCost + (serviceCost - failureCost) * survival(hours)) / cycleHours(hours);
    }

    double availability(double hours) {
        return upHours(hours) / cycleHours(hours);
    }

    /** The interval with the least cost, where an hour in service earns so much. Infinite means run to failure. */
    double bestHours(double earningPerHour) {
        DoubleUnaryOperator net = hours -> costPerHour(hours) - earningPerHour * availability(hours);
        double best = scaleHours;
        // Ever finer scans around the best so far, on a logarithmic axis.
        for (double span = 6; span > 1e-6; span /= 10) {
            double centre = best;
            double step = span / 20;
            best = IntStream.rangeClosed(-20, 20)
                    .mapToObj(index -> centre * Math.exp(index * step))
                    .min(Comparator.comparingDouble(net::applyAsDouble))
                    .orElseThrow();
        }
        double never = net.applyAsDouble(Double.POSITIVE_INFINITY);
        return shape > 1 && net.applyAsDouble(best) < never - 1e-9 * Math.abs(never) ? best : Double.POSITIVE_INFINITY;
    }
}
