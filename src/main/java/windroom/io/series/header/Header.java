package windroom.io.series.header;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import windroom.io.importing.Measure;
import windroom.io.importing.Wording;
import windroom.io.sheet.CellKind;
import windroom.io.sheet.Cells;
import windroom.io.sheet.DecimalMark;
import windroom.io.sheet.SheetRow;
import windroom.text.Numbers;

/** Reads the rows above a table's data: the names of its columns, their units and heights, and any legend. */
public final class Header {
    private static final int MOST_ROWS = 12;
    private static final Wording UNIT_COLUMN =
            new Wording("(measure(ment)? )?(units?|uom|\\w*einheit|unite|unidad|eenheid|enhet)( of measure(ment)?)?");
    private static final Wording HEIGHT_LABEL =
            new Wording("height|heights|level|hohe|hoehe|hauteur|altura|hoogte|hojd|z");

    /** An EnergyPlus weather file has no names: its columns are known by their place. */
    private static final Map<Integer, String> EPW = Map.of(
            0,
            "Year",
            1,
            "Month",
            2,
            "Day",
            3,
            "Hour",
            4,
            "Minute",
            6,
            "Temperature (C)",
            9,
            "Pressure (Pa)",
            13,
            "Global irradiance (W/m2)",
            20,
            "Wind direction (deg)",
            21,
            "Wind speed (m/s)");

    private final List<SheetRow> above;
    private final List<SheetRow> data;
    private final int width;
    private final int namesRow;

    public final Legend legend;
    /** R leaves out the name of a first column that numbers the rows. */
    private final int shift;

    /** In a wide table any text may be a name, even a number, so the names are the row with the most different cells. */
    Header(List<SheetRow> above, List<SheetRow> data, boolean spaced, boolean wide) {
        this.above = above;
        this.data = data;
        int dataWidth = data.stream()
                .mapToInt(row -> row.width)
                .sorted()
                .skip(data.size() * 3L / 4)
                .findFirst()
                .orElseThrow();
        int best = -1;
        for (int row = above.size() - 1; row >= Math.max(0, above.size() - MOST_ROWS); row--) {
            boolean fits = spaced
                    ? above.get(row).width == dataWidth
                    : 2 * nameCount(row, dataWidth) >= Math.min(dataWidth, 12) - 1 && nameCount(row, dataWidth) > 0;
            best = fits && (best < 0 || nameCount(row, dataWidth) > nameCount(best, dataWidth) + dataWidth / 3)
                    ? row
                    : best;
        }
        namesRow = wide
                ? IntStream.range(Math.max(0, above.size() - MOST_ROWS), above.size())
                        .boxed()
                        .filter(row -> above.get(row).width > 1 || dataWidth == 1)
                        .max(Comparator.<Integer>comparingLong(row -> above.get(row).cells().stream()
                                        .filter(cell -> !cell.isEmpty()
                                                && Measure.spelt(cell).isEmpty()
                                                && !cell.matches("(?i)[pq]( ?[(\\[].*)?"))
                                        .distinct()
                                        .count())
                                .thenComparing(row -> row))
                        .orElse(-1)
                : isEpw() ? -1 : best;
        shift = namesRow >= 0
                        && above.get(namesRow).width == dataWidth - 1
                        && data.get(0).cell(0).equals("1")
                        && data.size() > 1
                        && data.get(1).cell(0).equals("2")
                ? 1
                : 0;
        width = namesRow < 0
                ? data.stream().mapToInt(row -> row.width).max().orElseThrow()
                : Math.max(above.get(namesRow).width, above.get(namesRow).written) + shift;
        legend = new Legend(
                preamble(), IntStream.range(0, width).mapToObj(this::name).toList());
    }

    private boolean isEpw() {
        return data.get(0).width >= 22
                && above.stream().anyMatch(row -> row.cell(0).equalsIgnoreCase("DATA PERIODS"));
    }

