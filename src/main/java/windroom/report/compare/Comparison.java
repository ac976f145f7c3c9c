package windroom.report.compare;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.project.Run;
import windroom.report.chart.Chart;
import windroom.report.diagram.Diagram;
import windroom.report.diagram.Geometry;
import windroom.study.ChartSpec;
import windroom.study.Field;
import windroom.study.Result;
import windroom.study.ResultParts;
import windroom.study.Table;
import windroom.study.Value;
import windroom.text.Words;

/** Two or more runs as one result: their figures side by side, the inputs that differ, and their charts on shared axes. */
public final class Comparison {
    private final Map<String, Run> runs;
    private final List<String> names;

    /** By name, in order. The first is the one that the second is measured from. */
    public Comparison(Map<String, Run> runs) {
        this.runs = runs;
        names = List.copyOf(runs.keySet());
    }

    private Run run(int index) {
        return requireNonNull(runs.get(names.get(index)));
    }

    public Result result() {
        var parts = new ResultParts();
        parts.add(sideBySide(
                        "figures",
                        "Figures",
                        run -> {
                            Map<String, String> figures = new LinkedHashMap<>();
                            run.result().figures().stream()
                                    .filter(figure -> figure.field().isForPeople())
                                    .forEach(
                                            figure -> figures.put(figure.field().label(), figure.display()));
                            return figures;
                        },
                        false))
                .add(sideBySide("inputs", "Inputs that differ", Run::assumptions, true));
        runs.values().stream()
                .flatMap(run -> run.result().charts().stream())
                .map(ChartSpec::key)
                .distinct()
                .forEach(key -> addChart(parts, key));
        return parts.result(
                names.stream()
                        .map(name ->
                                name + ". " + run(names.indexOf(name)).result().headline())
                        .collect(joining("\n")),
                IntStream.range(0, names.size())
                        .boxed()
                        .flatMap(index -> run(index).result().warnings().stream())
                        .distinct()
                        .map(warning -> Words.list(IntStream.range(0, names.size())
                                        .filter(index ->
                                                run(index).result().warnings().contains(warning))
                                        .mapToObj(names::get)
                                        .toList())
                                + ": " + warning)
                        .toList());
    }

    /** The second run less the first, bus by bus. */
    public Optional<Diagram> differenceMap(Geometry geometry) {
        return BusValues.of(run(1).result())
                .flatMap(second -> BusValues.of(run(0).result()).flatMap(second::minus))
                .map(difference ->
                        difference.on(geometry, true, Map.of(), names.get(1) + " less " + names.get(0) + "."));
    }

    private Table sideBySide(
            String key, String title, Function<Run, Map<String, String>> lines, boolean differingOnly) {
        List<Map<String, String>> columns = runs.values().stream().map(lines).toList();
        List<String> labels = columns.stream()
                .flatMap(column -> column.keySet().stream())
                .distinct()
                .filter(label -> !differingOnly
                        || columns.stream()
                                        .map(column -> column.getOrDefault(label, ""))
                                        .distinct()
                                        .count()
                                > 1)
                .toList();
        return Table.of(
                key,
                title,
                labels.size(),
                row -> Stream.concat(
                                Stream.of(labels.get(row)),
                                columns.stream().map(column -> column.getOrDefault(labels.get(row), "–")))
                        .map(Value::of)
                        .toList(),
                Stream.concat(
                                Stream.of(Field.text("what", differingOnly ? "Input" : "Figure")),
                                IntStream.range(0, names.size())
                                        .mapToObj(index -> Field.text("run" + index, names.get(index))))
                        .toArray(Field[]::new));
    }

    private void addChart(ResultParts parts, String key) {
        Map<String, Chart> charts = new LinkedHashMap<>();
        runs.forEach((name, run) -> Chart.of(run.result()).stream()
                .filter(chart -> chart.spec().key().equals(key))
                .forEach(chart -> charts.put(name, chart)));
        Chart model = charts.values().iterator().next();
        ChartSpec spec = model.spec();
        // A shared axis needs a shared unit.
        charts.values()
                .removeIf(chart -> !chart.spec().values().equals(spec.values())
                        || !chart.spec().x().equals(spec.x())
                        || !chart.spec().splitBy().equals(spec.splitBy())
                        || !chart.table()
                                .field(spec.values().get(0))
                                .unit()
                                .equals(model.table()
                                        .field(spec.values().get(0))
                                        .unit()));
        if (charts.size() < 2 || spec.style() == ChartSpec.Style.HEAT_MAP) {
            return;
        }
        boolean joined = !spec.splitBy().isEmpty() && spec.style() == ChartSpec.Style.BARS;
        List<String> values =
                spec.style() == ChartSpec.Style.PROFILE ? spec.values().subList(0, 2) : spec.values();
        List<List<Value>> rows = new ArrayList<>();
        charts.forEach((name, chart) -> IntStream.range(0, chart.table().rows().size())
                .forEach(row -> {
                    Value x = chart.table().cell(row, spec.x());
                    String group = spec.splitBy().isEmpty()
                            ? ""
                            : chart.table().cell(row, spec.splitBy()).display(0);
                    rows.add(Stream.concat(
                                    Stream.of(
                                            Value.of(joined || group.isEmpty() ? name : name + ", " + group),
                                            joined ? Value.of(x.display(0) + ": " + group) : x),
                                    values.stream().map(value -> chart.table().cell(row, value)))
                            .toList());
                }));
        Field x = model.table().field(spec.x()).forPeopleOnly();
        var table = new Table(
                key,
                spec.title(),
                Stream.concat(
                                Stream.of(
                                        Field.text("run", "Run"),
                                        joined
                                                ? Field.text(
                                                        x.key(),
                                                        x.label() + " and "
                                                                + model.table()
                                                                        .field(spec.splitBy())
                                                                        .label()
                                                                        .toLowerCase(Locale.ROOT))
                                                : x),
                                values.stream()
                                        .map(value -> model.table().field(value).forPeopleOnly()))
                        .toList(),
                rows);
        parts.add(
                table,
                new ChartSpec(
                        key,
                        spec.title(),
                        "",
                        spec.style() == ChartSpec.Style.STACKED_BARS ? ChartSpec.Style.BARS : spec.style(),
                        key,
                        spec.x(),
                        values,
                        "run",
                        "",
                        spec.axisLabel()));
    }
}
