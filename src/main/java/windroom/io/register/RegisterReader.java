package windroom.io.register;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.grid.Pipeline;
import windroom.grid.Request;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.sheet.Cells;
import windroom.io.sheet.DateOrder;
import windroom.io.sheet.DecimalMark;
import windroom.io.sheet.Sheet;
import windroom.io.sheet.SheetRow;
import windroom.io.sheet.Sheets;
import windroom.io.sheet.Stamp;
import windroom.io.table.TableText;
import windroom.progress.Progress;
import windroom.text.Numbers;
import windroom.text.Words;

/** Reads a register as people keep one. A bad row is named and left out, and the others are kept. */
public final class RegisterReader {
    public static final int MOST_MEGABYTES = 10;
    private static final Pattern UNIT = Pattern.compile("(?<![a-z])([km](?:w|va))p?(?![a-z])");

    /** The requests in the order of the queue, and what was left out or assumed. */
    public record Read(List<Request> requests, List<String> warnings) {}

    private final Sheet sheet;
    private final Optional<DecimalMark> mark;
    private final Names names;
    private final List<SheetRow> rows = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Integer> lineOf = new HashMap<>();
    private final SheetRow header;
    private final Map<RegisterColumn, Integer> places;
    private final DateOrder order;

    private RegisterReader(Sheet sheet, Network network) {
        this.sheet = sheet;

        names = new Names(network);
        sheet.read(
                new BitSet(),
                row -> rows.add(row) && rows.size() <= Pipeline.MOST_REQUESTS + Sheets.HEADER_WITHIN,
                Progress.silent());
        header = rows.stream()
                .limit(Sheets.HEADER_WITHIN)
                .filter(RegisterColumn::isHeader)
                .max(Comparator.comparingInt(row -> RegisterColumn.in(row).size()))
                .orElseThrow();
        rows.removeIf(row -> row.line <= header.line || row.cells().equals(header.cells()));
        Require.that(
                rows.size() <= Pipeline.MOST_REQUESTS,
                "",
                "has more than " + Pipeline.MOST_REQUESTS + " rows, which is the most that a register holds");
        Require.that(!rows.isEmpty(), "", "has no row under its header");
        places = RegisterColumn.in(header);
        order = dateOrder();
        mark = DecimalMark.shownBy(rows.stream()
                .flatMap(row -> Stream.of(cell(row, RegisterColumn.POWER), cell(row, RegisterColumn.LENGTH)))
                .map(RegisterReader::bare));
    }

    /** Whether a file that may be anything has the headings of a register. */
    public static boolean recognises(Sheets sheets) {
        return sheets.withHeader(row ->
                        RegisterColumn.isHeader(row) && RegisterColumn.in(row).size() >= 5)
                .isPresent();
    }

    public static Read read(Path file, Network network) {
        return BadInput.inside(
                file.toString(),
                () -> new RegisterReader(
                                new Sheets(file, MOST_MEGABYTES)
                                        .withHeader(RegisterColumn::isHeader)
                                        .orElseThrow(
                                                () -> new BadInput(
                                                        "",
                                                        "needs a header with the columns \"Site\" (a bus) and \"MW\"; it may also have \"Reference\", \"Applicant\", \"Technology\", \"Date\", \"Status\" and \"Own line (km)\"")),
                                network)
                        .read(String.valueOf(file.getFileName())));
    }

    private String cell(SheetRow row, RegisterColumn column) {
        return Optional.ofNullable(places.get(column))
                .map(place -> TableText.unguarded(row.cell(place)))
                .orElse("");
    }

    private Read read(String fileName) {
        List<Request> requests = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (SheetRow row : rows) {
            try {
                requests.add(request(row));
            } catch (BadInput fault) {
                faults.add(sheet.place(row.line)
                        + Optional.of(cell(row, RegisterColumn.REFERENCE))
                                .filter(text -> !text.isEmpty())
                                .map(text -> " (" + Words.cut(text, 30) + ")")
                                .orElse("")
                        + " is left out: " + fault.reason());
            }
        }
        Require.that(
                !requests.isEmpty(),
                "",
                "has no row that can be read; " + faults.stream().findFirst().orElse(""));
        noteColumns();
        List<Request> byDate = requests.stream().allMatch(request -> request.date() != null)
                ? requests.stream()
                        .sorted(Comparator.comparing(request -> requireNonNull(request.date())))
                        .toList()
                : requests;
        if (!byDate.equals(requests)) {
            warnings.add("The rows are not in the order of their dates. The queue follows the rows.");
        }
        return new Read(
                requests,
                Stream.concat(
                                faults.stream().map(fault -> fileName + ", " + fault + "."),
                                warnings.stream().map(warning -> fileName + ": " + warning))
                        .toList());
    }

    private void noteColumns() {
        Map.of(
                        RegisterColumn.REFERENCE,
                        "It has no column of references, so each request is called after its row.",
                        RegisterColumn.TECHNOLOGY,
                        "It has no column of technologies, so every request is taken to be for wind.",
                        RegisterColumn.STATUS,
                        "It has no column of statuses, so every request is taken to be open.")
                .entrySet()
                .stream()
                .filter(note -> !places.containsKey(note.getKey()))
                .sorted(Map.Entry.comparingByKey())
                .forEach(note -> warnings.add(note.getValue()));
        String unit = unitIn(cell(header, RegisterColumn.POWER));
        if (unit.isEmpty()
                ? rows.stream()
                        .anyMatch(row -> unitIn(cell(row, RegisterColumn.POWER)).isEmpty())
                : unit.endsWith("va")) {
            warnings.add("The column " + Words.quoted(cell(header, RegisterColumn.POWER)) + " is read as "
                    + (unit.startsWith("k") ? "kW." : "MW."));
        }
        List<String> unused = IntStream.range(0, header.width)
                .filter(place ->
                        !places.containsValue(place) && !header.cell(place).isEmpty())
                .mapToObj(place -> Words.quoted(header.cell(place)))
                .toList();
        if (!unused.isEmpty()) {
            warnings.add("These columns are not read: " + Words.list(unused) + ".");
        }
    }

