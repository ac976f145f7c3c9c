package windroom.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import windroom.resource.Turbine;
import windroom.text.Notice;
import windroom.text.Numbers;
import windroom.text.Words;

/** Costs that seem typed in the wrong unit. The bounds are wide enough to hold in any currency. */
final class ImplausibleCosts {
    /** Far below the price of a MW in the most valuable currency, and far above a price in thousands or per kW. */
    private static final double LEAST_CAPITAL_PER_MW = 50_000;

    /** A year's upkeep is a few per cent of the capital. */
    private static final double LEAST_UPKEEP_SHARE = 1e-3;

    private ImplausibleCosts() {}

    static List<Notice> of(NetworkStudy study, StudyInputs inputs) {
        List<Turbine> priced = study.pricedTurbines(inputs);
        String perMw = " " + inputs.currency() + "/MW";
        return Stream.concat(
                        priced.stream().flatMap(type -> ofTurbine(type, perMw).stream()),
                        study.capitalCosts().stream()
                                .flatMap(setting -> ofSetting(setting.label, study.get(setting), perMw).stream()))
                .map(doubt -> Notice.serious("implausibleCost", doubt))
                .toList();
    }

    private static Optional<String> ofTurbine(Turbine type, String perMw) {
        String capital = "Turbine " + Words.quoted(type.name()) + ": a capital cost of "
                + Numbers.plain(type.capitalPerMw()) + perMw;
        if (type.capitalPerMw() < LEAST_CAPITAL_PER_MW) {
            return Optional.of(capital);
        }
        double upkeepShare = type.upkeepPerMwYear() / type.capitalPerMw();
        return upkeepShare > 1 || (upkeepShare > 0 && upkeepShare < LEAST_UPKEEP_SHARE)
                ? Optional.of(capital + " with a yearly upkeep of " + Numbers.plain(type.upkeepPerMwYear()) + perMw)
                : Optional.empty();
    }

    /** A study's own price of a plant. Zero is a way to leave that cost out. */
    private static Optional<String> ofSetting(String label, double cost, String perMw) {
        return cost > 0 && cost < LEAST_CAPITAL_PER_MW
                ? Optional.of(label + ": " + Numbers.plain(cost) + perMw)
                : Optional.empty();
    }
}
