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
            double worth = Stream.concat(search.eachAlone(), Stream.of(Collections.nCopies(market.buses.size(), 1)))
                    .map(weights -> search.finish(List.of(market.ofOneTurbine(weights)), utilityShare, inner))
                    .filter(plan -> plan.build().turbines() > 0)
                    .mapToDouble(plan -> market.expected(plan, inner).weighted(utilityShare))
                    .max()
                    .orElse(Double.NEGATIVE_INFINITY);
            return new Tried(type.name(), worth, search.breakEvenPerMwh(inner));
        });
        Tried best = Collections.max(
                tried, Comparator.comparingDouble(Tried::worth).thenComparingDouble(type -> -type.breakEvenPerMwh));
        return new Market(study.with(Common.TURBINE, best.type), inputs, seed, first, progress.quiet());
    }
}
