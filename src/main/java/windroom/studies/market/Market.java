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
import org.jspecify.annotations.Nullable;
import windroom.grid.Generator;
import windroom.grid.Names;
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
    /** How many types it was chosen from. */
    final int types;

    final List<String> buses;
    final Names names;
    final MarketYear year;
    final WindYears wind;
    final Feeder feeder;
    private final double discountRate;
    private final List<WindYears.Draw> draws;
    private final Map<Installation, Schedule> operations = new ConcurrentHashMap<>();

    Market(MarketStudy study, StudyInputs inputs, long seed, Progress progress) {
        this(study, inputs, seed, null, progress);
    }

    /** The network's curves do not depend on the turbine, so another type can share those of an earlier market. */
    Market(MarketStudy study, StudyInputs inputs, long seed, @Nullable Feeder known, Progress progress) {
        terms = study.terms();
        currency = inputs.currency();
        names = new Names(inputs.network());
        turbine = inputs.turbineOrFirst(study.turbine());
        types = known == null ? 1 : inputs.turbines().size();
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
        year = new MarketYear(study, inputs, warnings::add);
        wind = new WindYears(study, inputs, site, year, seed, warnings::add, progress);
        feeder = known != null ? known : new Feeder(study, inputs, year, buses, progress);
        draws = new SplittableRandom(seed)
                .longs(terms.whole(MarketTerm.DRAWN_YEARS))
                .mapToObj(wind::draw)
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
                        IntStream.range(0, 2)
                                .mapToObj(period -> floor(offers.get(period), period))
                                .toList()),
                offers,
                pricing);
    }

    /** At one price for the period, all accepted offers sell the same energy, and so share one schedule. */
    private double floor(double offer, int period) {
        return wind.hasPrices()
                ? offer
                : Pricing.accepts(offer, wholesale(period)) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** At the lowest offers. */
    Plan ofOneTurbine(List<Integer> weights) {
        return plan(1, 0, weights, List.of(lowestOffer(0), lowestOffer(1)), Pricing.UNIFORM);
    }

    /** On the record itself, hour by hour and year after year. */
    Worth replayed(Plan plan, Progress progress) {
        var run = new Schedule(this, plan.build(), progress);
        wind.replay.forEach(draw -> run.runYear(draw, null));
        return worth(plan, run, 1, years);
    }

    /** What one turbine's owner must be paid for each MWh sold to break even. NaN where it sells nothing. */
    double breakEvenPerMwh(Plan ofOne, Progress progress) {
        var run = new Schedule(this, ofOne.build(), progress);
        draws.forEach(draw -> run.runYear(draw, null));
        Worth worth = worth(ofOne, run, 1, years);
        return run.produced > 0
                ? (worth.windSales() - worth.owner())
                        / factor(MarketTerm.OWNER_INTEREST, 1, years)
                        / (run.produced / run.years)
                : Double.NaN;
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

        return !wind.hasPrices()
                && Math.abs(utilityShare * factor(MarketTerm.UTILITY_INTEREST, 1, years)
                                - (1 - utilityShare) * factor(MarketTerm.OWNER_INTEREST, 1, years))
                        < 1e-9;
    }

    /** On the search's draws. */
    Worth expected(Plan plan, Progress progress) {
        Schedule operation = operations.computeIfAbsent(plan.build(), build -> {
            var run = new Schedule(this, build, progress);
            draws.forEach(draw -> run.runYear(draw, null));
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
                        * plan.pricing().price(plan.offers().get(period), run.meanWholesaleBeside(period), true)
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
                utility * run.paidAtWholesale / run.years,
                utility * payment,
                utility
                        * (terms.get(MarketTerm.NETWORK_UPKEEP)
                                + terms.get(MarketTerm.FEEDER_REPAIRS) * terms.get(MarketTerm.FEEDER_REPAIR_COST)
                                + terms.get(MarketTerm.SUBSTATION_REPAIRS)
                                        * terms.get(MarketTerm.SUBSTATION_REPAIR_COST)
                                + terms.get(MarketTerm.SUBSTATION_RUNNING) * run.throughSubstation / run.years),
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
