package windroom.studies.connection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import windroom.grid.Desk;
import windroom.grid.Generation;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.operation.Situation;
import windroom.text.Words;

/** What the planner must know about some answers. A warning that holds for only some of them names those. */
final class AnswerWarnings {
    private AnswerWarnings() {}

    static List<String> of(List<Answer> answers, Network network) {
        Map<String, List<String>> optionsByText = new LinkedHashMap<>();
        for (Answer answer : answers) {
            Findings findings = answer.assessed().findings();
            Stream.of(
                            findings.with(Findings.Outcome.NOT_CHECKED).stream()
                                    .map(criterion ->
                                            criterion.title + " is not checked. " + needs(findings, criterion) + "."),
                            answer.assessed().warningsBeforehand().stream(),
                            remarks(answer))
                    .flatMap(some -> some)
                    .forEach(text -> optionsByText
                            .computeIfAbsent(text, unused -> new ArrayList<>())
                            .add(answer.option().name()));
        }
        boolean usualCosts = network.desk().conductors().equals(Desk.NONE.conductors())
                && network.desk().transformers().equals(Desk.NONE.transformers());
        return Stream.of(
                        optionsByText.entrySet().stream()
                                .map(entry -> entry.getValue().size() == answers.size()
                                        ? entry.getKey()
                                        : Words.list(entry.getValue()) + ": " + entry.getKey()),
                        answers.stream()
                                .flatMap(answer -> answer.flexible().stream())
                                .flatMap(offer -> offer.warnings.stream()),
                        Stream.of(
                                        "Reinforcements are priced from the default catalogue, whose costs are only of the right order. Enter your own on the Requests page.")
                                .filter(text -> usualCosts
                                        && answers.stream()
                                                .anyMatch(answer ->
                                                        !answer.variants().isEmpty())),
                        Stream.of(
                                        "The network has no named case, so it is judged at its own load alone. Add cases in the planning rules.")
                                .filter(text -> network.cases().stream()
                                        .allMatch(named -> named.withGeneration(Generation.AS_STORED)
                                                .equals(Situation.BASE))),
                        new Topology(network).deEnergisedWarning().stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    static String needs(Findings findings, Criterion criterion) {
        return "Needs "
                + (findings.missing(criterion).isEmpty()
                        ? "a case in which the farm is connected, and ratings"
                        : Words.list(findings.missing(criterion)));
    }

    private static Stream<String> remarks(Answer answer) {
        Findings findings = answer.assessed().findings();
        boolean fails = answer.assessed().fails();
        return Stream.of(
                        findings.cutOff.isEmpty()
                                ? ""
                                : "The farm is cut off, which is not counted as a limit, by "
                                        + Words.list(List.copyOf(findings.cutOff)) + ".",
                        answer.intertrips().isEmpty()
                                ? ""
                                : "The flexible offer needs an intertrip on the outage of "
                                        + String.join(", ", answer.intertrips())
                                        + ". The energy that it loses is counted apart from the curtailment.",
                        fails && answer.flexible().isEmpty()
                                ? "No flexible offer is made, since "
                                        + (answer.lacksWind()
                                                ? "the wind site is only a placeholder. Import a wind record."
                                                : answer.study().applicant().followsWeather()
                                                        ? "curtailing does not cure what fails."
                                                        : "the hours of storage and of a new load are not known.")
                                : "",
                        fails && answer.variants().isEmpty()
                                ? (isHeldByItsOwnWorks(answer)
                                        ? "Its own line or transformer is too small for the request."
                                        : "No reinforcement of the network was found that makes the request firm.")
                                : "",
                        answer.flexible()
                                .filter(offer -> !answer.limits().isEmpty() && offer.isCutByAVoltageChange())
                                .map(
                                        offer ->
                                                "The OPF's best case holds no limit on the voltage step, nor on the rise where taps regulate. Such a limit causes some of this curtailment.")
                                .orElse(""))
                .filter(text -> !text.isEmpty());
    }

    private static boolean isHeldByItsOwnWorks(Answer answer) {
        return answer.assessed().findings().overloads.keySet().stream()
                .anyMatch(branch -> answer.assessed().connected.originOf(branch).isEmpty());
    }
}
