package windroom.io.network.dgs;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import windroom.io.network.SourceRow;

/** The set point of a load or a machine, of which PowerFactory keeps more figures than it needs. */
final class DgsPower {
    private final SourceRow row;
    private final String letter;
    private final String phase;

    /** The input mode; empty where it is not that of these figures. */
    private final String mode;

    private final double kv;

    private DgsPower(SourceRow row, String letter, String phase, double kv) {
        this.row = row;
        this.letter = letter;
        this.phase = phase;
        this.kv = kv;
        mode = isWithinLoad() ? "" : row.text("mode_inp").toUpperCase(Locale.ROOT);
    }

    /**
     * NaN where the file has too few figures.
     *
     * @param letter "l" for what it draws, and "g" for what it generates
     * @param kv of its bus, for a load that is given by its current
     */
    static Complex of(SourceRow row, String letter, double kv) {
        Complex byPhase = row.flag("i_sym", row.flag("ci_sym", false))
                ? Stream.of("r", "s", "t")
                        .map(phase -> new DgsPower(row, letter, phase, kv / 3).power())
                        .reduce(Complex.ZERO, Complex::add)
                : Complex.NaN;
        return byPhase.isNaN() ? new DgsPower(row, letter, "", kv).power() : byPhase;
    }

    private boolean isWithinLoad() {
        return letter.equals("g") && row.table.name.startsWith("ElmLod");
    }

    private double figure(String prefix) {
        return row.number(prefix + letter + "ini" + phase, Double.NaN);
    }

    /** From the two figures that the input mode names. The others may be stale, and serve only where the file lacks those. */
    private Complex power() {
        double p = figure("p");
        double q = figure("q");
        double factor = Math.min(1, Math.abs(figure("cos")));
        double s = mode.startsWith("I") && !Double.isNaN(figure("i"))
                ? Math.sqrt(3) * kv * row.positive("u0", 1) * figure("i")
                : figure("s");
        double sign = row.flag((isWithinLoad() ? "pfg_recap" : "pf_recap") + phase, q < 0) ? -1 : 1;
        DoubleUnaryOperator rest = side -> Math.sqrt(Math.max(0, s * s - side * side));
        DoubleUnaryOperator atFactor =
                active -> factor == 0 ? 0 : sign * Math.abs(active) * Math.tan(Math.acos(factor));
        double direction = row.flag("p_direc" + phase, p < 0) ? -1 : 1;
        Complex named = switch (mode) {
            case "PC" -> new Complex(p, atFactor.applyAsDouble(p));
            case "SC", "IC" -> new Complex(direction * s * factor, sign * rest.applyAsDouble(s * factor));
            case "SP", "IP" -> new Complex(p, sign * rest.applyAsDouble(p));
            case "SQ" -> new Complex(direction * rest.applyAsDouble(q), q);
            case "QC" -> new Complex(factor == 1 ? p : direction * Math.abs(q) / Math.tan(Math.acos(factor)), q);
            default -> Complex.NaN;
        };
        if (!named.isNaN()) {
            return named;
        }
        double active = Double.isNaN(p) ? s * (Double.isNaN(factor) ? 1 : factor) : p;
        return new Complex(
                active,
                !Double.isNaN(q)
                        ? q
                        : !Double.isNaN(s)
                                ? sign * rest.applyAsDouble(active)
                                : Double.isNaN(factor) ? 0 : atFactor.applyAsDouble(active));
    }
}
