package windroom.io.turbine;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.series.Measure;
import windroom.io.series.Vocabulary;
import windroom.io.sheet.CellKind;
import windroom.io.sheet.Cells;
import windroom.io.sheet.DecimalMark;
import windroom.io.sheet.Sheet;
import windroom.io.sheet.SheetRow;
import windroom.resource.Quantity;
import windroom.text.Numbers;
import windroom.text.Words;

/** Finds power curves in a table: long, with a column of speeds, or wide, with the speeds along its header. */
final class CurveTables {
    private static final int MOST_ROWS = 200_000;
    private static final int MOST_NOTES = 5;
    private static final Pattern NOT_POWER = Pattern.compile(
            "(?s).*(\\b(cp|ct|c p|c t|thrust|coeff\\w*|rpm|rotor|pitch|noise|sound|db|torque|density|height|diameter|id|index|no)\\b|beiwert).*");
    private static final Pattern POWER =
            Pattern.compile(".*(power|leistung|puissance|potencia|potenza|effekt|vermogen|output|\\bp\\b).*");

    private final Sheet sheet;
    private final List<SheetRow> rows;
    private final String fileName;
    private final DecimalMark mark;
    private final List<String> notes = new ArrayList<>();

    private CurveTables(Sheet sheet, String fileName) {
        this.sheet = sheet;
        this.fileName = fileName;
        rows = sheet.head(MOST_ROWS);
        Require.that(
                rows.size() < MOST_ROWS,
                "",
                "has more than " + Numbers.fixed(MOST_ROWS, 0) + " rows, so it is no power curve");
        mark = DecimalMark.of(
                rows.stream().limit(500).flatMap(row -> row.cells().stream()).toList());
    }

