package windroom.studies.portfolio;

import picocli.CommandLine.Spec;
import windroom.input.Setting;

/** What holds at one bus alone. */
public enum BusTerm implements Setting {
    SITE_COST(Spec.money("At one bus", "siteCost", "Cost of the site", "¤", 0)
            .explained("Once, if any unit stands there, on top of the connection.")),
    CAPITAL(Spec.of("At one bus", "capitalPercent", "Capital cost there", "% of the type's", 100, 0, 10_000)),
    UPKEEP(Spec.of("At one bus", "upkeepPercent", "Upkeep there", "% of the type's", 100, 0, 10_000)),
    LOAD_SPREAD(Spec.of("At one bus", "loadSpreadPercent", "Its load's own deviation", "%", 0, 0, 100)
            .explained("Independent, and on top of the whole network's."));

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers and texts.
    private final Spec spec;

    BusTerm(Spec spec) {
        this.spec = spec.quietly();
    }

    @Override
    public Spec spec() {
        return spec;
    }
}
