package windroom.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.input.BadInput;
import windroom.stored.Usual;
import windroom.text.Notice;
import windroom.text.Words;

/**
 * What every study returns, so that saving, showing and exporting are written once.
 *
 * @param solved false where there is no answer; the headline then says why
 */
public record Result(
        @Usual("true") boolean solved,
        String headline,
        List<Figure> figures,
        List<Table> tables,
        List<ChartSpec> charts,
        @Usual List<Notice> notices,
        @Usual("NONE") Proposals proposals) {
    /** The key of the figure that says, in words, what holds the answer back. */
    public static final String LIMIT = "limit";

    public Result {
        figures = List.copyOf(figures);
        tables = List.copyOf(tables);
        charts = List.copyOf(charts);
        notices = List.copyOf(notices);
        for (ChartSpec chart : charts) {
            Table table = find(tables, chart.table());
            Stream.concat(
                            Stream.of(chart.x(), chart.splitBy(), chart.barLabel())
                                    .filter(key -> !key.isEmpty()),
                            Stream.concat(
                                    chart.values().stream(),
                                    chart.guides().stream()
                                            .map(ChartSpec.Guide::column)
                                            .filter(key -> !key.isEmpty())))
                    .forEach(table::column);
        }
    }

    public Result(
            boolean solved,
            String headline,
            List<Figure> figures,
            List<Table> tables,
            List<ChartSpec> charts,
            List<Notice> notices) {
        this(solved, headline, figures, tables, charts, notices, Proposals.NONE);
    }

    public Result proposing(Proposals offered) {
        return new Result(solved, headline, figures, tables, charts, notices, offered);
    }

    public Table table(String key) {
        return find(tables, key);
    }

    public Value figure(String key) {
        return findFigure(key).map(Figure::value).orElse(Value.none());
    }

    private static Table find(List<Table> tables, String key) {
        return tables.stream()
                .filter(table -> table.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new BadInput("result", "has no table " + Words.quoted(key)));
    }

    public Result withLast(Table table) {
        return new Result(
                solved,
                headline,
                figures,
                Stream.concat(tables.stream(), Stream.of(table)).toList(),
                charts,
                notices,
                proposals);
    }

    public Result withFirst(Table table) {
        return new Result(
                solved,
                headline,
                figures,
                Stream.concat(Stream.of(table), tables.stream()).toList(),
                charts,
                notices,
                proposals);
    }

    public Result with(List<Figure> moreFigures, List<Notice> moreNotices) {
        return new Result(
                solved,
                headline,
                Stream.concat(figures.stream(), moreFigures.stream()).toList(),
                tables,
                charts,
                Stream.concat(notices.stream(), moreNotices.stream()).toList(),
                proposals);
    }

    public static Figure limitedBy(String limit) {
        return Field.text(LIMIT, "Limited by").is(Words.capitalised(limit));
    }

    public Optional<Figure> findFigure(String key) {
        return figures.stream()
                .filter(figure -> figure.field().key().equals(key))
                .findFirst();
    }

    public boolean hasTable(String key) {
        return tables.stream().anyMatch(table -> table.key().equals(key));
    }

    /** As people read it, with its buses known by name. */
    public Result named(Network network) {
        var names = new Names(network);
        return new Result(
                solved,
                headline,
                figures,
                tables.stream().map(table -> table.named(names)).toList(),
                charts,
                notices,
                proposals);
    }

    /** The headline's first sentence. */
    public String verdict() {
        return headline.split("(?<=\\.) (?=[\\p{Lu}\\d])|\\n", 2)[0];
    }

    /** The rest of the headline. */
    public String reasons() {
        return headline.substring(verdict().length()).strip();
    }

    /** What holds the answer back: one figure for a run, and one for each run in a comparison. */
    public List<Figure> limits() {
        return figures.stream()
                .filter(figure -> solved && figure.field().key().matches(LIMIT + "\\d*"))
                .toList();
    }

    /** An answer that is only the reason why there is none. */
    public static Result unsolved(String why, List<Notice> notices) {
        return new Result(false, why, List.of(), List.of(), List.of(), notices);
    }
}
