package windroom.grid;

import io.soabase.recordbuilder.core.RecordBuilder;
import windroom.input.Require;
import windroom.text.Keyed;

/**
 * What a generator feeds into a fault. Any number is 0 where it is not stated.
 *
 * @param reactancePercent a synchronous machine's subtransient reactance, on its rating
 * @param currentPu the fault current of any other machine, as a multiple of its rated current
 * @param mostGridMva an external grid's short-circuit power, at its strongest
 */
@RecordBuilder
public record FaultSource(
        Technology technology,
        double ratedMva,
        double reactancePercent,
        double powerFactor,
        double currentPu,
        double mostGridMva,
        double leastGridMva,
        double rOverX)
        implements FaultSourceBuilder.With {
    public static final FaultSource UNKNOWN = new FaultSource(Technology.UNKNOWN, 0, 0, 0, 0, 0, 0, 0);

    /** The kind of machine. */
    public enum Technology implements Keyed {
        UNKNOWN("not stated"),
        SYNCHRONOUS("synchronous"),
        ASYNCHRONOUS("asynchronous"),
        DFIG("dfig"),
        CONVERTER("full converter");

        private final String key;

        Technology(String key) {
            this.key = key;
        }

        @Override
        public String key() {
            return key;
        }
    }

    public FaultSource {
        Require.notNegative("", "the rated power", ratedMva);
        Require.notNegative("", "the subtransient reactance", reactancePercent);
        Require.between("", "the rated power factor", powerFactor, 0, 1);
        Require.notNegative("", "the fault current", currentPu);
        Require.notNegative("", "the greatest short-circuit power", mostGridMva);
        Require.notNegative("", "the least short-circuit power", leastGridMva);
        Require.notNegative("", "R/X", rOverX);
    }

    public static FaultSource grid(double mostMva, double leastMva, double rOverX) {
        return new FaultSource(Technology.UNKNOWN, 0, 0, 0, 0, mostMva, leastMva, rOverX);
    }

    public static FaultSource synchronous(double ratedMva, double reactancePercent, double powerFactor, double rOverX) {
        return new FaultSource(Technology.SYNCHRONOUS, ratedMva, reactancePercent, powerFactor, 0, 0, 0, rOverX);
    }

    public static FaultSource byCurrent(Technology technology, double ratedMva, double currentPu) {
        return new FaultSource(technology, ratedMva, 0, 0, currentPu, 0, 0, 0);
    }
}
