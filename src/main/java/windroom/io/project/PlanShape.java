package windroom.io.project;

import java.util.Objects;
import windroom.operation.Dispatching;
import windroom.resource.Binning;
import windroom.studies.capacity.Adjustments;
import windroom.studies.capacity.CandidateRules;
import windroom.studies.capacity.CapacityStudy;
import windroom.studies.capacity.Search;
import windroom.study.Study;

/** The stored settings of a capacity plan. */
final class PlanShape {
    private PlanShape() {}

    static Entry write(CapacityStudy plan) {
        return new Entry()
                .texts("candidates", plan.candidates())
                .mapIfAny(
                        "rulesByBus",
                        plan.rulesByBus(),
                        rules -> new Entry()
                                .texts("turbines", rules.turbines())
                                .unlessNull("machine", rules.machine(), SettingsShape::write)
                                .put("maxMw", rules.mostMw())
                                .put("connectionCost", rules.connectionCost()))
                .put("maxSites", plan.mostSites())
                .unless(false, "mixTypes", plan.mixTypes())
                .texts("turbines", plan.turbines())
                .put("machine", SettingsShape.write(plan.machine()))
                .put("reservePercent", plan.reservePercent())
                .putIfAny("monthlyLoad", plan.monthlyLoad())
                .put("overrides", RulesShape.write(plan.overrides()))
                .put("scenarios", plan.binning())
                .unlessEmpty(
                        "dispatch",
                        plan.dispatch() == null ? "" : plan.dispatch().key())
                .unless(0, "hurdlePercent", plan.hurdlePercent())
                .unlessNull(
                        "adjustments",
                        plan.adjustments().equals(Adjustments.NONE) ? null : plan.adjustments(),
                        change -> new Entry()
                                .texts("turbines", change.turbines())
                                .put("capitalPercent", change.capitalPercent())
                                .put("upkeepPercent", change.upkeepPercent())
                                .put("windPercent", change.windPercent()))
                .unlessNull(
                        "search",
                        plan.search().equals(Search.DIRECT) ? null : plan.search(),
                        search -> new Entry()
                                .put("method", search.method())
                                .put("particles", search.particles())
                                .put("iterations", search.iterations())
                                .put("seeds", search.seeds()));
    }

    static Study read(Stored in) {
        return new CapacityStudy(
                in.texts("candidates"),
                in.mapIfAny(
                        "rulesByBus",
                        rules -> new CandidateRules(
                                rules.texts("turbines"),
                                rules.objectOrNull("machine", SettingsShape::readMachine),
                                rules.numberOrNull("maxMw"),
                                rules.numberOrNull("connectionCost"))),
                in.whole("maxSites"),
                in.flag("mixTypes", false),
                in.texts("turbines"),
                in.get("machine").object(SettingsShape::readMachine),
                in.number("reservePercent"),
                in.numbersIfAny("monthlyLoad"),
                RulesShape.readOverrides(in),
                in.choice("scenarios", Binning.values()),
                Objects.requireNonNullElse(
                        in.objectOrNull(
                                "adjustments",
                                change -> new Adjustments(
                                        change.texts("turbines"),
                                        change.number("capitalPercent"),
                                        change.number("upkeepPercent"),
                                        change.number("windPercent"))),
                        Adjustments.NONE),
                Objects.requireNonNullElse(
                        in.objectOrNull(
                                "search",
                                search -> new Search(
                                        search.choice("method", Search.Method.values()),
                                        search.whole("particles"),
                                        search.whole("iterations"),
                                        search.whole("seeds"))),
                        Search.DIRECT),
                in.optional("dispatch", choice -> choice.choice(Dispatching.values()))
                        .orElse(null),
                in.number("hurdlePercent", 0),
                null);
    }
}
