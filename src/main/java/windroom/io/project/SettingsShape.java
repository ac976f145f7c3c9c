package windroom.io.project;

import java.util.Objects;
import windroom.grid.WindMachine;
import windroom.operation.FarmInfeed;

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
        return out.put("reactive", dfig.reactive())
                .put("powerFactor", dfig.powerFactor())
                .putIfAny("voltagesPu", dfig.voltagesPu())
                .unless(0, "fullQFromPercent", dfig.fullQFromPercent());
    }

    static WindMachine readMachine(Stored in) {
        return in.choice("type", WindMachine.Type.values()) == WindMachine.Type.DFIG
                ? new WindMachine.Dfig(
                        in.choice("reactive", WindMachine.Reactive.values()),
                        in.number("powerFactor"),
                        in.numbersIfAny("voltagesPu"),
                        in.number("fullQFromPercent", 0))
                : new WindMachine.Asynchronous(
                        in.number("leakagePu"), in.number("magnetisingPu"), in.number("compensationPercent"));
    }

    /** Of a study whose farms run at unity power factor unless it says otherwise. */
    static WindMachine readMachineIfAny(Stored settings) {
        return Objects.requireNonNullElse(
                settings.objectOrNull("machine", SettingsShape::readMachine), WindMachine.Dfig.UNITY);
    }

    static Entry write(FarmInfeed infeed) {
        return new Entry()
                .unless(false, "fullConverter", infeed.fullConverter())
                .put("currentPu", infeed.currentPu());
    }

    static FarmInfeed readInfeed(Stored settings) {
        return Objects.requireNonNullElse(
                settings.objectOrNull(
                        "faults", in -> new FarmInfeed(in.flag("fullConverter", false), in.numberOrNull("currentPu"))),
                FarmInfeed.USUAL);
    }
}
