package windroom.studies.market;

import java.util.Optional;
import windroom.setting.Referent;
import windroom.setting.Section;
import windroom.setting.Setting;

/** The settings of a market study. The offers and the load's pattern are the paper's; the rest are ours. */
public final class MarketTerm {
    private static final Section GOAL = new Section("The goal");
    private static final Section PRICES = new Section("Prices");
    private static final Section COSTS = new Section("Other costs");
    private static final Section BATTERY = new Section("One battery");
    private static final Section LOAD = new Section("Load without a series");
    private static final Section SOLVER = new Section("Solver", true);

    public static final Setting<String> PRICE_SERIES =
            Section.TOP.name("priceSeries", "Wholesale price series", Referent.PRICE_SERIES, "No series");
    public static final Setting<Double> UTILITY_WEIGHT = GOAL.amount(
                    "utilityWeightPercent", "Weight of the utility", "%", 50, 0, 100)
            .explained("The owner has the rest.");
    public static final Setting<Optional<Double>> UTILITY_INTEREST = GOAL.optional(
                    "utilityInterestPercent", "The utility's interest", "%", 0, 100)
            .explained("Nominal. Empty for the discount rate of the planning rules.");
    public static final Setting<Optional<Double>> OWNER_INTEREST =
            GOAL.optional("ownerInterestPercent", "The owner's interest", "%", 0, 100);
    public static final Setting<Double> INFLATION =
            GOAL.amount("inflationPercent", "Inflation", "%", 3, 0, 50).explained("Deducted from the two rates above.");
    public static final Setting<Boolean> TRIES_TYPES =
            GOAL.flag("triesTypes", "Where no turbine is named, pick the best type", true);
    public static final Setting<Integer> RUN_DAYS = GOAL.count(
                    "runDays", "Draw the wind in runs of", "days", 14, 0, 365)
            .explained("With 0, every four hours are drawn independently, which favours batteries.");
    public static final Setting<Integer> PEAK_FROM = PRICES.count("peakFromHour", "The peak begins at", "h", 16, 0, 23);
    public static final Setting<Integer> PEAK_TO = PRICES.count("peakToHour", "The peak ends at", "h", 24, 1, 24);
    public static final Setting<Double> WHOLESALE = PRICES.money("wholesalePerMwh", "Wholesale, off-peak", "¤/MWh", 70);
    public static final Setting<Double> PEAK_WHOLESALE =
            PRICES.money("peakWholesalePerMwh", "Wholesale, peak", "¤/MWh", 110);
    public static final Setting<Double> RETAIL = PRICES.money("retailPerMwh", "Retail, off-peak", "¤/MWh", 90);
    public static final Setting<Double> PEAK_RETAIL = PRICES.money("peakRetailPerMwh", "Retail, peak", "¤/MWh", 130);
    public static final Setting<Double> LOWEST_OFFER =
            PRICES.money("lowestOfferPerMwh", "Lowest offer, off-peak", "¤/MWh", 60);
    public static final Setting<Double> LOWEST_PEAK_OFFER =
            PRICES.money("lowestPeakOfferPerMwh", "Lowest offer, peak", "¤/MWh", 65);
    public static final Setting<Double> HIGHEST_OFFER =
            PRICES.money("highestOfferPerMwh", "Highest offer", "¤/MWh", 120);
    public static final Setting<Double> NETWORK_UPKEEP =
            COSTS.money("networkUpkeepPerYear", "Feeder and substation upkeep", "¤/year", 30_000);
    public static final Setting<Double> FEEDER_REPAIRS =
            COSTS.amount("feederRepairsPerYear", "Repairs of feeders", "a year", 0, 0, 1e6);
    public static final Setting<Double> FEEDER_REPAIR_COST =
            COSTS.money("feederRepairCost", "Cost of a feeder repair", "¤", 0);
    public static final Setting<Double> SUBSTATION_REPAIRS =
            COSTS.amount("substationRepairsPerYear", "Repairs of substations", "a year", 0, 0, 1e6);
    public static final Setting<Double> SUBSTATION_REPAIR_COST =
            COSTS.money("substationRepairCost", "Cost of a substation repair", "¤", 0);
    public static final Setting<Double> SUBSTATION_RUNNING = COSTS.money(
                    "substationPerMwh", "Running the substation", "¤/MWh", 0)
            .explained("On the energy through it, either way.");
    public static final Setting<Double> FIXED_PRODUCTION = COSTS.money(
                    "productionPerTurbineYear", "Production cost of a turbine", "¤/year", 0)
            .explained("Beside the catalogue's capital and upkeep.");
    public static final Setting<Double> PRODUCTION =
            COSTS.money("productionPerMwh", "Production cost of energy", "¤/MWh", 3);
    public static final Setting<Double> BATTERY_ENERGY =
            BATTERY.amount("batteryKwh", "Battery energy", "kWh", 100, 0.1, 1e7);
    public static final Setting<Double> BATTERY_POWER =
            BATTERY.amount("batteryKw", "Battery power", "kW", 25, 0.1, 1e7);
    public static final Setting<Double> EFFICIENCY =
            BATTERY.amount("batteryEfficiencyPercent", "Round-trip efficiency", "%", 88, 1, 100);
    public static final Setting<Double> DEPTH =
            BATTERY.amount("batteryDepthPercent", "Depth of discharge", "%", 90, 1, 100);
    public static final Setting<Double> BATTERY_COST = BATTERY.money("batteryCostPerKwh", "Battery cost", "¤/kWh", 200);
    public static final Setting<Integer> BATTERY_LIFE =
            BATTERY.count("batteryLifeYears", "Battery life", "years", 10, 1, 50);
    public static final Setting<Boolean> DAILY_PATTERN =
            LOAD.flag("dailyPattern", "A daily pattern, in place of the typical year", false);
    public static final Setting<Double> LOW_LOAD = LOAD.amount(
                    "lowLoadPercent", "Load from 0 to 6 h", "%", 100 * 8 / 14.0, 0, 500)
            .explained("Of the network's load.")
            .onlyIf(settings -> settings.get(DAILY_PATTERN));
    public static final Setting<Double> MEDIUM_LOAD = LOAD.amount(
                    "mediumLoadPercent", "Load from 6 to 16 h", "%", 100 * 10 / 14.0, 0, 500)
            .onlyIf(settings -> settings.get(DAILY_PATTERN));
    public static final Setting<Double> PEAK_LOAD = LOAD.amount(
                    "peakLoadPercent", "Load in the evening", "%", 100 * 12 / 14.0, 0, 500)
            .explained("From 16 to 17 and from 20 to 24 h.")
            .onlyIf(settings -> settings.get(DAILY_PATTERN));
    public static final Setting<Double> HIGH_LOAD = LOAD.amount(
                    "highLoadPercent", "Load from 17 to 20 h", "%", 100, 0, 500)
            .onlyIf(settings -> settings.get(DAILY_PATTERN));
    public static final Setting<Integer> PARTICLES =
            SOLVER.count("particles", "Particles or individuals", "", 30, 4, 1000);
    public static final Setting<Integer> ITERATIONS = SOLVER.count("iterations", "Iterations", "", 50, 1, 2000);
    public static final Setting<Double> ACCELERATION =
            SOLVER.amount("acceleration", "The swarm's c", "", 2.05, 2.01, 10).explained("The paper prints 4.05.");
    public static final Setting<Integer> DRAWN_YEARS =
            SOLVER.count("drawnYears", "Years drawn for the search", "", 10, 1, 200);
    public static final Setting<Integer> LIFETIMES =
            SOLVER.count("lifetimes", "Monte Carlo runs for the check", "", 200, 10, 2000);

    private MarketTerm() {}
}
