package windroom.studies.portfolio;

import windroom.input.Setting;

/** The numbers of a portfolio study. The source gives none, so the usual values are ours. */
public enum PortfolioTerm implements Setting {
    FIRM_SUPPLY(Spec.of("Risk limits", "firmSupplyPercent", "The substation's firm capacity", "%", 125, 0, 10_000)
            .explained("Of the network's load.")),
    LOSS_OF_LOAD(Spec.of("Risk limits", "lossOfLoadPercent", "Chance of loss of load", "%", 5, 0.01, 49)),
    VOLTAGE_RISK(Spec.of("Risk limits", "voltageRiskPercent", "Chance of a voltage outside", "%", 5, 0.01, 49)
            .explained("At each bus.")),
    LOADING_RISK(Spec.of("Risk limits", "loadingRiskPercent", "Chance of an overload", "%", 5, 0.01, 49)
            .explained("On each branch.")),
    CAP(Spec.of("Risk limits", "capPerLoad", "Largest unit at a bus", "× its load", 3, 0, 1e6)
            .explained("0 for no cap.")),
    MEAN_LOAD(Spec.of("Risk limits", "meanLoadPercent", "Mean load", "%", 100, 0, 1000)
            .explained("Of the network's load.")
            .quietly()),
    LOAD_SPREAD(Spec.of("Risk limits", "loadSpreadPercent", "Standard deviation of the load", "%", 10, 0, 30)),
    ALLOWS_BROKEN(Spec.flag("Risk limits", "allowsBroken", "Count only what the units break or make worse", false)
            .explained("By more than the allowance in the planning rules.")
            .quietly()),
    WIDENS(Spec.flag("Risk limits", "widens", "Extend the front where Monte Carlo finds room", false)
            .quietly()),
    CARBON(Spec.of("Cost and carbon", "carbonTonnesPerMwh", "Carbon saved", "t/MWh", 0.6, 0.001, 10)),
    CREDIT(Spec.money("Cost and carbon", "creditPerTonne", "Carbon credit", "¤/t", 20)),
    CONFIDENCE(Spec.of("Cost and carbon", "costConfidencePercent", "Confidence in the cost", "%", 90, 50, 99.99)),
    SOLAR_CAPITAL(Spec.money("Solar units", "solarCapitalPerMw", "Solar capital cost", "¤/MW", 700_000)),
    SOLAR_UPKEEP(Spec.money("Solar units", "solarUpkeepPerMwYear", "Solar upkeep in a year", "¤/MW", 12_000)),
    PANEL_TEMPERATURE(Spec.of("Solar units", "panelTemperatureC", "Panel temperature", "°C", 35, -40, 100)),
    SUN_A(Spec.of("Solar units", "irradianceA", "Irradiance, Beta a", "", 0.3, 0.01, 100)
            .explained("Day and night. A series replaces these three.")),
    SUN_B(Spec.of("Solar units", "irradianceB", "Irradiance, Beta b", "", 1.2, 0.01, 100)),
    SUN_MOST(Spec.of("Solar units", "irradianceMostWPerM2", "Highest irradiance", "W/m²", 1000, 1, 1500)),
    WIND_LIFE(Spec.of("Maintenance of a turbine", "windLifeHours", "Turbine life, Weibull scale", "h", 8000, 1, 1e7)),
    WIND_WEAR(Spec.of("Maintenance of a turbine", "windLifeShape", "Turbine life, shape", "", 2.5, 0.3, 20)
            .explained("1 or less means run to failure.")),
    WIND_FAILURE_COST(Spec.money("Maintenance of a turbine", "windFailureCost", "Turbine failure, cost", "¤", 10_000)),
    WIND_FAILURE_TIME(
            Spec.of("Maintenance of a turbine", "windFailureHours", "Turbine failure, time", "h", 100, 0, 1e5)),
    WIND_SERVICE_COST(Spec.money("Maintenance of a turbine", "windServiceCost", "Turbine service, cost", "¤", 1000)),
    WIND_SERVICE_TIME(
            Spec.of("Maintenance of a turbine", "windServiceHours", "Turbine service, time", "h", 20, 0, 1e5)),
    SOLAR_LIFE(
            Spec.of("Maintenance of a solar unit", "solarLifeHours", "Solar life, Weibull scale", "h", 20_000, 1, 1e7)),
    SOLAR_WEAR(Spec.of("Maintenance of a solar unit", "solarLifeShape", "Solar life, shape", "", 2, 0.3, 20)),
    SOLAR_FAILURE_COST(Spec.money("Maintenance of a solar unit", "solarFailureCost", "Solar failure, cost", "¤", 5000)),
    SOLAR_FAILURE_TIME(
            Spec.of("Maintenance of a solar unit", "solarFailureHours", "Solar failure, time", "h", 72, 0, 1e5)),
    SOLAR_SERVICE_COST(Spec.money("Maintenance of a solar unit", "solarServiceCost", "Solar service, cost", "¤", 600)),
    SOLAR_SERVICE_TIME(
            Spec.of("Maintenance of a solar unit", "solarServiceHours", "Solar service, time", "h", 16, 0, 1e5)),
    POPULATION(Spec.count("Solver", "population", "Population", "", 100, 8, 2000)),
    GENERATIONS(Spec.count("Solver", "generations", "Generations", "", 120, 1, 5000)),
    DRAWS(Spec.count("Solver", "draws", "Power flows to check a point", "", 4000, 100, 1_000_000));

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers and texts.
    private final Spec spec;

    PortfolioTerm(Spec spec) {
        this.spec = spec;
    }

    @Override
    public Spec spec() {
        return spec;
    }
}
