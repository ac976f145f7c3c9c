package windroom.studies.connection;

import picocli.CommandLine.Spec;
import windroom.input.Setting;

/** The numbers of a connection request. The usual costs are only of the right order.  */
public enum ConnectionTerm implements Setting {
    REQUEST(Spec.of("The request", "requestMw", "Requested", "MW", 30, 0.001, 100_000)),
    PLACE(Spec.count("The request", "queuePlace", "Place in the queue", "", 0, 0, 1_000_000)
            .explained("0 for the end. Plants from this place on are left out.")),

    ALL_OPEN_COUNT(Spec.flag("The queue", "allOpenCount", "Every open request ahead counts", false)
            .explained("Otherwise only those that get an offer. Accepted ones always count.")
            .quietly()),
    VALID_DAYS(Spec.count("The offer", "validDays", "An offer is valid for", "days", 90, 1, 3650)
            .quietly()),
    BAY_COST(Spec.money("The offer", "bayCost", "A bay or a tee", "¤", 150_000)
            .explained("For requests in the register, and for options that Windroom proposes.")
            .quietly()),
    MOST_CURTAILED(Spec.of("The flexible offer", "maxCurtailedPercent", "Most curtailment", "%", 10, 0, 100)
            .explained("Of the farm's energy, last in first off. Above it, no flexible offer is made.")),

    SWITCHING_COST(Spec.money("Reinforcement", "openPointCost", "Moving an open point", "¤", 15_000)
            .explained("Conductors and transformers are priced in the catalogue, on the Requests page.")
            .quietly()),
    TAP_COST(Spec.money("Reinforcement", "tapSettingCost", "Changing a tap setting", "¤", 3000)
            .quietly()),
    CONTROL_COST(Spec.money("Reinforcement", "voltageControlCost", "Q(U) control of the plant", "¤", 20_000)
            .quietly()),

    UPRATE_GAIN(Spec.of("Where the catalogue has no type", "upratePercent", "Uprating adds", "%", 40, 1, 300)),
    UPRATE_COST(
            Spec.money("Where the catalogue has no type", "upratePerKm", "Uprating an overhead line", "¤/km", 60_000)),
    CIRCUIT_COST(Spec.money("Where the catalogue has no type", "circuitPerKm", "A second circuit", "¤/km", 200_000)),
    TRANSFORMER_COST(
            Spec.money("Where the catalogue has no type", "transformerPerMva", "A transformer", "¤/MVA", 25_000)),
    SWITCHGEAR_COST(
            Spec.money("Where the catalogue has no type", "switchgearPerBus", "New switchgear at a bus", "¤", 900_000)),
    UNKNOWN_LENGTH(Spec.of(
            "Where the catalogue has no type", "unknownLengthKm", "Length where none is given", "km", 10, 0, 10_000));

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers and texts.
    private final Spec spec;

    ConnectionTerm(Spec spec) {
        this.spec = spec;
    }

    @Override
    public Spec spec() {
        return spec;
    }
}
