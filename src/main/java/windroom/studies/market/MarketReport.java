package windroom.studies.market;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.economics.CashFlow;
import windroom.progress.Progress;
import windroom.resource.SpeedLaw;
import windroom.search.Maximiser;
import windroom.study.Adopted;
import windroom.study.ChartSpec;
import windroom.study.Field;
import windroom.study.Result;
import windroom.study.ResultParts;
import windroom.study.Table;
import windroom.study.Value;
import windroom.text.Notice;
import windroom.text.Numbers;
import windroom.text.Words;

/** Runs the searches of a market study, and reports what they found. */
final class MarketReport {

    private static final int HISTOGRAM_BINS = 15;

    private final Market market;
    private final MarketSearch search;
    private final long seed;
    private final double utilityShare;
    private final Map<Pricing, List<Maximiser>> searches = new EnumMap<>(Pricing.class);

    MarketReport(Market market, MarketSearch search, long seed) {
        this.market = market;
        this.search = search;
        this.seed = seed;
        utilityShare = market.terms.share(MarketTerm.UTILITY_WEIGHT);
        Arrays.stream(Pricing.values())
                .forEach(pricing -> searches.put(
                        pricing, List.of(search.swarm(market.terms.get(MarketTerm.PARTICLES)), search.genetic())));
    }

    static Result impossible(String why, List<Notice> warnings) {
        return new Result(
                false,
                why,
                List.of(),
                List.of(new Table("plans", "The two rules", List.of(pricing()), List.of())),
                List.of(),
                warnings);
    }

    private static Field pricing() {
        return Field.text("pricing", "Pricing").published();
    }

    private Field money(String key, String label) {
        return Field.number(key, label, market.currency, 0);
    }

    Result result(Optional<Adopted> adopted, Progress progress) {
        int iterations = market.terms.get(MarketTerm.ITERATIONS);
        for (int iteration = 1; iteration <= iterations; iteration++) {
            progress.report(0.5 * iteration / iterations, "Searching, iteration " + iteration + " of " + iterations);
            searches.forEach(
                    (pricing, both) -> both.forEach(one -> search.iterate(one, pricing, utilityShare, progress)));
            progress.preview(addConvergence(new ResultParts()).result("Searching…", List.of()));
        }
        List<Plan> best = searches.entrySet().stream()
                .map(entry -> search.finishWithSites(
                        entry.getValue().stream()
                                .map(one -> search.plan(one.best(), entry.getKey()))
                                .toList(),
                        utilityShare,
                        progress))
                .toList();
        List<PlanCheck> checks = best.stream()
                .map(found -> new PlanCheck(
                        market,
                        adopted.map(plan -> MarketFront.planOf(plan, market, found.pricing()))
                                .orElse(found),
                        seed,
                        progress.part(0.5, 0.7)))
                .toList();
        PlanCheck chosen = checks.get(adopted.filter(MarketFront::isPayAsBid).isPresent() ? 1 : 0);
        Installation build = chosen.plan.build();
        var parts = new ResultParts()
                .add(
                        money(
                                        "weighted",
                                        "Weighted worth, "
                                                + chosen.plan.pricing().key())
                                .is(chosen.mean(worth -> worth.weighted(utilityShare))),
                        money("utility", "The utility's worth").is(chosen.mean(Worth::utility)),
                        money("owner", "The owner's worth").is(chosen.mean(Worth::owner)),
                        money("ownerReplayed", "The owner's worth on the record")
                                .is(chosen.replayed.owner()),
                        money("without", "The utility's worth with no wind")
                                .is(market.expected(
                                                market.plan(
                                                        0, 0, build.weights(), chosen.plan.offers(), Pricing.UNIFORM),
                                                progress)
                                        .utility()),
                        Field.text("verified", "Verified by power flow")
                                .is(checks.stream().allMatch(check -> check.isVerified(progress.quiet()))));
        addPlans(parts, checks);
        addParts(parts, checks);
        new MarketFront(market, search, best, progress.part(0.7, 1)).addTo(parts);
        addWeek(parts, chosen);
        addHistogram(parts, chosen);
        market.feeder.curves(build.weights(), progress).stream()
                .min(Comparator.comparingDouble(Feeder.Curve::mostMw))
                .ifPresent(least -> parts.add(Result.limitedBy(least.limit().text() + ", from "
                        + Numbers.brief(least.mostMw()) + " MW of wind in the tightest hour")));
        addConvergence(parts).add(sites(build)).add(limits(build, progress));
        if (market.wind.runDays == 0) {
            parts.add(fits());
        }
        var verdict = new MarketVerdict(market, search, checks, chosen, adopted.isPresent(), utilityShare);
        return parts.result(verdict.headline(progress), verdict.warnings());
    }

