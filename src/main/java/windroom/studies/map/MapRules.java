package windroom.studies.map;

import org.jspecify.annotations.Nullable;
import windroom.input.Require;
import windroom.text.Keyed;

/** How the rest of the network answers the wind. */
public sealed interface MapRules {
    /** The two kinds, by name. */
    enum Dispatching implements Keyed {
        FIXED("fixed"),
        OPTIMAL("optimal");

        private final String key;

        Dispatching(String key) {
            this.key = key;
        }

        @Override
        public String key() {
            return key;
        }
    }

    default Dispatching dispatching() {
        return this instanceof Fixed ? Dispatching.FIXED : Dispatching.OPTIMAL;
    }

    /**
     * Generators keep their set points, and the slack takes the difference. The answer is the first limit met.
     *
     * @param allowancePercent how much further a limit that is broken without wind may go, as a share of the rating or
     *     of the voltage band
     * @param voltageStepPercent the most that any voltage may jump when the farm trips
     */
    record Fixed(double allowancePercent, @Nullable Double voltageStepPercent) implements MapRules {
        public static final Fixed USUAL = new Fixed(1, null);

        public Fixed {
            Require.notNegative("", "the allowance", allowancePercent);
            if (voltageStepPercent != null) {
                Require.positive("", "the voltage step", voltageStepPercent);
            }
        }
    }

    /**
     * An OPF moves the generators inside their limits to make the most room.
     *
     * @param netOfLosses whether wind counts only where it does more than feed losses, as in a capacity plan
     */
    record Optimal(double reservePercent, boolean netOfLosses) implements MapRules {
        public static final Optimal USUAL = new Optimal(0, false);

        public Optimal {
            Require.between("", "the spinning reserve (%)", reservePercent, 0, 100);
        }
    }
}
