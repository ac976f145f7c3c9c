package windroom.operation.firm;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.WindMachine;
import windroom.input.Require;
import windroom.stored.Usual;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * What a new farm feeds into a fault.
 *
 * @param fullConverter whether a machine that is not asynchronous has a full converter, and is no DFIG
 * @param currentPu as a multiple of the current at rated power; null for what is usual of the machine
 */
public record FarmInfeed(
        @Usual boolean fullConverter, @Nullable Double currentPu) {
    public static final FarmInfeed USUAL = new FarmInfeed(false, null);

    public FarmInfeed {
        if (currentPu != null) {
            Require.between("", "the farm's fault current", currentPu, 0.1, 20);
        }
    }

    public FaultSource source(WindMachine machine, double mw) {
        if (machine instanceof WindMachine.Asynchronous induction) {
            return FaultSource.byCurrent(
                    FaultSource.Technology.ASYNCHRONOUS,
                    mw,
                    Objects.requireNonNullElse(currentPu, 1 / induction.leakagePu()));
        }
        return FaultSource.byCurrent(
                fullConverter ? FaultSource.Technology.CONVERTER : FaultSource.Technology.DFIG,
                mw,
                Objects.requireNonNullElse(
                        currentPu, fullConverter ? FaultSource.USUAL_CONVERTER_PU : FaultSource.USUAL_DFIG_PU));
    }

    public String describe(WindMachine machine) {
        FaultSource farm = source(machine, 1);
        return (farm.technology() == FaultSource.Technology.DFIG
                        ? "DFIG"
                        : Words.capitalised(farm.technology().key())) + ", " + Numbers.brief(farm.currentPu())
                + " × its rated current";
    }

    /** A full converter follows a DFIG's reactive laws, but is no DFIG. */
    public String naming(WindMachine machine) {
        return fullConverter ? machine.describe("full converter") : machine.describe();
    }
}
