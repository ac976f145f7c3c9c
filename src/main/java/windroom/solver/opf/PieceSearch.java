package windroom.solver.opf;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import windroom.collect.Lists;
import windroom.solver.Farm;
import windroom.solver.ReactiveCurve;

/**
 * An OPF with farms on control curves. The interior-point method needs smooth equations, so each farm keeps to one piece
 * of its curve. It starts on the piece that holds without wind, and moves on while the end of a piece holds wind back.
 */
final class PieceSearch {
    private static final double AT_THE_END = 1e-5;
    private static final int MOST_MOVES = 24;

    private final OpfCase question;
    private final Function<OpfCase, Optional<OpfOutcome.Optimal>> solver;
    private final Set<List<Integer>> tried = new HashSet<>();
    private final List<Integer> first;
    private List<Integer> pieces;

    /** The voltages, by node, are those without wind. */
    PieceSearch(
            OpfCase question, IntToDoubleFunction voltagePu, Function<OpfCase, Optional<OpfOutcome.Optimal>> solver) {
        this.question = question;
        this.solver = solver;
        first = Lists.map(
                question.farms(),
                farm -> farm.curve() == null
                        ? 0
                        : farm.curve().pieceAt(farm.loading(0), voltagePu.applyAsDouble(farm.node())));
        pieces = first;
    }

    static boolean isNeeded(OpfCase question) {
        return question.farms().stream().anyMatch(farm -> farm.curve() != null);
    }

    /** The question on the pieces that it starts from. */
    OpfCase atTheStart() {
        return on(first);
    }

    private OpfCase on(List<Integer> chosen) {
        return question.withWind(
                Lists.byIndex(chosen.size(), farm -> question.farms().get(farm).onPiece(chosen.get(farm))),
                question.availablePu());
    }

    Optional<OpfOutcome.Optimal> run() {
        // A farm that supplies Q at no output can move its voltage to another piece before any wind blows.
        Optional<OpfOutcome.Optimal> best = Optional.empty();
        for (int shift : new int[] {0, -1, 1, -2, 2}) {
            if (best.isEmpty()) {
                pieces = moved(first, farm -> shift);
                best = attempt(pieces);
            }
        }
        for (int move = 0; move < MOST_MOVES && best.isPresent(); move++) {
            Optional<OpfOutcome.Optimal> better = onward(best.get().dispatch());
            if (better.isEmpty()) {
                break;
            }
            best = better;
        }
        return best;
    }

    private Optional<OpfOutcome.Optimal> attempt(List<Integer> chosen) {
        return tried.add(chosen) ? solver.apply(on(chosen)) : Optional.empty();
    }

    private List<Integer> moved(List<Integer> from, IntUnaryOperator shift) {
        return Lists.byIndex(from.size(), farm -> {
            ReactiveCurve curve = question.farms().get(farm).curve();
            return curve == null
                    ? 0
                    : Math.max(0, Math.min(curve.pieces() - 1, from.get(farm) + shift.applyAsInt(farm)));
        });
    }

    /** Moves all the farms that stand at an end, as farms on one node must, or else one of them. */
    private Optional<OpfOutcome.Optimal> onward(Dispatch now) {
        List<Integer> from = pieces;
        for (int index = -1; index < from.size(); index++) {
            int only = index;
            List<Integer> next = moved(from, farm -> only < 0 || farm == only ? end(now, farm, from.get(farm)) : 0);
            Optional<OpfOutcome.Optimal> found =
                    attempt(next).filter(optimal -> optimal.dispatch().totalWindPu() > (1 - 1e-7) * now.totalWindPu());
            if (found.isPresent()) {
                pieces = next;
                return found;
            }
        }
        return Optional.empty();
    }

    /** +1 at the upper end of its piece, -1 at the lower, else 0. */
    private int end(Dispatch now, int index, int piece) {
        Farm farm = question.farms().get(index).onPiece(piece);
        double voltagePu = now.voltagesPu[farm.node()];
        double pPu = now.windPu[index];
        return voltagePu > farm.voltagePu().max() - AT_THE_END
                        || pPu > farm.outputPu().max() - AT_THE_END
                ? 1
                : voltagePu < farm.voltagePu().min() + AT_THE_END
                                || pPu < farm.outputPu().min() + AT_THE_END
                        ? -1
                        : 0;
    }
}
