package windroom.ui.study;

import java.util.List;
import java.util.stream.Stream;
import windroom.grid.WindMachine;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** The wind generators' part of a study's form. */
final class MachineFields {
    private final Input.Choice<WindMachine.Type> type;
    private final Input.Choice<WindMachine.Reactive> reactive;
    private final Input.Typed powerFactor;
    private final Input.Typed compensation;
    private final Input.Typed leakage;
    private final Input.Typed magnetising;

    MachineFields(Form form) {
        form.section("Machine", Form.Look.ROWS);
        type = form.choice(
                "machine",
                "Generator",
                List.of(WindMachine.Type.values()),
                choice -> choice == WindMachine.Type.DFIG ? "DFIG or full converter" : "Asynchronous (fixed speed)");
        reactive = form.choice(
                "reactive", "Reactive power", List.of(WindMachine.Reactive.values()), mode -> switch (mode) {
                    case UNITY -> "None (unity power factor)";
                    case INJECT -> "Inject";
                    case ABSORB -> "Absorb";
                    case RANGE -> "Either way, where it helps";
                });
        powerFactor = form.number("power-factor", "Power factor", "");
        compensation = form.number("compensation", "Capacitor bank", "%");
        form.hint("Of the machines' reactive demand at no load.");
        leakage = form.number("leakage", "Leakage reactance", "pu");
        form.hint("Stator plus rotor, on the farm's rating.");
        magnetising = form.number("magnetising", "Magnetising reactance", "pu");
        reactive.shown.bind(type.value.isEqualTo(WindMachine.Type.DFIG));
        powerFactor.shown.bind(reactive.shown.and(reactive.value.isNotEqualTo(WindMachine.Reactive.UNITY)));
        Stream.of(compensation, leakage, magnetising).forEach(input -> input.shown.bind(reactive.shown.not()));
    }

    void show(WindMachine machine) {
        WindMachine.Dfig dfig = machine instanceof WindMachine.Dfig own ? own : WindMachine.Dfig.UNITY;
        WindMachine.Asynchronous induction =
                machine instanceof WindMachine.Asynchronous own ? own : WindMachine.Asynchronous.TYPICAL;
        type.value.set(machine.type());
        reactive.value.set(dfig.reactive());
        powerFactor.set(dfig.powerFactor());
        compensation.set(induction.compensationPercent());
        leakage.set(induction.leakagePu());
        magnetising.set(induction.magnetisingPu());
    }

    WindMachine read() {
        if (type.value.get() == WindMachine.Type.ASYNCHRONOUS) {
            return new WindMachine.Asynchronous(leakage.number(), magnetising.number(), compensation.number());
        }
        return reactive.value.get() == WindMachine.Reactive.UNITY
                ? WindMachine.Dfig.UNITY
                : new WindMachine.Dfig(reactive.value.get(), powerFactor.number());
    }
}