    /** From the first sheet that holds any. */
    static CurveFile read(List<Sheet> sheets, String fileName) {
        return sheets.stream()
                .flatMap(sheet -> new CurveTables(sheet, fileName).read().stream())
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "", "no power curve was found: it needs a column or a row of wind speeds, and one of powers"));
    }

    private double number(SheetRow row, int column) {
        return Cells.number(row.cell(column), mark);
    }

    private int[] numberColumns(SheetRow row) {
        return IntStream.range(0, row.width)
                .filter(column -> !Double.isNaN(number(row, column)))
                .toArray();
    }

    private Optional<CurveFile> read() {
        List<SheetRow> data =
                rows.stream().filter(row -> numberColumns(row).length >= 2).toList();
        if (data.size() < 2) {
            return Optional.empty();
        }
        SheetRow first = data.get(0);
        double[] along = Arrays.stream(numberColumns(first))
                .mapToDouble(column -> number(first, column))
                .toArray();
        double sign = Math.signum(along[1] - along[0]);
        boolean wide = along.length >= 5
                && IntStream.range(1, along.length)
                        .allMatch(at -> (along[at] - along[at - 1]) * sign > 0 && along[at] <= 100 && along[0] <= 100);
        return wide ? wide(first) : tall(data);
    }

    private Optional<CurveFile> wide(SheetRow header) {
        int[] columns = numberColumns(header);
        int nameColumn = IntStream.range(0, header.width + 1)
                .filter(column -> Double.isNaN(number(header, column)))
                .findFirst()
                .orElseThrow();
        List<RawCurve> curves = new ArrayList<>();
        for (SheetRow row : rows) {
            String name = row.cell(nameColumn);
            if (row.line > header.line
                    && numberColumns(row).length >= 2
                    && !NOT_POWER.matcher(Vocabulary.words(name)).matches()
                    && !name.matches("(?i)total|sum")) {
                var curve = new RawCurve(
                        name.isEmpty() || POWER.matcher(Vocabulary.words(name)).matches() ? fileName : name,
                        sheet.place(row.line),
                        new TreeMap<>());
                Arrays.stream(columns).forEach(column -> addPoint(curve, number(header, column), row, column));
                curves.add(curve);
            }
        }
        return finish(
                curves,
                rows.stream()
                        .filter(row -> row.line <= header.line + 1)
                        .map(row -> row.line < header.line ? row.text() : row.cell(nameColumn))
                        .collect(joining(" ")));
    }

    private Optional<CurveFile> tall(List<SheetRow> numeric) {
        // A line of particulars above the table may hold numbers too, but not in the same columns.
        int[] columns = numberColumns(numeric.get(numeric.size() / 2));
        List<SheetRow> data = numeric.stream()
                .dropWhile(row -> Double.isNaN(number(row, columns[0]))
                        && row.line < numeric.get(numeric.size() / 2).line
                        && CellKind.of(row.cell(columns[0])) == CellKind.TEXT)
                .toList();
        List<SheetRow> above = rows.stream()
                .filter(row -> row.line < data.get(0).line && row.line >= data.get(0).line - 3 && row.width > 1)
                .toList();
        IntFunction<String> heading = column -> above.stream()
                .map(row -> row.cell(column))
                .collect(joining(" "))
                .strip();
        int width = data.stream().mapToInt(row -> row.width).max().orElseThrow();
        int[] withNumbers = IntStream.range(0, width)
                .filter(column -> data.stream()
                                .filter(row -> !Double.isNaN(number(row, column)))
                                .count()
                        >= 2)
                .toArray();
        int speed = Arrays.stream(withNumbers)
                .filter(column -> Measure.namedIn(heading.apply(column))
                                .filter(Measure.of(Quantity.WIND)::contains)
                                .isPresent()
                        || EnumSet.of(Vocabulary.Role.SPEED, Vocabulary.Role.WIND)
                                .contains(Vocabulary.role(heading.apply(column))))
                .findFirst()
                .orElse(columns[0]);
        double toMps = Measure.namedIn(heading.apply(speed))
                .filter(Measure.of(Quantity.WIND)::contains)
                .orElse(Measure.MPS)
                .factor(1);
        int[] others = Arrays.stream(withNumbers)
                .filter(column -> column != speed
                        && !NOT_POWER
                                .matcher(Vocabulary.words(heading.apply(column)))
                                .matches())
                .toArray();
        int[] named = Arrays.stream(others)
                .filter(column ->
                        POWER.matcher(Vocabulary.words(heading.apply(column))).matches()
                                || PowerUnit.namedIn(heading.apply(column)).isPresent())
                .toArray();
        int[] powers = named.length > 0 ? named : others;
        boolean repeats = data.stream().map(row -> row.cell(speed)).distinct().count() < data.size();
        int nameColumn = IntStream.range(0, width)
                .filter(column ->
                        data.stream().allMatch(row -> !row.cell(column).isEmpty() && Double.isNaN(number(row, column)))
                                && (repeats
                                        || data.stream()
                                                        .map(row -> row.cell(column))
                                                        .distinct()
                                                        .count()
                                                == 1)
                                && (repeats || heading.apply(column).matches("(?i).*(turbine|type|name|model).*")))
                .findFirst()
                .orElse(-1);
        Map<String, RawCurve> curves = new LinkedHashMap<>();
        for (SheetRow row :
                rows.stream().filter(row -> row.line >= data.get(0).line).toList()) {
            if (Double.isNaN(number(row, speed))) {
                notes.add("Left out, having no wind speed: " + sheet.place(row.line) + " (" + Words.quoted(row.text())
                        + ").");
                continue;
            }
            for (int column : powers) {
                String name = (row.cell(nameColumn)
                                + (powers.length > 1
                                        ? " "
                                                + (above.isEmpty()
                                                        ? "column " + (column + 1)
                                                        : heading.apply(column)
                                                                .replaceAll("\\s*[(\\[]\\w{1,2}[)\\]]", ""))
                                        : ""))
                        .strip();
                addPoint(
                        curves.computeIfAbsent(
                                name,
                                unused -> new RawCurve(
                                        name.isEmpty() ? fileName : name, sheet.place(row.line), new TreeMap<>())),
                        toMps * number(row, speed),
                        row,
                        column);
            }
        }
        return finish(
                List.copyOf(curves.values()),
                powers.length == 0
                        ? ""
                        : heading.apply(powers[0]) + " "
                                + Cells.unit(data.get(data.size() / 2).cell(powers[0])));
    }

    /** A blank is no point, and not a zero. */
    private void addPoint(RawCurve curve, double speedMps, SheetRow row, int column) {
        if (!Cells.saysMissing(row.cell(column))) {
            double power = number(row, column);
            Require.that(
                    !Double.isNaN(power), sheet.place(row.line), Words.quoted(row.cell(column)) + " is not a number");
            Double before = curve.powers().get(speedMps);
            // Some tables draw the cut-out as the same speed twice.
            Require.that(
                    before == null || before == power || power == 0,
                    sheet.place(row.line),
                    Numbers.plain(speedMps) + " m/s appears twice, with different powers");
            curve.powers().put(before != null && before != power ? speedMps + 1e-3 : speedMps, power);
        }
    }

    private Optional<CurveFile> finish(List<RawCurve> curves, String unitText) {
        if (curves.isEmpty()) {
            return Optional.empty();
        }
        Require.distinct("turbine", curves, RawCurve::name);
        double peak = curves.stream().mapToDouble(RawCurve::peak).max().orElseThrow();
        Optional<PowerUnit> stated = PowerUnit.namedIn(unitText);
        PowerUnit unit = stated.orElse(PowerUnit.bySize(peak));
        if (stated.isEmpty()) {
            notes.add(
                    0,
                    "The file gives no unit. From its peak of " + Numbers.brief(peak) + " it is taken as "
                            + (unit == PowerUnit.SHARE ? "a share of the rated power" : unit.label) + ".");
        } else if (unit != PowerUnit.SHARE
                && PowerUnit.bySize(peak) != PowerUnit.SHARE
                && unit != PowerUnit.bySize(peak)) {
            notes.add(
                    0,
                    "The file gives the unit as " + unit.label + ", which makes the rated power "
                            + Numbers.plain(Numbers.tidy(peak * unit.toMw)) + " MW. Check the unit.");
        }
        return Optional.of(new CurveFile(curves, unit, Double.NaN, firstNotes()));
    }

    /** All but the first note are about rows that were left out. */
    private List<String> firstNotes() {
        return notes.size() <= MOST_NOTES
                ? notes
                : Stream.concat(
                                notes.stream().limit(MOST_NOTES),
                                Stream.of(Words.count(notes.size() - MOST_NOTES, "more row is", "more rows are")
                                        + " left out, having no wind speed."))
                        .toList();
    }
}
