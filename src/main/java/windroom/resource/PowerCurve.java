package windroom.resource;

import java.util.List;
import windroom.input.Require;
import windroom.text.Keyed;
import windroom.text.Numbers;

/** A turbine's output against wind speed, as a share of its rated power. */
public sealed interface PowerCurve {
    double output(double speedMps);

    /** Output is zero below this speed. */
    double cutInMps();

    /** Where output first reaches its greatest value. */
    double ratedMps();

    /** Output is zero beyond this speed. */
    double cutOutMps();

    /** Every speed at which the curve bends or jumps, rising. */
    List<Double> kneesMps();

    /** How output rises from cut-in to rated speed. */
    enum Rise implements Keyed {
        /** (v³ − v_ci³) / (v_r³ − v_ci³). */
        CUBIC("cubic"),
        /** (v − v_ci) / (v_r − v_ci). */
        LINEAR("linear"),
        /** (v / v_r)³. */
        PURE_CUBIC("pure-cubic");

        private final String key;

        Rise(String key) {
            this.key = key;
        }

        @Override
        public String key() {
            return key;
        }
    }

    /** A curve made from three speeds. */
    record Formula(Rise rise, double cutInMps, double ratedMps, double cutOutMps) implements PowerCurve {
        public Formula {
            Require.notNegative("", "the cut-in speed", cutInMps);
            Require.between("", "the cut-out speed (m/s)", cutOutMps, 0, 100);
            requireBelow("cut-in", cutInMps, "rated", ratedMps);
            requireBelow("rated", ratedMps, "cut-out", cutOutMps);
        }

        private static void requireBelow(String lower, double lowerMps, String upper, double upperMps) {
            Require.that(
                    lowerMps < upperMps,
                    "",
                    "the " + lower + " speed (" + Numbers.plain(lowerMps) + " m/s) must be below the " + upper
                            + " speed (" + Numbers.plain(upperMps) + " m/s)");
        }

        @Override
        public double output(double speedMps) {
            if (speedMps < cutInMps || speedMps > cutOutMps) {
                return 0;
            }
            if (speedMps >= ratedMps) {
                return 1;
            }
            return switch (rise) {
                case CUBIC -> (cube(speedMps) - cube(cutInMps)) / (cube(ratedMps) - cube(cutInMps));
                case LINEAR -> (speedMps - cutInMps) / (ratedMps - cutInMps);
                case PURE_CUBIC -> cube(speedMps / ratedMps);
            };
        }

        @Override
        public List<Double> kneesMps() {
            return List.of(cutInMps, ratedMps, cutOutMps);
        }

        private static double cube(double value) {
            return value * value * value;
        }
    }
}
