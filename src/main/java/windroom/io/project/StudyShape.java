package windroom.io.project;

import com.fasterxml.jackson.databind.node.ObjectNode;
import windroom.economics.Finance;
import windroom.grid.Overrides;
import windroom.grid.WindMachine;
import windroom.input.BadInput;
import windroom.io.JsonText;
import windroom.project.NamedStudy;
import windroom.project.UnknownStudy;
import windroom.resource.Binning;
import windroom.studies.capacity.CandidateRules;
import windroom.studies.capacity.CapacityStudy;
import windroom.studies.map.MapRules;
import windroom.studies.map.MapStudy;
import windroom.studies.map.OperatingPoint;
import windroom.study.Study;

/** The stored shape of a study: {@code {name, kind, settings, result}}. */
final class StudyShape {
    private StudyShape() {}

    static Entry write(NamedStudy named) {
        var out = new Entry();
        if (named.study() instanceof UnknownStudy unknown) {
            out.node.setAll((ObjectNode) JsonText.parse(unknown.storedJson()));
            return out.put("name", named.name());
        }
        return out.put("name", named.name())
                .put("kind", named.study().kind())
                .put("settings", settings(named.study()))
                .unlessNull("result", named.run(), ResultShape::write);
    }

    static NamedStudy read(Stored in) {
        String kind = in.text("kind");
        if (!kind.equals(MapStudy.KIND) && !kind.equals(CapacityStudy.KIND)) {
            return new NamedStudy(in.text("name"), new UnknownStudy(kind, in.verbatim()), null);
        }
        Study study = in.get("settings")
                .object(settings -> BadInput.inside(
                        "study " + in.text("name"),
                        () -> kind.equals(MapStudy.KIND) ? readMap(settings) : readPlan(settings)));
        return new NamedStudy(
                in.text("name"),
                study,
                in.optional("result", result -> result.object(ResultShape::read))
                        .orElse(null));
    }

    static Entry settings(Study study) {
        if (study instanceof MapStudy map) {
            return write(map);
        }
        return study instanceof CapacityStudy plan ? write(plan) : new Entry();
    }

    private static Entry write(MapStudy map) {
        var out = new Entry()
                .texts("buses", map.buses())
                .put("dispatch", map.rules().dispatching());
        if (map.rules() instanceof MapRules.Fixed fixed) {
            out.put("allowancePercent", fixed.allowancePercent()).put("voltageStepPercent", fixed.voltageStepPercent());
        } else if (map.rules() instanceof MapRules.Optimal optimal) {
            out.put("reservePercent", optimal.reservePercent()).unless(false, "netOfLosses", optimal.netOfLosses());
        }
        return out.put("machine", write(map.machine()))
                .mapIfAny("machineByBus", map.machineByBus(), StudyShape::write)
                .objects(
                        "operatingPoints",
                        map.points(),
                        point -> new Entry().put("name", point.name()).put("loadScale", point.loadScale()))
                .put("overrides", write(map.overrides()))
                .put("maxExportMw", map.mostExportMw())
                .unless(false, "singleOutages", map.singleOutages());
    }

    private static Study readMap(Stored in) {
        MapRules rules = in.choice("dispatch", MapRules.Dispatching.values()) == MapRules.Dispatching.FIXED
                ? new MapRules.Fixed(in.number("allowancePercent"), in.numberOrNull("voltageStepPercent"))
                : new MapRules.Optimal(in.number("reservePercent"), in.flag("netOfLosses", false));
        return new MapStudy(
                in.texts("buses"),
                rules,
                in.get("machine").object(StudyShape::readMachine),
                in.mapIfAny("machineByBus", StudyShape::readMachine),
                in.objects(
                        "operatingPoints", point -> new OperatingPoint(point.text("name"), point.number("loadScale"))),
                readOverrides(in),
                in.numberOrNull("maxExportMw"),
                in.flag("singleOutages", false));
    }

    private static Entry write(CapacityStudy plan) {
        return new Entry()
                .texts("candidates", plan.candidates())
                .mapIfAny(
                        "rulesByBus",
                        plan.rulesByBus(),
                        rules -> new Entry()
                                .texts("turbines", rules.turbines())
                                .unlessNull("machine", rules.machine(), StudyShape::write)
                                .put("maxMw", rules.mostMw()))
                .put("maxSites", plan.mostSites())
                .texts("turbines", plan.turbines())
                .put("machine", write(plan.machine()))
                .put("pricePerMwh", plan.finance().pricePerMwh())
                .put("interestPercent", plan.finance().interestPercent())
                .put("years", plan.finance().years())
                .put("yieldLossPercent", plan.yieldLossPercent())
                .put("reservePercent", plan.reservePercent())
                .numbers("monthlyLoad", plan.monthlyLoad())
                .put("overrides", write(plan.overrides()))
                .put("scenarios", plan.binning());
    }

    private static Study readPlan(Stored in) {
        return new CapacityStudy(
                in.texts("candidates"),
                in.mapIfAny(
                        "rulesByBus",
                        rules -> new CandidateRules(
                                rules.texts("turbines"),
                                rules.objectOrNull("machine", StudyShape::readMachine),
                                rules.numberOrNull("maxMw"))),
                in.whole("maxSites"),
                in.texts("turbines"),
                in.get("machine").object(StudyShape::readMachine),
                new Finance(in.number("pricePerMwh"), in.number("interestPercent"), in.whole("years")),
                in.number("yieldLossPercent"),
                in.number("reservePercent"),
                in.numbers("monthlyLoad"),
                readOverrides(in),
                in.choice("scenarios", Binning.values()));
    }

    private static Entry write(WindMachine machine) {
        var out = new Entry().put("type", machine.type());
        if (machine instanceof WindMachine.Asynchronous induction) {
            return out.put("leakagePu", induction.leakagePu())
                    .put("magnetisingPu", induction.magnetisingPu())
                    .put("compensationPercent", induction.compensationPercent());
        }
        var dfig = (WindMachine.Dfig) machine;
        return out.put("reactive", dfig.reactive()).put("powerFactor", dfig.powerFactor());
    }

    private static WindMachine readMachine(Stored in) {
        return in.choice("type", WindMachine.Type.values()) == WindMachine.Type.DFIG
                ? new WindMachine.Dfig(in.choice("reactive", WindMachine.Reactive.values()), in.number("powerFactor"))
                : new WindMachine.Asynchronous(
                        in.number("leakagePu"), in.number("magnetisingPu"), in.number("compensationPercent"));
    }

    private static Entry write(Overrides overrides) {
        return new Entry()
                .put("minVoltagePu", overrides.minVoltagePu())
                .put("maxVoltagePu", overrides.maxVoltagePu())
                .put("ratingMva", overrides.ratingMva());
    }

    private static Overrides readOverrides(Stored settings) {
        return settings.get("overrides")
                .object(in -> new Overrides(
                        in.numberOrNull("minVoltagePu"),
                        in.numberOrNull("maxVoltagePu"),
                        in.numberOrNull("ratingMva")));
    }
}