    private void addPlans(ResultParts parts, List<PlanCheck> checks) {
        Table table = Table.of(
                "plans",
                "The two rules",
                checks.size(),
                row -> {
                    PlanCheck check = checks.get(row);
                    return Table.row(
                            check.plan.pricing().key(),
                            check.plan.build().turbines(),
                            check.plan.build().batteries(),
                            check.mean(Worth::utility),
                            check.margin(Worth::utility),
                            check.mean(Worth::owner),
                            check.margin(Worth::owner),
                            check.plan.offers().get(0),
                            check.plan.offers().get(1),
                            check.curtailedPercent(),
                            check.replayed.utility(),
                            check.replayed.owner());
                },
                pricing(),
                Field.number("turbines", "Turbines", "", 0).published(),
                Field.number("batteries", "Batteries", "", 0).published(),
                money("npwUtility", "Utility").published(),
                money("utilityMargin", "± at 95 %"),
                money("npwOwner", "Owner").published(),
                money("ownerMargin", "± at 95 %, owner"),
                Field.number("offer", "Offer", market.currency + "/MWh", 1),
                Field.number("peakOffer", "At the peak", market.currency + "/MWh", 1),
                Field.number("curtailedPercent", "Curtailed", "%", 1),
                money("replayUtility", "Utility, on the record").published(),
                money("replayOwner", "Owner, on the record").published());
        parts.add(
                table,
                ChartSpec.of(
                        "The two pricing rules",
                        "Means of " + checks.get(0).lifetimes.size()
                                + " Monte Carlo runs. The table has their confidence intervals.",
                        ChartSpec.Style.BARS,
                        table,
                        "pricing",
                        "Present worth",
                        "npwUtility",
                        "npwOwner"));
    }

    private static Map.Entry<String, ToDoubleFunction<Worth>> ofUtility(String label, CashFlow.Part part) {
        return Map.entry(
                "Utility: " + label, worth -> worth.ofUtility().only(part).netPresentValue());
    }

    private static Map.Entry<String, ToDoubleFunction<Worth>> ofOwner(String label, CashFlow.Part part) {
        return Map.entry("Owner: " + label, worth -> worth.ofOwner().only(part).netPresentValue());
    }

    private void addParts(ResultParts parts, List<PlanCheck> checks) {
        List<Map.Entry<String, ToDoubleFunction<Worth>>> lines = List.of(
                ofUtility("retail sales", CashFlow.Part.SALES),
                ofUtility("wholesale", CashFlow.Part.WHOLESALE),
                ofUtility("wind bought", CashFlow.Part.WIND_BOUGHT),
                ofUtility("upkeep", CashFlow.Part.UPKEEP),
                Map.entry("Utility: net", Worth::utility),
                ofOwner("wind sold", CashFlow.Part.SALES),
                ofOwner("upkeep", CashFlow.Part.UPKEEP),
                ofOwner("production", CashFlow.Part.PRODUCTION),
                ofOwner("turbines", CashFlow.Part.CAPITAL),
                ofOwner("connections", CashFlow.Part.CONNECTION),
                ofOwner("batteries", CashFlow.Part.BATTERIES),
                Map.entry("Owner: net", Worth::owner));
        Table table = Table.of(
                "parts",
                "Parts of the worth",
                lines.size(),
                row -> {
                    ToDoubleFunction<Worth> part = lines.get(row).getValue();
                    return Table.row(
                            lines.get(row).getKey(),
                            checks.get(0).mean(part),
                            checks.get(0).margin(part),
                            checks.get(1).mean(part),
                            checks.get(1).margin(part));
                },
                Field.text("part", "Part"),
                money("uniform", "Uniform"),
                money("uniformMargin", "± at 95 %"),
                money("payAsBid", "Pay-as-bid"),
                money("payAsBidMargin", "± at 95 %, pay-as-bid"));
        parts.add(
                table,
                ChartSpec.of(
                        "Parts of the worth",
                        "What the utility pays for wind is what the owner receives.",
                        ChartSpec.Style.HORIZONTAL_BARS,
                        table,
                        "part",
                        "Present worth",
                        "uniform",
                        "payAsBid"));
    }

