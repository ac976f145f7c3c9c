package windroom.operation;

import java.util.EnumSet;
import java.util.Set;
import picocli.CommandLine.Spec;
import windroom.input.Setting;

/** The planning rules that are one number or one choice each. Cases and outages are tables, and stay with the network. */
public enum Rule implements Setting {
    MIN_VOLTAGE(limit("minVoltagePu", "Lowest voltage", "pu", 0).explained("At every bus. Empty for each bus's own.")),
    MAX_VOLTAGE(limit("maxVoltagePu", "Highest voltage", "pu", Double.MIN_VALUE)),
    EXPORT(limit("maxExportMw", "Export limit", "MW", 0).explained("At each source. Empty for no limit.")),
    VOLTAGE_STEP(limit("voltageStepPercent", "Voltage step", "%", Double.MIN_VALUE)
            .explained("When the new plant trips, with taps held.")),
    VOLTAGE_RISE(limit("voltageRisePercent", "Voltage rise", "%", Double.MIN_VALUE)
            .explained("All plants on against all off, with taps held.")),
    SHORT_CIRCUIT_RATIO(limit("minShortCircuitRatio", "Least short-circuit ratio", "", Double.MIN_VALUE)),
    SWITCHGEAR(Spec.flag("Criteria", "switchgear", "Switchgear must hold the fault level", false)
            .explained("Rated switchgear is always checked. This also asks for the data that is missing.")),
    ALLOWANCE(Spec.of("Criteria", "allowancePercent", "Allowance", "%", 1, 0, Double.POSITIVE_INFINITY)
            .explained("How much worse an already exceeded limit may get.")),
    OUTAGES(Spec.flag("Outages", "outages", "Check outages (N-1)", false)
            .explained("The listed branches or, without a list, every branch.")),
    DEMAND_OUTAGES(Spec.flag("Outages", "demandOutages", "Check outages for demand, even with N-1 off", false)
            .explained("To secure load, and let generation trip.")
            .quietly()),
    RESTORE(Spec.flag("Outages", "restore", "Close an open point after an outage", false)),
    INTERTRIP(Spec.of("Outages", "intertripHours", "Hours a year on intertrip", "h", 50, 0, 8760)
            .explained("With N-1 on, or a case that switches, a year's energy is less these hours.")
            .quietly()),
    EXISTING(Spec.of(
                    "Generation and demand",
                    "existingPercent",
                    "Wind and solar in every case",
                    "% of rating",
                    Double.NaN,
                    0,
                    100)
            .explained("Empty for each case's own.")),
    STEADY_DEMAND(Spec.of(
                    "Generation and demand",
                    "steadyDemandPercent",
                    "Demand without a load series",
                    "%",
                    Double.NaN,
                    0,
                    Double.POSITIVE_INFINITY)
            .explained("Empty for the typical year's or, with that off, the lightest case's.")),
    TYPICAL_YEAR(Spec.flag("Generation and demand", "typicalYear", "Typical load and sun without a series", false)
            .explained("Synthetic, with a winter peak, from the lightest case to the full load.")
            .quietly()),
    SEASONS(Spec.flag("Generation and demand", "seasonalRatings", "Winter ratings in winter hours", true)),
    WINTER_FROM(Spec.count("Generation and demand", "winterFromMonth", "Winter ratings from month", "", 11, 1, 12)),
    WINTER_TO(Spec.count("Generation and demand", "winterToMonth", "Winter ratings to month", "", 3, 1, 12)),
    PRICE(Spec.money("Economics", "pricePerMwh", "Price of energy", "¤/MWh", 88.2)),
    INTEREST(Spec.of("Economics", "interestPercent", "Discount rate", "%", 10, 0, 100)
            .explained("Real, without inflation.")),
    YEARS(Spec.count("Economics", "years", "Term", "years", 20, 1, 100)),
    CONNECTION_COST(Spec.money("Economics", "connectionCost", "Connection cost of a site", "¤", 0)
            .explained("A candidate of a capacity plan can have its own.")
            .quietly()),
    WAKE_LOSS(loss("wakeLossPercent", "Wake losses")),
    AVAILABILITY_LOSS(loss("availabilityLossPercent", "Availability losses")),
    ELECTRICAL_LOSS(loss("electricalLossPercent", "Electrical losses")),
    YIELD_LOSS(Spec.of("Economics", "yieldLossPercent", "Yield losses", "%", 0, 0, 90)
            .explained("Any further losses. They lower the highest output too.")),
    WIND_VARIABILITY(Spec.of("Economics", "windVariabilityPercent", "Variation of a year's mean wind", "%", 6, 0, 30)
            .explained("One standard deviation, for the P90.")
            .quietly()),
    YIELD_UNCERTAINTY(Spec.of("Economics", "yieldUncertaintyPercent", "Other uncertainty of the yield", "%", 8, 0, 50)
            .explained("Of measurement, shear, power curve and losses.")
            .quietly()),
    CONFIRMED(Spec.flag("Economics", "economicsConfirmed", "I have checked the costs, prices and losses", true)
            .explained("Until then, results name each one that is still a default.")
            .quietly()),
    RATING(Spec.of("What if", "ratingMva", "Rating of every branch", "MVA", Double.NaN, 0, Double.POSITIVE_INFINITY)
            .explained("Empty for each branch's own, and 0 for unlimited.")),
    UPPER_Q_CUT(Spec.of(
            "What if",
            "upperQCutMvar",
            "Cut in generators' upper Q limits",
            "Mvar",
            0,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY));

    private static final Set<Rule> ECONOMIC = EnumSet.range(PRICE, CONFIRMED);

    public static final Set<Rule> OF_MONEY = Set.of(PRICE, INTEREST, YEARS, CONNECTION_COST, CONFIRMED);
    public static final Set<Rule> OF_LOSSES =
            Set.of(WAKE_LOSS, AVAILABILITY_LOSS, ELECTRICAL_LOSS, YIELD_LOSS, INTERTRIP);

    /** Only a capacity plan reads these. */
    public static final Set<Rule> OF_INVESTMENT = Set.of(WIND_VARIABILITY, YIELD_UNCERTAINTY);

    public static final Set<Rule> OF_SEASONS = Set.of(SEASONS, WINTER_FROM, WINTER_TO);

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers and texts.
    private final Spec spec;

    Rule(Spec spec) {
        this.spec = spec;
    }

    private static Spec loss(String key, String label) {
        return Spec.of("Economics", key, label, "%", 0, 0, 30).quietly();
    }

    private static Spec limit(String key, String label, String unit, double least) {
        return Spec.of("Criteria", key, label, unit, Double.NaN, least, Double.POSITIVE_INFINITY);
    }

    @Override
    public Spec spec() {
        return spec;
    }

    /** Whether a study that cannot honour it may find more capacity than there is. */
    public boolean limitsCapacity() {
        return this == OUTAGES || (spec.section().equals("Criteria") && this != ALLOWANCE);
    }

    /** Whether it bears on energy and money alone, and on no power flow. */
    public boolean isEconomic() {
        return ECONOMIC.contains(this);
    }
}
