package windroom.grid;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import windroom.input.Require;

/**
 * Limits that replace the network's own everywhere, for one study.
 *
 * @param upperQCutMvar taken off each conventional generator's upper Q limit, down to its lower one
 */
@RecordBuilder
public record Overrides(
        @Nullable Double minVoltagePu,
        @Nullable Double maxVoltagePu,
        @Nullable Double ratingMva,
        double upperQCutMvar) implements OverridesBuilder.With {
    public static final Overrides NONE = new Overrides(null, null, null, 0);

    public Overrides {
        if (minVoltagePu != null) {
            Require.notNegative("", "the lowest voltage", minVoltagePu);
        }
        if (maxVoltagePu != null) {
            Require.positive("", "the highest voltage", maxVoltagePu);
        }
        if (minVoltagePu != null && maxVoltagePu != null) {
            Require.that(minVoltagePu <= maxVoltagePu, "", "the lowest voltage is above the highest");
        }
        Require.finite("", "the cut in Q limits", upperQCutMvar);
        if (ratingMva != null) {
            Require.notNegative("", "the branch rating", ratingMva);
        }
    }

    public Network applyTo(Network network) {
        Network changed = network;
        if (minVoltagePu != null || maxVoltagePu != null) {
            changed = changed.withBuses(network.buses().stream()
                    .map(bus -> bus.withVoltagePu(new Range(
                            Objects.requireNonNullElse(
                                    minVoltagePu, bus.voltagePu().min()),
                            Objects.requireNonNullElse(
                                    maxVoltagePu, bus.voltagePu().max()))))
                    .toList());
        }
        if (ratingMva != null) {
            double mva = ratingMva;
            changed = changed.withBranches(network.branches().stream()
                    .map(branch -> branch.withRating(Rating.mva(mva)))
                    .toList());
        }
        return upperQCutMvar == 0
                ? changed
                : changed.withGenerators(network.generators().stream()
                        .map(unit -> unit.followsWeather()
                                ? unit
                                : unit.withQLimitsMvar(new Range(
                                        unit.qLimitsMvar().min(),
                                        Math.max(
                                                unit.qLimitsMvar().min(),
                                                unit.qLimitsMvar().max() - upperQCutMvar))))
                        .toList());
    }
}
