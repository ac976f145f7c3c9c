package windroom.io.network.pandapower;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import windroom.grid.equipment.TapChanger;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.network.Ledger;
import windroom.io.network.Nameplate;
import windroom.io.network.SourceRow;
import windroom.text.Numbers;

/** What a tap does to a transformer: by even steps, by a table (version 3), or by curves of its impedance (version 2). */
final class PandapowerTaps {
    private final Map<String, List<SourceRow>> tables;
    private final Map<String, SourceRow> curves;

    PandapowerTaps(Ledger ledger) {
        tables = Frames.curves(ledger.table("trafo_characteristic_table"), "id_characteristic");
        curves = ledger.table("characteristic").byId();
    }

    static double position(SourceRow row, String tap) {
        return row.number(tap + "_pos", row.number(tap + "_neutral", 0));
    }

    /** Whether it has even steps that do something. In version 3, one without a type does nothing. */
    static boolean works(SourceRow row, String tap) {
        return row.has(tap + "_side")
                && (row.number(tap + "_step_percent", 0) != 0 || row.number(tap + "_step_degree", 0) != 0)
                && (row.has(tap + "_changer_type")
                        || !row.table.has(tap + "_changer_type")
                        || row.table.has(tap + "_phase_shifter"));
    }

    static Complex evenTurns(SourceRow row, String tap, double position) {
        double steps = position - row.number(tap + "_neutral", 0);
        double percent = row.number(tap + "_step_percent", 0);
        double degrees = row.number(tap + "_step_degree", 0);
        return row.flag(tap + "_phase_shifter", false)
                        || row.text(tap + "_changer_type").equals("Ideal")
                ? Nameplate.polar(
                        1, degrees != 0 ? steps * degrees : 2 * Math.toDegrees(Math.asin(steps * percent / 200)))
                : Nameplate.turns(steps * percent, degrees);
    }

    private static boolean isTabled(SourceRow row) {
        return row.flag("tap_dependency_table", false);
    }

    private Optional<SourceRow> entry(SourceRow row, double position) {
        return tables.getOrDefault(Frames.id(row, "id_characteristic_table"), List.of()).stream()
                .filter(step -> step.number("step") == position)
                .findFirst();
    }

    private SourceRow neededEntry(SourceRow row, double position) {
        return entry(row, position)
                .orElseThrow(() -> new BadInput("", "its tap table has no step " + Numbers.plain(position)));
    }

    /** @param pair empty, or "_hv" and so on for three windings */
    Complex seriesPu(SourceRow row, String pair, double position) {
        return Nameplate.seriesPu(
                percent(row, "vk" + pair + "_percent", position), percent(row, "vkr" + pair + "_percent", position));
    }

    private double percent(SourceRow row, String column, double position) {
        double rated = row.number(column);
        if (isTabled(row)) {
            return neededEntry(row, position).number(column, rated);
        }
        if (!row.flag("tap_dependent_impedance", false) || !row.has(column + "_characteristic")) {
            return rated;
        }
        SourceRow stored = Optional.ofNullable(curves.get(Frames.id(row, column + "_characteristic")))
                .orElseThrow(() -> new BadInput("", column + "_characteristic names a curve that the file lacks"));
        JsonNode object = Frames.object(stored, "object");
        Function<String, double[]> values =
                name -> Frames.unwrap(Frames.unwrap(object).path(name))
                        .valueStream()
                        .mapToDouble(value -> Frames.unwrap(value).asDouble())
                        .toArray();
        double[] x = values.apply("x_vals");
        double[] y = values.apply("y_vals");
        Require.that(
                x.length > 1
                        && x.length == y.length
                        && Arrays.stream(x).distinct().count() == x.length,
                stored.place(),
                "the curve needs at least two points, each at its own tap");
        int[] nearest = IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> Math.abs(x[point] - position)))
                .limit(object.path("_class").asText().contains("Spline") ? 3 : 2)
                .mapToInt(point -> point)
                .toArray();
        return PolynomialFunctionLagrangeForm.evaluate(
                Arrays.stream(nearest).mapToDouble(point -> x[point]).toArray(),
                Arrays.stream(nearest).mapToDouble(point -> y[point]).toArray(),
                position);
    }

    /** @param atStar where the tap lowers the inner winding as much as it would raise the outer one */
    @Nullable
    TapChanger changer(
            SourceRow row, Nameplate plate, boolean onToSide, boolean atStar, DoubleFunction<Complex> seriesAt) {
        if (!works(row, "tap") && !(isTabled(row) && row.has("tap_side"))) {
            return null;
        }
        DoubleFunction<TapChanger.Step> step = position -> {
            Complex turns = isTabled(row)
                    ? Nameplate.polar(
                            neededEntry(row, position).number("voltage_ratio", 1),
                            neededEntry(row, position).number("angle_deg", 0))
                    : evenTurns(row, "tap", position);
            return plate.step(atStar ? turns.reciprocal() : turns, seriesAt.apply(position));
        };
        double neutral = row.number("tap_neutral", 0);
        double steps = position(row, "tap") - neutral;
        if (steps != Math.rint(steps)) {
            return TapChanger.of(0, 0, 0, onToSide, only -> step.apply(neutral + steps));
        }
        Require.between("", "the tap position", steps, -999, 999);
        IntPredicate exists = at -> Math.abs(at) < 1000
                && (isTabled(row)
                        ? entry(row, neutral + at).isPresent()
                        : Math.abs(evenTurns(row, "tap", neutral + at).norm() - 1) < 0.8);
        int lowest = (int) steps;
        int highest = (int) steps;
        while (lowest > row.number("tap_min", neutral) - neutral && exists.test(lowest - 1)) {
            lowest--;
        }
        while (highest < row.number("tap_max", neutral) - neutral && exists.test(highest + 1)) {
            highest++;
        }
        return TapChanger.of((int) steps, lowest, highest, onToSide, at -> step.apply(neutral + at));
    }
}
