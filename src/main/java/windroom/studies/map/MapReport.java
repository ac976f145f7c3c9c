package windroom.studies.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import windroom.engine.StudyInputs;
import windroom.grid.Names;
import windroom.operation.firm.BusCapacity;
import windroom.operation.firm.CapacityMapper;
import windroom.operation.firm.JointMaximum;
import windroom.operation.firm.MapSettings;
import windroom.result.ChartSpec;
import windroom.result.FaultFigure;
import windroom.result.Field;
import windroom.result.Figure;
import windroom.result.LimitColumns;
import windroom.result.Result;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.text.Numbers;
import windroom.text.Words;

/** A capacity map as a result. */
final class MapReport {
    private MapReport() {}

    static Result of(MapSettings settings, StudyInputs inputs, List<BusCapacity> capacities, CapacityMapper mapper) {
        List<Table.Column<BusCapacity>> columns = new ArrayList<>(List.of(
                Field.bus("id", "Bus").published().of(BusCapacity::bus),
                Field.number("capacityMw", "Capacity", "MW", 3).published().of(BusCapacity::mw)));
        columns.addAll(LimitColumns.of(bus -> bus));
        columns.add(Field.text("reason", "Stopped by")
                .of(bus -> bus.reason()
                        + (bus.unratedCarrier() == null ? "" : "; at most, since a branch on its way has no rating")));
        Table table = Table.of("buses", "Capacity by bus", capacities, columns);
        List<BusCapacity> solved =
                capacities.stream().filter(BusCapacity::isSolved).toList();
        Optional<BusCapacity> roomiest = solved.stream().max(Comparator.comparingDouble(BusCapacity::mw));
        DoubleSummaryStatistics known =
                solved.stream().mapToDouble(BusCapacity::mw).summaryStatistics();
        String headline = roomiest.map(bus -> Words.capitalised(new Names(inputs.network()).busLabel(bus.bus()))
                        + " takes most: " + (bus.unratedCarrier() == null ? "" : "at most ") + Numbers.brief(bus.mw())
                        + " MW, stopped by " + bus.reason() + ".")
                .orElse(
                        capacities.isEmpty()
                                ? "The network has no bus but the slack."
                                : "No bus could be mapped: " + capacities.get(0).reason() + ".");
        var chart = ChartSpec.of(
                        "Wind capacity by bus",
                        Words.capitalised(settings.describe(inputs.network(), inputs.rules()))
                                + ". Each bus on its own: the figures do not add up.",
                        ChartSpec.Style.RANKED,
                        table,
                        "id",
                        "Capacity",
                        "capacityMw")
                .splitBy("limitedBy.kind");
        return new Result(
                        roomiest.isPresent(),
                        headline,
                        List.of(
                                figure(
                                        "meanMw",
                                        "Mean capacity",
                                        known.getCount() == 0 ? Double.NaN : known.getAverage()),
                                figure("mostMw", "Most", known.getMax()),
                                figure("leastMw", "Least", known.getMin())),
                        Stream.of(table, LimitColumns.exceeded(mapper))
                                .filter(one -> one.equals(table) || !one.rows().isEmpty())
                                .toList(),
                        roomiest.isPresent() ? List.of(chart) : List.of(),
                        mapper.warnings(capacities))
                .with(
                        FaultFigure.of(
                                inputs.network(),
                                roomiest.map(bus -> Map.of(
                                                bus.bus(),
                                                settings.infeed()
                                                        .source(
                                                                settings.plantAt(bus.bus())
                                                                        .machine(),
                                                                bus.mw())))
                                        .orElse(Map.of())),
                        List.of())
                .with(
                        solved.isEmpty() ? List.of() : List.of(Result.limitedBy(LimitColumns.inWords(solved))),
                        List.of());
    }

    static Result withJoint(Result alone, List<BusCapacity> capacities, JointMaximum joint) {
        double totalMw = joint.total().mw();
        Table split = Table.of(
                "jointSplit",
                "Together",
                Table.indices(joint.mwByBus().size()),
                Field.bus("id", "Bus").published().of(row -> capacities.get(row).bus()),
                Field.number("capacityMw", "Together", "MW", 3)
                        .published()
                        .of(row -> joint.mwByBus().get(row)),
                Field.number("aloneMw", "Alone", "MW", 3)
                        .of(row -> capacities.get(row).mw()));
        var parts = new ResultParts()
                .add(Field.number("jointMw", "Together", "MW", 3).published().is(totalMw))
                .add(alone.figures());
        if (joint.total().isSolved()) {
            parts.add(
                    split,
                    ChartSpec.of(
                            "Together and alone",
                            "The best split found. Others may reach the same total.",
                            ChartSpec.Style.BARS,
                            split,
                            "id",
                            "Capacity",
                            "capacityMw",
                            "aloneMw"));
        }
        parts.add(alone.table("buses"), alone.charts().toArray(ChartSpec[]::new));
        alone.tables().stream().skip(1).forEach(parts::add);
        Result together = parts.result(
                (Double.isNaN(totalMw)
                                ? "The joint maximum is unsolved: "
                                : "Together the buses take " + Numbers.brief(totalMw) + " MW, stopped by ")
                        + joint.total().reason() + ". " + alone.headline(),
                alone.notices());
        return alone.solved() ? together : alone;
    }

    private static Figure figure(String key, String label, double mw) {
        return Field.number(key, label, "MW", 3).is(mw);
    }
}
