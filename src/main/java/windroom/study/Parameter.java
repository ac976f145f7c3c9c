package windroom.study;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import windroom.grid.WindMachine;
import windroom.input.Setting;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * A numeric setting of a study, which a sweep can vary.
 *
 * @param key its name in project files
 * @param value null where it is not set
 * @param changed gives the study with another value of it
 * @param spec that of a declared setting, which words its values; otherwise null
 */
public record Parameter(
        String key,
        String label,
        String unit,
        @Nullable Double value,
        DoubleFunction<Study> changed,
        Setting.@Nullable Spec spec) {
    public Parameter(String key, String label, String unit, @Nullable Double value, DoubleFunction<Study> changed) {
        this(key, label, unit, value, changed, null);
    }

    /** Empty where it is not set. */
    String text(String currency) {
        return value == null
                ? ""
                : spec == null
                        ? (Numbers.significant(value, 6) + " " + unit).strip()
                        : Words.capitalised(spec.text(value, currency));
    }

    static Parameter of(Setting.Spec spec, double value, DoubleFunction<Study> changed) {
        return new Parameter(
                spec.key(),
                spec.label(),
                spec.unit().replace("¤/", "per ").replace("¤", ""),
                Double.isNaN(value) ? null : value,
                changed,
                spec);
    }

    /** The settings of a machine. The last argument puts a changed one back into its study. */
    public static List<Parameter> of(WindMachine machine, Function<WindMachine, Study> with) {
        if (machine instanceof WindMachine.Asynchronous induction) {
            return List.of(
                    new Parameter(
                            "compensationPercent",
                            "Capacitor bank",
                            "%",
                            induction.compensationPercent(),
                            percent -> with.apply(induction.withCompensationPercent(percent))),
                    new Parameter(
                            "leakagePu",
                            "Leakage reactance",
                            "pu",
                            induction.leakagePu(),
                            pu -> with.apply(induction.withLeakagePu(pu))),
                    new Parameter(
                            "magnetisingPu",
                            "Magnetising reactance",
                            "pu",
                            induction.magnetisingPu(),
                            pu -> with.apply(induction.withMagnetisingPu(pu))));
        }
        var dfig = (WindMachine.Dfig) machine;
        return dfig.reactive() == WindMachine.Reactive.UNITY
                ? List.of()
                : List.of(new Parameter(
                        "powerFactor",
                        "Power factor",
                        "",
                        dfig.powerFactor(),
                        factor -> with.apply(dfig.withPowerFactor(factor))));
    }
}
