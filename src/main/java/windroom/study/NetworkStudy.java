package windroom.study;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.WindMachine;
import windroom.operation.MapSettings;
import windroom.operation.Overrides;
import windroom.operation.Rule;
import windroom.operation.Rules;
import windroom.progress.Progress;
import windroom.resource.ProfileTable;
import windroom.text.Numbers;

/** A study of new wind. It follows the project's planning rules, but for its own overrides, and its result says how. */
public interface NetworkStudy extends Study {
    Overrides overrides();

    NetworkStudy overriding(Overrides overrides);

    /** Of the new wind. */
    WindMachine machine();

    NetworkStudy using(WindMachine machine);

    /** The inputs hold the rules with the overrides applied. */
    Result solve(StudyInputs inputs, long seed, Progress progress);

    /** The wind, turbines and series that can change its result. */
    StudyInputs readsData(StudyInputs inputs);

    List<Parameter> ownParameters();

    void describeOwn(Assumptions into);

    /** The map that colours the diagram while this study is chosen. */
    MapSettings liveMap(Network network);

    /** Whether the rule has any bearing on its question. */
    boolean concerns(Rule rule);

    /** Why its method cannot honour a rule that concerns it; empty if it can. */
    String whyNot(Rule rule, Network network);

    /** Whether it holds in each case. Otherwise the cases give it only a demand and a generation where it has no series. */
    boolean runsCases();

    /** Whether loads and plants follow the project's table of profiles. */
    default boolean readsProfiles() {
        return false;
    }

    /** Whether the plant's output comes from the weather, and not from the cases. */
    default boolean followsWeather(Generator plant, StudyInputs inputs) {
        return false;
    }

    /** The network with the cases and the plants that it counts. */
    default Network judged(Network network) {
        return network;
    }

    /** Settings of its own that stand in for a planning rule: the value of each in words, by its name. */
    default Map<String, String> ownOverrides() {
        return Map.of();
    }

    default NetworkStudy withoutOwnOverrides() {
        return this;
    }

    /** Whether its money comes from the costs in the turbine catalogue. */
    default boolean usesTurbineCosts() {
        return false;
    }

    /** Whether its result names the unrated branches that carry its wind, and so needs no general warning of them. */
    default boolean namesUnratedBranches() {
        return false;
    }

    /** How many of its own prices and costs are still the usual ones. */
    default long unchangedPrices() {
        return 0;
    }

    /** Refuses a name that the project lacks, even where this run would never have come to read it. */
    default void requireNamedData(StudyInputs inputs) {}

    default StudyInputs ruled(StudyInputs inputs) {
        Rules rules = inputs.rules().with(overrides());
        return inputs.withRules(rules)
                .withNetwork(inputs.network().asPlanned())
                .withWindSites(inputs.windSites().stream()
                        .map(site -> site.withLostShare(rules.farmLossShare()))
                        .toList());
    }

    @Override
    default Result run(StudyInputs inputs, long seed, Progress progress) {
        requireNamedData(inputs);
        return new RulesReport(this, inputs)
                .addTo(solve(ruled(inputs), seed, progress))
                .with(
                        List.of(),
                        Stream.of(
                                        inputs.network().desk().warnings(inputs.network()),
                                        NetworkDoubts.of(this, ruled(inputs)),
                                        NetworkDoubts.ofProfiles(this, inputs),
                                        CostDoubts.of(this, inputs),
                                        Defaults.warning(this, inputs))
                                .flatMap(List::stream)
                                .toList());
    }

    @Override
    default StudyInputs reads(StudyInputs inputs) {
        return readsData(readsProfiles() ? inputs : inputs.withProfileTable(ProfileTable.NONE))
                .withRules(inputs.rules()
                        .without(rule -> !concerns(rule) || overrides().values().containsKey(rule)));
    }

    @Override
    default List<Parameter> parameters(Rules project) {
        Stream<Parameter> ofRules = Arrays.stream(Rule.values())
                .filter(rule -> concerns(rule) && !rule.spec().isFlag())
                .map(rule -> Parameter.of(
                        rule.spec(),
                        overrides().values().getOrDefault(rule, project.get(rule)),
                        value -> overriding(overrides().with(rule, value))));
        return Stream.concat(ownParameters().stream(), ofRules).toList();
    }

    @Override
    default void describe(StudyInputs inputs, Assumptions into) {
        describeOwn(into);
        if (this instanceof FrontStudy front) {
            Optional.ofNullable(front.adopted())
                    .ifPresent(plan -> into.put(
                            "Adopted plan",
                            plan.describe(into.names)
                                    + plan.terms().entrySet().stream()
                                            .map(term -> "; "
                                                    + term.getKey()
                                                            .replaceAll("([A-Z])", " $1")
                                                            .toLowerCase(Locale.ROOT)
                                                    + " " + Numbers.brief(term.getValue()))
                                            .collect(joining())));
        }
        into.putAll(ownParameters(), inputs.currency());
        new RulesReport(this, inputs).addTo(into);
    }

    @Override
    default List<String> overridesInWords(StudyInputs inputs) {
        return Stream.concat(
                        overrides().values().entrySet().stream()
                                .map(own -> own.getKey().spec().label() + ": "
                                        + own.getKey().spec().text(own.getValue(), inputs.currency())),
                        ownOverrides().entrySet().stream().map(own -> own.getKey() + ": " + own.getValue()))
                .toList();
    }

    @Override
    default Study withoutOverrides() {
        return overriding(Overrides.NONE).withoutOwnOverrides();
    }
}
