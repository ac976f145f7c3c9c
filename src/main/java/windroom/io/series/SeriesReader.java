package windroom.io.series;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.sheet.Cells;
import windroom.io.sheet.DecimalMark;
import windroom.io.sheet.Separator;
import windroom.io.sheet.SheetRow;
import windroom.progress.Progress;
import windroom.resource.Mast;
import windroom.resource.Quantity;
import windroom.resource.Series;
import windroom.text.Numbers;
import windroom.text.Words;

/** One reading of one file. What it found stays available when it ends in a refusal, so that a guess can be corrected. */
public final class SeriesReader {
    public static final int MOST_MEGABYTES = 2000;

    /**
     * A series in our unit.
     *
     * @param mast for load and irradiance, it holds the series alone
     */
    public record Reading(Quantity quantity, String column, Mast mast) {
        public Series series() {
            return mast.speeds();
        }
    }

    private final Path file;
    private final Guesses guesses;
    private List<SheetRow> head = List.of();
    private Map<Integer, String> uses = Map.of();

    public SeriesReader(Path file, Guesses guesses) {
        this.file = file;
        this.guesses = guesses;
    }

    /** The file's first rows, as they were cut into cells. */
    public List<SheetRow> head() {
        return head;
    }

    /** By column: what it was read as. */
    public Map<Integer, String> uses() {
        return uses;
    }

    /** Beside a wind speed, it also reads the other heights, the direction, the temperature and the pressure. */
    public Reading read(Progress progress) {
        return BadInput.inside(
                file.toString(), () -> read(TableOpening.survey(file, guesses, false, rows -> head = rows), progress));
    }

    private Reading read(Survey survey, Progress progress) {
        TimeSource time = TableOpening.chooseTime(survey, guesses);
        var choice = new ColumnChoice(survey, time, guesses);
        Quantity quantity = choice.quantity();
        Channel main = choice.choose(quantity);
        Map<Integer, String> used = new HashMap<>();
        time.columns().forEach(column -> used.put(column, "Time"));
        main.columns().forEach(column -> used.put(column, quantity.label));
        uses = used;
        double heightM = quantity == Quantity.WIND ? MeasuringHeight.metres(survey, main, guesses) : Double.NaN;
        Measure unit = unit(survey, main, quantity);
        DecimalMark mark = decimalMark(survey, choice, main, quantity);
        Optional<Companions> companions =
                quantity == Quantity.WIND ? Optional.of(new Companions(choice, main, guesses)) : Optional.empty();
        List<Integer> columns = Stream.concat(
                        Stream.of(main), companions.stream().flatMap(Companions::all))
                .flatMap(channel -> channel.columns().stream())
                .distinct()
                .toList();
        guesses.found(Guess.MISSING, guesses.answer(Guess.MISSING).orElse(""), List.of());

        var rows = new RawRows(survey, time, columns, mark, guesses, progress.part(0, 0.9));
        if (survey.sheet instanceof IsdSheet packed) {
            packed.remark().ifPresent(guesses::note);
        }
        Require.that(rows.size > 0, survey.firstPlace(), "no row has both a time and a value");
        progress.report(0.9, "ordering the times");
        ZoneId zone = Timeline.resolve(rows, time, survey, guesses);
        double ownCode = guesses.number(Guess.MISSING).orElse(Double.NaN);
        Function<Channel, double[]> reader =
                channel -> channel.values(column -> rows.values[columns.indexOf(column)], ownCode);
        Series series = clean(survey, rows.stamps, reader.apply(main), zone, main, unit);
        return new Reading(
                quantity,
                main.label(),
                companions
                        .map(found -> found.mast(series, heightM, unit, reader))
                        .orElseGet(() -> Mast.of(series, heightM)));
    }

    private Series clean(Survey survey, long[] seconds, double[] values, ZoneId zone, Channel main, Measure unit) {
        Sentinels.Marked marked = Sentinels.clean(
                values,
                unit.quantity,
                unit.factor(Series.commonestStep(seconds)),
                guesses.number(Guess.MISSING).orElse(Double.NaN));
        int impossible = marked.impossible();
        var series = new Series(seconds, values, zone);
        String what = Words.count(impossible, "value is", "values are") + " impossible in " + unit.key();
        if (impossible > series.records()) {
            throw guesses.refuse(Guess.UNIT, "column " + Words.quoted(main.label()), what + ", which is most of them");
        }
        if (series.records() == 0) {
            throw guesses.refuse(
                    Guess.COLUMN,
                    survey.firstPlace(),
                    "every value of " + Words.quoted(main.label()) + " is missing, from here to the end");
        }
        marked.codes()
                .forEach((code, count) -> guesses.note(Words.count(count, "value is ", "values are ")
                        + Numbers.plain(code) + ", a code for no value, and counted as missing."));
        if (impossible > 0) {
            guesses.note(what + ", and counted as missing.");
        }
        return series;
    }

    private Measure unit(Survey survey, Channel main, Quantity quantity) {
        List<Measure> options = Measure.of(quantity);
        Optional<Measure> own = Optional.ofNullable(main.heading().unit()).filter(options::contains);
        List<Measure> above = survey.header.preamble().stream()
                .flatMap(row -> Measure.namedIn(row.text()).stream())
                .filter(options::contains)
                .distinct()
                .toList();
        Measure unit = guesses.settle(
                Guess.UNIT, own.orElse(above.size() == 1 ? above.get(0) : options.get(0)), options, Measure::key);
        if (own.isEmpty()) {
            guesses.ask(
                    Guess.UNIT,
                    Words.quoted(main.label()) + " has no unit. "
                            + (above.size() == 1
                                    ? "The lines above the table speak of " + unit.key() + ", so that is taken."
                                    : "It is taken as " + unit.key() + "."));
        } else if (own.get() != unit) {
            guesses.note("The header gives the unit as " + own.get().key() + ", but it is read as " + unit.key()
                    + ", as asked.");
        }
        return unit;
    }

    private DecimalMark decimalMark(Survey survey, ColumnChoice choice, Channel main, Quantity quantity) {
        List<String> own = survey.cells(main.heading().index());
        Optional<DecimalMark> shown = DecimalMark.shownBy(own.stream());
        Optional<String> doubtful =
                own.stream().filter(DecimalMark::isAmbiguous).findFirst();
        // No wind reaches thousands, but a load may.
        boolean inDoubt = shown.isEmpty() && doubtful.isPresent() && quantity != Quantity.WIND;
        if (shown.isEmpty() && (inDoubt || doubtful.isEmpty())) {
            shown = DecimalMark.shownBy(choice.channels.stream()
                    .limit(40)
                    .flatMap(channel -> survey.cells(channel.heading().index()).stream()));
        }
        boolean commaGroups = inDoubt
                && guesses.findings()
                        .getOrDefault(Guess.SEPARATOR, new Guesses.Finding("", List.of()))
                        .value()
                        .equals(Separator.COMMA.label);
        DecimalMark mark = guesses.settle(
                Guess.DECIMAL,
                shown.orElse(commaGroups ? DecimalMark.POINT : DecimalMark.of(own)),
                List.of(DecimalMark.values()),
                option -> option.label);
        if (inDoubt && shown.isEmpty()) {
            guesses.ask(
                    Guess.DECIMAL,
                    Words.quoted(doubtful.orElseThrow()) + " can be read two ways. It is taken as "
                            + Numbers.plain(Cells.number(doubtful.orElseThrow(), mark)) + ".");
        }
        return mark;
    }
}
