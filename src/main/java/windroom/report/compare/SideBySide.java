package windroom.report.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.engine.Assumptions;
import windroom.result.ChartSpec;
import windroom.result.Field;
import windroom.result.Figure;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.result.Value;

/** The runs' tables and charts together. Each run is one column and one series, and differences are from the first. */
final class SideBySide {
    private static final Set<ChartSpec.Style> BY_CATEGORY = EnumSet.of(
            ChartSpec.Style.BARS,
            ChartSpec.Style.STACKED_BARS,
            ChartSpec.Style.HORIZONTAL_BARS,
            ChartSpec.Style.RANKED,
            ChartSpec.Style.PROFILE);

    /** Past so many categories, bars side by side are too thin to tell apart. */
    private static final int MOST_BARS = 40;

    private final List<Contender> runs;
    private final List<String> names;

    SideBySide(List<Contender> runs) {
        this.runs = runs;
        names = runs.stream().map(Contender::name).toList();
    }

    private Stream<Field> runColumns(String unit, int decimals) {
        return IntStream.range(0, runs.size())
                .mapToObj(run -> Field.number("run" + run, names.get(run), unit, decimals));
    }

    private Stream<Field> differenceColumns(String unit, int decimals) {
        return IntStream.range(1, runs.size())
                .mapToObj(run -> Field.number(
                        "difference" + run,
                        runs.size() == 2 ? "Difference" : names.get(run) + " less " + names.get(0),
                        unit,
                        decimals));
    }

    private static Stream<Value> withDifferences(List<Value> byRun) {
        return Stream.concat(
                byRun.stream(),
                byRun.stream()
                        .skip(1)
                        .map(value -> Value.of(value.number() - byRun.get(0).number())));
    }

    private static <T> List<T> all(List<Stream<T>> parts) {
        return parts.stream().flatMap(some -> some).toList();
    }

    Table figures() {
        Map<String, Field> fields = new LinkedHashMap<>();
        runs.forEach(run -> run.result().figures().stream()
                .filter(figure -> figure.field().isForPeople() && figure.value() instanceof Value.Amount)
                .forEach(figure -> fields.putIfAbsent(figure.field().heading(), figure.field())));
        return new Table(
                "figures",
                "Figures",
                all(List.of(
                        Stream.of(Field.text("what", "Figure"), Field.text("unit", "Unit")),
                        runColumns("", Field.BRIEF),
                        differenceColumns("", Field.BRIEF))),
                fields.values().stream()
                        .map(field -> all(List.of(
                                Table.row(field.label(), field.unit()).stream(),
                                withDifferences(runs.stream()
                                        .map(run -> run.result().figures().stream()
                                                .filter(figure ->
                                                        figure.field().heading().equals(field.heading()))
                                                .map(Figure::value)
                                                .findFirst()
                                                .orElse(Value.none()))
                                        .toList()))))
                        .toList());
    }

    Table inputs() {
        return new Table(
                "inputs",
                "Inputs that differ",
                all(List.of(Stream.of(Field.text("what", "Input")), runColumns("", 0))),
                runs.stream()
                        .flatMap(run ->
                                Assumptions.differing(
                                        runs.get(0).run().assumptions(),
                                        run.run().assumptions())
                                        .stream())
                        .distinct()
                        .map(label -> all(List.of(
                                Stream.of(Value.of(label)),
                                runs.stream()
                                        .map(run ->
                                                Value.of(run.run().assumptions().get(label))))))
                        .toList());
    }

    Table answers() {
        return Table.of(
                "answers",
                "Each run's answer",
                runs,
                Field.text("run", "Run").of(run -> run.name()),
                Field.text("answer", "Answer").of(run -> run.result().headline()));
    }

