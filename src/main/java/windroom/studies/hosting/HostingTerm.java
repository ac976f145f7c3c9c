package windroom.studies.hosting;

import windroom.input.Setting;

/** The numbers of a hosting study. The usual costs and fees are the paper's, in euros of 2011. */
public enum HostingTerm implements Setting {
    POWER_FACTOR(Spec.of("The farm", "powerFactor", "Lowest power factor", "", 0.95, 0.5, 1)
            .explained("For reactive compensation.")),

    CUT_LOSSES(Spec.flag("The farm", "reactiveCutsLosses", "Reactive power also cuts losses", false)
            .explained("Needs an OPF in every hour, so the run takes longer.")
            .quietly()),
    WIND_CHANGE(Spec.of("The farm", "windChangePercent", "Change in wind speed", "%", 0, -50, 50)),
    CERTIFICATE(Spec.money("The owner earns", "certificatePerMwh", "Green certificate", "¤/MWh", 0)
            .explained("On top of the price of energy in the planning rules.")),
    TRANSMISSION_BENEFIT(Spec.money("The owner earns", "transmissionBenefitPerMwh", "Transmission benefit", "¤/MWh", 0)
            .explained("Passed on by the operator.")),
    CAPITAL(Spec.money("The owner pays", "capitalPerMw", "Capital cost", "¤/MW", 1_225_000)
            .explained("In place of the catalogue's.")),
    UPKEEP(Spec.money("The owner pays", "upkeepPerMwh", "Operation and maintenance", "¤/MWh", 14.5)),
    CONTROL_COST(Spec.money("The owner pays", "controlCost", "Control system", "¤", 200_000)
            .explained("Once, and only if the farm needs control.")),
    SUBSCRIPTION(Spec.money("Network fees", "subscriptionPerYear", "Subscription", "¤/year", 3975)),
    PEAK_FEE(Spec.money("Network fees", "peakFeePerMwMonth", "Fee on each month's peak", "¤/MW", 812)),
    DISTRIBUTION_FEE(Spec.money("Network fees", "distributionFeePerMwh", "Distribution fee", "¤/MWh", 1.30)),
    SMALL_BELOW(Spec.of("Network fees", "smallFarmBelowMw", "A small farm is below", "MW", 0, 0, 1e6)
            .explained("It pays only the metering fee. 0 for one tariff.")
            .quietly()),
    SMALL_FEE(Spec.money("Network fees", "meteringPerYear", "Metering fee of a small farm", "¤/year", 899)
            .quietly()),
    LOSS_PRICE(Spec.money("The operator", "lossPricePerMwh", "Price of losses", "¤/MWh", 47.85)),
    REINFORCEMENT(Spec.money("The operator", "reinforcementPerMw", "Reinforcing instead", "¤/MW", 93_000));

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers and texts.
    private final Spec spec;

    HostingTerm(Spec spec) {
        this.spec = spec;
    }

    @Override
    public Spec spec() {
        return spec;
    }
}
