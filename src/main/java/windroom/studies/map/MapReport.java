package windroom.studies.map;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import windroom.grid.Network;
import windroom.study.ChartSpec;
import windroom.study.Field;
import windroom.study.Figure;
import windroom.study.Result;
import windroom.study.ResultParts;
import windroom.study.Table;
import windroom.text.Numbers;
import windroom.text.Words;

/** A capacity map as a result. */
final class MapReport {
    private MapReport() {}

    static Result of(MapStudy study, Network network, List<BusCapacity> capacities, List<String> warnings) {
        var table = new Table(
                "buses",
                "Capacity by bus",
                List.of(
                        Field.text("id", "Bus").published(),
                        Field.number("capacityMw", "Capacity", "MW", 3).published(),
                        Field.text("limitedBy.kind", "Kind of limit").published(),
                        Field.text("limitedBy.element", "Element").forScriptsOnly(),
                        Field.text("limitedBy.case", "Case").forScriptsOnly(),
                        Field.text("reason", "Stopped by")),
                capacities.stream()
                        .map(bus -> Table.row(
                                bus.bus(),
                                bus.capacityMw(),
                                bus.limit().kind().key(),
                                bus.limit().element(),
                                bus.caseKey(),
                                bus.reason()))
                        .toList());
        Optional<BusCapacity> roomiest = capacities.stream()
                .filter(bus -> bus.capacityMw() != null)
                .max(Comparator.comparing(bus -> requireNonNull(bus.capacityMw())));
        DoubleSummaryStatistics known = capacities.stream()
                .map(BusCapacity::capacityMw)
                .filter(Objects::nonNull)
                .mapToDouble(mw -> mw)
                .summaryStatistics();
        String headline = roomiest.map(bus -> "Bus " + bus.bus() + " takes most: "
                        + Numbers.brief(requireNonNull(bus.capacityMw())) + " MW, stopped by " + bus.reason() + ".")
                .orElse(
                        capacities.isEmpty()
                                ? "The network has no bus but the slack."
                                : "No bus could be mapped: " + capacities.get(0).reason() + ".");
        var chart = ChartSpec.of(
                "Wind capacity by bus",
                Words.capitalised(study.describe(network)) + ". Each bus on its own: the figures do not add up.",
                ChartSpec.Style.BARS,
                table,
                "id",
                "Capacity",
                "capacityMw");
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
                        FaultRules.figures(
                                network,
                                roomiest.map(bus -> Map.of(
                                                bus.bus(),
                                                study.faults()
                                                        .source(
                                                                study.machineAt(bus.bus()),
                                                                requireNonNull(bus.capacityMw()))))
                                        .orElse(Map.of())),
                        List.of());
    }

    static Result withJoint(Result alone, List<BusCapacity> capacities, JointMaximum joint) {
        Double totalMw = joint.total().capacityMw();
        Table split = Table.of(
                "jointSplit",
                "Together",
                joint.mwByBus().size(),
                row -> Table.row(
                        capacities.get(row).bus(),
                        joint.mwByBus().get(row),
                        capacities.get(row).capacityMw()),
                Field.text("id", "Bus").published(),
                Field.number("capacityMw", "Together", "MW", 3).published(),
                Field.number("aloneMw", "Alone", "MW", 3));
        var parts = new ResultParts()
                .add(Field.number("jointMw", "Together", "MW", 3).published().is(totalMw))
                .add(alone.figures());
        if (totalMw != null) {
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
                        (totalMw == null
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
