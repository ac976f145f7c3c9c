package windroom.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.WindMachine;

/**
 * A converter's control curve: the Q that it absorbs, per unit of its rating, at a loading and a voltage. It is made of
 * smooth pieces, numbered upwards, so that an OPF can keep to one at a time.
 */
public sealed interface ReactiveCurve {
    /** Stands for the piece that the loading and the voltage fall in. */
    int ANY_PIECE = -1;

    /** Writes the value, and its derivatives by the loading and the voltage. */
    void absorb(double loading, double voltagePu, Farm.Absorption into);

    int pieces();

    int pieceAt(double loading, double voltagePu);

    /** One piece alone. */
    ReactiveCurve piece(int index);

    default Range voltagePu() {
        return Range.UNLIMITED;
    }

    default Range loading() {
        return Range.UNLIMITED;
    }

    /** How much of a step in voltage may be taken without leaping over a sloping piece. */
    default double safeShare(double fromPu, double stepPu) {
        return 1;
    }

    /** Null for a machine that keeps a power factor. */
    static @Nullable ReactiveCurve of(WindMachine.Dfig machine) {
        double most = Math.sqrt(1 - machine.powerFactor() * machine.powerFactor()) / machine.powerFactor();
        List<Double> u = machine.voltagesPu();
        return switch (machine.reactive()) {
            case DROOP ->
                u.get(1).equals(u.get(2))
                        ? new ByVoltage(List.of(u.get(0), u.get(1), u.get(3)), List.of(-most, 0.0, most), 0, ANY_PIECE)
                        : new ByVoltage(u, List.of(-most, 0.0, 0.0, most), 0, ANY_PIECE);
            case VOLTAGE ->
                new ByVoltage(
                        List.of(u.get(0) - ByVoltage.HELD_WITHIN_PU, u.get(0) + ByVoltage.HELD_WITHIN_PU),
                        List.of(-most, most),
                        machine.fullQFromPercent() / 100,
                        ANY_PIECE);
            case COS_PHI_P -> machine.powerFactor() == 1 ? null : new ByOutput(machine.powerFactor(), ANY_PIECE);
            default -> null;
        };
    }

    /**
     * Q(U): straight lines between knees, and flat beyond them. Voltage control is the same with one very steep line.
     *
     * @param fullFrom the loading below which Q shrinks in step with the output
     */
    record ByVoltage(List<Double> kneesPu, List<Double> absorbed, double fullFrom, int piece) implements ReactiveCurve {
        /** Finer than any controller, and no stiffer than a short line. */
        private static final double HELD_WITHIN_PU = 1e-4;

        @Override
        public void absorb(double loading, double voltagePu, Farm.Absorption into) {
            int at = piece == ANY_PIECE ? pieceAt(loading, voltagePu) : piece;
            int knee = Math.max(0, at - 1);
            double slope = slope(at);
            double q = absorbed.get(knee) + slope * (voltagePu - kneesPu.get(knee));
            double share = loading < fullFrom ? loading / fullFrom : 1;
            double shareByP = loading < fullFrom ? 1 / fullFrom : 0;
            into.set(share * q, shareByP * q, share * slope, 0, shareByP * slope, 0);
        }

        private double slope(int at) {
            return at == 0 || at == kneesPu.size()
                    ? 0
                    : (absorbed.get(at) - absorbed.get(at - 1)) / (kneesPu.get(at) - kneesPu.get(at - 1));
        }

        @Override
        public int pieces() {
            return kneesPu.size() + 1;
        }

        @Override
        public int pieceAt(double loading, double voltagePu) {
            int at = 0;
            while (at < kneesPu.size() && voltagePu > kneesPu.get(at)) {
                at++;
            }
            return at;
        }

        @Override
        public ReactiveCurve piece(int index) {
            return new ByVoltage(kneesPu, absorbed, fullFrom, index);
        }

        @Override
        public Range voltagePu() {
            return piece == ANY_PIECE
                    ? Range.UNLIMITED
                    : new Range(
                            piece == 0 ? Double.NEGATIVE_INFINITY : kneesPu.get(piece - 1),
                            piece == kneesPu.size() ? Double.POSITIVE_INFINITY : kneesPu.get(piece));
        }

        @Override
        public double safeShare(double fromPu, double stepPu) {
            int last = pieceAt(1, fromPu + stepPu);
            int way = stepPu > 0 ? 1 : -1;
            for (int at = pieceAt(1, fromPu) + way; way * (last - at) > 0; at += way) {
                if (slope(at) != 0) {
                    return ((kneesPu.get(at - 1) + kneesPu.get(at)) / 2 - fromPu) / stepPu;
                }
            }
            return 1;
        }
    }

    /** cos φ(P): unity up to half the rating, and then a power factor that falls in a straight line, absorbing. */
    record ByOutput(double powerFactor, int piece) implements ReactiveCurve {
        private static final double KNEE = 0.5;
        /** Q leaves the knee with an infinite slope, so the slope is taken this far above it. */
        private static final double CLEARANCE = 1e-6;

        @Override
        public void absorb(double loading, double voltagePu, Farm.Absorption into) {
            if ((piece == ANY_PIECE ? pieceAt(loading, voltagePu) : piece) == 0) {
                into.set(0, 0, 0, 0, 0, 0);
                return;
            }
            double fall = loading > 1 ? 0 : -(1 - powerFactor) / (1 - KNEE);
            double cos = 1 - (1 - powerFactor) * Math.min(1, Math.max(CLEARANCE, loading - KNEE) / (1 - KNEE));
            double sin = Math.sqrt(1 - cos * cos);
            double tanByP = -fall / (cos * cos * sin);
            double tanByPP = fall * fall * (2 / (cos * cos * cos * sin) - 1 / (cos * sin * sin * sin));
            into.set(loading * sin / cos, sin / cos + loading * tanByP, 0, 2 * tanByP + loading * tanByPP, 0, 0);
        }

        @Override
        public int pieces() {
            return 2;
        }

        @Override
        public int pieceAt(double loading, double voltagePu) {
            return loading > KNEE ? 1 : 0;
        }

        @Override
        public ReactiveCurve piece(int index) {
            return new ByOutput(powerFactor, index);
        }

        @Override
        public Range loading() {
            return piece == ANY_PIECE
                    ? Range.UNLIMITED
                    : piece == 0 ? new Range(0, KNEE) : new Range(KNEE + CLEARANCE, Double.POSITIVE_INFINITY);
        }
    }
}
