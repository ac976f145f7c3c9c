package windroom.report.chart;

import static java.util.stream.Collectors.joining;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import windroom.report.look.Palette;
import windroom.report.look.Typeface;
import windroom.study.ChartSpec;
import windroom.study.Field;
import windroom.study.Figure;
import windroom.study.Table;
import windroom.study.Value;

/** A chart's table as the plots read it, with the axes that they share. */
final class ChartData {
    /** The rows of one value column that make a series. */
    record Trace(String name, String key, List<Integer> rows) {}

    final ChartSpec spec;
    final Table table;
    final Palette palette;
    final Field xField;
    final Field valueField;
    /** Large amounts are drawn in millions or thousands. */
    private final double divisor;

    /** Each character that the chart may write, once. */
    private final String characters;

    ChartData(ChartSpec spec, Table table, Palette palette) {
        this.spec = spec;
        this.table = table;
        this.palette = palette;
        xField = table.field(spec.x());
        valueField = table.field(spec.values().get(0));
        divisor = divisor(valueField);
        characters = Stream.of(
                        Stream.of(spec.subtitle(), spec.axisLabel()),
                        table.columns().stream().map(Field::heading),
                        Stream.of(spec.x(), spec.splitBy(), spec.barLabel())
                                .filter(key -> !key.isEmpty())
                                .flatMap(key -> table.rows().stream().map(row -> row.get(table.column(key))))
                                .filter(Value.Text.class::isInstance)
                                .map(cell -> cell.display(0)))
                .flatMap(texts -> texts)
                .flatMapToInt(String::codePoints)
                .distinct()
                .mapToObj(Character::toString)
                .collect(joining());
    }

    Font font(float size) {
        return Typeface.showing(characters, Typeface.regular(size));
    }

    private double divisor(Field field) {
        double largest = IntStream.range(0, table.rows().size())
                .mapToDouble(row -> Math.abs(table.cell(row, field.key()).number()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return largest < 2e4 ? 1 : largest < 2e6 ? 1e3 : 1e6;
    }

    List<Trace> traces(List<String> keys) {
        Map<String, List<Integer>> groups = IntStream.range(0, table.rows().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> spec.splitBy().isEmpty() ? "" : display(row, spec.splitBy()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return groups.entrySet().stream()
                .flatMap(group -> keys.stream()
                        .map(key -> new Trace(name(group.getKey(), key, keys.size()), key, group.getValue())))
                .toList();
    }

    private String name(String group, String key, int keys) {
        if (spec.splitBy().isEmpty()) {
            return table.field(key).label();
        }
        // "Turbine D" needs its column's name; "DFIG" does not.
        return (group.length() <= 3 ? table.field(spec.splitBy()).label() + " " : "")
                + group
                + (keys > 1 ? ", " + table.field(key).label() : "");
    }

    String display(int row, String key) {
        return new Figure(table.field(key), table.cell(row, key)).display();
    }

    String category(int row) {
        return table.cell(row, spec.x()).display(xField.decimals());
    }

    /** NaN, which leaves a gap, where the value is unknown. */
    double scaled(int row, String key) {
        return table.cell(row, key).number() / divisor;
    }

    double xDivisor() {
        return divisor(xField);
    }

    String tooltip(int row) {
        return table.columns().stream()
                .filter(Field::isForPeople)
                .map(column -> column.label() + ": " + display(row, column.key()))
                .collect(joining("\n"));
    }

    static String heading(String label, String unit, double divisor) {
        String scaled = ((divisor == 1e6 ? "million " : divisor == 1e3 ? "thousand " : "") + unit).strip();
        return scaled.isEmpty() ? label : label + " (" + scaled + ")";
    }

    NumberAxis valueAxis() {
        NumberAxis axis = numberAxis(heading(spec.axisLabel(), valueField.unit(), divisor));
        axis.setAxisLineVisible(false);
        axis.setUpperMargin(0.1);
        // Values that are all zero would get ticks that all read 0.
        if (spec.values().stream()
                .allMatch(key ->
                        IntStream.range(0, table.rows().size()).noneMatch(row -> Math.abs(scaled(row, key)) > 1e-6))) {
            axis.setAutoRangeMinimumSize(2);
        }
        return axis;
    }

    NumberAxis numberAxis(String label) {
        NumberAxis axis = style(new NumberAxis(), label);
        axis.setNumberFormatOverride(new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    <A extends Axis> A style(A axis, String label) {
        axis.setLabel(label);
        axis.setLabelFont(font(12));
        axis.setLabelPaint(palette.muted());
        axis.setTickLabelFont(font(11));
        axis.setTickLabelPaint(palette.text());
        axis.setAxisLinePaint(palette.grid());
        axis.setTickMarksVisible(false);
        return axis;
    }

    static Rectangle2D swatch() {
        return new Rectangle2D.Double(-5, -5, 10, 10);
    }
}
