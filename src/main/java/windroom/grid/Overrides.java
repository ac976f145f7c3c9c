package windroom.grid;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import windroom.input.Require;

/** Limits that replace the network's own everywhere, for one study. */
@RecordBuilder
public record Overrides(
        @Nullable Double minVoltagePu,
        @Nullable Double maxVoltagePu,
        @Nullable Double ratingMva) implements OverridesBuilder.With {
    public static final Overrides NONE = new Overrides(null, null, null);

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
        return changed;
    }
}
