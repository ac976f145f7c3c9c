package windroom.studies.connection;

import windroom.input.Setting;

/** The numbers of a connection request. The usual costs are only of the right order. */
public enum ConnectionTerm implements Setting {
    REQUEST(Spec.of("The request", "requestMw", "Requested", "MW", 30, 0.001, 100_000)),
    PLACE(Spec.count("The request", "queuePlace", "Place in the queue", "", 0, 0, 1_000_000)
            .explained("0 for the end. Plants from this place on are left out.")),

    MOST_CURTAILED(Spec.of("The flexible offer", "maxCurtailedPercent", "Most curtailment", "%", 10, 0, 100)
            .explained("Of the farm's energy, last in first off. Above it, no flexible offer is made.")),

    UPRATE_GAIN(Spec.of("Reinforcement", "upratePercent", "Uprating adds", "%", 40, 1, 300)),
    UPRATE_COST(Spec.money("Reinforcement", "upratePerKm", "Uprating a line", "¤/km", 60_000)),
    CIRCUIT_COST(Spec.money("Reinforcement", "circuitPerKm", "A second circuit", "¤/km", 200_000)),
    TRANSFORMER_COST(Spec.money("Reinforcement", "transformerPerMva", "A transformer", "¤/MVA", 25_000)),
    SWITCHGEAR_COST(Spec.money("Reinforcement", "switchgearPerBus", "New switchgear at a bus", "¤", 900_000)),
    UNKNOWN_LENGTH(Spec.of("Reinforcement", "unknownLengthKm", "Length where none is given", "km", 10, 0, 10_000));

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
