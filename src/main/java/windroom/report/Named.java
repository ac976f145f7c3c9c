package windroom.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.project.Run;
import windroom.studies.connection.ConnectionOption;
import windroom.studies.connection.ConnectionStudy;
import windroom.study.Field;
import windroom.study.Result;
import windroom.study.Study;
import windroom.study.Table;
import windroom.study.Value;

/** A result as people read it: with its buses known by name. */
public final class Named {
    private static final Set<String> LISTS_OF_BUSES = Set.of("Candidate buses", "Sites", "Buses");

    private Named() {}

    public static Result result(Result result, Network network) {
        var names = new Names(network);
        return result.withEachTable(table -> table.named(names));
    }

    public static Run run(Run run, Study study, Network network) {
        Run worded = run.isFromFormatOne() ? reworded(run, study, network) : run;
        return new Run(run.inputHash(), worded.assumptions(), result(worded.result(), network), run.methodRevision());
    }

    private static Run reworded(Run run, Study study, Network network) {
        var names = new Names(network);
        var ids = new IdWording(
                network,
                study instanceof ConnectionStudy request
                        ? request.options().stream()
                                .filter(option -> option.title(names).equals(option.name()))
                                .map(ConnectionOption::name)
                        : Stream.empty());
        Map<String, String> assumptions = new LinkedHashMap<>();
        run.assumptions()
                .forEach((label, text) -> assumptions.put(
                        ids.apply(label),
                        LISTS_OF_BUSES.contains(label) ? names.buses(List.of(text.split(", "))) : ids.apply(text)));
        Result old = run.result();
        UnaryOperator<Value> cell =
                value -> value instanceof Value.Text text ? Value.named(text.value(), ids.apply(text.value())) : value;
        return new Run(
                run.inputHash(),
                assumptions,
                new Result(
                        old.solved(),
                        ids.apply(old.headline()),
                        old.figures().stream()
                                .map(figure -> new Field(
                                                figure.field().key(),
                                                ids.apply(figure.field().label()),
                                                figure.field().unit(),
                                                figure.field().decimals(),
                                                figure.field().audience())
                                        .is(cell.apply(figure.value())))
                                .toList(),
                        old.tables().stream()
                                .map(table -> new Table(
                                        table.key(),
                                        ids.apply(table.title()),
                                        table.columns(),
                                        table.mapping(
                                                        column -> !table.columns()
                                                                .get(column)
                                                                .namesBuses(),
                                                        cell)
                                                .rows()))
                                .toList(),
                        old.charts().stream()
                                .map(chart -> chart.withTitle(ids.apply(chart.title()))
                                        .withSubtitle(
                                                // Format 1 said that these bars show turbines.
                                                chart.subtitle().endsWith("Bars show the number of turbines.")
                                                        ? "Each bar is a year's net benefit, under its number of turbines."
                                                        : ids.apply(chart.subtitle())))
                                .toList(),
                        old.warnings().stream().map(ids::apply).toList()),
                run.methodRevision());
    }
}
