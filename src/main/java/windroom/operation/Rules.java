package windroom.operation;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import windroom.economics.Finance;
import windroom.grid.Generator;
import windroom.grid.NamedCase;
import windroom.grid.Network;
import windroom.grid.Range;
import windroom.grid.Rating;
import windroom.resource.TypicalYear;
import windroom.resource.Year;
import windroom.solver.Limit;
import windroom.text.Numbers;

/** A value for every rule. NaN stands for one that is not set. */
public record Rules(Map<Rule, Double> values) {
    private static final double NOT_GIVEN_MW = -9999;

    /** Those of a bare network file: its own limits, intact, and nothing more. */
    public static final Rules BARE = new Rules(Map.of());
    /** Those that a new project starts with. */
    public static final Rules USUAL = BARE.with(Rule.VOLTAGE_STEP, 3)
            .with(Rule.RESTORE, 1)
            .with(Rule.TYPICAL_YEAR, 1)
            .with(Rule.PRICE, 75)
            .with(Rule.INTEREST, 6)
            .with(Rule.YEARS, 25)
            .with(Rule.CONNECTION_COST, 500_000)
            .with(Rule.WAKE_LOSS, 7)
            .with(Rule.AVAILABILITY_LOSS, 3)
            .with(Rule.ELECTRICAL_LOSS, 2)
            .with(Rule.CONFIRMED, 0);

    public Rules {
        Map<Rule, Double> all = new EnumMap<>(Rule.class);
        for (Rule rule : Rule.values()) {
            all.put(rule, values.getOrDefault(rule, rule.spec().usual()));
        }
        values = new Overrides(all).values();
    }

    public double get(Rule rule) {
        return requireNonNull(values.get(rule));
    }

    /** Of a rule in per cent. */
    public double share(Rule rule) {
        return get(rule) / 100;
    }

    /** Whether a limit is set, or a choice is yes. */
    public boolean has(Rule rule) {
        return !Double.isNaN(get(rule)) && (get(rule) != 0 || !rule.spec().isFlag());
    }

    public Rules with(Rule rule, double value) {
        return with(Overrides.NONE.with(rule, value));
    }

    public Rules with(Overrides overrides) {
        Map<Rule, Double> changed = new HashMap<>(values);
        changed.putAll(overrides.values());
        return changed.equals(values) ? this : new Rules(changed);
    }

    /** With the given rules as they are for a bare network file. */
    public Rules without(Predicate<Rule> dropped) {
        Map<Rule, Double> kept = new HashMap<>(values);
        kept.keySet().removeIf(dropped);
        return new Rules(kept);
    }

    /** For a plant that delivers, with 1, or one that draws, with −1. */
    public Rules inDirection(int direction) {
        return direction < 0 && has(Rule.DEMAND_OUTAGES) ? with(Rule.OUTAGES, 1) : this;
    }

    public Finance finance() {
        return new Finance(get(Rule.PRICE), get(Rule.INTEREST), (int) get(Rule.YEARS));
    }

    /** What the other yield losses leave of every hour's output. */
    public double yieldShare() {
        return 1 - share(Rule.YIELD_LOSS);
    }

    /** Of the energy, to wakes, standstills and the farm's own cables. These leave a farm's highest output as it is. */
    public double farmLossShare() {
        return 1
                - (1 - share(Rule.WAKE_LOSS)) * (1 - share(Rule.AVAILABILITY_LOSS)) * (1 - share(Rule.ELECTRICAL_LOSS));
    }

    /** The share of the year in which a plant is not tripped for an outage, or for a case's other switching. */
    public double connectedShare(Network network) {
        boolean trips = has(Rule.OUTAGES)
                || network.cases().stream()
                        .anyMatch(named ->
                                !(named.opened().isEmpty() && named.closed().isEmpty()));
        return trips ? 1 - get(Rule.INTERTRIP) / Finance.HOURS_PER_YEAR : 1;
    }

    /** Whether winter ratings hold in a month counted from 0. */
    public boolean isWinter(int month) {
        int first = (int) get(Rule.WINTER_FROM);
        return has(Rule.SEASONS)
                && Math.floorMod(month + 1 - first, Year.MONTHS)
                        <= Math.floorMod((int) get(Rule.WINTER_TO) - first, Year.MONTHS);
    }

    /** The multiple of the network's load that holds all year where a study has no load series. */
    public double steadyDemand(Network network) {
        return has(Rule.STEADY_DEMAND)
                ? share(Rule.STEADY_DEMAND)
                : network.cases().stream()
                        .mapToDouble(NamedCase::loadScale)
                        .min()
                        .orElse(1);
    }

