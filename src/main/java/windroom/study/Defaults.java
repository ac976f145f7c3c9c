package windroom.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import windroom.operation.Rule;
import windroom.operation.Rules;
import windroom.resource.Turbine;
import windroom.text.Numbers;
import windroom.text.Words;

/** Names the costs, prices and losses that are still Windroom's own, until the user confirms them. */
final class Defaults {
    private Defaults() {}

    /** Of the project's own rules. */
    static boolean isDefault(Rule rule, Rules rules) {
        return !rules.has(Rule.CONFIRMED)
                && rule != Rule.CONFIRMED
                && rule.spec().section().equals("Economics")
                && rules.get(rule) == Rules.USUAL.get(rule)
                && rules.get(rule) != 0;
    }

    static List<String> warning(NetworkStudy study, StudyInputs inputs) {
        if (study.ruled(inputs).rules().has(Rule.CONFIRMED)) {
            return List.of();
        }
        List<Turbine> priced =
                study.usesTurbineCosts() ? study.readsData(inputs).turbines() : List.of();
        String perMw = " " + inputs.currency() + "/MW";
        List<String> defaults = Stream.of(
                        Stream.of("turbines' capital " + Numbers.fixed(Turbine.USUAL_CAPITAL_PER_MW, 0) + perMw)
                                .filter(any -> priced.stream()
                                        .anyMatch(type -> type.capitalPerMw() == Turbine.USUAL_CAPITAL_PER_MW)),
                        Stream.of("their yearly upkeep " + Numbers.fixed(Turbine.USUAL_UPKEEP_PER_MW_YEAR, 0) + perMw)
                                .filter(any -> priced.stream()
                                        .anyMatch(type -> type.upkeepPerMwYear() == Turbine.USUAL_UPKEEP_PER_MW_YEAR)),
                        Arrays.stream(Rule.values())
                                .filter(rule -> study.concerns(rule)
                                        && !study.overrides().values().containsKey(rule)
                                        && isDefault(rule, inputs.rules())
                                        && !(rule == Rule.PRICE
                                                && study instanceof SitedStudy sited
                                                && !sited.priceSeries(inputs).isEmpty()))
                                .map(rule -> rule.spec().label().toLowerCase(Locale.ROOT) + " "
                                        + rule.spec().text(inputs.rules().get(rule), inputs.currency())),
                        Stream.of(Words.count(study.unchangedPrices(), "price or cost", "prices and costs")
                                        + " in the study's own settings")
                                .filter(any -> study.unchangedPrices() > 0))
                .flatMap(some -> some)
                .toList();
        return defaults.isEmpty()
                ? List.of()
                : List.of("These are Windroom's defaults, and not your figures: " + String.join(", ", defaults)
                        + ". Change them, or confirm them in the planning rules.");
    }
}