    /** "mw", "kw", "mva" or "kva"; or empty. */
    private static String unitIn(String text) {
        Matcher unit = UNIT.matcher(text.toLowerCase(Locale.ROOT));
        return unit.find() ? requireNonNull(unit.group(1)) : "";
    }

    private Request request(SheetRow row) {
        String reference =
                places.containsKey(RegisterColumn.REFERENCE) ? cell(row, RegisterColumn.REFERENCE) : "Row " + row.line;
        Require.that(!reference.isEmpty(), "", "it has no reference");
        Require.that(
                row.width <= Math.max(header.width, header.written),
                "",
                "it has more cells than the header; a comma or a semicolon in a cell needs quotes around it");
        String power = cell(row, RegisterColumn.POWER);
        String unit = unitIn(power).isEmpty() ? unitIn(cell(header, RegisterColumn.POWER)) : unitIn(power);
        var request = new Request(
                reference,
                cell(row, RegisterColumn.APPLICANT),
                site(cell(row, RegisterColumn.SITE)),
                Numbers.tidy(number(row, RegisterColumn.POWER, "the power") / (unit.startsWith("k") ? 1000 : 1)),
                places.containsKey(RegisterColumn.TECHNOLOGY)
                        ? RegisterWords.technology(cell(row, RegisterColumn.TECHNOLOGY))
                        : Request.Technology.WIND,
                date(cell(row, RegisterColumn.DATE)),
                RegisterWords.status(cell(row, RegisterColumn.STATUS)),
                cell(row, RegisterColumn.LENGTH).isEmpty() ? 0 : number(row, RegisterColumn.LENGTH, "the length"),
                0,
                Request.Assets.NONE,
                0,
                "",
                null);
        Integer earlier = lineOf.putIfAbsent(reference, row.line);
        if (earlier != null) {
            throw new BadInput("", "its reference is that of " + sheet.place(earlier));
        }
        return request;
    }

    private String site(String cell) {
        Require.that(!cell.isEmpty(), "", "it has no site");
        // A spreadsheet may have made a number of an id.
        return names.findBus(cell)
                .or(() -> names.findBus(cell.replaceFirst("[.,]0+$", "")))
                .or(() -> names.findBus(cell.replaceFirst("(?i)^bus\\s+", ""))
                        .filter(id -> names.bus(id).equals(id)))
                .orElseThrow(
                        () -> new BadInput("", "the network has no bus with the id or name " + Words.quoted(cell)));
    }

    private double number(SheetRow row, RegisterColumn column, String what) {
        String cell = cell(row, column);
        Optional<DecimalMark> shown = DecimalMark.shownBy(Stream.of(bare(cell))).or(() -> mark);
        boolean inKilowatts = unitIn(cell + " " + cell(header, column)).startsWith("k");
        // 1.250 MW is usual, while 1.250 kW and 1,250 MW could each be either.
        Require.that(
                shown.isPresent()
                        || !sheet.name().isEmpty()
                        || !DecimalMark.isAmbiguous(bare(cell))
                        || (!inKilowatts && cell.contains(".")),
                "",
                "in " + Words.quoted(cell)
                        + " the sign could mark decimals or thousands; write it without the thousands' sign, or with fewer decimals");
        double value = Cells.number(bare(cell), shown.orElseGet(() -> DecimalMark.of(List.of(bare(cell)))));
        Require.that(Double.isFinite(value), "", what + " must be a number, not " + Words.quoted(cell));
        return value;
    }

    private static String bare(String cell) {
        return cell.replaceFirst("(?i)\\s*([km](w|va)p?|km)$", "");
    }

    private DateOrder dateOrder() {
        List<String> cells = rows.stream()
                .map(row -> cell(row, RegisterColumn.DATE))
                .filter(cell -> Stamp.parse(cell) != Stamp.NONE && Stamp.hasDate(Stamp.parse(cell)))
                .toList();
        ToLongFunction<DateOrder> readable = one -> cells.stream()
                .filter(cell -> one.epochDay(Stamp.parse(cell)) != DateOrder.NO_DAY)
                .count();
        if (readable.applyAsLong(DateOrder.MDY) > readable.applyAsLong(DateOrder.DMY)) {
            return DateOrder.MDY;
        }
        boolean either = readable.applyAsLong(DateOrder.MDY) == readable.applyAsLong(DateOrder.DMY);
        cells.stream()
                .filter(cell -> either
                        && cell.matches("\\d{1,2}[/-]\\d{1,2}[/-].*")
                        && DateOrder.MDY.epochDay(Stamp.parse(cell)) != DateOrder.DMY.epochDay(Stamp.parse(cell)))
                .limit(1)
                .forEach(cell -> warnings.add("Dates such as " + cell
                        + " could have the day or the month first. They are read with the day first."));
        return DateOrder.DMY;
    }

    private @Nullable LocalDate date(String cell) {
        if (cell.isEmpty()) {
            return null;
        }
        long stamp = Stamp.parse(cell);
        long day = stamp == Stamp.NONE || !Stamp.hasDate(stamp) ? DateOrder.NO_DAY : order.epochDay(stamp);
        Require.that(day != DateOrder.NO_DAY, "", Words.quoted(cell) + " is no date");
        return LocalDate.ofEpochDay(day);
    }
}
