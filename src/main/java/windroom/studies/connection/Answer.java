package windroom.studies.connection;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import windroom.operation.BusCapacity;
import windroom.operation.Sharing;
import windroom.progress.Progress;
import windroom.study.StudyInputs;

/**
 * All that is found for one option.
 *
 * @param intertrips the outages on which the farm must be tripped under the flexible offer
 */
record Answer(
        ConnectionOption option,
        Verdict verdict,
        Assessment assessed,
        List<BusCapacity> limits,
        Optional<FlexibleOffer> flexible,
        List<String> intertrips,
        List<Variant> variants) {
    static final Comparator<Answer> BEST_FIRST = Comparator.comparing(Answer::verdict)
            .thenComparingDouble(Answer::cost)
            .thenComparingDouble(answer -> -answer.assessed.firm().mw());

    /** From the best to the worst. */
    enum Verdict {
        YES("yes"),
        /** Nothing fails, but something could not be checked. */
        NOT_CHECKED("not checked"),
        FLEXIBLE("flexible"),
        REINFORCE("reinforce"),
        NO("no");

        final String key;

        Verdict(String key) {
            this.key = key;
        }
    }

    static Answer of(ConnectionStudy study, StudyInputs inputs, ConnectionOption option, long seed, Progress progress) {
        var assessed = new Assessment(study, inputs.network(), inputs.rules(), option, progress.part(0, 0.15));
        Findings findings = assessed.findings();
        progress.report(0.15, "The limits of " + option.name());
        List<BusCapacity> limits = assessed.limitsInOrder(progress);
        if (!assessed.fails()) {
            return new Answer(
                    option,
                    findings.with(Findings.Outcome.NOT_CHECKED).isEmpty() ? Verdict.YES : Verdict.NOT_CHECKED,
                    assessed,
                    limits,
                    Optional.empty(),
                    List.of(),
                    List.of());
        }
        Optional<FlexibleOffer> flexible = findings.with(Findings.Outcome.FAIL).stream()
                                .allMatch(Criterion::yieldsToCurtailment)
                        && assessed.holdsWhenIdle(progress)
                ? Optional.of(new FlexibleOffer(study, inputs, assessed.connected, seed, progress.part(0.25, 0.7)))
                : Optional.empty();
        List<Variant> variants = new Reinforcer(study, inputs, option, assessed, progress.part(0.7, 1)).variants();
        boolean bearable = flexible.filter(offer ->
                        offer.ownPercent(Sharing.LAST_IN) <= study.terms().get(ConnectionTerm.MOST_CURTAILED))
                .isPresent();
        return new Answer(
                option,
                bearable ? Verdict.FLEXIBLE : variants.isEmpty() ? Verdict.NO : Verdict.REINFORCE,
                assessed,
                limits,
                flexible,
                flexible.isPresent() ? assessed.intertrips(progress) : List.of(),
                variants);
    }

    /** Of what the verdict builds. */
    double cost() {
        return option.cost() + (verdict == Verdict.REINFORCE ? variants.get(0).cost() : 0);
    }

    List<Criterion> unchecked() {
        return (verdict == Verdict.REINFORCE ? variants.get(0).assessed() : assessed)
                .findings()
                .with(Findings.Outcome.NOT_CHECKED);
    }
}
