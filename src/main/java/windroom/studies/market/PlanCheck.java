package windroom.studies.market;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import windroom.collect.Lists;
import windroom.progress.Progress;

/** A plan on fresh draws of wind, which the search never saw. */
final class PlanCheck {
    final Plan plan;
    final List<Worth> lifetimes;
    final Worth replayed;
    final List<Schedule.Flows> firstYear = new ArrayList<>();
    private final Market market;

    PlanCheck(Market market, Plan plan, long seed, Progress progress) {
        this.market = market;
        this.plan = plan;
        replayed = market.replayed(plan, progress);
        lifetimes = progress.inParallel(
                "Monte Carlo runs",
                new SplittableRandom(~seed)
                        .longs(market.terms.get(MarketTerm.LIFETIMES))
                        .boxed()
                        .toList(),
                (own, inner) -> {
                    var seeds = new SplittableRandom(own);
                    var run = new Schedule(market, plan.build(), inner);
                    List<Worth> years = new ArrayList<>();
                    for (int count = 1; count <= market.years; count++) {
                        run.runYear(market.wind.draw(seeds.nextLong()), null);
                        years.add(market.worth(plan, run, count, count));
                        run = run.next(inner);
                    }
                    return years.stream().reduce(Worth::plus).orElseThrow();
                });
        new Schedule(market, plan.build(), progress).runYear(market.wind.draw(~seed), firstYear::add);
    }

    double mean(ToDoubleFunction<Worth> part) {
        return Lists.mean(lifetimes, part);
    }

    /** Half the width of the mean's 95 % confidence interval. */
    double margin(ToDoubleFunction<Worth> part) {
        double mean = mean(part);
        return 1.96
                * Math.sqrt(Lists.sum(lifetimes, worth -> Math.pow(part.applyAsDouble(worth) - mean, 2))
                        / (lifetimes.size() - 1)
                        / lifetimes.size());
    }

    double curtailedPercent() {
        return 100
                * Lists.sum(
                        firstYear, flows -> flows.curtailedMw() * flows.step().hours())
                / Lists.sum(firstYear, flows -> flows.windMw() * flows.step().hours());
    }

    /** Whether every step of a year keeps the limits in its own AC power flow, with the import that was counted. */
    boolean isVerified(Progress progress) {
        double[] shares = Feeder.shares(plan.build().weights());
        // Steps with the same situation and sale have the same power flow.
        return !progress.inParallel(
                        "Power flows",
                        List.copyOf(firstYear.stream()
                                .collect(Collectors.toMap(
                                        flows -> List.of((double) flows.situation(), flows.soldMw()),
                                        flows -> flows,
                                        (one, same) -> one,
                                        LinkedHashMap::new))
                                .values()),
                        (flows, inner) -> Math.abs(market.feeder.importMw(flows.situation(), shares, flows.soldMw())
                                        - flows.importMw())
                                <= 1e-3 * Math.abs(market.feeder.loadMw))
                .contains(false);
    }

    /** The one whose wind is the median of the year's. */
    List<Schedule.Flows> typicalWeek() {
        List<List<Schedule.Flows>> weeks = firstYear.stream()
                .collect(Collectors.groupingBy(
                        flows -> flows.step().hourOfYear() / (7 * 24), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .limit(52)
                .sorted(Comparator.comparingDouble(week ->
                        Lists.sum(week, flows -> flows.windMw() * flows.step().hours())))
                .toList();
        return weeks.get(weeks.size() / 2);
    }
}
