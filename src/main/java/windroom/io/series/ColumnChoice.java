package windroom.io.series;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.io.importing.Guess;
import windroom.io.importing.Guesses;
import windroom.io.importing.Wording;
import windroom.io.series.header.Heading;
import windroom.io.series.header.Survey;
import windroom.io.series.header.Vocabulary;
import windroom.io.series.rows.TimeSource;
import windroom.io.sheet.CellKind;
import windroom.resource.Quantity;
import windroom.text.Numbers;
import windroom.text.Words;

/** Decides what a table measures, and which of its columns to read. */
final class ColumnChoice {
    /** Figures that stand beside a load, and are none. */
    private static final Wording BESIDE_A_LOAD = new Wording(
            "rating|rated|capacity|limit|nominal|installed|firm|nenn\\w*|[km]va|k va|apparent|factor|pf|percent|utili\\w*|loading");

    private static final Wording GENERATION =
            new Wording("\\w*(gener|erzeug|einspeis|produ|wind|solar|hydro|wasser)\\w*|pv|export");
    private static final Wording WHOLE = new Wording("total\\w*|gesamt\\w*|ghi|global\\w*");

    private final Survey survey;
    private final Guesses guesses;
    /** Every column of numbers that is no part of the time. */
    final List<Channel> channels;

    ColumnChoice(Survey survey, TimeSource time, Guesses guesses) {
        this.survey = survey;
        this.guesses = guesses;
        List<Heading> numeric = survey.headings.stream()
                .filter(heading -> !time.columns().contains(heading.index()))
                .filter(heading -> heading.role() == Vocabulary.Role.SPEED
                        || (survey.cells(heading.index()).isEmpty()
                                ? heading.role() != Vocabulary.Role.UNKNOWN
                                : survey.mostly(heading.index(), cell -> CellKind.of(cell) == CellKind.NUMBER)))
                .toList();
        Map<Heading, Heading> vectors = WindVectors.among(numeric, survey);
        channels = numeric.stream()
                .filter(heading -> !vectors.containsValue(heading))
                .map(heading -> new Channel(heading, vectors.get(heading)))
                .toList();
    }

    /** The columns whose header says that they are the mean of a quantity. */
    List<Channel> named(Quantity quantity) {
        return channels.stream()
                .filter(channel -> channel.heading().mean()
                        && switch (quantity) {
                            case WIND ->
                                channel.northward() != null
                                        || (channel.heading().role() == Vocabulary.Role.SPEED
                                                && !WindVectors.hasSigns(channel.heading(), survey))
                                        || (channel.heading().role() == Vocabulary.Role.EASTWARD
                                                && isJustU(channel)
                                                && Arrays.stream(survey.numbers(channel.heading()
                                                                .index()))
                                                        .allMatch(value -> value >= 0 || value <= -99)
                                                && looksLikeWind(channel));
                            case PRICE -> channel.heading().role() == Vocabulary.Role.PRICE;
                            case LOAD -> channel.heading().role() == Vocabulary.Role.LOAD;
                            case IRRADIANCE -> channel.heading().role() == Vocabulary.Role.IRRADIANCE;
                        })
                .toList();
    }

    /** "U10" is a common name for the speed too. "Eastward wind" never is. */
    private static boolean isJustU(Channel channel) {
        return channel.heading().texts().stream()
                .noneMatch(text -> Wording.plain(text).matches(".*(comp|east|zonal|u_?wi?nd|ugrd|uas).*"));
    }

    Quantity quantity() {
        Quantity detected = Arrays.stream(Quantity.values())
                .filter(quantity -> !named(quantity).isEmpty())
                .findFirst()
                .orElse(Quantity.WIND);
        return guesses.settle(Guess.QUANTITY, detected, List.of(Quantity.values()), quantity -> quantity.label);
    }

