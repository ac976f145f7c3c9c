package windroom.studies.map;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import windroom.grid.Names;
import windroom.grid.Outage;
import windroom.operation.BusCapacity;
import windroom.operation.JointMaximum;
import windroom.operation.MapSettings;
import windroom.study.ChartSpec;
import windroom.study.FaultFigure;
import windroom.study.Field;
import windroom.study.Figure;
import windroom.study.Result;
import windroom.study.ResultParts;
import windroom.study.StudyInputs;
import windroom.study.Table;
import windroom.study.Value;
import windroom.text.Numbers;
import windroom.text.Words;

/** A capacity map as a result. */
final class MapReport {
    private MapReport() {}

    static Result of(MapSettings settings, StudyInputs inputs, List<BusCapacity> capacities, List<String> warnings) {
        Table table = Table.of(
                "buses",
                "Capacity by bus",
                capacities.size(),
                row -> row(capacities.get(row)),
                Field.text("id", "Bus").published(),
                Field.number("capacityMw", "Capacity", "MW", 3).published(),
                Field.text("limitedBy.kind", "Kind of limit").published(),
                Field.text("limitedBy.element", "Element").forScriptsOnly(),
                Field.text("limitedBy.case", "Case").forScriptsOnly(),
                Field.text("limitedBy.outage", "Outage").forScriptsOnly(),
                Field.text("limitedBy.closed", "Closed").forScriptsOnly(),
                Field.text("reason", "Stopped by"));
        List<BusCapacity> solved =
                capacities.stream().filter(BusCapacity::isSolved).toList();
        Optional<BusCapacity> roomiest = solved.stream().max(Comparator.comparingDouble(BusCapacity::mw));
        DoubleSummaryStatistics known =
                solved.stream().mapToDouble(BusCapacity::mw).summaryStatistics();
        String headline = roomiest.map(bus -> Words.capitalised(new Names(inputs.network()).busLabel(bus.bus()))
                        + " takes most: " + Numbers.brief(bus.mw()) + " MW, stopped by " + bus.reason() + ".")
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
                        List.of(table),
                        roomiest.isPresent() ? List.of(chart) : List.of(),
                        warnings)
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
                .with(solved.isEmpty() ? List.of() : List.of(Result.limitedBy(limitsInWords(solved))), List.of());
    }

    /** The one limit that stops them all, or else each kind of limit with its count of buses. */
    private static String limitsInWords(List<BusCapacity> solved) {
        if (solved.stream().map(BusCapacity::limit).distinct().count() == 1) {
            return solved.get(0).limit().text();
        }
        return Words.list(solved.stream()
                .collect(Collectors.groupingBy(bus -> bus.limit().kind(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingLong(kind -> -kind.getValue()))
                .map(kind ->
                        kind.getKey().key().replace('-', ' ') + " at " + Words.count(kind.getValue(), "bus", "buses"))
                .toList());
    }

    private static List<Value> row(BusCapacity bus) {
        Outage outage = bus.situation().outage();
        return Table.row(
                bus.bus(),
                bus.mw(),
                bus.limit().kind().key(),
                bus.limit().element(),
                bus.caseKey(),
                bus.situation().isIntact() ? null : outage.id(),
                outage.closed().isEmpty() ? null : String.join(";", outage.closed()),
                bus.reason());
    }

    static Result withJoint(Result alone, List<BusCapacity> capacities, JointMaximum joint) {
        double totalMw = joint.total().mw();
        Table split = Table.of(
                "jointSplit",
                "Together",
                joint.mwByBus().size(),
                row -> Table.row(
                        capacities.get(row).bus(),
                        joint.mwByBus().get(row),
                        capacities.get(row).mw()),
                Field.text("id", "Bus").published(),
                Field.number("capacityMw", "Together", "MW", 3).published(),
                Field.number("aloneMw", "Alone", "MW", 3));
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
        Result together = parts.add(alone.table("buses"), alone.charts().toArray(ChartSpec[]::new))
                .result(
                        (Double.isNaN(totalMw)
                                        ? "The joint maximum is unsolved: "
                                        : "Together the buses take " + Numbers.brief(totalMw) + " MW, stopped by ")
                                + joint.total().reason() + ". " + alone.headline(),
                        alone.warnings());
        return alone.solved() ? together : alone;
    }

    private static Figure figure(String key, String label, double mw) {
        return Field.number(key, label, "MW", 3).is(mw);
    }
}
