package windroom.operation;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import windroom.grid.Contract;
import windroom.grid.Generation;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.grid.WindMachine;
import windroom.solver.CompiledGrid;
import windroom.solver.flow.SetPoints;
import windroom.solver.flow.TapControl;

/**
 * The network through the hours, intact and as it is drawn. Each wind or solar plant, connected or queued, follows its
 * source in the situation's weather. A plant without one delivers the most that any case gives it.
 */
public final class Fleet {
    public static final int NO_SOURCE = -1;

    /** With the ratings of summer. */
    public final CompiledGrid grid;
    /** By the grid's units, as they are in the network: with their ratings. */
    public final List<Generator> units;

    private final CompiledGrid winterGrid;
    private final Rules rules;
    private final Generation steady;
    private final int[] sources;

    public Fleet(Network drawn, Rules rules, ToIntFunction<Generator> source) {
        this.rules = rules;
        Network network = rules.applyTo(drawn);
        grid = CompiledGrid.keepingRatings(network);
        Network inWinter = Situation.BASE.withWinter(rules.has(Rule.SEASONS)).applyTo(network, false);
        winterGrid = inWinter.equals(network) ? grid : CompiledGrid.keepingRatings(inWinter);
        steady = Generation.greatest(network.cases());
        units = network.generators().stream()
                .filter(unit -> unit.inService() && grid.node(unit.bus()) >= 0)
                .toList();
        sources = units.stream()
                .mapToInt(unit -> unit.followsWeather() && unit.control() != Generator.Control.SLACK
                        ? source.applyAsInt(unit)
                        : NO_SOURCE)
                .toArray();
    }

    /** The plants of a kind that deliver into the network. */
    public static List<Generator> plantsOf(Network network, Generator.Plant kind) {
        var topology = new Topology(network);
        return network.generators().stream()
                .filter(unit ->
                        unit.plant() == kind && unit.inService() && topology.isEnergised(topology.busRow(unit.bus())))
                .toList();
    }

    public boolean hasWinterRatings() {
        return !winterGrid.equals(grid);
    }

    public int source(int unit) {
        return sources[unit];
    }

    public double outputMw(int unit, Situation hour) {
        return sources[unit] == NO_SOURCE
                ? steady.outputMw(units.get(unit), hour.demand())
                : units.get(unit).ratingMw() * hour.weather()[sources[unit]];
    }

    /** Of all but the sources. */
    public double generationMw(Situation hour) {
        return IntStream.range(0, units.size())
                .filter(unit -> units.get(unit).control() != Generator.Control.SLACK)
                .mapToDouble(unit -> outputMw(unit, hour))
                .sum();
    }

    /** The units in the queue, in its order. */
    public List<Integer> queue() {
        return IntStream.range(0, units.size())
                .filter(unit ->
                        units.get(unit).contract().isQueued() && units.get(unit).control() != Generator.Control.SLACK)
                .boxed()
                .sorted(Comparator.comparing(unit -> units.get(unit).contract(), Contract.QUEUE_ORDER))
                .toList();
    }

    /** A unit that was set apart, as a plant that can be curtailed. Its fixed Q or its voltage control stays in the network. */
    public Plant plant(int unit) {
        WindMachine law = grid.units.get(unit).law() == null
                ? WindMachine.Dfig.UNITY
                : requireNonNull(units.get(unit).law());
        return new Plant(units.get(unit).bus(), law, units.get(unit).ratingMw(), false);
    }

    private SetPoints setPoints(Situation hour, List<Integer> apart) {
        return new SetPoints(
                grid,
                hour.demand(),
                unit -> !apart.contains(unit)
                        ? outputMw(unit, hour) / grid.baseMva
                        : grid.units.get(unit).law() != null
                                ? Double.NaN
                                : Math.min(0, outputMw(unit, hour) / grid.baseMva));
    }

    private Operator settled(Situation hour, boolean winter, List<Integer> apart, Operator.Precision precision) {
        CompiledGrid own = winter ? winterGrid : grid;
        return Operator.of(own, setPoints(hour, apart), new TapControl(own), rules, precision);
    }

    /** From the taps as they are drawn, and closely enough to search for headroom. */
    public Operator operator(Situation hour) {
        return settled(hour, hour.named().winter(), List.of(), Operator.Precision.SEARCH);
    }

    /** For many hours, each starting from the taps and voltages of a typical one. The units set apart deliver nothing. */
    public Function<Situation, Operator> operatorsAround(Situation typical, List<Integer> apart, boolean tapsMove) {
        Operator summer = settled(typical, false, apart, Operator.Precision.HOURLY);
        Operator winter = hasWinterRatings() ? settled(typical, true, apart, Operator.Precision.HOURLY) : summer;
        return hour -> (hour.named().winter() ? winter : summer).near(setPoints(hour, apart), tapsMove);
    }
}
