package windroom.operation.firm;

import java.util.Arrays;
import java.util.List;
import windroom.grid.Bus;
import windroom.grid.Names;
import windroom.grid.equipment.FaultSource;
import windroom.solver.Limit;
import windroom.solver.fault.FaultLevels;

/** What switchgear is rated for. */
public enum SwitchgearRating {
    /** The initial symmetrical current, Ik″. */
    BREAKING,
    /** The peak current. */
    MAKING;

    /** Those that are stated for a bus. */
    public static List<SwitchgearRating> of(Bus bus) {
        return Arrays.stream(values())
                .filter(rating -> rating.kiloamperes(bus) > 0 && bus.nominalKv() > 0)
                .toList();
    }

    public double kiloamperes(Bus bus) {
        return this == BREAKING ? bus.switchgearKa() : bus.makingKa();
    }

    public Limit limit(Bus bus, Names names) {
        return this == BREAKING ? Limit.switchgear(bus, names) : Limit.makingRating(bus, names);
    }

    double dutyMva(FaultLevels.WithFarm levels, Bus faulted, FaultSource farm) {
        return this == BREAKING ? levels.mva(faulted, farm) : levels.peakMva(faulted, farm);
    }
}
