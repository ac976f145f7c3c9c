package windroom.grid;

import windroom.input.Require;

/** A branch's π model: series resistance and reactance, and its whole charging susceptance. */
public sealed interface Impedance {
    /** Resistance, reactance and susceptance on a solver's base. */
    record PerUnit(double r, double x, double b) {}

    PerUnit perUnit(double baseMva, double nominalKv);

    boolean isZero();

    /** For a line between buses of a known voltage. */
    record Ohms(double resistanceOhm, double reactanceOhm, double chargingMicrosiemens) implements Impedance {
        public Ohms {
            check(resistanceOhm, reactanceOhm, chargingMicrosiemens);
        }

        @Override
        public PerUnit perUnit(double baseMva, double nominalKv) {
            double baseOhm = nominalKv * nominalKv / baseMva;
            return new PerUnit(resistanceOhm / baseOhm, reactanceOhm / baseOhm, chargingMicrosiemens * 1e-6 * baseOhm);
        }

        @Override
        public boolean isZero() {
            return resistanceOhm == 0 && reactanceOhm == 0;
        }
    }

    /** For a transformer, and wherever the voltage is not stated. */
    record Percent(double onMva, double resistancePercent, double reactancePercent, double chargingPercent)
            implements Impedance {
        public Percent {
            Require.positive("", "the impedance's base power", onMva);
            check(resistancePercent, reactancePercent, chargingPercent);
        }

        @Override
        public PerUnit perUnit(double baseMva, double nominalKv) {
            double rebase = baseMva / onMva;
            return new PerUnit(
                    resistancePercent / 100 * rebase, reactancePercent / 100 * rebase, chargingPercent / 100 / rebase);
        }

        @Override
        public boolean isZero() {
            return resistancePercent == 0 && reactancePercent == 0;
        }
    }

    private static void check(double resistance, double reactance, double charging) {
        Require.finite("", "the resistance", resistance);
        Require.finite("", "the reactance", reactance);
        Require.finite("", "the charging susceptance", charging);
    }
}
