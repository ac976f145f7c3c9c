package windroom.io.importing;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.input.Require;
import windroom.io.sheet.CellKind;
import windroom.io.sheet.Separator;
import windroom.io.sheet.Sheet;
import windroom.io.sheet.SheetRow;
import windroom.io.sheet.Sheets;
import windroom.io.sheet.TextSheet;
import windroom.io.table.TableText;
import windroom.progress.Progress;
import windroom.text.Numbers;
import windroom.text.Words;

/** A table of records under one row of headings, with the column that was found or chosen for each role. */
public final class HeadedTable {
    /**
     * What to look for.
     *
     * @param suffices whether a header with these roles is enough
     * @param needs what it must have, for the message
     */
    public record Kind(
            List<ColumnRole> roles,
            Predicate<Set<ColumnRole>> suffices,
            String needs,
            int mostMegabytes,
            int mostRows) {
        /** The more, the likelier a header. A row of figures is none, and of rows that name no role, the one with the most words wins. */
        private double score(SheetRow row) {
            if (row.cells().stream()
                            .filter(cell -> CellKind.of(cell).isValue() && !cell.matches("20\\d\\d"))
                            .count()
                    > 1) {
                return 0;
            }
            Set<ColumnRole> found = ColumnRole.match(row, roles).keySet();
            return (suffices.test(found) ? 1000 : 0)
                    + found.size()
                    + 1e-2
                            * row.cells().stream()
                                    .filter(cell -> CellKind.of(cell) == CellKind.TEXT)
                                    .limit(90)
                                    .count();
        }

        private double score(List<SheetRow> head) {
            return head.stream()
                    .limit(Sheets.HEADER_WITHIN)
                    .mapToDouble(this::score)
                    .max()
                    .orElse(0);
        }
    }

    public final Sheet sheet;
    public final SheetRow header;
    public final List<SheetRow> rows = new ArrayList<>();

    /** The most cells that a row may have. */
    public final int width;

    private final Map<ColumnRole, List<Integer>> fitting;
    private final Map<ColumnRole, Integer> columns = new HashMap<>();

    public HeadedTable(Path file, Kind kind, Guesses guesses) {
        var sheets = new Sheets(file, kind.mostMegabytes);
        sheet = sheets.isWorkbook()
                ? sheetOf(sheets.all(), kind, guesses)
                : TableFile.text(
                        sheets,
                        text -> Collections.max(
                                Arrays.stream(Separator.values())
                                        .filter(one -> one != Separator.SPACES
                                                || !text.matches("(?s).*[,;\t|].*")
                                                || Separator.of(text) == one)
                                        .toList(),
                                Comparator.comparingDouble(one -> kind.score(TextSheet.sample(text, one)))),
                        guesses);
        sheet.read(
                new BitSet(),
                row -> rows.add(row) && rows.size() <= kind.mostRows + Sheets.HEADER_WITHIN,
                Progress.silent());
        Require.that(!rows.isEmpty(), "", "the file is empty");
        guesses.sawRows(rows.stream().limit(100).toList());
        Optional<Double> firstLine = guesses.number(Guess.FIRST_LINE);
        SheetRow names = rows.stream()
                .limit(firstLine.isPresent() ? rows.size() : Sheets.HEADER_WITHIN)
                .filter(row -> row.line < firstLine.orElse(Double.MAX_VALUE))
                .max(Comparator.comparingDouble(
                        row -> firstLine.isEmpty() ? kind.score(row) : ColumnRole.holdsUnits(row) ? 0 : row.line))
                .orElse(rows.get(0));
        guesses.sawHeader(names);
        width = Math.max(names.width, names.written);
        rows.removeIf(row -> row.line <= names.line || row.cells().equals(names.cells()));
        header = !rows.isEmpty() && ColumnRole.holdsUnits(rows.get(0))
                ? ColumnRole.withUnits(names, rows.remove(0))
                : names;
        guesses.found(Guess.FIRST_LINE, String.valueOf(rows.isEmpty() ? names.line + 1 : rows.get(0).line), List.of());
        fitting = ColumnRole.match(header, kind.roles);
        List<Integer> options = IntStream.range(-1, header.width).boxed().toList();
        List<String> labels = options.stream().map(this::label).toList();
        for (ColumnRole role : kind.roles) {
            columns.put(
                    role,
                    guesses.settle(
                            role.guess(),
                            fitting.getOrDefault(role, List.of(-1)).get(0),
                            options,
                            column -> labels.get(column + 1)));
        }
        // A column that the user gave to one role has no other.
        Set<Integer> given = kind.roles.stream()
                .filter(role -> guesses.answer(role.guess()).isPresent())
                .map(this::column)
                .collect(Collectors.toSet());
        kind.roles.stream()
                .filter(role -> guesses.answer(role.guess()).isEmpty() && given.contains(column(role)))
                .forEach(role -> drop(role, guesses));
        columns.values().removeIf(column -> column < 0);
        columns.forEach((role, column) -> guesses.use(column, role.label()));
        if (!kind.suffices.test(columns.keySet())) {
            throw guesses.refuse(
                    kind.roles.stream()
                            .filter(role -> !has(role))
                            .findFirst()
                            .orElseThrow()
                            .guess(),
                    "",
                    "needs a header with " + kind.needs + "; " + sheet.place(header.line) + " has "
                            + Words.cut(
                                    String.join(
                                            ", ",
                                            header.cells().stream()
                                                    .map(Words::quoted)
                                                    .toList()),
                                    600));
        }
        Require.that(
                rows.size() <= kind.mostRows,
                "",
                "has more than the limit of " + Numbers.fixed(kind.mostRows, 0) + " rows");
        Require.that(!rows.isEmpty(), "", "has no row under its header");
    }

