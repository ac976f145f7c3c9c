package windroom.studies.portfolio;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.economics.Finance;
import windroom.grid.Generator;
import windroom.resource.Turbine;
import windroom.resource.WindSite;
import windroom.solver.CompiledGrid;
import windroom.solver.Unit;
import windroom.solver.flow.Newton;
import windroom.solver.flow.PowerFlow;
import windroom.solver.flow.SetPoints;
import windroom.solver.flow.TapControl;
import windroom.study.Settings;
import windroom.study.StudyInputs;
import windroom.text.Numbers;

/** One run's fixed facts: which units may stand at each candidate, and the network with any of them in it. */
final class Siting {
    /** A kind of unit. */
    record Type(String name, double mw, double costPerYear, AgeReplacement maintenance) {}

    /** @param source where the weather has its output */
    record Placed(String bus, int node, Type type, int source) {}

    private static final int STEPS = 20;

    final PortfolioStudy study;
    final Settings<PortfolioTerm> terms;
    final String currency;
    final CompiledGrid grid;
    final List<String> buses;
    final List<Type> types;
    final Weather weather;
    final List<String> warnings;

    /** By candidate. Gene 0 builds nothing, and gene k the k-th of these. */
    final List<List<Placed>> options;

    private final Newton bare;

    Siting(PortfolioStudy study, StudyInputs inputs) {
        this.study = study;
        terms = study.terms();
        currency = inputs.currency();
        grid = study.compile(inputs);
        buses = study.checkedCandidates(grid);
        List<Turbine> turbines = study.turbines().isEmpty()
                ? inputs.turbines()
                : study.turbines().stream().map(inputs::turbine).toList();
        List<WindSite> sites = turbines.isEmpty()
                ? List.of()
                : buses.stream().map(inputs::windAt).distinct().toList();
        warnings = sites.stream().flatMap(site -> site.warning().stream()).toList();
        weather = new Weather(
                sites.stream()
                        .flatMap(site -> turbines.stream().map(type -> new Weather.Catch(site, type)))
                        .toList(),
                terms,
                Optional.of(study.sunSeries()).filter(name -> !name.isEmpty()).map(inputs::profile));
        double recovery =
                new Finance(0, terms.get(PortfolioTerm.INTEREST), terms.whole(PortfolioTerm.YEARS)).recoveryFactor();
        var wind = new AgeReplacement(
                terms.get(PortfolioTerm.WIND_LIFE),
                terms.get(PortfolioTerm.WIND_WEAR),
                terms.get(PortfolioTerm.WIND_FAILURE_COST),
                terms.get(PortfolioTerm.WIND_FAILURE_TIME),
                terms.get(PortfolioTerm.WIND_SERVICE_COST),
                terms.get(PortfolioTerm.WIND_SERVICE_TIME));
        var solar = new AgeReplacement(
                terms.get(PortfolioTerm.SOLAR_LIFE),
                terms.get(PortfolioTerm.SOLAR_WEAR),
                terms.get(PortfolioTerm.SOLAR_FAILURE_COST),
                terms.get(PortfolioTerm.SOLAR_FAILURE_TIME),
                terms.get(PortfolioTerm.SOLAR_SERVICE_COST),
                terms.get(PortfolioTerm.SOLAR_SERVICE_TIME));
        types = Stream.concat(
                        turbines.stream()
                                .map(type -> new Type(
                                        type.name(),
                                        type.ratedMw(),
                                        type.ratedMw() * (recovery * type.capitalPerMw() + type.upkeepPerMwYear()),
                                        wind)),
                        study.solarMw().stream()
                                .map(mw -> new Type(
                                        "PV " + Numbers.plain(mw),
                                        mw,
                                        mw
                                                * (recovery * terms.get(PortfolioTerm.SOLAR_CAPITAL)
                                                        + terms.get(PortfolioTerm.SOLAR_UPKEEP)),
                                        solar)))
                .toList();
        options = buses.stream()
                .map(bus -> IntStream.range(0, types.size())
                        .filter(type -> types.get(type).mw
                                <= terms.get(PortfolioTerm.CAP) * grid.loadPPu[grid.node(bus)] * grid.baseMva + 1e-9)
                        .mapToObj(type -> new Placed(
                                bus,
                                grid.node(bus),
                                types.get(type),
                                type < turbines.size()
                                        ? sites.indexOf(inputs.windAt(bus)) * turbines.size() + type
                                        : weather.catches.size()))
                        .toList())
                .toList();
        bare = new Newton(grid, new SetPoints(grid, 1), List.of(), PowerFlow.TOLERANCE_PU);
        // Only a start for the other flows, each of which has its own fallback.
        if (PowerFlow.solve(bare, PowerFlow.Start.STORED, true) && new TapControl(grid).regulate(bare, true)) {
            bare.factor();
        }
    }

    List<Placed> units(List<Integer> genes) {
        return IntStream.range(0, genes.size())
                .filter(bus -> genes.get(bus) > 0)
                .mapToObj(bus -> options.get(bus).get(genes.get(bus) - 1))
                .toList();
    }

    /** By the weather's sources. */
    double[] installedMw(List<Placed> units) {
        return IntStream.range(0, weather.mean.length)
                .mapToDouble(source -> units.stream()
                        .filter(unit -> unit.source == source)
                        .mapToDouble(unit -> unit.type.mw)
                        .sum())
                .toArray();
    }

    double loadMw() {
        return grid.totalLoadPu() * grid.baseMva;
    }

    /** Supply less load. Other generators count at their set points. */
    double surplusMw(double[] installedMw, double[] outputs, double loadScale) {
        return (terms.share(PortfolioTerm.FIRM_SUPPLY) - loadScale) * loadMw()
                + IntStream.range(0, outputs.length)
                        .mapToDouble(source -> installedMw[source] * outputs[source])
                        .sum()
                + grid.units.stream()
                        .map(Unit::generator)
                        .filter(unit -> unit.control() != Generator.Control.SLACK)
                        .mapToDouble(Generator::pMw)
                        .sum();
    }

    /** The taps stay where they settle with no units. */
    Optional<Newton> flow(List<Placed> units, double[] outputs, double loadScale) {
        var setPoints = new SetPoints(grid, loadScale);
        units.forEach(unit -> setPoints.pPu[unit.node] += unit.type.mw * outputs[unit.source] / grid.baseMva);
        var flow = new Newton(bare, setPoints, List.of());
        return flow.solveWithinLimits(STEPS, false) || PowerFlow.solve(flow, PowerFlow.Start.STORED, true)
                ? Optional.of(flow)
                : Optional.empty();
    }
}
