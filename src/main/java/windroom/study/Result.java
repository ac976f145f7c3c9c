package windroom.study;

import java.util.List;
import java.util.stream.Stream;
import windroom.input.BadInput;
import windroom.text.Words;

/**
 * What every study returns, so that saving, showing and exporting are written once.
 *
 * @param solved false where there is no answer; the headline then says why
 */
public record Result(
        boolean solved,
        String headline,
        List<Figure> figures,
        List<Table> tables,
        List<ChartSpec> charts,
        List<String> warnings) {
    public Result {
        figures = List.copyOf(figures);
        tables = List.copyOf(tables);
        charts = List.copyOf(charts);
        warnings = List.copyOf(warnings);
        for (ChartSpec chart : charts) {
            Table table = find(tables, chart.table());
            Stream.concat(
                            Stream.of(chart.x(), chart.splitBy(), chart.barLabel())
                                    .filter(key -> !key.isEmpty()),
                            chart.values().stream())
                    .forEach(table::column);
        }
    }

    public Table table(String key) {
        return find(tables, key);
    }

    public Value figure(String key) {
        return figures.stream()
                .filter(figure -> figure.field().key().equals(key))
                .map(Figure::value)
                .findFirst()
                .orElse(Value.none());
    }

    private static Table find(List<Table> tables, String key) {
        return tables.stream()
                .filter(table -> table.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new BadInput("result", "has no table " + Words.quoted(key)));
    }

    Result withLast(Table table) {
        return new Result(
                solved,
                headline,
                figures,
                Stream.concat(tables.stream(), Stream.of(table)).toList(),
                charts,
                warnings);
    }

    public Result withFirst(Table table) {
        return new Result(
                solved,
                headline,
                figures,
                Stream.concat(Stream.of(table), tables.stream()).toList(),
                charts,
                warnings);
    }

    public Result with(List<Figure> moreFigures, List<String> moreWarnings) {
        return new Result(
                solved,
                headline,
                Stream.concat(figures.stream(), moreFigures.stream()).toList(),
                tables,
                charts,
                Stream.concat(warnings.stream(), moreWarnings.stream()).toList());
    }
}