    private void addWeek(ResultParts parts, PlanCheck check) {
        List<Schedule.Flows> week = check.typicalWeek();
        int first = week.get(0).step().hourOfYear();
        var table = new Table(
                "week",
                "A typical week",
                List.of(
                        Field.number("hour", "Hour of the week", "", 0),
                        Field.number("wind", "Wind", "MW", 3),
                        Field.number("sold", "Sold", "MW", 3),
                        Field.number("battery", "Battery, discharging", "MW", 3),
                        Field.number("import", "Substation", "MW", 3),
                        Field.number("curtailed", "Curtailed", "MW", 3),
                        Field.number("stored", "Stored at the step's end", "MWh", 3)),
                week.stream()
                        .flatMap(flows -> IntStream.range(0, flows.step().hours())
                                .mapToObj(hour -> Table.row(
                                        flows.step().hourOfYear() + hour - first,
                                        flows.windMw(),
                                        flows.soldMw(),
                                        flows.dischargedMw() - flows.chargedMw(),
                                        flows.importMw(),
                                        flows.curtailedMw(),
                                        flows.storedMwh())))
                        .toList());
        parts.add(
                table,
                ChartSpec.of(
                        "A typical week",
                        "Drawn wind, under " + check.plan.pricing().key() + " pricing. The battery charges below zero.",
                        ChartSpec.Style.LINES,
                        table,
                        "hour",
                        "Power",
                        "wind",
                        "sold",
                        "battery",
                        "import"));
    }

    private void addHistogram(ResultParts parts, PlanCheck check) {
        DoubleSummaryStatistics range =
                check.lifetimes.stream().mapToDouble(Worth::owner).summaryStatistics();
        double width = Math.max(1, (range.getMax() - range.getMin()) / (HISTOGRAM_BINS - 1));
        Table table = Table.of(
                "histogram",
                "Histogram",
                HISTOGRAM_BINS,
                bin -> Table.row(
                        range.getMin() + bin * width,
                        100.0
                                * check.lifetimes.stream()
                                        .filter(worth -> Math.round((worth.owner() - range.getMin()) / width) == bin)
                                        .count()
                                / check.lifetimes.size()),
                money("worth", "The owner's worth"),
                Field.number("share", "Lifetimes", "%", 1));
        parts.add(
                table,
                ChartSpec.of(
                        "Histogram of the owner's worth",
                        market.wind.runDays == 0
                                ? "Slots are drawn independently, so real years spread more widely."
                                : "From runs of " + Words.count(market.wind.runDays, "day", "days") + " in "
                                        + Words.count(market.wind.replay.size(), "year", "years")
                                        + " of record. Years outside it are not covered.",
                        ChartSpec.Style.HISTOGRAM,
                        table,
                        "worth",
                        "Lifetimes",
                        "share"));
    }

    private ResultParts addConvergence(ResultParts parts) {
        List<List<Maximiser.Step>> steps = searches.values().stream()
                .flatMap(List::stream)
                .map(Maximiser::steps)
                .toList();
        Table table = Table.of(
                "convergence",
                "Convergence",
                steps.get(0).size(),
                row -> Stream.concat(
                                Stream.of(row + 1.0),
                                steps.stream().map(own -> own.get(row).best()))
                        .map(Value::of)
                        .toList(),
                Field.number("iteration", "Iteration", "", 0),
                money("pso", "PSO, uniform"),
                money("ga", "Genetic, uniform"),
                money("psoBid", "PSO, pay-as-bid"),
                money("gaBid", "Genetic, pay-as-bid"));
        return parts.add(
                table,
                ChartSpec.of(
                        "Convergence",
                        "The best so far, on the search's own draws.",
                        ChartSpec.Style.LINES,
                        table,
                        "iteration",
                        "Weighted worth",
                        "pso",
                        "ga",
                        "psoBid",
                        "gaBid"));
    }

    private Table sites(Installation build) {
        return new Table(
                "sites",
                "Sites",
                List.of(
                        Field.bus("bus", "Bus"),
                        Field.text("turbine", "Turbine"),
                        Field.number("count", "Count", "", 0)),
                MarketFront.sites(market, build).stream()
                        .map(site -> Table.row(site.bus(), site.turbine(), site.count()))
                        .toList());
    }

    private Table limits(Installation build, Progress progress) {
        List<Feeder.Curve> curves = market.feeder.curves(build.weights(), progress);
        return new Table(
                "limits",
                "Limits",
                List.of(
                        Field.number("load", "Load", "MW", 3),
                        Field.number("room", "Available capacity", "MW", 3),
                        Field.text("limit", "Stopped by"),
                        Field.number("others", "Other generation", "MW", 3)),
                curves.stream()
                        .sorted(Comparator.comparingDouble(Feeder.Curve::loadMw))
                        .map(curve -> Table.row(
                                curve.loadMw(), curve.mostMw(), curve.limit().text(), curve.othersMw()))
                        .toList());
    }

    private Table fits() {
        return new Table(
                "fits",
                "Distributions",
                List.of(Field.text("family", "Distribution"), Field.number("slots", "Slots that it fits best", "", 0)),
                Arrays.stream(SpeedLaw.Family.values())
                        .map(family -> Table.row(
                                Words.capitalised(family.name().toLowerCase(Locale.ROOT)),
                                market.wind.laws.stream()
                                        .filter(law -> law.family() == family)
                                        .count()))
                        .toList());
    }
}
