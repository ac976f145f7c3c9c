package windroom.resource;

import static java.util.stream.Collectors.joining;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.grid.equipment.WindMachine;
import windroom.input.Require;
import windroom.stored.Flat;
import windroom.stored.Usual;
import windroom.text.Numbers;

/** A turbine type in the catalogue, with its costs in the project's currency. */
@RecordBuilder
public record Turbine(
        String name,
        double ratedMw,
        double hubHeightM,
        @Flat PowerCurve curve,
        double capitalPerMw,
        double upkeepPerMwYear,
        @Usual("UNKNOWN") Origin origin)
        implements TurbineBuilder.With {
    /** What a type costs until the user says otherwise. The manual gives the sources. */
    public static final double USUAL_CAPITAL_PER_MW = 1_600_000;

    public static final double USUAL_UPKEEP_PER_MW_YEAR = 42_000;

    /**
     * What is known of a type beyond what a study computes with.
     *
     * @param rotorM 0 where it is not known
     * @param assumedMachine the kind of generator that it probably has; null where nothing is assumed
     */
    public record Origin(@Usual String source, @Usual double rotorM, WindMachine.@Nullable Type assumedMachine) {
        public static final Origin UNKNOWN = new Origin("", 0, null);

        /** Empty where nothing is known. */
        public String text() {
            return Stream.of(
                            rotorM > 0 ? "Rotor of " + Numbers.brief(rotorM) + " m." : "",
                            assumedMachine == null
                                    ? ""
                                    : "Machine assumed to be "
                                            + (assumedMachine == WindMachine.Type.DFIG ? "a DFIG." : "asynchronous."),
                            source.isEmpty() ? "" : "Source: " + source + ".")
                    .filter(part -> !part.isEmpty())
                    .collect(joining(" "));
        }
    }

    public Turbine {
        String place = "turbine " + name;
        Require.that(!name.isBlank(), "turbine", "needs a name");
        Require.between(place, "the rated power (MW)", ratedMw, 1e-4, 100);
        Require.between(place, "the hub height (m)", hubHeightM, 1, 500);
        Require.notNegative(place, "the capital cost", capitalPerMw);
        Require.notNegative(place, "the yearly upkeep", upkeepPerMwYear);
    }

    public Turbine(
            String name,
            double ratedMw,
            double hubHeightM,
            PowerCurve curve,
            double capitalPerMw,
            double upkeepPerMwYear) {
        this(name, ratedMw, hubHeightM, curve, capitalPerMw, upkeepPerMwYear, Origin.UNKNOWN);
    }
}
