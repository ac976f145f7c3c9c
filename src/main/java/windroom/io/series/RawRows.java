package windroom.io.series;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.sheet.CellKind;
import windroom.io.sheet.Cells;
import windroom.io.sheet.DateOrder;
import windroom.io.sheet.DecimalMark;
import windroom.io.sheet.SheetRow;
import windroom.io.sheet.Stamp;
import windroom.progress.Progress;
import windroom.text.Numbers;
import windroom.text.Words;

/** The wanted cells of every row, as stamps and numbers. Rows that cannot be used are counted and named. */
final class RawRows {
    static final int MOST_ROWS = 20_000_000;

    /** A year of 2,000 columns at 15 minutes, with room to spare. */
    static final int MOST_CELLS = 80_000_000;

    /** Rows of one kind of fault. */
    private static final class Faults {
        private int count;
        private int firstLine;
        private String firstText = "";

        void add(SheetRow row, String text) {
            if (count++ == 0) {
                firstLine = row.line;
                firstText = text;
            }
        }
    }

    long[] stamps = new long[1024];
    /** By the place of the column in the list that was asked for. */
    final double[][] values;

    int size;
    /** For each date order, the first row that it cannot read, and how many there are. */
    private final Map<DateOrder, Faults> impossibleDates = new EnumMap<>(DateOrder.class);

    private final Survey survey;
    private final TimeSource time;
    private final int[] columns;
    private final DecimalMark mark;
    private final Faults badTimes = new Faults();
    private final Faults notData = new Faults();
    private final Faults cutShort = new Faults();
    private final Faults notNumbers = new Faults();
    private final int usualCells;

    /** The first column is the one that matters: only its faults are reported. */
    RawRows(
            Survey survey,
            TimeSource time,
            List<Integer> columns,
            DecimalMark mark,
            Guesses guesses,
            Progress progress) {
        this.survey = survey;
        this.time = time;
        this.columns = columns.stream().mapToInt(column -> column).toArray();
        this.mark = mark;
        values = new double[columns.size()][stamps.length];
        int written = survey.sample.get(0).written;
        usualCells =
                survey.sample.stream().filter(row -> row.written != written).count()
                                <= Math.max(1, survey.sample.size() / 50)
                        ? written
                        : 0;
        var wanted = new BitSet();
        Stream.of(time.columns(), columns, List.of(0)).flatMap(List::stream).forEach(wanted::set);
        int firstLine = survey.sample.get(0).line;
        survey.sheet.read(wanted, row -> row.line < firstLine || take(row), progress);
        resize(size);
        report(guesses);
    }

    private void resize(int capacity) {
        stamps = Arrays.copyOf(stamps, capacity);
        Arrays.setAll(values, column -> Arrays.copyOf(values[column], capacity));
    }

    private boolean take(SheetRow row) {
        String cell = row.cell(columns[0]);
        double value = Cells.number(cell, mark);
        long stamp = time.columns().isEmpty() ? 0 : time.reader().applyAsLong(row);
        if (stamp == Stamp.NONE || (time.columns().isEmpty() && isRemark(row))) {
            String text = time.text(row);
            if (!text.isEmpty() && Character.isDigit(text.charAt(0))) {
                badTimes.add(row, text);
            } else if (!Double.isNaN(value)) {
                notData.add(row, row.cell(0));
            }
            return true;
        }
        if (row.width > survey.header.width()
                && survey.header.hasNames()
                && row.written > 0
                && (row.written != usualCells
                        || survey.sample.stream()
                                .allMatch(other -> other.cell(row.width - 1).matches("\\d*")))) {
            throw new BadInput(
                    survey.sheet.place(row.line),
                    "this row has " + row.width + " cells under a header of " + survey.header.width()
                            + ". If its numbers have decimal commas, they need quotes or another separator");
        }
        if (row.written < usualCells
                && row.width >= columns[0] + 1
                && (row.written == columns[0] + 1 || survey.spaced)) {
            cutShort.add(row, cell);
            value = Double.NaN;
        } else if (Double.isNaN(value) && cell.equalsIgnoreCase("calm")) {
            value = 0;
        } else if (Double.isNaN(value) && !Cells.saysMissing(cell)) {
            notNumbers.add(row, cell);
        }
        store(row, stamp, value);
        return true;
    }

