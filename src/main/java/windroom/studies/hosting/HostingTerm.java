package windroom.studies.hosting;

import windroom.setting.Section;
import windroom.setting.Setting;

/** The settings of a hosting study. The usual costs and fees are the paper's, in euros of 2011. */
public final class HostingTerm {
    private static final Section CONTROLS = new Section("Controls");
    private static final Section FARM = new Section("The farm");
    private static final Section EARNS = new Section("The owner earns");
    private static final Section PAYS = new Section("The owner pays");
    private static final Section FEES = new Section("Network fees");
    private static final Section OPERATOR = new Section("The operator");

    public static final Setting<Boolean> CURTAILMENT = CONTROLS.flag("curtailment", "Curtailment", true);
    public static final Setting<Boolean> TAP_CONTROL = CONTROLS.flag("tapControl", "Coordinated tap control", true);
    public static final Setting<Boolean> REACTIVE = CONTROLS.flag("reactiveCompensation", "Reactive compensation", true)
            .explained("Without it, the farms run as their machine says.");
    public static final Setting<Boolean> MUST_BEAT_REINFORCING =
            CONTROLS.flag("mustBeatReinforcing", "Control must cost less than reinforcing", true);
    public static final Setting<Payer> PAYER = CONTROLS.choice(
                    "curtailmentPaidBy", "Curtailment is paid by", Payer.EACH, payer -> payer.label)
            .explained("In turn, each side bears it in its own optimum.");
    public static final Setting<Double> POWER_FACTOR = FARM.amount(
                    "powerFactor", "Lowest power factor", "", 0.95, 0.5, 1)
            .sweptOver(0.9, 1)
            .explained("For reactive compensation.");
    public static final Setting<Boolean> CUT_LOSSES = FARM.flag(
                    "reactiveCutsLosses", "Reactive power also cuts losses", false)
            .explained("Needs an OPF in every hour, so the run takes longer.");
    public static final Setting<Double> WIND_CHANGE = FARM.amount(
                    "windChangePercent", "Change in wind speed", "%", 0, -50, 50)
            .sweptOver(-10, 10);
    public static final Setting<Double> CERTIFICATE = EARNS.money("certificatePerMwh", "Green certificate", "¤/MWh", 0)
            .explained("On top of the price of energy in the planning rules.");
    public static final Setting<Double> TRANSMISSION_BENEFIT = EARNS.money(
                    "transmissionBenefitPerMwh", "Transmission benefit", "¤/MWh", 0)
            .explained("Passed on by the operator.");
    public static final Setting<Double> CAPITAL =
            PAYS.money("capitalPerMw", "Capital cost", "¤/MW", 1_225_000).explained("In place of the catalogue's.");
    public static final Setting<Double> UPKEEP = PAYS.money("upkeepPerMwh", "Operation and maintenance", "¤/MWh", 14.5);
    public static final Setting<Double> CONTROL_COST = PAYS.money("controlCost", "Control system", "¤", 200_000)
            .explained("Once, and only if the farm needs control.");
    public static final Setting<Double> SUBSCRIPTION =
            FEES.money("subscriptionPerYear", "Subscription", "¤/year", 3975);
    public static final Setting<Double> PEAK_FEE =
            FEES.money("peakFeePerMwMonth", "Fee on each month's peak", "¤/MW", 812);
    public static final Setting<Double> DISTRIBUTION_FEE =
            FEES.money("distributionFeePerMwh", "Distribution fee", "¤/MWh", 1.30);
    public static final Setting<Double> SMALL_BELOW = FEES.amount(
                    "smallFarmBelowMw", "A small farm is below", "MW", 1.5, 0, 1e6)
            .explained("It pays only the metering fee. 0 for one tariff.");
    public static final Setting<Double> SMALL_FEE =
            FEES.money("meteringPerYear", "Metering fee of a small farm", "¤/year", 899);
    public static final Setting<Double> LOSS_PRICE =
            OPERATOR.money("lossPricePerMwh", "Price of losses", "¤/MWh", 47.85);
    public static final Setting<Double> REINFORCEMENT =
            OPERATOR.money("reinforcementPerMw", "Reinforcing instead", "¤/MW", 93_000);

    private HostingTerm() {}
}