    void addCharts(ResultParts parts) {
        Map<String, ChartSpec> models = new LinkedHashMap<>();
        runs.forEach(run ->
                run.study().focus().chartsOf(run.result()).forEach(spec -> models.putIfAbsent(spec.key(), spec)));
        for (ChartSpec spec : models.values()) {
            boolean ofTwoColumns = spec.values().size() > 1
                    && EnumSet.of(ChartSpec.Style.PROFILE, ChartSpec.Style.STACKED_BARS, ChartSpec.Style.POINTS)
                            .contains(spec.style());
            if (spec.style() == ChartSpec.Style.HISTOGRAM) {
                // Its last line sums up its bars.
                addChart(parts, spec, spec.values().get(spec.values().size() - 1));
            } else if (spec.style() != ChartSpec.Style.HEAT_MAP) {
                spec.values().stream().limit(ofTwoColumns ? 2 : 1).forEach(column -> addChart(parts, spec, column));
            }
        }
    }

    private void addChart(ResultParts parts, ChartSpec spec, String column) {
        List<Optional<Table>> tables = runs.stream()
                .map(run -> run.result().charts().stream()
                        .filter(own -> own.key().equals(spec.key())
                                && own.x().equals(spec.x())
                                && own.values().contains(column))
                        .map(own -> run.result().table(own.table()))
                        .findFirst())
                .toList();
        List<Table> present = tables.stream().flatMap(Optional::stream).toList();
        // A shared axis needs a shared unit.
        if (present.size() < 2
                || present.stream()
                                .map(table -> table.field(column).unit())
                                .distinct()
                                .count()
                        > 1) {
            return;
        }
        Table model = present.get(0);
        String key = spec.key() + (column.equals(spec.values().get(0)) ? "" : "-" + column);
        String title = spec.title()
                + (spec.values().size() > 1 ? ": " + model.field(column).label().toLowerCase(Locale.ROOT) : "");
        boolean sameSteps = spec.splitBy().isEmpty()
                && present.stream()
                                .map(table -> cells(table, spec.x()))
                                .distinct()
                                .count()
                        == 1
                && Set.copyOf(cells(model, spec.x())).size() == model.rows().size();
        // A limit is drawn only where it is the same for every run.
        ChartSpec shared = spec.withKey(key)
                .withTitle(title)
                .withGuides(spec.guides().stream()
                        .filter(guide -> guide.column().isEmpty()
                                ? spec.values().size() != spec.guides().size()
                                        || spec.guides().size() == 1
                                : sameSteps
                                        && present.stream()
                                                        .map(table -> cells(table, guide.column()))
                                                        .distinct()
                                                        .count()
                                                == 1)
                        .filter(guide -> runs.stream()
                                .flatMap(run -> run.result().charts().stream())
                                .filter(own -> own.key().equals(spec.key()))
                                .allMatch(own -> own.guides().contains(guide)))
                        .toList());
        if (BY_CATEGORY.contains(spec.style()) || sameSteps) {
            addCategories(parts, shared, column, tables, model);
        } else {
            addCurves(parts, shared, column, tables, model);
        }
    }

    private static List<Value> cells(Table table, String column) {
        return table.rows().stream().map(row -> row.get(table.column(column))).toList();
    }

    private static ChartSpec.Style curve(ChartSpec.Style style) {
        return style == ChartSpec.Style.HISTOGRAM
                ? ChartSpec.Style.POINTS
                : style == ChartSpec.Style.BAND ? ChartSpec.Style.LINES : style;
    }

