package windroom.studies.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.random.RandomDataGenerator;
import windroom.progress.Progress;
import windroom.search.Pareto;
import windroom.solver.CompiledGrid;
import windroom.solver.flow.Newton;

/** How often a mix really breaks each constraint, by AC power flows. Every mix meets the same draws. */
final class MonteCarlo {
    /** For voltage and loading, the share of draws at the bus or branch where it is highest. */
    record Checked(Mix mix, Map<Risk, Double> rates, List<Risk> broken) implements Pareto.Point {
        @Override
        public double cost() {
            return mix.cost();
        }

        @Override
        public double gain() {
            return mix.gain();
        }
    }

    private final Siting siting;
    private final List<double[]> outputs;
    private final double[] loadScales;

    MonteCarlo(Siting siting, long seed) {
        this.siting = siting;
        var random = new RandomDataGenerator(seed);
        outputs = Stream.generate(() -> siting.weather.draw(random))
                .limit(siting.terms.whole(PortfolioTerm.DRAWS))
                .toList();
        loadScales = DoubleStream.generate(
                        () -> Math.max(0, 1 + siting.terms.share(PortfolioTerm.LOAD_SPREAD) * random.nextGaussian()))
                .limit(outputs.size())
                .toArray();
    }

    /** A draw with no power flow counts against every bus and branch. */
    Checked check(Mix mix, Progress progress) {
        CompiledGrid grid = siting.grid;
        List<Siting.Placed> units = siting.units(mix.genes());
        double[] installedMw = siting.installedMw(units);
        var byNode = new int[grid.nodeCount];
        var byLine = new int[grid.lines.length];
        int shortages = 0;
        for (int draw = 0; draw < loadScales.length; draw++) {
            progress.checkCancelled();
            shortages += siting.surplusMw(installedMw, outputs.get(draw), loadScales[draw]) < 0 ? 1 : 0;
            Newton flow =
                    siting.flow(units, outputs.get(draw), loadScales[draw]).orElse(null);
            for (int node = 0; node < byNode.length; node++) {
                byNode[node] += flow == null
                                || flow.state.vmPu[node] > grid.maxVoltagePu(node)
                                || flow.state.vmPu[node] < grid.minVoltagePu(node)
                        ? 1
                        : 0;
            }
            for (int line = 0; line < byLine.length; line++) {
                byLine[line] += flow == null || flow.loading(flow.grid.lines[line]) > 1 ? 1 : 0;
            }
        }
        double draws = loadScales.length;
        Map<Risk, Double> rates = Map.of(
                Risk.LOSS_OF_LOAD,
                shortages / draws,
                Risk.VOLTAGE,
                Arrays.stream(byNode).max().orElse(0) / draws,
                Risk.LOADING,
                Arrays.stream(byLine).max().orElse(0) / draws);
        return new Checked(
                mix,
                rates,
                Arrays.stream(Risk.values())
                        .filter(risk -> requireNonNull(rates.get(risk)) > siting.terms.share(risk.promise))
                        .toList());
    }
}
