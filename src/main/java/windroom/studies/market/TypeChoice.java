package windroom.studies.market;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import windroom.engine.Common;
import windroom.engine.StudyInputs;
import windroom.progress.Progress;
import windroom.setting.Settings;

/** Picks the catalogue's turbine type whose plan is worth most, by a short climb at each candidate on two drawn years. */
final class TypeChoice {
    private static final int DRAWN_YEARS = 2;

    private TypeChoice() {}

    /** The first type wins a tie. Where none pays, it is the one nearest to breaking even. */
    static Market best(MarketStudy study, StudyInputs inputs, long seed, Market first, Progress progress) {
        record Tried(String type, double worth, double breakEvenPerMwh) {}
        Settings quick = study.settings()
                .with(MarketTerm.DRAWN_YEARS, DRAWN_YEARS)
                .with(MarketTerm.RUN_DAYS, Math.max(1, study.get(MarketTerm.RUN_DAYS)));
        double utilityShare = quick.share(MarketTerm.UTILITY_WEIGHT);
        List<Tried> tried = progress.inParallel("Turbine types", inputs.turbines(), (type, inner) -> {
            var market =
                    new Market(study.withSettings(quick).with(Common.TURBINE, type.name()), inputs, seed, first, inner);
            var search = new MarketSearch(market, seed);
            List<Plan> ones = search.eachAlone().map(market::ofOneTurbine).toList();
            double worth = Stream.concat(
                            ones.stream(), Stream.of(market.ofOneTurbine(Collections.nCopies(market.buses.size(), 1))))
                    .map(plan -> search.finish(List.of(plan), utilityShare, inner))
                    .filter(plan -> plan.build().turbines() > 0)
                    .mapToDouble(plan -> market.expected(plan, inner).weighted(utilityShare))
                    .max()
                    .orElse(Double.NEGATIVE_INFINITY);
            return new Tried(
                    type.name(),
                    worth,
                    ones.stream()
                            .mapToDouble(plan -> market.breakEvenPerMwh(plan, inner))
                            .filter(Double::isFinite)
                            .min()
                            .orElse(Double.POSITIVE_INFINITY));
        });
        Tried best = Collections.max(
                tried, Comparator.comparingDouble(Tried::worth).thenComparingDouble(type -> -type.breakEvenPerMwh));
        return new Market(study.with(Common.TURBINE, best.type), inputs, seed, first, progress.quiet());
    }
}
