package windroom.grid.equipment;

import io.soabase.recordbuilder.core.RecordBuilder;
import windroom.input.Require;
import windroom.stored.Key;
import windroom.stored.Usual;
import windroom.text.Numbers;

/** A branch's π model: series resistance and reactance, and the whole of its shunt conductance and susceptance. */
public sealed interface Impedance {
    Ohms ZERO = new Ohms(0, 0, 0, 0);

    /** On a solver's base. */
    record PerUnit(double r, double x, double g, double b) {

        public Ohms inOhms(double baseMva, double nominalKv) {
            double baseOhm = nominalKv * nominalKv / baseMva;
            return new Ohms(
                    Numbers.tidy(r * baseOhm),
                    Numbers.tidy(x * baseOhm),
                    Numbers.tidy(g / baseOhm * 1e6),
                    Numbers.tidy(b / baseOhm * 1e6));
        }

        /** Where this is per unit on the given power. */
        public Percent inPercent(double baseMva) {
            return new Percent(
                    baseMva,
                    Numbers.tidy(100 * r),
                    Numbers.tidy(100 * x),
                    Numbers.tidy(100 * g),
                    Numbers.tidy(100 * b));
        }
    }

    PerUnit perUnit(double baseMva, double nominalKv);

    boolean isZero();

    /** Of so many times the length. */
    Impedance times(double factor);

    /** Of so many like it, side by side. */
    Impedance inParallel(double count);

    /** For a line between buses of a known voltage. */
    @RecordBuilder
    record Ohms(
            @Key("rOhm") double resistanceOhm,
            @Key("xOhm") double reactanceOhm,
            @Key("gMicrosiemens") @Usual double leakageMicrosiemens,
            @Key("bMicrosiemens") @Usual double chargingMicrosiemens)
            implements Impedance, ImpedanceOhmsBuilder.With {
        public Ohms {
            check(resistanceOhm, reactanceOhm, leakageMicrosiemens, chargingMicrosiemens);
        }

        @Override
        public PerUnit perUnit(double baseMva, double nominalKv) {
            // A switch has no impedance, and so needs no voltage.
            double baseOhm = nominalKv == 0 ? 1 : nominalKv * nominalKv / baseMva;
            return new PerUnit(
                    resistanceOhm / baseOhm,
                    reactanceOhm / baseOhm,
                    leakageMicrosiemens * 1e-6 * baseOhm,
                    chargingMicrosiemens * 1e-6 * baseOhm);
        }

        @Override
        public Ohms inParallel(double count) {
            return new Ohms(
                    resistanceOhm / count,
                    reactanceOhm / count,
                    leakageMicrosiemens * count,
                    chargingMicrosiemens * count);
        }

        @Override
        public Ohms times(double factor) {
            return new Ohms(
                    Numbers.tidy(factor * resistanceOhm),
                    Numbers.tidy(factor * reactanceOhm),
                    Numbers.tidy(factor * leakageMicrosiemens),
                    Numbers.tidy(factor * chargingMicrosiemens));
        }

        @Override
        public boolean isZero() {
            return resistanceOhm == 0 && reactanceOhm == 0;
        }
    }

    /** For a transformer, whose magnetising is a negative charging, and wherever the voltage is not stated. */
    @RecordBuilder
    record Percent(
            double onMva,
            @Key("rPercent") double resistancePercent,
            @Key("xPercent") double reactancePercent,
            @Key("gPercent") @Usual double leakagePercent,
            @Key("bPercent") @Usual double chargingPercent)
            implements Impedance, ImpedancePercentBuilder.With {
        public Percent {
            Require.positive("", "the impedance's base power", onMva);
            check(resistancePercent, reactancePercent, leakagePercent, chargingPercent);
        }

        @Override
        public PerUnit perUnit(double baseMva, double nominalKv) {
            double rebase = baseMva / onMva;
            return new PerUnit(
                    resistancePercent / 100 * rebase,
                    reactancePercent / 100 * rebase,
                    leakagePercent / 100 / rebase,
                    chargingPercent / 100 / rebase);
        }

        @Override
        public Percent inParallel(double count) {
            return withOnMva(count * onMva);
        }

        @Override
        public Percent times(double factor) {
            return new Percent(
                    onMva,
                    factor * resistancePercent,
                    factor * reactancePercent,
                    factor * leakagePercent,
                    factor * chargingPercent);
        }

        @Override
        public boolean isZero() {
            return resistancePercent == 0 && reactancePercent == 0;
        }
    }

    private static void check(double resistance, double reactance, double leakage, double charging) {
        Require.finite("", "the resistance", resistance);
        Require.finite("", "the reactance", reactance);
        Require.finite("", "the shunt conductance", leakage);
        Require.finite("", "the charging susceptance", charging);
    }
}