    /** Whether the load follows the typical year where a study has no series. */
    public boolean hasTypicalDemand() {
        return has(Rule.TYPICAL_YEAR) && !has(Rule.STEADY_DEMAND);
    }

    /** By the hour of the year, where a study has no load series. */
    public IntToDoubleFunction demandByHour(Network network) {
        double steady = steadyDemand(network);
        double least = steady < 1 ? steady : TypicalYear.LEAST_DEMAND;
        return hasTypicalDemand() ? hour -> least + (1 - least) * TypicalYear.demandShape(hour) : hour -> steady;
    }

    /** The warning of a study that has no load series. */
    public String demandWarning(Network network) {
        DoubleSummaryStatistics demand = IntStream.range(0, TypicalYear.HOURS)
                .mapToDouble(demandByHour(network))
                .summaryStatistics();
        return hasTypicalDemand()
                ? "No load series is chosen, so the load follows a synthetic typical year, from "
                        + Numbers.fixed(100 * demand.getMin(), 0) + " to 100 % of the network's and "
                        + Numbers.fixed(100 * demand.getAverage(), 0) + " % on average."
                : "No load series is chosen, so the load stays at " + Numbers.brief(100 * demand.getMin())
                        + " % of the network's all year."
                        + (demand.getMin() < 1 ? "" : " That overstates the capacity in light hours.");
    }

    /** The network as every study sees it: with these limits, the planned works, the queue at its contracted output, and at least one case. */
    public Network applyTo(Network base) {
        Network drawn = WideBands.held(base.asPlanned());
        List<NamedCase> cases = drawn.cases().isEmpty() ? List.of(Situation.BASE) : drawn.cases();
        return drawn.with(network -> network.buses(each(
                                drawn.buses(),
                                has(Rule.MIN_VOLTAGE) || has(Rule.MAX_VOLTAGE),
                                bus -> bus.withVoltagePu(new Range(
                                        has(Rule.MIN_VOLTAGE)
                                                ? get(Rule.MIN_VOLTAGE)
                                                : bus.voltagePu().min(),
                                        has(Rule.MAX_VOLTAGE)
                                                ? get(Rule.MAX_VOLTAGE)
                                                : bus.voltagePu().max()))))
                        .branches(each(
                                drawn.branches(),
                                has(Rule.RATING),
                                branch -> branch.withRating(Rating.mva(get(Rule.RATING)))))
                        .generators(each(
                                each(drawn.generators(), true, Rules::neverMotoring),
                                get(Rule.UPPER_Q_CUT) != 0,
                                this::withQCut))
                        .cases(each(
                                cases,
                                has(Rule.EXISTING),
                                named -> named.withGeneration(named.generation()
                                        .withWindPercent(get(Rule.EXISTING))
                                        .withSolarPercent(get(Rule.EXISTING))))))
                .withQueueAtContract();
    }

    /** Names the limits that are broken before anything is added, if there are any. */
    public List<String> allowanceWarning(List<Limit> broken) {
        return broken.isEmpty()
                ? List.of()
                : List.of("Broken without wind: " + Limit.list(broken) + ". Wind may make each worse by "
                        + Numbers.plain(get(Rule.ALLOWANCE)) + " % of its rating or voltage band.");
    }

    /** For a network that they have been applied to, and whose limits may then be changed one by one. */
    public Rules onceApplied() {
        return without(Set.of(Rule.MIN_VOLTAGE, Rule.MAX_VOLTAGE, Rule.RATING, Rule.UPPER_Q_CUT)::contains);
    }

    /** PSS/E writes −9999 MW for a least output that is not given. An OPF would sell wind to such a plant. */
    private static Generator neverMotoring(Generator unit) {
        return unit.plant() == Generator.Plant.CONVENTIONAL
                        && Double.isFinite(unit.pLimitsMw().min())
                        && unit.pLimitsMw().min() <= NOT_GIVEN_MW
                ? unit.withPLimitsMw(new Range(
                        Math.min(0, Math.min(unit.pMw(), unit.pLimitsMw().max())),
                        unit.pLimitsMw().max()))
                : unit;
    }

    private Generator withQCut(Generator unit) {
        Range mvar = unit.qLimitsMvar();
        return unit.followsWeather()
                ? unit
                : unit.withQLimitsMvar(new Range(mvar.min(), Math.max(mvar.min(), mvar.max() - get(Rule.UPPER_Q_CUT))));
    }

    private static <T> List<T> each(List<T> items, boolean applies, UnaryOperator<T> change) {
        return applies ? items.stream().map(change).toList() : items;
    }
}