    /** Where a column splits the bars, each run shows its highest. */
    private void addCategories(
            ResultParts parts, ChartSpec spec, String column, List<Optional<Table>> tables, Table model) {
        Map<Value, List<Value>> byCategory = new LinkedHashMap<>();
        for (int run = 0; run < runs.size(); run++) {
            for (int row = 0;
                    row < tables.get(run).map(table -> table.rows().size()).orElse(0);
                    row++) {
                Table table = tables.get(run).orElseThrow();
                List<Value> byRun = byCategory.computeIfAbsent(
                        table.cell(row, spec.x()),
                        unused -> new ArrayList<>(Collections.nCopies(runs.size(), Value.none())));
                if (byRun.get(run) instanceof Value.None
                        || table.cell(row, column).number() > byRun.get(run).number()) {
                    byRun.set(run, table.cell(row, column));
                }
            }
        }
        Field value = model.field(column);
        boolean ofTheBest = !spec.splitBy().isEmpty() && spec.style() == ChartSpec.Style.BARS;
        String title = spec.splitBy().equals("turbine") ? spec.axisLabel() + " at each bus alone" : spec.title();
        List<String> limits = spec.guides().stream()
                .map(ChartSpec.Guide::column)
                .filter(key -> !key.isEmpty())
                .toList();
        List<Value> categories = List.copyOf(byCategory.keySet());
        var table = new Table(
                spec.key(),
                title,
                all(List.of(
                        Stream.of(model.field(spec.x()).forPeopleOnly()),
                        runColumns(value.unit(), value.decimals()),
                        differenceColumns(value.unit(), value.decimals()),
                        limits.stream().map(model::field))),
                IntStream.range(0, categories.size())
                        .mapToObj(row -> all(List.of(
                                Stream.of(categories.get(row)),
                                withDifferences(requireNonNull(byCategory.get(categories.get(row)))),
                                limits.stream().map(key -> model.cell(row, key)))))
                        .toList());
        ChartSpec.Style style = !BY_CATEGORY.contains(spec.style())
                ? curve(spec.style())
                : spec.style() == ChartSpec.Style.HORIZONTAL_BARS || spec.style() == ChartSpec.Style.PROFILE
                        ? spec.style()
                        : byCategory.size() > MOST_BARS ? ChartSpec.Style.PROFILE : ChartSpec.Style.BARS;
        parts.add(
                table,
                ChartSpec.of(
                                title,
                                ofTheBest
                                        ? "The highest of any "
                                                + model.field(spec.splitBy())
                                                        .label()
                                                        .toLowerCase(Locale.ROOT) + "."
                                        : "",
                                style,
                                table,
                                spec.x(),
                                spec.axisLabel(),
                                runColumns("", 0).map(Field::key).toArray(String[]::new))
                        .withRuns(names)
                        .withGuides(spec.guides()));
    }

    /** Where a column splits the curves, each run shows the first. */
    private void addCurves(
            ResultParts parts, ChartSpec spec, String column, List<Optional<Table>> tables, Table model) {
        boolean split = !spec.splitBy().isEmpty()
                && spec.style() != ChartSpec.Style.SCATTER
                && !model.rows().isEmpty();
        List<List<Value>> rows = IntStream.range(0, runs.size())
                .boxed()
                .flatMap(run -> tables.get(run).stream()
                        .flatMap(table -> IntStream.range(0, table.rows().size())
                                .filter(row -> !split
                                        || table.cell(row, spec.splitBy()).equals(model.cell(0, spec.splitBy())))
                                .mapToObj(row ->
                                        Table.row(names.get(run), table.cell(row, spec.x()), table.cell(row, column)))))
                .toList();
        var table = new Table(
                spec.key(),
                spec.title(),
                List.of(
                        Field.text("run", "Run"),
                        model.field(spec.x()).forPeopleOnly(),
                        model.field(column).forPeopleOnly()),
                rows);
        ChartSpec.Style style = curve(spec.style());
        parts.add(
                table,
                ChartSpec.of(
                                spec.title(),
                                split
                                        ? model.field(spec.splitBy()).label() + ": "
                                                + model.cell(0, spec.splitBy()).display(0) + "."
                                        : "",
                                style,
                                table,
                                spec.x(),
                                spec.axisLabel(),
                                column)
                        .splitBy("run")
                        .withRuns(names)
                        .withGuides(spec.guides()));
    }
}
