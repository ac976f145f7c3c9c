package windroom.studies.portfolio;

import java.util.List;
import java.util.Map;
import windroom.setting.Kind;
import windroom.setting.Referent;
import windroom.setting.Section;
import windroom.setting.Setting;
import windroom.setting.Settings;

/** The settings of a portfolio study. The source gives no numbers, so the usual ones are ours. */
public final class PortfolioTerm {
    private static final Section RISKS = new Section("Risk limits");
    private static final Section COST = new Section("Cost and carbon");
    private static final Section SOLAR = new Section("Solar units");
    private static final Section TURBINE_CARE = new Section("Maintenance of a turbine");
    private static final Section SOLAR_CARE = new Section("Maintenance of a solar unit");
    private static final Section SOLVER = new Section("Solver", true);

    public static final Setting<List<Double>> SOLAR_SIZES = Section.TOP
            .of(
                    "solarUnitsMw",
                    "Solar units",
                    new Kind.Amounts(new Kind.Amount("MW", 0.001, 100_000)),
                    List.of(0.5, 1.0))
            .explained("Sizes, separated by semicolons.");
    public static final Setting<Boolean> TIGHTEN =
            Section.TOP.flag("tighten", "Tighten the margins until the Monte Carlo check holds", true);
    public static final Setting<Double> FIRM_SUPPLY = RISKS.amount(
                    "firmSupplyPercent", "The substation's firm capacity", "%", 125, 0, 10_000)
            .explained("Of the network's load.");
    public static final Setting<Double> LOSS_OF_LOAD =
            RISKS.amount("lossOfLoadPercent", "Chance of loss of load", "%", 5, 0.01, 49);
    public static final Setting<Double> VOLTAGE_RISK = RISKS.amount(
                    "voltageRiskPercent", "Chance of a voltage outside", "%", 5, 0.01, 49)
            .explained("At each bus.");
    public static final Setting<Double> LOADING_RISK = RISKS.amount(
                    "loadingRiskPercent", "Chance of an overload", "%", 5, 0.01, 49)
            .explained("On each branch.");
    public static final Setting<Double> CAP = RISKS.amount(
                    "capPerLoad", "Largest unit at a bus", "× its load", 0, 0, 1e6)
            .explained("0 for no cap.");
    public static final Setting<Double> MEAN_LOAD =
            RISKS.amount("meanLoadPercent", "Mean load", "%", 100, 0, 1000).explained("Of the network's load.");
    public static final Setting<Double> LOAD_SPREAD =
            RISKS.amount("loadSpreadPercent", "Standard deviation of the load", "%", 10, 0, 30);
    public static final Setting<Boolean> ALLOWS_BROKEN = RISKS.flag(
                    "allowsBroken", "Count only what the units break or make worse", true)
            .explained("By more than the allowance in the planning rules.");
    public static final Setting<Boolean> WIDENS =
            RISKS.flag("widens", "Extend the front where Monte Carlo finds room", true);
    public static final Setting<Double> CARBON =
            COST.amount("carbonTonnesPerMwh", "Carbon saved", "t/MWh", 0.6, 0.001, 10);
    public static final Setting<Double> CREDIT = COST.money("creditPerTonne", "Carbon credit", "¤/t", 20);
    public static final Setting<Double> CONFIDENCE =
            COST.amount("costConfidencePercent", "Confidence in the cost", "%", 90, 50, 99.99);
    public static final Setting<Double> SOLAR_CAPITAL =
            SOLAR.money("solarCapitalPerMw", "Solar capital cost", "¤/MW", 700_000);
    public static final Setting<Double> SOLAR_UPKEEP =
            SOLAR.money("solarUpkeepPerMwYear", "Solar upkeep in a year", "¤/MW", 12_000);
    public static final Setting<Double> PANEL_TEMPERATURE =
            SOLAR.amount("panelTemperatureC", "Panel temperature", "°C", 35, -40, 100);
    public static final Setting<Double> SUN_A = SOLAR.amount("irradianceA", "Irradiance, Beta a", "", 0.3, 0.01, 100)
            .explained("Day and night. A series replaces these three.");
    public static final Setting<Double> SUN_B = SOLAR.amount("irradianceB", "Irradiance, Beta b", "", 1.2, 0.01, 100);
    public static final Setting<Double> SUN_MOST =
            SOLAR.amount("irradianceMostWPerM2", "Highest irradiance", "W/m²", 1000, 1, 1500);
    public static final Setting<Double> WIND_LIFE =
            TURBINE_CARE.amount("windLifeHours", "Turbine life, Weibull scale", "h", 8000, 1, 1e7);
    public static final Setting<Double> WIND_WEAR = TURBINE_CARE
            .amount("windLifeShape", "Turbine life, shape", "", 2.5, 0.3, 20)
            .explained("1 or less means run to failure.");
    public static final Setting<Double> WIND_FAILURE_COST =
            TURBINE_CARE.money("windFailureCost", "Turbine failure, cost", "¤", 10_000);
    public static final Setting<Double> WIND_FAILURE_TIME =
            TURBINE_CARE.amount("windFailureHours", "Turbine failure, time", "h", 100, 0, 1e5);
    public static final Setting<Double> WIND_SERVICE_COST =
            TURBINE_CARE.money("windServiceCost", "Turbine service, cost", "¤", 1000);
    public static final Setting<Double> WIND_SERVICE_TIME =
            TURBINE_CARE.amount("windServiceHours", "Turbine service, time", "h", 20, 0, 1e5);
    public static final Setting<Double> SOLAR_LIFE =
            SOLAR_CARE.amount("solarLifeHours", "Solar life, Weibull scale", "h", 20_000, 1, 1e7);
    public static final Setting<Double> SOLAR_WEAR =
            SOLAR_CARE.amount("solarLifeShape", "Solar life, shape", "", 2, 0.3, 20);
    public static final Setting<Double> SOLAR_FAILURE_COST =
            SOLAR_CARE.money("solarFailureCost", "Solar failure, cost", "¤", 5000);
    public static final Setting<Double> SOLAR_FAILURE_TIME =
            SOLAR_CARE.amount("solarFailureHours", "Solar failure, time", "h", 72, 0, 1e5);
    public static final Setting<Double> SOLAR_SERVICE_COST =
            SOLAR_CARE.money("solarServiceCost", "Solar service, cost", "¤", 600);
    public static final Setting<Double> SOLAR_SERVICE_TIME =
            SOLAR_CARE.amount("solarServiceHours", "Solar service, time", "h", 16, 0, 1e5);
    public static final Setting<Integer> POPULATION = SOLVER.count("population", "Population", "", 100, 8, 2000);
    public static final Setting<Integer> GENERATIONS = SOLVER.count("generations", "Generations", "", 120, 1, 5000);
    public static final Setting<Integer> DRAWS =
            SOLVER.count("draws", "Power flows to check a point", "", 4000, 100, 1_000_000);
    public static final Setting<Map<String, Settings>> BY_TYPE = TypeTerm.SECTION.of(
            "byType", "Type of unit", new Kind.ByName(Referent.TURBINE, Settings.NONE.and(TypeTerm.class)), Map.of());
    public static final Setting<Map<String, Settings>> BY_BUS = BusTerm.AT_A_BUS.of(
            "byBus", "Bus", new Kind.ByName(Referent.BUS, Settings.NONE.and(BusTerm.class)), Map.of());

    private PortfolioTerm() {}
}
