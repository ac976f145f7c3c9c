package windroom.studies.map;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.Map;
import windroom.grid.equipment.WindMachine;
import windroom.operation.firm.Dispatching;
import windroom.setting.Referent;
import windroom.setting.Section;
import windroom.setting.Setting;
import windroom.setting.Settings;

/** The settings of a capacity map. */
public final class MapTerm {
    /** A level of demand, as a multiple of the network's. */
    public record Level(String name, double loadScale) {}

    public static final Setting<Boolean> JOINT =
            Section.TOP.flag("joint", "Also the most that these buses take together", false);
    public static final Setting<Dispatching> DISPATCH = Section.TOP.choice(
            "dispatch",
            "Other generators",
            Dispatching.FIXED,
            choice -> choice == Dispatching.FIXED ? "Keep their set points (fixed)" : "Make room (optimal)");
    public static final Setting<Double> RESERVE = Section.TOP
            .amount("reservePercent", "Spinning reserve", "% of load", 0, 0, 100)
            .onlyIf(MapTerm::isOptimal);
    public static final Setting<Boolean> NET_OF_LOSSES = Section.TOP
            .flag("netOfLosses", "Count no wind that only feeds losses", false)
            .onlyIf(MapTerm::isOptimal);
    public static final Setting<List<Level>> LEVELS =
            Section.TOP.part("operatingPoints", List.of(), new TypeReference<>() {});
    public static final Setting<Map<String, WindMachine>> MACHINE_BY_BUS = Section.TOP.part(
            "machineByBus",
            Map.of(),
            new TypeReference<>() {},
            (byBus, renaming) -> renaming.keys(Referent.BUS, byBus));

    private MapTerm() {}

    private static boolean isOptimal(Settings map) {
        return map.get(DISPATCH) == Dispatching.OPTIMAL;
    }
}
