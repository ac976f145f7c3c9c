package windroom.io.network;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.ShuntSteps;
import windroom.grid.equipment.TapChanger;
import windroom.text.Numbers;

/** What tap changers and switched shunts hold, as the formats give it. */
public final class Regulation {
    private Regulation() {}

    /**
     * Taps that a file gives by their limits. The present ratio counts as neutral, since it need not lie on a whole step.
     * All three figures are multiples of it.
     */
    public static Optional<TapChanger> evenTaps(double bottom, double top, double step) {
        return step > 2e-4
                        && step < 0.2
                        && bottom > 0.2
                        && top < 1.9
                        && bottom < top
                        && Math.max(Math.abs(bottom - 1), Math.abs(top - 1)) / step < 990
                ? Optional.of(TapChanger.TYPICAL.with(taps -> taps.lowest(
                                Math.min(0, (int) Math.ceil((bottom - 1) / step - 0.01)))
                        .highest(Math.max(0, (int) Math.floor((top - 1) / step + 0.01)))
                        .stepPercent(Numbers.tidy(100 * step))))
                : Optional.empty();
    }

    public static boolean isBand(Range bandPu) {
        return bandPu.min() > 0 && bandPu.min() <= bandPu.max() && bandPu.max() < 3;
    }

    /** The side matters only where the held bus is neither end. */
    public static Branch holding(NetworkDraft draft, Branch branch, String bus, boolean onFromSide, Range bandPu) {
        TapChanger taps = branch.taps();
        if (taps == null
                || taps.lowest() == taps.highest()
                || Math.abs(taps.stepPercent()) < 1e-3
                || !draft.buses.containsKey(bus)
                || !isBand(bandPu)) {
            draft.remarks.simplified(
                    "Tap changers whose range, band or held bus makes no sense stay at their present tap",
                    branch.label(),
                    0);
            return branch;
        }
        boolean own = branch.buses().contains(bus);
        return branch.withTaps(taps.with(active -> active.regulates(true)
                .holdsFromBus(own ? bus.equals(branch.from()) : onFromSide)
                .heldBus(own ? "" : bus)
                .bandPu(new Range(Numbers.tidy(bandPu.min()), Numbers.tidy(bandPu.max())))));
    }

    /** A band about a set point, at least as wide as one of the branch's taps. */
    public static Range band(Branch branch, double targetPu, double widthPu) {
        double half = Math.max(
                        widthPu,
                        branch.taps() == null ? 0 : Math.abs(branch.taps().stepPercent()) / 100)
                / 2;
        return new Range(targetPu - half, targetPu + half);
    }

    /** Whether, without the branch, a bus is fewer branches away from its from bus than from its to bus. */
    public static boolean liesOnFromSide(NetworkDraft draft, Branch branch, String bus) {
        Set<String> reached = new HashSet<>(Set.of(bus));
        for (int before = 0;
                before < reached.size() && !reached.contains(branch.from()) && !reached.contains(branch.to()); ) {
            before = reached.size();
            reached.addAll(draft.branches.stream()
                    .filter(other ->
                            other.inService() && (reached.contains(other.from()) || reached.contains(other.to())))
                    .flatMap(other -> other.buses().stream())
                    .toList());
        }
        return !reached.contains(branch.to());
    }

    public static void remarkFlowControl(NetworkDraft draft, Branch branch) {
        draft.remarks.simplified("Transformers that control a flow stay at their present tap", branch.label(), 0);
    }

    /** Null, with a remark, where the file's figures make no switching. */
    public static @Nullable ShuntSteps steps(
            NetworkDraft draft, String bus, List<Double> levelsMvar, String heldBus, Range bandPu) {
        long count = levelsMvar.stream()
                .map(mvar -> Numbers.tidy(mvar) + 0.0)
                .distinct()
                .count();
        if (count < 2 || count > 1000 || !isBand(bandPu) || !draft.buses.containsKey(heldBus)) {
            draft.remarks.simplified(
                    "Switched shunts whose steps, band or held bus make no sense stay at their present value",
                    "bus " + bus,
                    0);
            return null;
        }
        return new ShuntSteps(
                levelsMvar,
                heldBus.equals(bus) ? "" : heldBus,
                new Range(Numbers.tidy(bandPu.min()), Numbers.tidy(bandPu.max())));
    }

    /**
     * Moves all that the present ratio has beyond the rated one into the taps, since fault levels take the rated one.
     *
     * @param branch whose taps, if it has any, count from the present ratio
     * @param impedanceFactor the present impedance over that at the rated ratio
     */
    public static Branch aboutRatedRatio(Branch branch, double ratedRatio, double impedanceFactor) {
        TapChanger taps = branch.taps();
        double factor = Numbers.tidy(branch.ratio() / ratedRatio);
        if ((factor == 1 && impedanceFactor == 1) || !(factor > 0.6 && factor < 1.6)) {
            return branch;
        }
        IntFunction<TapChanger.Step> step = position -> {
            TapChanger.Step own = taps == null
                    ? TapChanger.Step.of(1, 0)
                    : taps.withPosition(position).step();
            return new TapChanger.Step(
                    Numbers.tidy(factor * own.factor()),
                    0,
                    Numbers.tidy(impedanceFactor * own.resistanceFactor()),
                    Numbers.tidy(impedanceFactor * own.reactanceFactor()));
        };
        int lowest = taps == null ? 0 : taps.lowest();
        int highest = taps == null ? 0 : taps.highest();
        int neutral = IntStream.rangeClosed(lowest, highest)
                .boxed()
                .min(Comparator.comparingDouble(
                        position -> Math.abs(step.apply(position).factor() - 1)))
                .orElseThrow();
        return branch.withRatio(Numbers.tidy(ratedRatio))
                .withImpedance(
                        impedanceFactor == 1
                                ? branch.impedance()
                                : branch.impedance().times(1 / impedanceFactor))
                .withTaps(TapChanger.of(
                        -neutral,
                        lowest - neutral,
                        highest - neutral,
                        false,
                        position -> step.apply(neutral + position)));
    }
}
