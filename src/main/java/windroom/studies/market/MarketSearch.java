package windroom.studies.market;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.progress.Progress;
import windroom.search.GeneticSearch;
import windroom.search.Maximiser;
import windroom.search.ParticleSwarm;

/** Looks for the best plan. A point of the unit cube is the turbines, the batteries, two offers, and each candidate's weight. */
final class MarketSearch {
    /** Each candidate's weight is a whole number up to this, which keeps the network's curves few. */
    private static final int WEIGHT_STEPS = 4;

    /** A farm this many times the room is curtailed nearly always. */
    private static final double MOST_OVERBUILD = 4;

    final int mostTurbines;
    final int mostBatteries;
    private final Market market;
    private final long seed;

    MarketSearch(Market market, long seed) {
        this.market = market;
        this.seed = seed;
        double roomMw = market.feeder.curves(Collections.nCopies(market.buses.size(), 1), Progress.silent()).stream()
                .mapToDouble(Feeder.Curve::mostMw)
                .max()
                .orElseThrow();
        double boundMw = Math.min(
                market.buses.size() * roomMw,
                Math.max(
                        roomMw,
                        market.feeder.loadMw
                                * market.year.levels.stream()
                                        .mapToDouble(MarketYear.Level::demand)
                                        .max()
                                        .orElseThrow()));
        mostTurbines = (int) Math.min(1e6, Math.ceil(MOST_OVERBUILD * boundMw / market.turbine.ratedMw()));
        mostBatteries = (int) Math.min(1e6, Math.ceil(2000 * boundMw / market.terms.get(MarketTerm.BATTERY_POWER)));
    }

    private int dimensions() {
        return market.buses.size() > 1 ? 4 + market.buses.size() : 4;
    }

    Maximiser swarm(int particles) {
        return ParticleSwarm.constricted(dimensions(), particles, market.terms.get(MarketTerm.ACCELERATION), seed);
    }

    Maximiser genetic() {
        return new GeneticSearch(
                dimensions(),
                market.terms.whole(MarketTerm.PARTICLES),
                market.terms.whole(MarketTerm.ITERATIONS),
                seed);
    }

    private static int whole(double coordinate, int most) {
        return Math.min(most, (int) (coordinate * (most + 1)));
    }

    Plan plan(double[] point, Pricing pricing) {
        double highest = market.terms.get(MarketTerm.HIGHEST_OFFER);
        // An offer above wholesale sells nothing, whatever it is, so all of those share the last tenth of the axis.
        List<Double> offers = IntStream.range(0, 2)
                .mapToObj(period -> point[2 + period] > 0.9
                        ? highest
                        : market.lowestOffer(period)
                                + Math.min(1, point[2 + period] / 0.8)
                                        * (highestAccepted(period) - market.lowestOffer(period)))
                .toList();
        return market.plan(
                whole(point[0], mostTurbines),
                whole(point[1] * point[1], mostBatteries),
                market.buses.size() == 1
                        ? List.of(1)
                        : Arrays.stream(point)
                                .skip(4)
                                .mapToObj(weight -> whole(weight, WEIGHT_STEPS))
                                .toList(),
                offers,
                pricing);
    }

    private double highestAccepted(int period) {
        return Math.max(
                market.lowestOffer(period),
                Math.min(market.wholesale(period), market.terms.get(MarketTerm.HIGHEST_OFFER)));
    }

    void iterate(Maximiser search, Pricing pricing, double utilityShare, Progress progress) {
        search.iterate(points -> progress.quiet()
                .inParallel(
                        "",
                        points,
                        (point, inner) ->
                                market.expected(plan(point, pricing), inner).weighted(utilityShare)));
    }

    /**
     * Worth is linear in each offer up to wholesale, so the best is at an end, or sells nothing. Where the price drops
     * out of the sum, the middle is taken.
     */
    Stream<Plan> withEachOffer(Plan plan, double utilityShare) {
        IntFunction<Stream<Double>> ends = period -> Stream.concat(
                market.priceDropsOut(utilityShare)
                        ? Stream.of((market.lowestOffer(period) + highestAccepted(period)) / 2)
                        : Stream.of(market.lowestOffer(period), highestAccepted(period)),
                Stream.of(market.terms.get(MarketTerm.HIGHEST_OFFER))
                        .filter(offer -> !Pricing.accepts(offer, market.wholesale(period))));
        return ends.apply(0)
                .flatMap(offPeak -> ends.apply(1)
                        .map(peak -> market.plan(
                                plan.build().turbines(),
                                plan.build().batteries(),
                                plan.build().weights(),
                                List.of(offPeak, peak),
                                plan.pricing())));
    }

    /** The best of some plans and of building nothing, with exact offers, and then by single turbines and batteries. */
    Plan finish(List<Plan> found, double utilityShare, Progress progress) {
        Comparator<Plan> byWorth = Comparator.comparingDouble(
                plan -> market.expected(plan, progress).weighted(utilityShare));
        Plan best = Stream.concat(Stream.of(resized(found.get(0), 0, 0)), found.stream())
                .flatMap(plan -> withEachOffer(plan, utilityShare))
                .max(byWorth)
                .orElseThrow();
        for (int step = 16; step > 0; ) {
            Plan from = best;
            int length = step;
            best = IntStream.range(0, 9)
                    .mapToObj(way -> resized(
                            from,
                            from.build().turbines() + length * (way / 3 - 1),
                            from.build().batteries() + length * (way % 3 - 1)))
                    .reduce(from, BinaryOperator.maxBy(byWorth));
            step /= best.equals(from) ? 2 : 1;
        }
        return new Plan(best.build().withExactShares(), best.offers(), best.pricing());
    }

    private Plan resized(Plan plan, int turbines, int batteries) {
        return market.plan(
                Math.max(0, Math.min(mostTurbines, turbines)),
                Math.max(0, Math.min(mostBatteries, batteries)),
                plan.build().weights(),
                plan.offers(),
                plan.pricing());
    }
}
