package windroom.studies.market;

import windroom.input.Setting;

/** The numbers of a market study. The offers and the load's pattern are the paper's; the rest are ours. */
public enum MarketTerm implements Setting {
    UTILITY_WEIGHT(Spec.of("The goal", "utilityWeightPercent", "Weight of the utility", "%", 50, 0, 100)
            .explained("The owner has the rest.")),
    UTILITY_INTEREST(Spec.of("The goal", "utilityInterestPercent", "The utility's interest", "%", Double.NaN, 0, 100)
            .explained("Nominal. Empty for the discount rate of the planning rules.")),
    OWNER_INTEREST(Spec.of("The goal", "ownerInterestPercent", "The owner's interest", "%", Double.NaN, 0, 100)),
    INFLATION(Spec.of("The goal", "inflationPercent", "Inflation", "%", 3, 0, 50)
            .explained("Deducted from the two rates above.")),
    TRIES_TYPES(Spec.flag("The goal", "triesTypes", "Where no turbine is named, pick the best type", false)
            .quietly()),
    RUN_DAYS(Spec.count("The goal", "runDays", "Draw the wind in runs of", "days", 0, 0, 365)
            .explained("With 0, every four hours are drawn independently, which favours batteries.")
            .quietly()),
    PEAK_FROM(Spec.count("Prices", "peakFromHour", "The peak begins at", "h", 16, 0, 23)),
    PEAK_TO(Spec.count("Prices", "peakToHour", "The peak ends at", "h", 24, 1, 24)),
    WHOLESALE(Spec.money("Prices", "wholesalePerMwh", "Wholesale, off-peak", "¤/MWh", 70)),
    PEAK_WHOLESALE(Spec.money("Prices", "peakWholesalePerMwh", "Wholesale, peak", "¤/MWh", 110)),
    RETAIL(Spec.money("Prices", "retailPerMwh", "Retail, off-peak", "¤/MWh", 90)),
    PEAK_RETAIL(Spec.money("Prices", "peakRetailPerMwh", "Retail, peak", "¤/MWh", 130)),
    LOWEST_OFFER(Spec.money("Prices", "lowestOfferPerMwh", "Lowest offer, off-peak", "¤/MWh", 60)),
    LOWEST_PEAK_OFFER(Spec.money("Prices", "lowestPeakOfferPerMwh", "Lowest offer, peak", "¤/MWh", 65)),
    HIGHEST_OFFER(Spec.money("Prices", "highestOfferPerMwh", "Highest offer", "¤/MWh", 120)),
    NETWORK_UPKEEP(Spec.money("Other costs", "networkUpkeepPerYear", "Feeder and substation upkeep", "¤/year", 30_000)),
    FEEDER_REPAIRS(Spec.of("Other costs", "feederRepairsPerYear", "Repairs of feeders", "a year", 0, 0, 1e6)
            .quietly()),
    FEEDER_REPAIR_COST(Spec.money("Other costs", "feederRepairCost", "Cost of a feeder repair", "¤", 0)
            .quietly()),
    SUBSTATION_REPAIRS(Spec.of("Other costs", "substationRepairsPerYear", "Repairs of substations", "a year", 0, 0, 1e6)
            .quietly()),
    SUBSTATION_REPAIR_COST(Spec.money("Other costs", "substationRepairCost", "Cost of a substation repair", "¤", 0)
            .quietly()),
    SUBSTATION_RUNNING(Spec.money("Other costs", "substationPerMwh", "Running the substation", "¤/MWh", 0)
            .explained("On the energy through it, either way.")
            .quietly()),
    FIXED_PRODUCTION(Spec.money("Other costs", "productionPerTurbineYear", "Production cost of a turbine", "¤/year", 0)
            .explained("Beside the catalogue's capital and upkeep.")),
    PRODUCTION(Spec.money("Other costs", "productionPerMwh", "Production cost of energy", "¤/MWh", 3)),
    BATTERY_ENERGY(Spec.of("One battery", "batteryKwh", "Battery energy", "kWh", 100, 0.1, 1e7)),
    BATTERY_POWER(Spec.of("One battery", "batteryKw", "Battery power", "kW", 25, 0.1, 1e7)),
    EFFICIENCY(Spec.of("One battery", "batteryEfficiencyPercent", "Round-trip efficiency", "%", 88, 1, 100)),
    DEPTH(Spec.of("One battery", "batteryDepthPercent", "Depth of discharge", "%", 90, 1, 100)),
    BATTERY_COST(Spec.money("One battery", "batteryCostPerKwh", "Battery cost", "¤/kWh", 200)),
    BATTERY_LIFE(Spec.count("One battery", "batteryLifeYears", "Battery life", "years", 10, 1, 50)),
    LOW_LOAD(Spec.of(
                    "Load, without a series or the typical year",
                    "lowLoadPercent",
                    "Load from 0 to 6 h",
                    "%",
                    100 * 8 / 14.0,
                    0,
                    500)
            .explained("Of the network's load.")),
    MEDIUM_LOAD(Spec.of(
            "Load, without a series or the typical year",
            "mediumLoadPercent",
            "Load from 6 to 16 h",
            "%",
            100 * 10 / 14.0,
            0,
            500)),
    PEAK_LOAD(Spec.of(
                    "Load, without a series or the typical year",
                    "peakLoadPercent",
                    "Load in the evening",
                    "%",
                    100 * 12 / 14.0,
                    0,
                    500)
            .explained("From 16 to 17 and from 20 to 24 h.")),
    HIGH_LOAD(Spec.of(
            "Load, without a series or the typical year", "highLoadPercent", "Load from 17 to 20 h", "%", 100, 0, 500)),
    PARTICLES(Spec.count("Solver", "particles", "Particles or individuals", "", 30, 4, 1000)),
    ITERATIONS(Spec.count("Solver", "iterations", "Iterations", "", 50, 1, 2000)),
    ACCELERATION(Spec.of("Solver", "acceleration", "The swarm's c", "", 2.05, 2.01, 10)
            .explained("The paper prints 4.05.")),
    DRAWN_YEARS(Spec.count("Solver", "drawnYears", "Years drawn for the search", "", 10, 1, 200)),
    LIFETIMES(Spec.count("Solver", "lifetimes", "Monte Carlo runs for the check", "", 200, 10, 2000));

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers and texts.
    private final Spec spec;

    MarketTerm(Spec spec) {
        this.spec = spec;
    }

    @Override
    public Spec spec() {
        return spec;
    }
}
