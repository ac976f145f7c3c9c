package windroom.engine;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.Optional;
import windroom.grid.equipment.WindMachine;
import windroom.operation.firm.FarmInfeed;
import windroom.operation.rules.Overrides;
import windroom.setting.Referent;
import windroom.setting.Section;
import windroom.setting.Setting;

/** The settings that several kinds of study have. */
public final class Common {
    public static final Setting<List<String>> CANDIDATES = Section.TOP
            .names("candidates", "Candidate buses", Referent.BUS, "Every bus")
            .explained("Or click them on the diagram.");
    public static final Setting<List<String>> BUSES = Section.TOP
            .names("buses", "Buses", Referent.BUS, "All but the slack")
            .explained("Empty for all but the slack.");
    public static final Setting<List<String>> TURBINES =
            Section.TOP.names("turbines", "Turbine types", Referent.TURBINE, "The whole catalogue");
    public static final Setting<String> TURBINE = Section.TOP
            .name("turbine", "Turbine", Referent.TURBINE, "None named")
            .explained("With none named, it is the catalogue's first, or a market's best.");
    public static final Setting<String> LOAD_SERIES = Section.TOP
            .name("loadSeries", "Load series", Referent.LOAD_SERIES, "No series: as the rules say")
            .explained("For loads without a profile. Its highest hour is their stored power.");
    public static final Setting<String> SUN_SERIES = Section.TOP
            .name("irradianceSeries", "Irradiance series", Referent.SUN_SERIES, "No series")
            .explained("For solar plants without a profile.");
    public static final Setting<WindMachine> MACHINE =
            Section.TOP.part("machine", WindMachine.Dfig.UNITY, new TypeReference<>() {});
    public static final Setting<FarmInfeed> INFEED =
            Section.TOP.part("faults", FarmInfeed.USUAL, new TypeReference<>() {});
    public static final Setting<Overrides> OVERRIDES =
            Section.TOP.part("overrides", Overrides.NONE, new TypeReference<>() {});
    /** Empty while the plan is the best found. */
    public static final Setting<Optional<Adopted>> ADOPTED = Section.TOP.part(
            "adopted",
            Optional.empty(),
            new TypeReference<>() {},
            (plan, renaming) -> plan.map(own -> own.renamed(renaming)));

    private Common() {}
}
