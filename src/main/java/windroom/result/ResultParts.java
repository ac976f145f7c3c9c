package windroom.result;

import java.util.ArrayList;
import java.util.List;
import windroom.text.Notice;

/** Gathers a result piece by piece. */
public final class ResultParts {
    private final List<Figure> figures = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<ChartSpec> charts = new ArrayList<>();

    public ResultParts add(List<Figure> more) {
        figures.addAll(more);
        return this;
    }

    public ResultParts add(Figure... more) {
        return add(List.of(more));
    }

    public ResultParts add(Table table, ChartSpec... itsCharts) {
        tables.add(table);
        charts.addAll(List.of(itsCharts));
        return this;
    }

    public Result result(String headline, List<Notice> warnings) {
        return new Result(true, headline, figures, tables, charts, warnings);
    }
}
