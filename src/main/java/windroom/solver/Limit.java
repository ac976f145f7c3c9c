package windroom.solver;

import java.util.List;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.Range;
import windroom.text.Keyed;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * A limit of the network, named for scripts and for people.
 *
 * @param element a bus's or a branch's id; empty where the limit belongs to no one element
 * @param text reads on from "stopped by"
 */
public record Limit(Kind kind, String element, String text) {
    public static final Limit COLLAPSE = new Limit(Kind.COLLAPSE, "", "voltage collapse");

    /** The kinds that the command line promises. */
    public enum Kind implements Keyed {
        OVERVOLTAGE("overvoltage"),
        UNDERVOLTAGE("undervoltage"),
        LOADING("loading"),
        COLLAPSE("collapse"),
        GENERATION("generation"),
        REVERSE_FLOW("reverse-flow"),
        VOLTAGE_STEP("voltage-step"),
        VOLTAGE_RISE("voltage-rise"),
        PULL_OUT("pull-out"),
        FAULT_LEVEL("fault-level"),
        SHORT_CIRCUIT_RATIO("short-circuit-ratio"),
        UNSOLVED("unsolved");

        private final String key;

        Kind(String key) {
            this.key = key;
        }

        @Override
        public String key() {
            return key;
        }

        /** Whether it is measured from another state of the network. */
        public boolean isVoltageChange() {
            return this == VOLTAGE_STEP || this == VOLTAGE_RISE;
        }
    }

    public static Limit overvoltage(Bus bus) {
        return new Limit(
                Kind.OVERVOLTAGE,
                bus.id(),
                "the " + Numbers.brief(bus.voltagePu().max()) + " pu upper voltage limit at " + bus.label());
    }

    public static Limit undervoltage(Bus bus) {
        return new Limit(
                Kind.UNDERVOLTAGE,
                bus.id(),
                "the " + Numbers.brief(bus.voltagePu().min()) + " pu lower voltage limit at " + bus.label());
    }

    public static Limit loading(Branch branch) {
        return new Limit(Kind.LOADING, branch.id(), "the " + branch.rating().text() + " rating of " + branch.label());
    }

    public static Limit angle(Branch branch) {
        return new Limit(Kind.LOADING, branch.id(), "the angle limit across " + branch.label());
    }

    public static Limit activePower(Generator unit, boolean upper) {
        return generation(unit, upper, unit.pLimitsMw(), "MW");
    }

    public static Limit reactivePower(Generator unit, boolean upper) {
        return generation(unit, upper, unit.qLimitsMvar(), "Mvar");
    }

    public static Limit capabilityCurve(Generator unit, boolean upper) {
        return new Limit(
                Kind.GENERATION,
                unit.bus(),
                "the " + (upper ? "upper" : "lower") + " capability curve of the generator at bus " + unit.bus());
    }

    private static Limit generation(Generator unit, boolean upper, Range limits, String measure) {
        return new Limit(
                Kind.GENERATION,
                unit.bus(),
                "the " + Numbers.brief(upper ? limits.max() : limits.min()) + " " + measure
                        + (upper ? " maximum" : " minimum") + " of the generator at bus " + unit.bus());
    }

    public static Limit gridVoltage(Generator grid) {
        return new Limit(
                Kind.GENERATION,
                grid.bus(),
                "the " + Numbers.brief(grid.voltagePu()) + " pu of the external grid at bus " + grid.bus());
    }

    public static Limit reserve(boolean upward) {
        return new Limit(Kind.GENERATION, "", "the " + (upward ? "upward" : "downward") + " spinning reserve");
    }

    public static Limit export(Bus slack, double mostMw) {
        return new Limit(
                Kind.REVERSE_FLOW, slack.id(), "the " + Numbers.brief(mostMw) + " MW export limit at " + slack.label());
    }

    public static Limit voltageStep(Bus bus, double percent) {
        return new Limit(
                Kind.VOLTAGE_STEP,
                bus.id(),
                "a " + Numbers.brief(percent) + " % voltage step at " + bus.label() + " when the farm trips");
    }

    public static Limit voltageRise(Bus bus, double percent) {
        return new Limit(
                Kind.VOLTAGE_RISE, bus.id(), "a " + Numbers.brief(percent) + " % voltage rise at " + bus.label());
    }

    public static Limit pullOut(Bus bus) {
        return new Limit(Kind.PULL_OUT, bus.id(), "pull-out of the machines at " + bus.label());
    }

    public static Limit switchgear(Bus bus) {
        return new Limit(
                Kind.FAULT_LEVEL,
                bus.id(),
                "the " + Numbers.brief(bus.switchgearKa()) + " kA switchgear at " + bus.label());
    }

    public static Limit makingRating(Bus bus) {
        return new Limit(
                Kind.FAULT_LEVEL,
                bus.id(),
                "the " + Numbers.brief(bus.makingKa()) + " kA making rating of the switchgear at " + bus.label());
    }

    public static Limit shortCircuitRatio(Bus bus, double least) {
        return new Limit(
                Kind.SHORT_CIRCUIT_RATIO,
                bus.id(),
                "a short-circuit ratio of " + Numbers.brief(least) + " at " + bus.label());
    }

    public static Limit unsolved(String why) {
        return new Limit(Kind.UNSOLVED, "", why);
    }

    /** The same limit, with a clause after its text. */
    public Limit noting(String clause) {
        return new Limit(kind, element, text + ", " + clause);
    }

    /** The limits' texts as one phrase. */
    public static String list(List<Limit> limits) {
        return Words.list(limits.stream().map(Limit::text).toList());
    }
}