    Channel choose(Quantity quantity) {
        if (channels.isEmpty()) {
            throw guesses.refuse(Guess.SEPARATOR, survey.firstPlace(), "no column of numbers stands beside the time");
        }
        guesses.found(Guess.COLUMN, "", labels(channels));
        List<Channel> likely = guesses.answer(Guess.COLUMN)
                .map(this::called)
                .map(some -> preferNamed(some, quantity))
                .orElseGet(() -> likely(quantity));
        List<Channel> left = guesses.number(Guess.HEIGHT)
                .filter(metres -> quantity == Quantity.WIND)
                .map(metres -> atHeight(likely, metres))
                .orElse(likely);
        // The highest is nearest to a hub. Of equals the first wins, since services list the plain mean first.
        Channel chosen = left.stream()
                .max(Comparator.<Channel, Boolean>comparing(channel ->
                                !survey.cells(channel.heading().index()).isEmpty())
                        .thenComparingDouble(channel ->
                                quantity == Quantity.WIND && channel.heading().heightM() > 0
                                        ? -Math.abs(Math.min(channel.heading().heightM(), 1e3) - 120)
                                        : -1e9))
                .orElseThrow();
        guesses.found(Guess.COLUMN, chosen.label(), labels(channels));
        String rivals = left.size() + " columns could be the " + quantity.label.toLowerCase(Locale.ROOT) + ": "
                + Words.list(labels(left).stream().map(Words::quoted).toList()) + ".";
        if (left.size() > 1 && quantity == Quantity.WIND && named(quantity).contains(chosen)) {
            guesses.assume(
                    Guess.COLUMN,
                    rivals + " " + Words.quoted(chosen.label()) + " is taken, as the "
                            + (chosen.heading().heightM() > 0 ? "nearest to a hub." : "first."));
        } else if (left.stream()
                        .map(channel -> survey.cells(channel.heading().index()))
                        .filter(cells -> !cells.isEmpty())
                        .distinct()
                        .count()
                > 1) {
            guesses.askBetween(Guess.COLUMN, rivals, labels(left));
        } else if (quantity != Quantity.WIND
                && channels.stream()
                        .anyMatch(other -> !other.equals(chosen)
                                && (isOpenTo(other, quantity)
                                        || other.heading().role()
                                                == chosen.heading().role()))) {
            guesses.assume(
                    Guess.COLUMN,
                    "Of the columns of numbers, the heading of " + Words.quoted(chosen.label())
                            + " fits best, so it is taken.");
        } else if (!named(quantity).contains(chosen)) {
            guesses.assume(
                    Guess.COLUMN,
                    "No header names a mean " + quantity.label.toLowerCase(Locale.ROOT) + ". "
                            + Words.quoted(chosen.label()) + " is taken.");
        } else if (chosen.northward() == null && chosen.heading().role() == Vocabulary.Role.EASTWARD) {
            guesses.assume(
                    Guess.COLUMN,
                    Words.quoted(chosen.label())
                            + " is taken as the speed. If it is only the eastward part, the file needs the northward part too.");
        }
        if (!named(quantity).contains(chosen) && !isOpenTo(chosen, quantity)) {
            guesses.note(Words.quoted(chosen.label()) + " does not seem to be a mean "
                    + quantity.label.toLowerCase(Locale.ROOT) + ", but it is read as one, as asked.");
        }
        return chosen;
    }

    /** A few letters, such as "wind", may fit the direction as well as the speed. */
    private List<Channel> preferNamed(List<Channel> some, Quantity quantity) {
        List<Channel> fitting = some.stream().filter(named(quantity)::contains).toList();
        return fitting.isEmpty() ? some : fitting;
    }

    /** Whether its header neither names the quantity nor rules it out. */
    private static boolean isOpenTo(Channel channel, Quantity quantity) {
        Vocabulary.Role role = channel.heading().role();
        return channel.heading().mean()
                && (role == Vocabulary.Role.UNKNOWN || (role == Vocabulary.Role.NOT_WIND && quantity != Quantity.WIND));
    }

    private static List<String> labels(List<Channel> some) {
        return some.stream().map(Channel::label).toList();
    }

    private List<Channel> likely(Quantity quantity) {
        List<Channel> unnamed =
                channels.stream().filter(channel -> isOpenTo(channel, quantity)).toList();
        List<Channel> some =
                Stream.concat(named(quantity).stream(), unnamed.stream()).toList();
        if (quantity != Quantity.WIND && !some.isEmpty()) {
            Set<Channel> named = Set.copyOf(named(quantity));
            Predicate<Channel> ofLoad =
                    channel -> Vocabulary.mentions(channel.heading().name(), Vocabulary.Role.LOAD);
            // Each test narrows the choice, unless it would leave nothing.
            for (Predicate<Channel> test : List.<Predicate<Channel>>of(
                    channel -> quantity != Quantity.LOAD
                            || !BESIDE_A_LOAD.isIn(channel.heading().name()),
                    channel -> quantity != Quantity.LOAD
                            || ofLoad.test(channel)
                            || !GENERATION.isIn(channel.heading().name()),
                    channel -> quantity == Quantity.LOAD ? ofLoad.test(channel) : named.contains(channel),
                    channel -> Arrays.stream(survey.numbers(channel.heading().index()))
                                    .distinct()
                                    .count()
                            > 1,
                    channel -> named.contains(channel),
                    channel -> WHOLE.isIn(channel.heading().name()))) {
                some = some.stream().anyMatch(test) ? some.stream().filter(test).toList() : some;
            }
            return some;
        }
        return Stream.of(
                        named(quantity),
                        unnamed.stream()
                                .filter(channel ->
                                        (channels.size() == 1 && !WindVectors.hasSigns(channel.heading(), survey))
                                                || looksLikeWind(channel))
                                .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> guesses.refuse(
                        Guess.COLUMN,
                        survey.firstPlace(),
                        "no column seems to hold a mean " + quantity.label.toLowerCase(Locale.ROOT)
                                + "; the columns of numbers are " + Words.list(labels(channels))));
    }

