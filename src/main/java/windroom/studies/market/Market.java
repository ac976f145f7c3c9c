package windroom.studies.market;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Generator;
import windroom.operation.Fleet;
import windroom.operation.Plant;
import windroom.operation.Rule;
import windroom.progress.Progress;
import windroom.resource.Turbine;
import windroom.resource.WindSite;
import windroom.study.Settings;
import windroom.study.StudyInputs;
import windroom.text.Words;

/** One run's fixed facts, and the worth of any plan on them. Every plan meets the same draws of wind. */
final class Market {
    final List<String> warnings = new ArrayList<>();
    final Settings<MarketTerm> terms;
    final String currency;
    final int years;
    final Turbine turbine;
    final List<String> buses;
    final MarketYear year;
    final Feeder feeder;
    private final double discountRate;
    private final List<double[]> draws;
    private final Map<Installation, Schedule> operations = new ConcurrentHashMap<>();

    Market(MarketStudy study, StudyInputs inputs, long seed, Progress progress) {
        terms = study.terms();
        currency = inputs.currency();
        turbine = inputs.turbineOrFirst(study.turbine());
        years = inputs.rules().finance().years();
        discountRate = inputs.rules().share(Rule.INTEREST);
        buses = study.checkedCandidates(inputs.network());
        WindSite site = inputs.windAt(buses.get(0));
        if (Stream.concat(
                        buses.stream(),
                        Fleet.plantsOf(inputs.network(), Generator.Plant.WIND).stream()
                                .map(Generator::bus))
                .anyMatch(bus -> !inputs.windAt(bus).equals(site))) {
            warnings.add(
                    "The candidates and the wind plants have different wind sites, but this study draws one wind for all: that of "
                            + Words.quoted(site.name()) + ".");
        }
        warnings.addAll(Plant.unusedRangeWarning(study.machine()));
        year = new MarketYear(study, inputs, site, seed, warnings::add, progress);
        feeder = new Feeder(study, inputs, year.levels, buses, progress);
        draws = new SplittableRandom(seed)
                .longs(terms.whole(MarketTerm.DRAWN_YEARS))
                .mapToObj(year::draw)
                .toList();
    }

    double wholesale(int period) {
        return terms.get(period == 0 ? MarketTerm.WHOLESALE : MarketTerm.PEAK_WHOLESALE);
    }

    double lowestOffer(int period) {
        return terms.get(period == 0 ? MarketTerm.LOWEST_OFFER : MarketTerm.LOWEST_PEAK_OFFER);
    }

    Plan plan(int turbines, int batteries, List<Integer> weights, List<Double> offers, Pricing pricing) {
        return new Plan(
                new Installation(
                        turbines,
                        batteries,
                        weights,
                        List.of(
                                Pricing.accepts(offers.get(0), wholesale(0)),
                                Pricing.accepts(offers.get(1), wholesale(1)))),
                offers,
                pricing);
    }

    /** What one a year from now is worth today, at the real interest (i − f)/(1 + f) or else the project's discount rate. */
    private double discount(MarketTerm interest) {
        return Double.isNaN(terms.get(interest))
                ? 1 / (1 + discountRate)
                : (1 + terms.share(MarketTerm.INFLATION)) / (1 + terms.share(interest));
    }

    private double factor(MarketTerm interest, int firstYear, int lastYear) {
        return IntStream.rangeClosed(firstYear, lastYear)
                .mapToDouble(count -> Math.pow(discount(interest), count))
                .sum();
    }

    /** Whether a payment from the utility to the owner leaves the weighted sum as it is. */
    boolean priceDropsOut(double utilityShare) {

        return Math.abs(utilityShare * factor(MarketTerm.UTILITY_INTEREST, 1, years)
                        - (1 - utilityShare) * factor(MarketTerm.OWNER_INTEREST, 1, years))
                < 1e-9;
    }

    /** On the search's draws. */
    Worth expected(Plan plan, Progress progress) {
        Schedule operation = operations.computeIfAbsent(plan.build(), build -> {
            var run = new Schedule(this, build, progress);
            draws.forEach(outputs -> run.runYear(outputs, null));
            return run;
        });
        return worth(plan, operation, 1, years);
    }

    /** Of a span of years, each like the operation's mean. Batteries are bought again as they wear out, and nothing is salvaged. */
    Worth worth(Plan plan, Schedule run, int firstYear, int lastYear) {
        double utility = factor(MarketTerm.UTILITY_INTEREST, firstYear, lastYear);
        double owner = factor(MarketTerm.OWNER_INTEREST, firstYear, lastYear);
        ToDoubleFunction<IntToDoubleFunction> yearly =
                byPeriod -> (byPeriod.applyAsDouble(0) + byPeriod.applyAsDouble(1)) / run.years;
        double payment = yearly.applyAsDouble(period -> run.soldBeside[period]
                        * plan.pricing().price(plan.offers().get(period), wholesale(period), true)
                + run.soldAlone[period] * plan.pricing().price(plan.offers().get(period), wholesale(period), false));
        double installedMw = plan.build().turbines() * turbine.ratedMw();
        double purchases = IntStream.range(firstYear - 1, lastYear)
                .filter(age -> age % terms.whole(MarketTerm.BATTERY_LIFE) == 0)
                .mapToDouble(age -> Math.pow(discount(MarketTerm.OWNER_INTEREST), age))
                .sum();
        return new Worth(
                utility
                        * yearly.applyAsDouble(period ->
                                run.load[period] * terms.get(period == 0 ? MarketTerm.RETAIL : MarketTerm.PEAK_RETAIL)),
                utility * yearly.applyAsDouble(period -> run.bought[period] * wholesale(period)),
                utility * payment,
                utility * terms.get(MarketTerm.NETWORK_UPKEEP),
                owner * payment,
                owner * installedMw * turbine.upkeepPerMwYear(),
                owner
                        * (plan.build().turbines() * terms.get(MarketTerm.FIXED_PRODUCTION)
                                + terms.get(MarketTerm.PRODUCTION) * run.produced / run.years),
                firstYear == 1 ? installedMw * turbine.capitalPerMw() : 0,
                purchases
                        * plan.build().batteries()
                        * terms.get(MarketTerm.BATTERY_ENERGY)
                        * terms.get(MarketTerm.BATTERY_COST));
    }
}