    private int nameCount(int row, int dataWidth) {
        return above.get(row).cells().stream()
                .limit(dataWidth)
                .mapToInt(cell -> {
                    CellKind kind = CellKind.of(cell);
                    boolean code = cell.matches("(?i)[a-z]{1,2}")
                            && !cell.equalsIgnoreCase("ts")
                            && !cell.equalsIgnoreCase("rn");
                    return kind.isValue()
                            ? -1
                            : code || (kind == CellKind.TEXT && !Vocabulary.isQualifier(cell)) ? 1 : 0;
                })
                .sum();
    }

    public boolean hasNames() {
        return namesRow >= 0;
    }

    /** The rows above the names. */
    public List<SheetRow> preamble() {
        return namesRow < 0 ? above : above.subList(0, namesRow);
    }

    List<Heading> headings() {
        int count = Math.max(
                namesRow < 0 ? 0 : above.get(namesRow).width + shift,
                data.stream().mapToInt(row -> row.width).max().orElseThrow());
        String unit = data.get(0).cell(unitColumn());
        List<Heading> all = IntStream.range(0, count)
                .mapToObj(column -> heading(column, unit))
                .toList();
        Map<String, Long> uses = all.stream().collect(Collectors.groupingBy(Heading::name, Collectors.counting()));
        return all.stream()
                .map(heading -> uses.getOrDefault(heading.name(), 0L) == 1
                        ? heading
                        : heading.labelled(heading.name()
                                + (heading.heightM() > 0 ? " at " + Numbers.plain(heading.heightM()) + " m" : "")
                                + " (column " + (heading.index() + 1) + ")"))
                .toList();
    }

    /** The most cells that a row of data may have. */
    public int width() {
        return width;
    }

    private String name(int column) {
        return namesRow >= 0
                ? above.get(namesRow)
                        .cell(column - shift)
                        .replaceFirst("^[#%]\\s*", "")
                        .replaceAll("\\s+", " ")
                : isEpw() ? EPW.getOrDefault(column, "") : "";
    }

    private Heading heading(int column, String unitOfRows) {
        String name = name(column);
        List<String> details = new ArrayList<>();
        double heightM = Double.NaN;
        for (SheetRow row : qualifyingRows()) {
            if (Vocabulary.namesElevation(row.cell(0))) {
                continue;
            }
            String cell = row.cell(column - shift);
            double number = Cells.number(cell, DecimalMark.POINT);
            boolean ofHeights = HEIGHT_LABEL.isIn(row.cell(0))
                    || (row.line > above.get(namesRow).line && CellKind.of(row.cell(0)) != CellKind.TEXT);
            if (ofHeights && Vocabulary.isHeight(number)) {
                heightM = number;
            } else if (!cell.isEmpty()) {
                details.add(cell);
            }
        }
        data.stream()
                .limit(20)
                .map(row -> Cells.unit(row.cell(column)))
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .ifPresent(unit -> details.add(0, unit));
        if (!name.isEmpty()) {
            legend.of(name).ifPresent(details::add);
        }
        if (!unitOfRows.isEmpty() && Vocabulary.role(name) != Vocabulary.Role.OTHER) {
            details.add(unitOfRows);
        }
        return Heading.of(column, name.isEmpty() ? "Column " + (column + 1) : name, details, heightM);
    }

    /** The rows between the names and the data, and those as wide that stand directly above the names. */
    private List<SheetRow> qualifyingRows() {
        if (namesRow < 0) {
            return List.of();
        }
        List<SheetRow> rows = new ArrayList<>(above.subList(namesRow + 1, above.size()));
        int names = above.get(namesRow).width;
        for (int row = namesRow - 1;
                row >= 0
                        && above.get(row).line + 1 == above.get(row + 1).line
                        && above.get(row).width == names
                        && names > 1
                        && legend.generalLines().contains(above.get(row))
                        && !above.get(row).cell(0).equals("TOA5");
                row--) {
            rows.add(above.get(row));
        }
        return rows;
    }

    /** -1 where there are no names. */
    int namesLine() {
        return namesRow < 0 ? -1 : above.get(namesRow).line;
    }

    /** A column that gives the unit of each row's values; or -1. */
    public int unitColumn() {
        return IntStream.range(0, width)
                .filter(column -> UNIT_COLUMN.names(name(column))
                        && Measure.namedIn(data.get(0).cell(column)).isPresent())
                .findFirst()
                .orElse(-1);
    }
}