    /** Never below zero, a few metres a second, and going both up and down. */
    private boolean looksLikeWind(Channel channel) {
        double[] values = Arrays.stream(survey.numbers(channel.heading().index()))
                .filter(value -> Math.abs(value) < 99)
                .toArray();
        DoubleSummaryStatistics spread = Arrays.stream(values).summaryStatistics();
        boolean counts = IntStream.range(1, values.length).allMatch(row -> values[row] - values[row - 1] == 1);
        return 2 * values.length > survey.cells(channel.heading().index()).size()
                && spread.getMin() >= 0
                && spread.getAverage() > 0.3
                && spread.getAverage() < 40
                && spread.getMax() > 1.2 * spread.getMin()
                && !counts;
    }

    /** By the name as written, then ignoring case and signs, then without its unit, then by its number. */
    private List<Channel> called(String name) {
        String wanted = Wording.squeezed(name);
        return Stream.<Predicate<Channel>>of(
                        channel -> channel.label().equals(name)
                                || channel.heading().name().equals(name),
                        channel -> Wording.squeezed(channel.heading().name()).equals(wanted),
                        channel -> Wording.squeezed(channel.heading().name().replaceAll("[(\\[].*", ""))
                                .equals(wanted),
                        channel -> name.equals(String.valueOf(channel.heading().index() + 1)),
                        channel -> wanted.length() > 2
                                && channel.heading().mean()
                                && Wording.squeezed(channel.heading().name()).startsWith(wanted))
                .map(test -> channels.stream().filter(test).toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElseThrow(() -> guesses.refuse(
                        Guess.COLUMN,
                        "",
                        "there is no column of numbers named " + Words.quoted(name) + "; there "
                                + (channels.size() == 1 ? "is " : "are ")
                                + Words.list(labels(Stream.concat(named(Quantity.WIND).stream(), channels.stream())
                                        .distinct()
                                        .toList()))));
    }

    /** A height picks among columns that state theirs, and otherwise only says what the height is. */
    private List<Channel> atHeight(List<Channel> some, double metres) {
        List<Channel> there =
                some.stream().filter(channel -> channel.heading().isAt(metres)).toList();
        List<Channel> unstated = some.stream()
                .filter(channel -> Double.isNaN(channel.heading().heightM()))
                .toList();
        if (there.isEmpty()
                && unstated.isEmpty()
                && (some.size() > 1 || guesses.answer(Guess.COLUMN).isEmpty())) {
            throw guesses.refuse(
                    Guess.HEIGHT,
                    "",
                    "no speed was measured at " + Numbers.plain(metres) + " m; the heights are "
                            + some.stream()
                                    .map(channel -> channel.heading().heightM())
                                    .distinct()
                                    .sorted()
                                    .map(Numbers::plain)
                                    .collect(joining(", "))
                            + " m");
        }
        if (there.isEmpty() && unstated.isEmpty()) {
            guesses.note("The header puts " + Words.quoted(some.get(0).label()) + " at "
                    + Numbers.plain(some.get(0).heading().heightM()) + " m, not at the " + Numbers.plain(metres)
                    + " m given.");
        }
        return !there.isEmpty() ? there : !unstated.isEmpty() ? unstated : some;
    }

    /** The mean column of a role that is nearest in height. */
    Optional<Channel> nearest(Vocabulary.Role role, double heightM) {
        return channels.stream()
                .filter(channel -> channel.heading().role() == role
                        && channel.heading().mean()
                        && !survey.cells(channel.heading().index()).isEmpty())
                .min(Comparator.comparingDouble(
                        channel -> Double.isNaN(channel.heading().heightM() - heightM)
                                ? 1e3
                                : Math.abs(channel.heading().heightM() - heightM)));
    }
}
