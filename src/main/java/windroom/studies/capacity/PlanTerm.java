package windroom.studies.capacity;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import windroom.grid.Ids;
import windroom.resource.Binning;
import windroom.setting.Kind;
import windroom.setting.Referent;
import windroom.setting.Section;
import windroom.setting.Setting;
import windroom.setting.Settings;

/** The settings of a capacity plan. */
public final class PlanTerm {
    private static final Section GENERATORS = new Section("Other generators");
    private static final Section MONTHS =
            new Section("Load by month, as a multiple of the network's; all empty for the project's own");
    private static final Section WHAT_IF = new Section("What if", true);
    private static final Section SOLVER = new Section("Solver", true);

    public static final Setting<Map<String, CandidateRules>> RULES_BY_BUS = Section.TOP.part(
            "rulesByBus",
            Map.of(),
            new TypeReference<>() {},
            (byBus, renaming) -> Ids.changed(
                    renaming.keys(Referent.BUS, byBus),
                    own -> own.withTurbines(renaming.all(Referent.TURBINE, own.turbines()))));
    public static final Setting<Integer> MOST_SITES =
            Section.TOP.count("maxSites", "Build at up to", "buses", 1, 1, 20);
    public static final Setting<Boolean> MIX_TYPES =
            Section.TOP.flag("mixTypes", "A farm may have several types", false);
    public static final Setting<Optional<Double>> HURDLE = Section.TOP
            .optional("hurdlePercent", "Hurdle rate", "%", 0, 100)
            .explained("The least IRR. Empty for the discount rate.");
    public static final Setting<PlanSearch> SEARCH = Section.TOP
            .choice("search", "Search", PlanSearch.DIRECT, search -> search.label)
            .explained("The swarm is Xie and Lu's search, shown beside the direct answer.");
    public static final Setting<Integer> PARTICLES =
            Section.TOP.count("particles", "Particles", "", 30, 2, 1000).onlyIf(PlanTerm::swarms);
    public static final Setting<Integer> ITERATIONS =
            Section.TOP.count("iterations", "Iterations", "", 40, 1, 2000).onlyIf(PlanTerm::swarms);
    public static final Setting<Integer> SEEDS =
            Section.TOP.count("seeds", "Seeds", "", 1, 1, 50).onlyIf(PlanTerm::swarms);
    public static final Setting<OtherGenerators> DISPATCH =
            GENERATORS.choice("dispatch", "Other generators", OtherGenerators.USUAL, choice -> choice.label);
    public static final Setting<Double> RESERVE = GENERATORS
            .amount("reservePercent", "Spinning reserve", "% of load", 0, 0, 100)
            .explained("Up and down, where generators are redispatched.");
    public static final Setting<List<Double>> MONTHLY_LOAD = MONTHS.of(
            "monthlyLoad",
            "Load by month",
            new Kind.Amounts(new Kind.Amount("", 0, Double.POSITIVE_INFINITY)),
            List.of());
    public static final Setting<Double> CAPITAL_CHANGE = WHAT_IF.amount(
                    "capitalChangePercent", "Change in capital cost", "%", 0, -100, 1000)
            .sweptOver(-10, 10);
    public static final Setting<Double> UPKEEP_CHANGE = WHAT_IF.amount(
                    "upkeepChangePercent", "Change in upkeep", "%", 0, -100, 1000)
            .sweptOver(-10, 10);
    public static final Setting<List<String>> CHANGED_TYPES =
            WHAT_IF.names("changedTurbines", "Types whose costs change", Referent.TURBINE, "All");
    public static final Setting<Double> WIND_CHANGE = WHAT_IF.amount(
                    "windChangePercent", "Change in wind speed", "%", 0, -50, 50)
            .sweptOver(-10, 10);
    public static final Setting<Binning> BINNING = SOLVER.choice(
                    "scenarios",
                    "Wind scenarios",
                    Binning.FINE,
                    rule -> rule == Binning.FINE ? "Fine bins" : "Xie and Lu's few")
            .explained("For wind without a record. Few scenarios overstate the energy.");

    private PlanTerm() {}

    static boolean swarms(Settings plan) {
        return plan.get(SEARCH) != PlanSearch.DIRECT;
    }
}