    private static Sheet sheetOf(List<Sheet> sheets, Kind kind, Guesses guesses) {
        List<Sheet> headed = sheets.stream()
                .filter(one -> kind.score(one.head(Sheets.HEADER_WITHIN)) >= 1000)
                .toList();
        if (headed.size() > 1) {
            guesses.assume(
                    Guess.SHEET,
                    "Only the first of these sheets is read: "
                            + Words.list(headed.stream()
                                    .map(one -> Words.quoted(one.name()))
                                    .toList()) + ".");
        }
        return guesses.settle(Guess.SHEET, (headed.isEmpty() ? sheets : headed).get(0), sheets, Sheet::name);
    }

    /** Unique in the table. */
    public String label(int column) {
        String name = header.cell(column).replaceAll("\\s+", " ");
        return column < 0
                ? Guesses.NONE
                : name.isEmpty()
                                || name.equals(Guesses.NONE)
                                || IntStream.range(0, column)
                                        .anyMatch(before -> header.cell(before).equals(header.cell(column)))
                        ? (name + " (column " + (column + 1) + ")").strip()
                        : name;
    }

    /** For a column whose cells show that its heading misled. */
    public void drop(ColumnRole role, Guesses guesses) {
        Optional.ofNullable(columns.remove(role)).ifPresent(column -> guesses.use(column, "Not read"));
        guesses.found(
                role.guess(),
                Guesses.NONE,
                requireNonNull(guesses.findings().get(role.guess())).options());
    }

    public boolean has(ColumnRole role) {
        return columns.containsKey(role);
    }

    /** -1 where there is none. */
    public int column(ColumnRole role) {
        return columns.getOrDefault(role, -1);
    }

    /** Its own column, and then any other whose heading fits as well and that has no role. */
    public List<Integer> rivals(ColumnRole role) {
        List<Integer> all = fitting.getOrDefault(role, List.of());
        return !has(role)
                ? List.of()
                : !all.contains(column(role))
                        ? List.of(column(role))
                        : Stream.concat(
                                        Stream.of(column(role)),
                                        all.stream().filter(column -> !columns.containsValue(column)))
                                .toList();
    }

    public String cell(SheetRow row, ColumnRole role) {
        return TableText.unguarded(row.cell(column(role))).replace('\u00a0', ' ');
    }

    public List<String> cells(ColumnRole role) {
        return rows.stream().map(row -> cell(row, role)).toList();
    }
}
