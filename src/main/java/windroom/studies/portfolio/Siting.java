package windroom.studies.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Generator;
import windroom.grid.WindMachine;
import windroom.input.Require;
import windroom.operation.Fleet;
import windroom.operation.FlowOutcome;
import windroom.operation.Operator;
import windroom.operation.Plant;
import windroom.operation.Situation;
import windroom.resource.Turbine;
import windroom.resource.WindSite;
import windroom.solver.CompiledGrid;
import windroom.solver.Limit;
import windroom.study.Settings;
import windroom.study.StudyInputs;
import windroom.text.Numbers;

/** One run's fixed facts: which units may stand at each candidate, and the network with any of them in it. */
final class Siting {
    /** A kind of unit. */
    record Type(String name, double mw, double costPerYear, AgeReplacement maintenance) {}

    /** @param source where the weather has its output */
    record Placed(Plant plant, Type type, int source) {
        String bus() {
            return plant.bus();
        }
    }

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

    /** The existing and queued plants, by the weather's sources. */
    final double[] existingMw;

    private final Fleet fleet;
    private final Function<Situation, Operator> operators;

    Siting(PortfolioStudy study, StudyInputs inputs) {
        this.study = study;
        terms = study.terms();
        currency = inputs.currency();
        buses = study.checkedCandidates(inputs.network());
        List<Turbine> turbines = study.turbines().isEmpty()
                ? inputs.turbines()
                : study.turbines().stream().map(inputs::turbine).toList();
        List<String> windPlants = Fleet.plantsOf(inputs.network(), Generator.Plant.WIND).stream()
                .map(Generator::bus)
                .toList();
        Require.that(
                windPlants.isEmpty() || !turbines.isEmpty(),
                "",
                "the network's wind plants need a power curve, but the turbine catalogue is empty");
        List<WindSite> sites = turbines.isEmpty()
                ? List.of()
                : Stream.concat(buses.stream(), windPlants.stream())
                        .map(inputs::windAt)
                        .distinct()
                        .toList();
        warnings = new ArrayList<>(
                sites.stream().flatMap(site -> site.warning().stream()).toList());
        warnings.addAll(Plant.unusedRangeWarning(study.machine()));
        weather = new Weather(
                sites.stream()
                        .flatMap(site -> turbines.stream().map(type -> new Weather.WindSource(site, type)))
                        .toList(),
                terms,
                inputs.profileIfNamed(study.sunSeries()),
                inputs.rules().yieldShare());
        // Existing wind plants follow the power curve of the first type.
        fleet = new Fleet(
                inputs.network(),
                inputs.rules(),
                unit -> unit.plant() == Generator.Plant.WIND
                        ? sites.indexOf(inputs.windAt(unit.bus())) * turbines.size()
                        : weather.winds.size());
        grid = fleet.grid;
        existingMw = IntStream.range(0, weather.mean.length)
                .mapToDouble(source -> IntStream.range(0, fleet.units.size())
                        .filter(unit -> fleet.source(unit) == source)
                        .mapToDouble(unit -> fleet.units.get(unit).ratingMw())
                        .sum())
                .toArray();
        operators = fleet.operatorsAround(draw(weather.mean, 1), List.of(), false);
        warnings.addAll(Stream.of(operators.apply(draw(weather.mean, 1)).brokenBefore())
                .filter(broken -> !broken.isEmpty())
                .map(broken -> "Broken at the mean load and weather, without any unit: " + Limit.list(broken) + ".")
                .toList());
        double recovery = inputs.rules().finance().recoveryFactor();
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
                                Plant.proposed(
                                        bus,
                                        type < turbines.size() || study.machine() instanceof WindMachine.Dfig
                                                ? study.machine()
                                                : WindMachine.Dfig.UNITY,
                                        types.get(type).mw),
                                types.get(type),
                                type < turbines.size()
                                        ? sites.indexOf(inputs.windAt(bus)) * turbines.size() + type
                                        : weather.winds.size()))
                        .toList())
                .toList();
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

    static Situation draw(double[] outputs, double demand) {
        return Situation.ofHour(demand, false, outputs, 0);
    }

    /** Supply less load. */
    double surplusMw(double[] installedMw, Situation draw) {
        return (terms.share(PortfolioTerm.FIRM_SUPPLY) - draw.demand()) * loadMw()
                + IntStream.range(0, installedMw.length)
                        .mapToDouble(source -> installedMw[source] * draw.weather()[source])
                        .sum()
                + fleet.generationMw(draw);
    }

    /** The taps stay where they settle at the mean, with no units. Empty where the draw has no power flow without them. */
    Optional<Operator> operator(Situation draw) {
        return Optional.of(operators.apply(draw))
                .filter(operator -> operator.trouble().isEmpty());
    }

    Optional<FlowOutcome> flow(Optional<Operator> operator, List<Placed> units, Situation draw) {
        List<Plant> plants = units.stream().map(Placed::plant).toList();
        return operator.map(known -> known.solve(
                        plants,
                        units.stream()
                                .mapToDouble(unit -> unit.type.mw * draw.weather()[unit.source] / grid.baseMva)
                                .toArray(),
                        Plant.usualRatios(plants)))
                .filter(FlowOutcome::isSolved);
    }
}
