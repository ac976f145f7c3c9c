package windroom.io.project;

import java.util.Objects;
import windroom.grid.Overrides;
import windroom.grid.WindMachine;
import windroom.studies.map.FaultRules;

/** The stored settings that several kinds of study share. */
final class SettingsShape {
    private SettingsShape() {}

    static Entry write(WindMachine machine) {
        var out = new Entry().put("type", machine.type());
        if (machine instanceof WindMachine.Asynchronous induction) {
            return out.put("leakagePu", induction.leakagePu())
                    .put("magnetisingPu", induction.magnetisingPu())
                    .put("compensationPercent", induction.compensationPercent());
        }
        var dfig = (WindMachine.Dfig) machine;
        return out.put("reactive", dfig.reactive()).put("powerFactor", dfig.powerFactor());
    }

    static WindMachine readMachine(Stored in) {
        return in.choice("type", WindMachine.Type.values()) == WindMachine.Type.DFIG
                ? new WindMachine.Dfig(in.choice("reactive", WindMachine.Reactive.values()), in.number("powerFactor"))
                : new WindMachine.Asynchronous(
                        in.number("leakagePu"), in.number("magnetisingPu"), in.number("compensationPercent"));
    }

    static Entry write(Overrides overrides) {
        return new Entry()
                .put("minVoltagePu", overrides.minVoltagePu())
                .put("maxVoltagePu", overrides.maxVoltagePu())
                .put("ratingMva", overrides.ratingMva())
                .unless(0, "upperQCutMvar", overrides.upperQCutMvar());
    }

    static Entry write(FaultRules rules) {
        return new Entry()
                .unless(false, "switchgear", rules.switchgear())
                .put("minShortCircuitRatio", rules.leastRatio())
                .unless(false, "fullConverter", rules.fullConverter())
                .put("currentPu", rules.currentPu());
    }

    static FaultRules readFaults(Stored settings) {
        return Objects.requireNonNullElse(
                settings.objectOrNull(
                        "faults",
                        in -> new FaultRules(
                                in.flag("switchgear", false),
                                in.numberOrNull("minShortCircuitRatio"),
                                in.flag("fullConverter", false),
                                in.numberOrNull("currentPu"))),
                FaultRules.NONE);
    }

    static Overrides readOverrides(Stored settings) {
        return settings.get("overrides")
                .object(in -> new Overrides(
                        in.numberOrNull("minVoltagePu"),
                        in.numberOrNull("maxVoltagePu"),
                        in.numberOrNull("ratingMva"),
                        in.number("upperQCutMvar", 0)));
    }
}
