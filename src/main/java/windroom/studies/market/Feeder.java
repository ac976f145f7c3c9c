package windroom.studies.market;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import windroom.grid.Generator;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.Limit;
import windroom.solver.Unit;
import windroom.studies.map.Headroom;

/** What the network takes from the farms and draws from the substation at each load level, by AC power flow. */
final class Feeder {
    /**
     * For one split of the farms at one level. Between its four power flows, the import is a cubic in the injection.
     *
     * @param importsMw at none, a third, two thirds and all of the most
     */
    record Curve(double mostMw, Limit limit, List<Double> importsMw) {
        double importMw(double injectedMw) {
            double t = mostMw > 0 ? 3 * injectedMw / mostMw : 0;
            return (t - 2) * (t - 3) * (t * importsMw.get(1) / 2 - (t - 1) * importsMw.get(0) / 6)
                    + t * (t - 1) * ((t - 2) * importsMw.get(3) / 6 - (t - 3) * importsMw.get(2) / 2);
        }

        /** Whether the farms then serve the whole load, and the substation sells nothing. */
        boolean displacesSubstation(double injectedMw) {
            return injectedMw >= mostMw && limit.kind() == Limit.Kind.REVERSE_FLOW;
        }
    }

    final double loadMw;

    /** What other generators deliver; the utility buys it at wholesale. */
    final double othersMw;

    final List<Headroom> levels;
    private final Map<List<Integer>, List<Curve>> curves = new ConcurrentHashMap<>();

    Feeder(CompiledGrid grid, List<Double> loadScales, List<String> buses) {
        loadMw = grid.totalLoadPu() * grid.baseMva;
        othersMw = grid.units.stream()
                .map(Unit::generator)
                .filter(unit -> unit.control() != Generator.Control.SLACK)
                .mapToDouble(Generator::pMw)
                .sum();
        levels = loadScales.stream()
                .map(scale -> new Headroom(grid, scale, buses, 0))
                .toList();
    }

    Optional<String> trouble() {
        return levels.stream().flatMap(level -> level.trouble().stream()).findFirst();
    }

    static double[] shares(List<Integer> weights) {
        double sum = weights.stream().mapToInt(weight -> weight).sum();
        return weights.stream()
                .mapToDouble(weight -> sum == 0 ? 1.0 / weights.size() : weight / sum)
                .toArray();
    }

    /** By level. */
    List<Curve> curves(List<Integer> weights, Progress progress) {
        return curves.computeIfAbsent(
                weights,
                unused -> levels.stream()
                        .map(level -> {
                            double[] shares = shares(weights);
                            Headroom.Most most = level.most(shares, progress);
                            // Just inside the limit, so that every power flow here keeps it.
                            double mw = most.mw() > 1e-4 ? most.mw() * (1 - 1e-5) : 0;
                            return new Curve(
                                    mw,
                                    most.limit(),
                                    IntStream.range(0, 4)
                                            .mapToObj(third -> level.importMw(shares, mw * third / 3, progress))
                                            .toList());
                        })
                        .toList());
    }
}
