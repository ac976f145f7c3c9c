package windroom.operation.firm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import windroom.collect.Lists;
import windroom.operation.Headroom;
import windroom.operation.Operator;
import windroom.operation.Ramp;
import windroom.operation.StudiedPlant;
import windroom.operation.rules.Situation;
import windroom.progress.Progress;
import windroom.solver.opf.LinearProgram;

/**
 * The joint maximum with fixed dispatch. A linear program on the sensitivities proposes a split, inside a trust region,
 * and an AC ramp of all farms in those shares says how far it really goes. Only the deciding cases are carried along.
 */
final class JointSearch {
    /** How far the farms rise in the given shares. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Reach(double[] shares, Headroom room, Situation state) {}

    private static final int MOST_ROUNDS = 80;
    private static final int MOST_ROWS = 400;

    private final Situations situations;
    private final List<StudiedPlant> plants;
    private final Progress progress;
    private final Map<Situation, Operator> deciding = new LinkedHashMap<>();

    /** A DFIG with a free range keeps the ratio that is best for its bus alone. */
    private final double[] qPerP;

    private final double[] alonePu;

    JointSearch(Situations situations, List<StudiedPlant> plants, Progress progress) {
        this.situations = situations;
        this.plants = plants;
        this.progress = progress;
        situations.intact.forEach(state -> deciding.put(state, situations.operator(state)));
        List<Headroom> alone = Lists.map(
                plants,
                plant -> deciding.values().stream()
                        .map(solver -> solver.grid().node(plant.bus()) < 0
                                ? Headroom.ENOUGH
                                : solver.headroom(plant, Double.POSITIVE_INFINITY, progress))
                        .reduce(Headroom::lesser)
                        .orElseThrow());
        qPerP = alone.stream().mapToDouble(Headroom::qPerP).toArray();
        alonePu = alone.stream().mapToDouble(Headroom::pu).toArray();
    }

    JointMaximum run() {
        if (!Arrays.stream(alonePu).allMatch(Double::isFinite)) {
            return new JointMaximum(
                    situations.capacity(
                            "", Headroom.unsolved("one of the buses is unsolved on its own"), situations.intact.get(0)),
                    List.of());
        }
        Reach best;
        do {
            // From an even spread and from the best single bus, since the problem is not convex.
            Reach single = IntStream.range(0, plants.size())
                    .mapToObj(one -> reach(Lists.doubles(plants.size(), other -> one == other ? 1 : 0)))
                    .reduce(JointSearch::better)
                    .orElseThrow();
            best = better(
                    improve(single),
                    improve(reach(Arrays.stream(alonePu).map(pu -> pu + 1e-9).toArray())));
        } while (addWorstOutage(best));
        double totalMw = best.room.pu() * situations.network.baseMva();
        return new JointMaximum(
                situations.capacity("", best.room, best.state),
                Double.isNaN(totalMw)
                        ? List.of()
                        : Arrays.stream(best.shares)
                                .mapToObj(share -> share * totalMw)
                                .toList());
    }

    private static Reach better(Reach one, Reach other) {
        return other.room.pu() > one.room.pu() || Double.isNaN(one.room.pu()) ? other : one;
    }

    private Reach reach(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        double[] shares = Arrays.stream(weights).map(weight -> weight / sum).toArray();
        var least = new Reach(shares, Headroom.ENOUGH, situations.intact.get(0));
        for (Map.Entry<Situation, Operator> state : deciding.entrySet()) {
            Headroom room = state.getValue().ramp(plants, qPerP, shares).run(least.room.pu(), progress);
            least = room.isLessThan(least.room) ? new Reach(shares, room, state.getKey()) : least;
        }
        return least;
    }

    private Reach improve(Reach start) {
        Reach best = start;
        double radiusPu = 0.3 * Arrays.stream(alonePu).max().orElseThrow();
        for (int round = 0; round < MOST_ROUNDS && radiusPu > 1e-5 * best.room.pu(); round++) {
            double[] wishPu = propose(best, radiusPu);
            double promisedPu = Arrays.stream(wishPu).sum() - best.room.pu();
            if (promisedPu < 3e-6 * best.room.pu() || promisedPu <= 0) {
                break;
            }
            Reach trial = reach(wishPu);
            radiusPu /= trial.room.pu() - best.room.pu() > 0.25 * promisedPu ? 1 : 3;
            best = better(best, trial);
        }
        return best;
    }

    /** The program's variables are the changes, in units of the radius. */
    private double[] propose(Reach from, double radiusPu) {
        record Threat(double share, LinearProgram.Row row) {}
        List<Threat> threats = new ArrayList<>();
        for (Operator solver : deciding.values()) {
            Ramp ramp = solver.ramp(plants, qPerP, from.shares);
            requireNonNull(ramp.run(from.room.pu(), progress));
            double[][] linear = ramp.linearise();
            IntStream.range(0, linear[0].length).forEach(k -> {
                double reachable = radiusPu
                        * IntStream.range(1, linear.length)
                                .mapToDouble(farm -> Math.abs(linear[farm][k]))
                                .sum();
                // A voltage that a generator holds on its bound moves by rounding alone.
                if (reachable > Math.max(-linear[0][k], 1e-7 * radiusPu / from.room.pu())) {
                    threats.add(new Threat(
                            -linear[0][k] / reachable,
                            new LinearProgram.Row(
                                    linear[0][k] / reachable,
                                    IntStream.range(1, linear.length)
                                            .mapToDouble(farm -> linear[farm][k] * radiusPu / reachable)
                                            .toArray())));
                }
            });
        }
        double[] nowPu =
                Arrays.stream(from.shares).map(share -> share * from.room.pu()).toArray();
        double[] change = LinearProgram.maximiseSum(
                        threats.stream()
                                .sorted(Comparator.comparingDouble(Threat::share))
                                .limit(MOST_ROWS)
                                .map(Threat::row)
                                .toList(),
                        Arrays.stream(nowPu)
                                .map(pu -> Math.max(-1, -pu / radiusPu))
                                .toArray(),
                        Arrays.stream(nowPu).map(pu -> 1).toArray(),
                        progress)
                .orElse(new double[nowPu.length]);
        return IntStream.range(0, nowPu.length)
                .mapToDouble(farm -> nowPu[farm] + radiusPu * change[farm])
                .map(pu -> pu < 1e-6 * radiusPu ? 0 : pu)
                .toArray();
    }

    /** Returns whether an outage that was not carried along stops this split sooner. */
    private boolean addWorstOutage(Reach split) {
        List<Situation> others = Lists.filter(situations.outages, state -> !deciding.containsKey(state));
        Optional<Reach> worst = progress
                .inParallel("Outages under the joint maximum", others, (state, inner) -> {
                    Operator solver = situations.operator(state);
                    return new Reach(
                            split.shares,
                            solver.trouble().isPresent()
                                    ? Headroom.ENOUGH
                                    : solver.ramp(plants, qPerP, split.shares).run(split.room.pu(), inner),
                            state);
                })
                .stream()
                .filter(other -> other.room.isLessThan(split.room))
                .min(Comparator.comparingDouble(other -> other.room.pu()));
        worst.ifPresent(found -> deciding.put(found.state, situations.operator(found.state)));
        return worst.isPresent();
    }
}
