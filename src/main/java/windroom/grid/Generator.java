package windroom.grid;

import org.jspecify.annotations.Nullable;
import windroom.input.Require;
import windroom.text.Keyed;

/** A conventional unit, or the grid beyond the network's edge. */
public record Generator(
        String id,
        String bus,
        Control control,
        double pMw,
        double qMvar,
        double voltagePu,
        Range pLimitsMw,
        Range qLimitsMvar,
        @Nullable Cost cost,
        @Nullable Cost reactiveCost,
        boolean inService) {
    /** What the unit holds in a power flow. */
    public enum Control implements Keyed {
        /** Voltage and angle; it takes up the balance. */
        SLACK("slack"),
        /** Active power and voltage. */
        VOLTAGE("voltage"),
        /** Active and reactive power. */
        FIXED("fixed");

        private final String key;

        Control(String key) {
            this.key = key;
        }

        @Override
        public String key() {
            return key;
        }
    }

    public Generator {
        String place = "generator " + id;
        Require.finite(place, "the active power", pMw);
        Require.finite(place, "the reactive power", qMvar);
        Require.finite(place, "the voltage set point", voltagePu);
        if (inService && control != Control.FIXED) {
            Require.positive(place, "the voltage set point", voltagePu);
        }
    }

    /** MATPOWER's way to write a load that the OPF may shed, at a constant power factor. */
    public boolean isDispatchableLoad() {
        return pLimitsMw.min() < 0 && pLimitsMw.max() == 0;
    }
}
