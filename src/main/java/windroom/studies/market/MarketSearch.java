package windroom.studies.market;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.collect.Lists;
import windroom.operation.rules.Situation;
import windroom.progress.Progress;
import windroom.search.GeneticSearch;
import windroom.search.Maximiser;
import windroom.search.ParticleSwarm;
import windroom.search.SiteMove;

/** Looks for the best plan. A point of the unit cube is the turbines, the batteries, two offers, and each candidate's weight. */
final class MarketSearch {
    /** No plan has more turbines or batteries. */
    static final int MOST_UNITS = 1_000_000;
    /** Past so many situations, each split of the farm takes long to solve. */
    private static final int FEW_SITUATIONS = 30;
    /** Against hourly prices, each offer is one of so many steps. */
    private static final int OFFER_STEPS = 12;

    private static final int MOST_SITE_ROUNDS = 30;

    /** A farm this many times the room is curtailed nearly always. */
    private static final double MOST_OVERBUILD = 4;

    /** The swarm keeps within these two, and the climb after it does not. */
    final int mostTurbines;

    final int mostBatteries;
    private final Market market;
    private final long seed;
    /** Each candidate's weight is a whole number up to this, which keeps the network's curves few. */
    private final int weightSteps;

    MarketSearch(Market market, long seed) {
        this.market = market;
        this.seed = seed;
        weightSteps = market.feeder.situations.size() > FEW_SITUATIONS ? 1 : 4;
        double roomMw = Stream.concat(Stream.of(Collections.nCopies(market.buses.size(), 1)), eachAlone())
                .flatMap(weights -> market.feeder.curves(weights, Progress.silent()).stream())
                .mapToDouble(Feeder.Curve::mostMw)
                .max()
                .orElseThrow();
        double boundMw = Math.min(
                market.buses.size() * roomMw,
                Math.max(
                        roomMw,
                        market.feeder.loadMw
                                * market.feeder.situations.stream()
                                        .mapToDouble(Situation::loadShare)
                                        .max()
                                        .orElseThrow()));
        mostTurbines = (int) Math.min(MOST_UNITS, Math.ceil(MOST_OVERBUILD * boundMw / market.turbine.ratedMw()));
        mostBatteries =
                (int) Math.min(MOST_UNITS, Math.ceil(2000 * boundMw / market.terms.get(MarketTerm.BATTERY_POWER)));
    }

    Stream<List<Integer>> eachAlone() {
        return IntStream.range(0, market.buses.size())
                .mapToObj(site -> Lists.byIndex(market.buses.size(), other -> other == site ? 1 : 0));
    }

