package windroom.grid.equipment;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Comparator;
import windroom.input.Require;
import windroom.stored.Key;
import windroom.stored.Usual;
import windroom.text.Keyed;

/**
 * A plant's standing with the network operator.
 *
 * @param place in the queue, counted from 1; 0 where it has none, which is ahead of all
 * @param mw the contracted output; 0 where it is not stated
 */
@RecordBuilder
public record Contract(
        @Usual("CONNECTED") Status status,
        @Key("queuePlace") @Usual int place,
        @Key("contractedMw") @Usual double mw) implements ContractBuilder.With {
    public static final Contract NONE = new Contract(Status.CONNECTED, 0, 0);

    public static final Comparator<Contract> QUEUE_ORDER =
            Comparator.comparingInt(Contract::place).thenComparing(Contract::status);

    /** How far the plant has come. */
    public enum Status implements Keyed {
        CONNECTED,
        ACCEPTED,
        APPLIED
    }

    public Contract {
        Require.notNegative("", "the place in the queue", place);
        Require.notNegative("", "the contracted output", mw);
    }

    public boolean isQueued() {
        return status != Status.CONNECTED;
    }
}
