package windroom.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * One month's wind at one or more farms, as a few outputs with their probabilities. The farms share one wind quantile:
 * when it blows hardest at one, it blows hardest at all. Months do not interact, so these stand for the whole scenario
 * tree of Xie and Lu.
 */
public final class Scenarios {
    /** A power curve in the wind at its hub. */
    public record Exposure(PowerCurve curve, Weibull wind) {}

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(6);
    private static final double NEGLIGIBLE = 1e-12;

    private final List<Double> probabilities = new ArrayList<>();
    private final List<double[]> outputs = new ArrayList<>();

    private Scenarios() {}

    public static Scenarios of(List<Exposure> farms, Binning binning) {
        return cut(farms, farm -> binning.risingPieces(farm.curve(), farm.wind()));
    }

    /** With a given number of pieces between each curve's cut-in and rated speed. */
    public static Scenarios cut(List<Exposure> farms, ToIntFunction<Exposure> risingPieces) {
        var edges = new TreeSet<Double>(List.of(0.0, 1.0));
        for (Exposure farm : farms) {
            PowerCurve curve = farm.curve();
            int pieces = risingPieces.applyAsInt(farm);
            for (int piece = 0; piece <= pieces; piece++) {
                edges.add(farm.wind()
                        .exceedance(curve.cutInMps() + (curve.ratedMps() - curve.cutInMps()) * piece / pieces));
            }
            edges.add(farm.wind().exceedance(curve.cutOutMps()));
        }
        var scenarios = new Scenarios();
        double upper = 1;
        for (double lower : edges.descendingSet()) {
            if (upper - lower > NEGLIGIBLE) {
                var output = new double[farms.size()];
                for (int farm = 0; farm < output.length; farm++) {
                    output[farm] = meanOutput(farms.get(farm), lower, upper);
                }
                scenarios.add(upper - lower, output);
                upper = lower;
            }
        }
        return scenarios;
    }

    /** Scenarios with the same outputs become one: calm and storm, for a start. */
    private void add(double probability, double[] output) {
        for (int known = 0; known < outputs.size(); known++) {
            if (Arrays.equals(outputs.get(known), output)) {
                probabilities.set(known, probabilities.get(known) + probability);
                return;
            }
        }
        probabilities.add(probability);
        outputs.add(output);
    }

    /** The curve's expectation, given that the wind's exceedance lies between two shares of the time. */
    private static double meanOutput(Exposure farm, double lowerShare, double upperShare) {
        PowerCurve curve = farm.curve();
        Weibull wind = farm.wind();
        double fromMps = Math.max(curve.cutInMps(), wind.speedExceededMps(upperShare));
        double toMps = Math.min(curve.cutOutMps(), wind.speedExceededMps(Math.max(lowerShare, NEGLIGIBLE / 1000)));
        // Steps short against the distribution's width keep the quadrature exact for sharp shapes too.
        double longestMps = Math.min(1, wind.scaleMps() / wind.shape() / 2);
        double sum = 0;
        for (double knee : curve.kneesMps()) {
            while (fromMps < Math.min(knee, toMps)) {
                double endMps = Math.min(Math.min(knee, toMps), fromMps + longestMps);
                sum += integral(farm, fromMps, endMps);
                fromMps = endMps;
            }
        }
        double mean = sum / (upperShare - lowerShare);
        // Exact 0 and 1 let equal scenarios of different months share one OPF.
        return mean < 1e-9 ? 0 : Math.abs(mean - 1) < 1e-7 ? 1 : mean;
    }

    private static double integral(Exposure farm, double fromMps, double toMps) {
        double half = (toMps - fromMps) / 2;
        return half
                * RULE.integrate(at -> {
                    double speedMps = fromMps + half * (1 + at);
                    return farm.curve().output(speedMps) * farm.wind().density(speedMps);
                });
    }

    public int size() {
        return outputs.size();
    }

    public double probability(int scenario) {
        return probabilities.get(scenario);
    }

    /** As a share of the farm's rating. */
    public double output(int scenario, int farm) {
        return outputs.get(scenario)[farm];
    }

    public double expectedOutput(int farm) {
        return IntStream.range(0, size())
                .mapToDouble(scenario -> probability(scenario) * output(scenario, farm))
                .sum();
    }

    /** Average output over rated power for a year, before losses and curtailment. */
    public static double capacityFactor(WindSite site, Turbine turbine) {
        return IntStream.range(0, Year.MONTHS)
                .mapToDouble(month -> Year.share(month)
                        * cut(List.of(new Exposure(turbine.curve(), site.atHub(month, turbine))), farm -> 1)
                                .expectedOutput(0))
                .sum();
    }
}
