package windroom.ui.study;

import java.util.List;
import java.util.stream.Stream;
import windroom.engine.StudyInputs;
import windroom.grid.equipment.WindMachine;
import windroom.text.Numbers;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** The wind generators' part of a study's form. */
final class MachineFields implements Editor<WindMachine> {
    private final Input.Choice<WindMachine.Type> type;
    private final Input.Choice<WindMachine.Reactive> reactive;
    private final Input.Typed powerFactor;
    private final Input.Typed knees;
    private final Input.Typed setPoint;
    private final Input.Typed fullQFrom;
    private final Input.Typed compensation;
    private final Input.Typed leakage;
    private final Input.Typed magnetising;

    MachineFields(Form form) {
        form.explainedIn("machine.md").section("Machine", Form.Look.ROWS);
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
                    case DROOP -> "Q(U)";
                    case COS_PHI_P -> "cos φ(P)";
                    case VOLTAGE -> "Voltage control";
                });
        powerFactor = form.number("power-factor", "Power factor", "");
        knees = form.text("q-of-u", "U1 to U4", "pu");
        form.hint("Full injection up to U1, none from U2 to U3, and full absorption from U4.");
        setPoint = form.number("set-point", "Voltage set point", "pu");
        fullQFrom = form.number("full-q-from", "Full Q from", "% of rating");
        form.hint("Below that output the capability curve narrows to no Q at no P.");
        compensation = form.number("compensation", "Capacitor bank", "%");
        form.hint("Of the machines' reactive demand at no load.");
        leakage = form.number("leakage", "Leakage reactance", "pu");
        form.hint("Stator plus rotor, on the farm's rating.");
        magnetising = form.number("magnetising", "Magnetising reactance", "pu");
        reactive.shown.bind(type.value.isEqualTo(WindMachine.Type.DFIG));
        powerFactor.shown.bind(reactive.shown.and(reactive.value.isNotEqualTo(WindMachine.Reactive.UNITY)));
        knees.shown.bind(reactive.shown.and(reactive.value.isEqualTo(WindMachine.Reactive.DROOP)));
        Stream.of(setPoint, fullQFrom)
                .forEach(input ->
                        input.shown.bind(reactive.shown.and(reactive.value.isEqualTo(WindMachine.Reactive.VOLTAGE))));
        Stream.of(compensation, leakage, magnetising).forEach(input -> input.shown.bind(reactive.shown.not()));
    }

    @Override
    public void show(WindMachine machine, StudyInputs inputs) {
        WindMachine.Dfig dfig = machine instanceof WindMachine.Dfig own ? own : WindMachine.Dfig.UNITY;
        WindMachine.Asynchronous induction =
                machine instanceof WindMachine.Asynchronous own ? own : WindMachine.Asynchronous.TYPICAL;
        type.value.set(machine.type());
        reactive.value.set(dfig.reactive());
        powerFactor.set(dfig.powerFactor());
        knees.text.set(Numbers.list(
                dfig.reactive() == WindMachine.Reactive.DROOP ? dfig.voltagesPu() : WindMachine.Dfig.USUAL_DROOP_PU));
        setPoint.set(
                dfig.reactive() == WindMachine.Reactive.VOLTAGE
                        ? dfig.voltagesPu().get(0)
                        : 1);
        fullQFrom.set(dfig.fullQFromPercent());
        compensation.set(induction.compensationPercent());
        leakage.set(induction.leakagePu());
        magnetising.set(induction.magnetisingPu());
    }

    @Override
    public WindMachine read(StudyInputs inputs) {
        if (type.value.get() == WindMachine.Type.ASYNCHRONOUS) {
            return new WindMachine.Asynchronous(leakage.number(), magnetising.number(), compensation.number());
        }
        WindMachine.Reactive law = reactive.value.get();
        return switch (law) {
            case UNITY -> WindMachine.Dfig.UNITY;
            case DROOP -> new WindMachine.Dfig(law, powerFactor.number(), Numbers.parseList(knees.words()), 0);
            case VOLTAGE ->
                new WindMachine.Dfig(law, powerFactor.number(), List.of(setPoint.number()), fullQFrom.number());
            default -> new WindMachine.Dfig(law, powerFactor.number());
        };
    }
}
