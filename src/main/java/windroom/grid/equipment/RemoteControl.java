package windroom.grid.equipment;

import io.soabase.recordbuilder.core.RecordBuilder;
import windroom.input.Require;
import windroom.stored.Key;
import windroom.stored.Usual;

/**
 * Whose voltage a generator holds.
 *
 * @param bus empty for its own
 * @param sharePercent its weight among the units that hold that bus from afar; 0 to share by reactive range
 */
@RecordBuilder
public record RemoteControl(
        @Key("heldBus") @Usual String bus,
        @Key("qSharePercent") @Usual double sharePercent) implements RemoteControlBuilder.With {
    public static final RemoteControl NONE = new RemoteControl("", 0);

    public RemoteControl {
        Require.notNegative("", "the share of reactive power", sharePercent);
    }
}
