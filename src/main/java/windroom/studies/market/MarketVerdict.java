package windroom.studies.market;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import windroom.collect.Lists;
import windroom.engine.Adopted;
import windroom.operation.Remedies;
import windroom.progress.Progress;
import windroom.result.Result;
import windroom.result.ResultParts;
import windroom.solver.Limit;
import windroom.text.Notice;
import windroom.text.Numbers;
import windroom.text.Words;

/** What a market study concludes, in words: its verdict, and what a planner must know beside it. */
record MarketVerdict(
        Market market,
        MarketSearch search,
        List<PlanCheck> checks,
        PlanCheck chosen,
        boolean adopted,
        double utilityShare) {
    /** Past this share, the draws and the record tell different stories. */
    private static final double CLOSE = 0.05;

    private Installation build() {
        return chosen.plan.build();
    }

    private String money(double amount) {
        return Numbers.money(amount, market.currency);
    }

    Result of(ResultParts parts, Progress progress) {
        if (build().turbines() > 0) {
            String found = (adopted ? "Adopted plan with " : "Best found with ")
                    + chosen.plan.pricing().key() + " pricing: " + Numbers.fixed(build().turbines(), 0) + " × "
                    + market.turbine.name() + " and " + Words.count(build().batteries(), "battery", "batteries") + ".";
            return ownersLoss().isEmpty()
                    ? parts.result(found, where(), warnings())
                    : parts.result(ownersLoss(), found + " " + where(), warnings());
        }
        if (adopted) {
            return parts.result("Adopted plan: no turbine.", warnings());
        }
        if (search.mostTurbines == 0) {
            Limit limit =
                    market.feeder.curves(build().weights(), progress).get(0).limit();
            return parts.result("No wind fits: it is stopped at once by " + limit.text() + ".", remedy(), warnings());
        }
        if (!market.wind.hasPrices()
                && IntStream.range(0, 2)
                        .noneMatch(period -> Pricing.accepts(market.lowestOffer(period), market.wholesale(period)))) {
            return parts.result("No wind is sold: the lowest offers are above wholesale.", warnings());
        }
        double price = search.breakEvenPerMwh(progress);
        String breakEven = Double.isInfinite(price)
                ? ""
                : "One " + market.turbine.name() + " would break even at " + Numbers.fixed(price, 1) + " "
                        + market.currency + "/MWh on what the network takes of it.";
        return parts.result("No turbine pays at these prices and weights.", breakEven, warnings());
    }

    private String where() {
        String types = market.types > 1
                ? ", with the best of " + market.types + " turbine types."
                : ", with no other turbine type tried.";
        return "That is " + Numbers.brief(build().turbines() * market.turbine.ratedMw()) + " MW at "
                + market.names.busList(Lists.map(MarketFront.sites(market, build()), Adopted.Site::bus))
                + (adopted ? "." : types);
    }

    private String remedy() {
        return market.feeder.operators.stream()
                .flatMap(List::stream)
                .map(Remedies::sentence)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(" Ease that limit in the planning rules or the study's overrides.");
    }

    private String ownersLoss() {
        List<String> losses = checks.stream()
                .filter(check -> check.mean(Worth::owner) < 0)
                .map(check -> money(-check.mean(Worth::owner)) + " under "
                        + check.plan.pricing().key() + " pricing")
                .toList();
        return losses.isEmpty()
                ? ""
                : "The owner loses " + Words.list(losses)
                        + (adopted ? "." : ", so this plan is best only for the two sides together.");
    }

    List<Notice> warnings() {
        List<Notice> warnings = new ArrayList<>(market.warnings);
        double drawn = chosen.mean(Worth::owner);
        double replayed = chosen.replayed.owner();
        if (Math.abs(drawn - replayed) > CLOSE * Math.abs(replayed)) {
            warnings.add(Notice.serious("replayDiffers", money(replayed), money(drawn)));
            Notice.normal("independentDraws").when(market.wind.runDays == 0).forEach(warnings::add);
        }
        if (!adopted && market.priceDropsOut(utilityShare)) {
            warnings.add(Notice.minor("offerOnlyMovesMoney"));
        }
        if (Math.max(build().turbines(), build().batteries()) == MarketSearch.MOST_UNITS) {
            warnings.add(Notice.serious("planAtSearchEdge", Numbers.fixed(MarketSearch.MOST_UNITS, 0)));
        }
        List<Limit> broken = market.feeder.operators.stream()
                .flatMap(List::stream)
                .flatMap(operator -> operator.brokenBefore().stream())
                .distinct()
                .toList();
        if (!broken.isEmpty()) {
            warnings.add(Notice.serious("brokenWithoutWind", Limit.list(broken)));
        }
        return warnings;
    }
}
