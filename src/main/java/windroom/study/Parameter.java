package windroom.study;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import windroom.grid.Overrides;
import windroom.grid.WindMachine;

/**
 * A numeric setting of a study, which a sweep can vary.
 *
 * @param key its name in project files
 * @param value null where it is not set
 * @param changed gives the study with another value of it
 */
public record Parameter(
        String key, String label, String unit, @Nullable Double value, DoubleFunction<Study> changed) {
    /** The settings of a part of a study. The last argument puts a changed part back. */
    public static List<Parameter> of(Overrides limits, Function<Overrides, Study> with) {
        return List.of(
                new Parameter(
                        "minVoltagePu",
                        "Lowest voltage",
                        "pu",
                        limits.minVoltagePu(),
                        pu -> with.apply(limits.withMinVoltagePu(pu))),
                new Parameter(
                        "maxVoltagePu",
                        "Highest voltage",
                        "pu",
                        limits.maxVoltagePu(),
                        pu -> with.apply(limits.withMaxVoltagePu(pu))),
                new Parameter(
                        "ratingMva",
                        "Rating of every branch",
                        "MVA",
                        limits.ratingMva(),
                        mva -> with.apply(limits.withRatingMva(mva))),
                new Parameter(
                        "upperQCutMvar",
                        "Cut in generators' upper Q limits",
                        "Mvar",
                        limits.upperQCutMvar(),
                        mvar -> with.apply(limits.withUpperQCutMvar(mvar))));
    }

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
                        factor -> with.apply(new WindMachine.Dfig(dfig.reactive(), factor))));
    }
}
