package windroom.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.special.Gamma;

/**
 * The best-fitting of four distributions of wind speed, by Akaike's criterion on maximum-likelihood fits. Calms keep their own share.
 *
 * @param shape k; for the lognormal, the standard deviation of ln v
 * @param scaleMps for the lognormal, the median
 */
public record SpeedLaw(Family family, double shape, double scaleMps, double calmShare) {
    /** The distributions that are tried. */
    public enum Family {
        WEIBULL,
        RAYLEIGH,
        LOGNORMAL,
        GAMMA
    }

    /** Speeds that are all alike are a lognormal this narrow. */
    private static final double LEAST_SPREAD = 1e-3;

    public static SpeedLaw bestFor(double[] speedsMps) {
        double[] blowing = Arrays.stream(speedsMps).filter(mps -> mps > 0).toArray();
        double calmShare = 1 - (double) blowing.length / speedsMps.length;
        double meanLog = Arrays.stream(blowing).map(Math::log).average().orElse(0);
        double spread = Math.sqrt(Arrays.stream(blowing)
                .map(mps -> Math.pow(Math.log(mps) - meanLog, 2))
                .average()
                .orElse(0));
        List<SpeedLaw> fits = new ArrayList<>(
                List.of(new SpeedLaw(Family.LOGNORMAL, Math.max(LEAST_SPREAD, spread), Math.exp(meanLog), calmShare)));
        if (spread > LEAST_SPREAD) {
            double mean = Arrays.stream(blowing).average().orElseThrow();
            double shape = gammaShape(Math.log(mean) - meanLog);
            fits.add(new SpeedLaw(Family.GAMMA, shape, mean / shape, calmShare));
            fits.add(new SpeedLaw(
                    Family.RAYLEIGH,
                    2,
                    Math.sqrt(Arrays.stream(blowing)
                            .map(mps -> mps * mps)
                            .average()
                            .orElseThrow()),
                    calmShare));
            Optional.ofNullable(WindFit.of(Arrays.stream(blowing)).weibull())
                    .ifPresent(fit -> fits.add(new SpeedLaw(Family.WEIBULL, fit.shape(), fit.scaleMps(), calmShare)));
        }
        return Collections.max(
                fits,
                Comparator.comparingDouble(fit ->
                        Arrays.stream(blowing).map(fit::logDensity).sum() - (fit.family == Family.RAYLEIGH ? 1 : 2)));
    }

    /** Newton on ln k − ψ(k) = gap. */
    private static double gammaShape(double gap) {
        double shape = (3 - gap + Math.sqrt((gap - 3) * (gap - 3) + 24 * gap)) / (12 * gap);
        for (int round = 0; round < 3; round++) {
            shape -= (Math.log(shape) - Gamma.digamma(shape) - gap) / (1 / shape - Gamma.trigamma(shape));
        }
        return shape;
    }

    private double logDensity(double mps) {
        double log = Math.log(mps / scaleMps);
        return -Math.log(mps)
                + switch (family) {
                    case WEIBULL, RAYLEIGH -> Math.log(shape) + shape * log - Math.exp(shape * log);
                    case LOGNORMAL -> -Math.log(shape * Math.sqrt(2 * Math.PI)) - log * log / (2 * shape * shape);
                    case GAMMA -> shape * log - mps / scaleMps - Gamma.logGamma(shape);
                };
    }

    public double drawMps(RandomDataGenerator random) {
        return random.nextDouble() < calmShare
                ? 0
                : switch (family) {
                    case WEIBULL, RAYLEIGH -> scaleMps * Math.pow(-Math.log(1 - random.nextDouble()), 1 / shape);
                    case LOGNORMAL -> scaleMps * Math.exp(shape * random.nextGaussian());
                    case GAMMA -> random.nextGamma(shape, scaleMps);
                };
    }
}
