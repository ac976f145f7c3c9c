package windroom.result;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import windroom.collect.Lists;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.input.BadInput;
import windroom.stored.Usual;
import windroom.text.Notice;
import windroom.text.Words;

/**
 * What every study returns, so that saving, showing and exporting are written once.
 *
 * @param solved false where there is no answer; the verdict then says why
 * @param verdict the answer in one sentence
 * @param reasons the sentences that follow it, if any
 */
@RecordBuilder
public record Result(
        @Usual("true") boolean solved,
        String verdict,
        @Usual String reasons,
        List<Figure> figures,
        List<Table> tables,
        List<ChartSpec> charts,
        @Usual List<Notice> notices,
        @Usual("NONE") Proposals proposals)
        implements ResultBuilder.With {
    /** The key of the figure that says, in words, what holds the answer back. */
    public static final String LIMIT = "limit";

    public Result {
        reasons = reasons.strip();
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

    public Result proposing(Proposals offered) {
        return withProposals(offered);
    }

    public Table table(String key) {
        return find(tables, key);
    }

    public Value figure(String key) {
        return findFigure(key).map(Figure::value).orElse(Value.none());
    }

    private static Table find(List<Table> tables, String key) {
        return Lists.find(tables, table -> table.key().equals(key))
                .orElseThrow(() -> new BadInput("result", "has no table " + Words.quoted(key)));
    }

    public Result withLast(Table table) {
        return withTables(Lists.joined(tables, List.of(table)));
    }

    public Result withFirst(Table table) {
        return withTables(Lists.joined(List.of(table), tables));
    }

    public Result with(List<Figure> moreFigures, List<Notice> moreNotices) {
        return withFigures(Lists.joined(figures, moreFigures)).withNotices(Lists.joined(notices, moreNotices));
    }

    public static Figure limitedBy(String limit) {
        return Field.text(LIMIT, "Limited by").is(Words.capitalised(limit));
    }

    public Optional<Figure> findFigure(String key) {
        return Lists.find(figures, figure -> figure.field().key().equals(key));
    }

    public boolean hasTable(String key) {
        return tables.stream().anyMatch(table -> table.key().equals(key));
    }

    /** As people read it, with its buses known by name. */
    public Result named(Network network) {
        var names = new Names(network);
        return withTables(Lists.map(tables, table -> table.named(names)));
    }

    /** The verdict with its reasons. */
    public String headline() {
        return (verdict + " " + reasons).strip();
    }

    /** What holds the answer back: one figure for a run, and one for each run in a comparison. */
    public List<Figure> limits() {
        return Lists.filter(figures, figure -> solved && figure.field().key().matches(LIMIT + "\\d*"));
    }

    /** An answer that is only the reason why there is none. */
    public static Result unsolved(String why, List<Notice> notices) {
        return new ResultParts().unsolved(why, notices);
    }
}
