package windroom.studies.connection;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import windroom.grid.Request;
import windroom.operation.BusCapacity;
import windroom.operation.Sharing;
import windroom.progress.Progress;
import windroom.study.StudyInputs;

/**
 * All that is found for one option.
 *
 * @param lacksWind whether it has only the placeholder's wind, from which no curtailment is quoted
 * @param intertrips the outages on which the farm must be tripped under the flexible offer
 */
record Answer(
        ConnectionStudy study,
        ConnectionOption option,
        Assessment assessed,
        List<BusCapacity> limits,
        Optional<FlexibleOffer> flexible,
        boolean lacksWind,
        List<String> intertrips,
        Reinforcing reinforcing) {
    /** Curtailing and reinforcing are both ways to connect on terms, so the cost decides between them. */
    static final Comparator<Answer> BEST_FIRST = Comparator.comparing(
                    (Answer answer) -> answer.verdict() == Verdict.REINFORCE ? Verdict.FLEXIBLE : answer.verdict())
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

    /** The register asks only for the verdict and the offer. */
    enum Depth {
        OFFER,
        FULL
    }

    /**
     * What reinforcing would do.
     *
     * @param variants that make the request firm, the cheapest first
     * @param front that cost less, and make a part of it firm
     * @param triedAll whether every cheaper combination was tried
     */
    record Reinforcing(List<Variant> variants, List<Variant> front, boolean triedAll) {
        static final Reinforcing NONE = new Reinforcing(List.of(), List.of(), false);
    }

    /** The inputs hold the baseline's network. */
    static Answer of(
            ConnectionStudy study,
            StudyInputs inputs,
            Baseline baseline,
            ConnectionOption option,
            Assessment assessed,
            Depth depth,
            long seed,
            Progress progress) {
        Findings findings = assessed.findings();
        progress.report(0.15, "The limits of " + option.name());
        List<BusCapacity> limits = depth == Depth.FULL ? assessed.limitsInOrder(progress) : List.of();
        if (!assessed.fails()) {
            assessed.forgetOutages();
            return new Answer(study, option, assessed, limits, Optional.empty(), false, List.of(), Reinforcing.NONE);
        }
        boolean lacksWind = study.applicant().technology() == Request.Technology.WIND
                && inputs.lacksWind(assessed.connected.anchors.get(0));
        Optional<FlexibleOffer> flexible = study.applicant().followsWeather()
                        && !lacksWind
                        && findings.with(Findings.Outcome.FAIL).stream().allMatch(Criterion::yieldsToCurtailment)
                        && assessed.holdsWhenIdle(progress)
                ? Optional.of(new FlexibleOffer(
                        study, inputs, assessed.connected, depth == Depth.FULL, seed, progress.part(0.25, 0.6)))
                : Optional.empty();
        List<String> intertrips = flexible.isPresent() ? assessed.intertrips(progress) : List.of();
        assessed.forgetOutages();
        var reinforcer = new Reinforcer(study, baseline, option, assessed, progress.part(0.6, 1));
        Optional<Variant> cheapest = reinforcer.cheapest();
        return new Answer(
                study,
                option,
                assessed,
                limits,
                flexible,
                lacksWind,
                intertrips,
                depth == Depth.OFFER
                        ? new Reinforcing(cheapest.stream().toList(), List.of(), reinforcer.triedAll())
                        : new Reinforcing(
                                Stream.concat(cheapest.stream(), cheapest.flatMap(reinforcer::alternativeTo).stream())
                                        .toList(),
                                reinforcer.frontBelow(
                                        cheapest.map(Variant::cost).orElse(Double.POSITIVE_INFINITY)),
                                reinforcer.triedAll()));
    }

    Verdict verdict() {
        if (!assessed.fails()) {
            return assessed.findings().with(Findings.Outcome.NOT_CHECKED).isEmpty() ? Verdict.YES : Verdict.NOT_CHECKED;
        }
        return curtailedPercent()
                        .filter(percent -> percent <= study.terms().get(ConnectionTerm.MOST_CURTAILED))
                        .isPresent()
                ? Verdict.FLEXIBLE
                : variants().isEmpty() ? Verdict.NO : Verdict.REINFORCE;
    }

    Optional<Double> curtailedPercent() {
        return flexible.map(offer -> offer.ownPercent(Sharing.LAST_IN));
    }

    List<Variant> variants() {
        return reinforcing.variants;
    }

    /** Of what the verdict builds. */
    double cost() {
        return option.cost() + reinforcementCost();
    }

    double reinforcementCost() {
        return verdict() == Verdict.REINFORCE ? variants().get(0).cost() : 0;
    }

    /** Of what the verdict builds. */
    Assessment built() {
        return verdict() == Verdict.REINFORCE ? variants().get(0).assessed() : assessed;
    }

    List<Criterion> unchecked() {
        return built().findings().with(Findings.Outcome.NOT_CHECKED);
    }
}