    /** Of one turbine at the best candidate. Infinite where none sells anything. */
    double breakEvenPerMwh(Progress progress) {
        return eachAlone()
                .mapToDouble(weights -> market.breakEvenPerMwh(market.ofOneTurbine(weights), progress))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private double steppedOffer(int period, int step) {
        return market.lowestOffer(period)
                + (market.terms.get(MarketTerm.HIGHEST_OFFER) - market.lowestOffer(period)) * step / OFFER_STEPS;
    }

    private int dimensions() {
        return market.buses.size() > 1 ? 4 + market.buses.size() : 4;
    }

    Maximiser swarm(int particles) {
        return ParticleSwarm.constricted(dimensions(), particles, market.terms.get(MarketTerm.ACCELERATION), seed);
    }

    Maximiser genetic() {
        return new GeneticSearch(
                dimensions(), market.terms.get(MarketTerm.PARTICLES), market.terms.get(MarketTerm.ITERATIONS), seed);
    }

    private static int whole(double coordinate, int most) {
        return Math.min(most, (int) (coordinate * (most + 1)));
    }

    Plan plan(double[] point, Pricing pricing) {
        double highest = market.terms.get(MarketTerm.HIGHEST_OFFER);
        // An offer above wholesale sells nothing, whatever it is, so all of those share the last tenth of the axis.
        List<Double> offers = Lists.byIndex(
                2,
                period -> market.wind.hasPrices()
                        ? steppedOffer(period, whole(point[2 + period], OFFER_STEPS))
                        : point[2 + period] > 0.9
                                ? highest
                                : market.lowestOffer(period)
                                        + Math.min(1, point[2 + period] / 0.8)
                                                * (highestAccepted(period) - market.lowestOffer(period)));
        return market.plan(
                whole(point[0], mostTurbines),
                whole(point[1] * point[1], mostBatteries),
                market.buses.size() == 1
                        ? List.of(1)
                        : Arrays.stream(point)
                                .skip(4)
                                .mapToObj(weight -> whole(weight, weightSteps))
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
                .inParallel("", points, (point, inner) -> market.merit(plan(point, pricing), utilityShare, inner)));
    }

    /**
     * Worth is linear in each offer up to wholesale, so the best is at an end, or sells nothing. Where the price drops
     * out of the sum, the middle is taken. Against hourly prices it is not linear, and each offer is scanned with the other held. */
    Stream<Plan> withEachOffer(Plan plan, double utilityShare) {
        if (market.wind.hasPrices()) {
            return IntStream.rangeClosed(0, OFFER_STEPS)
                    .boxed()
                    .flatMap(step -> Stream.of(
                            market.offering(
                                    plan, steppedOffer(0, step), plan.offers().get(1)),
                            market.offering(plan, plan.offers().get(0), steppedOffer(1, step))));
        }
        IntFunction<Stream<Double>> ends = period -> Stream.concat(
                market.priceDropsOut(utilityShare)
                        ? Stream.of((market.lowestOffer(period) + highestAccepted(period)) / 2)
                        : Stream.of(market.lowestOffer(period), highestAccepted(period)),
                Stream.of(market.terms.get(MarketTerm.HIGHEST_OFFER))
                        .filter(offer -> !Pricing.accepts(offer, market.wholesale(period))));
        return ends.apply(0).flatMap(offPeak -> ends.apply(1).map(peak -> market.offering(plan, offPeak, peak)));
    }

    private Comparator<Plan> byWorth(double utilityShare, Progress progress) {
        return Comparator.comparingDouble(plan -> market.merit(plan, utilityShare, progress));
    }

    /** The best of some plans and of building nothing, with exact offers, and then by single turbines and batteries. */
    Plan finish(List<Plan> found, double utilityShare, Progress progress) {
        Comparator<Plan> byWorth = byWorth(utilityShare, progress);
        Plan start = Stream.concat(Stream.of(resized(found.get(0), 0, 0)), found.stream())
                .flatMap(plan -> withEachOffer(plan, utilityShare))
                .max(byWorth)
                .orElseThrow();
        return exact(withEachOffer(climbed(start, byWorth), utilityShare)
                .max(byWorth)
                .orElseThrow());
    }

    /** The same, and then with each candidate alone, and by moving whole turbines between the candidates. */
    Plan finishWithSites(List<Plan> found, double utilityShare, Progress progress) {
        Comparator<Plan> byWorth = byWorth(utilityShare, progress);
        Plan shared = finish(found, utilityShare, progress);
        if (market.buses.size() == 1) {
            return shared;
        }
        Plan best = Stream.concat(
                        Stream.of(shared),
                        eachAlone()
                                .map(weights -> finish(
                                        Stream.concat(Stream.of(shared), found.stream())
                                                .map(plan -> placed(
                                                        plan, plan.build().turbines(), weights))
                                                .toList(),
                                        utilityShare,
                                        progress)))
                .max(byWorth)
                .orElseThrow();
        for (int step = Math.max(1, best.build().turbines() / 6), round = 0;
                step > 0 && round < MOST_SITE_ROUNDS;
                round++) {
            Plan from = best;
            List<Plan> near = moved(from, step);
            progress.quiet().inParallel("", near, market::expected);
            best = near.stream().reduce(from, BinaryOperator.maxBy(byWorth));
            if (best.equals(from)) {
                step /= 3;
            } else {
                Plan moved = best;
                best = Stream.of(moved, exact(climbed(moved, byWorth)))
                        .max(byWorth)
                        .orElseThrow();
            }
        }
        return best;
    }

    /** With so many turbines more or fewer at one candidate, or moved between it and the largest farm. */
    private List<Plan> moved(Plan plan, int step) {
        List<Integer> counts = plan.build().turbinesByBus();
        int largest = counts.indexOf(Collections.max(counts));
        return IntStream.range(0, counts.size())
                .boxed()
                .flatMap(site -> SiteMove.around(site, largest).stream())
                .map(move -> {
                    int count = move.from() < 0 ? step : Math.min(step, counts.get(move.from()));
                    return Lists.byIndex(counts.size(), site -> counts.get(site) + move.sign(site) * count);
                })
                .distinct()
                .filter(next -> !next.equals(counts) && Collections.max(next) > 0)
                .map(next -> placed(plan, next.stream().mapToInt(count -> count).sum(), next))
                .toList();
    }

    /** The step doubles while it gains, so that no bound of the swarm holds the plan back. */
    private Plan climbed(Plan start, Comparator<Plan> byWorth) {
        Plan best = start;
        for (int step = 16; step > 0; ) {
            Plan from = best;
            int length = step;
            best = IntStream.range(0, 9)
                    .mapToObj(way -> resized(
                            from,
                            from.build().turbines() + length * (way / 3 - 1),
                            from.build().batteries() + length * (way % 3 - 1)))
                    .reduce(from, BinaryOperator.maxBy(byWorth));
            step = best.equals(from) ? step / 2 : Math.min(MOST_UNITS, 2 * step);
        }
        return best;
    }

    private static Plan exact(Plan plan) {
        return new Plan(plan.build().withExactShares(), plan.offers(), plan.pricing());
    }

    private Plan placed(Plan plan, int turbines, List<Integer> weights) {
        return market.plan(turbines, plan.build().batteries(), weights, plan.offers(), plan.pricing());
    }

    /** Batteries stand with turbines, and so need one. */
    private Plan resized(Plan plan, int turbines, int batteries) {
        return market.plan(
                Math.max(0, Math.min(MOST_UNITS, turbines)),
                turbines > 0 ? Math.max(0, Math.min(MOST_UNITS, batteries)) : 0,
                plan.build().weights(),
                plan.offers(),
                plan.pricing());
    }
}