    /** Without a time to go by, a total or a note is known by its words where the other rows have a number. */
    private boolean isRemark(SheetRow row) {
        return CellKind.of(row.cell(0)) == CellKind.TEXT
                && CellKind.of(survey.sample.get(0).cell(0)) == CellKind.NUMBER
                && columns[0] > 0;
    }

    private void store(SheetRow row, long stamp, double value) {
        if (size == stamps.length) {
            int mostRows = Math.min(MOST_ROWS, MOST_CELLS / columns.length);
            Require.that(
                    size < mostRows,
                    survey.sheet.place(row.line),
                    "the file goes on past the limit of " + Numbers.fixed(mostRows, 0) + " rows"
                            + (mostRows < MOST_ROWS ? " for " + Words.count(columns.length, "column", "columns") : ""));
            resize(Math.min(mostRows, size + size / 2));
        }
        if (Stamp.first(stamp) < 100
                && stamp != 0
                && (size == 0 || Stamp.at(stamp, 0) != Stamp.at(stamps[size - 1], 0))) {
            Arrays.stream(DateOrder.values())
                    .filter(order -> order.epochDay(stamp) == DateOrder.NO_DAY)
                    .forEach(order -> impossibleDates
                            .computeIfAbsent(order, unused -> new Faults())
                            .add(row, time.text(row)));
        }
        stamps[size] = stamp;
        values[0][size] = value;
        for (int place = 1; place < columns.length; place++) {
            values[place][size] = Cells.number(row.cell(columns[place]), mark);
        }
        size++;
    }

    /** On how many days the order fails. */
    int daysImpossible(DateOrder order) {
        return impossibleDates.getOrDefault(order, new Faults()).count;
    }

    BadInput refusal(DateOrder order, Guesses guesses) {
        Faults faults = requireNonNull(impossibleDates.get(order));
        return guesses.refuse(
                Guess.DATE_ORDER,
                survey.sheet.place(faults.firstLine),
                Words.quoted(faults.firstText) + " is no date in the order " + order.key()
                        + (guesses.answer(Guess.DATE_ORDER).isEmpty() ? ", which the other rows have" : ""));
    }

    private void report(Guesses guesses) {
        if (badTimes.count > size / 20) {
            throw guesses.refuse(
                    Guess.TIME,
                    survey.sheet.place(badTimes.firstLine),
                    Words.quoted(badTimes.firstText) + " is not a date and time");
        }
        if (notNumbers.count > size / 2) {
            throw guesses.refuse(
                    Guess.COLUMN,
                    survey.sheet.place(notNumbers.firstLine),
                    Words.quoted(notNumbers.firstText) + " is not a number");
        }
        note(guesses, badTimes, "Left out, since the time cannot be read");
        note(guesses, notData, "Left out, having a number but no time");
        note(guesses, cutShort, "Counted as missing, since cells are lacking");
        note(guesses, notNumbers, "Counted as missing, since the cell is not a number");
    }

    private void note(Guesses guesses, Faults faults, String what) {
        if (faults.count > 0) {
            guesses.note(what + ": " + survey.sheet.place(faults.firstLine)
                    + (faults.firstText.isEmpty() ? "" : " (" + Words.quoted(faults.firstText) + ")")
                    + (faults.count > 1 ? " and " + Words.count(faults.count - 1L, "more row", "more rows") : "")
                    + ".");
        }
    }

    /** Keeps the given rows, in the given order. */
    void keep(int[] rows) {
        long[] old = stamps;
        stamps = Arrays.stream(rows).mapToLong(row -> old[row]).toArray();
        Arrays.setAll(
                values,
                column -> Arrays.stream(rows)
                        .mapToDouble(row -> values[column][row])
                        .toArray());
        size = rows.length;
    }
}
