package windroom.studies.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.economics.Finance;
import windroom.progress.Progress;
import windroom.search.Nsga2;
import windroom.search.Pareto;
import windroom.study.Result;
import windroom.text.Numbers;

/** Stage 1: the front by NSGA-II, its check, and on request further searches with wider margins. */
final class FrontSearch {
    /** Up to so many mixes are all tried as well. */
    private static final int MOST_ENUMERATED = 20_000;

    private static final int MOST_POINTS = 60;
    private static final int MOST_ROUNDS = 6;
    private static final double TIGHTENING_SIGMAS = 0.3;

    private final Siting siting;
    private final long seed;
    private final List<Integer> choices;
    private final Map<Risk, Double> margins = new EnumMap<>(Risk.class);
    private final List<Double> hypervolumes = new ArrayList<>();

    FrontSearch(Siting siting, long seed) {
        this.siting = siting;
        this.seed = seed;
        choices = siting.options.stream().map(options -> options.size() + 1).toList();
        Arrays.stream(Risk.values()).forEach(risk -> margins.put(risk, risk.margin(siting.terms)));
    }

    Result run(Progress progress) {
        var report = new PortfolioReport(siting);
        if (siting.options.stream().allMatch(List::isEmpty)) {
            return report.impossible("No unit fits under the cap at a bus, which is "
                    + Numbers.brief(siting.terms.get(PortfolioTerm.CAP))
                    + " times its load. Raise the cap, add smaller units, or pick buses with more load.");
        }
        Progress first = progress.part(0, siting.study.tighten() ? 0.3 : 1);
        Nsga2<Mix> search = evolve(first.part(0, 0.6), found -> {
            hypervolumes.add(Pareto.hypervolume(found, worstCost()));
            progress.preview(report.growing(found, hypervolumes));
        });
        List<Mix> front = front(search, first);
        var monteCarlo = new MonteCarlo(siting, seed);
        if (front.isEmpty()) {
            var nothing = new Mix(Collections.nCopies(choices.size(), 0), 0, 0, 0, "");
            List<MonteCarlo.Checked> both = monteCarlo.check(List.of(nothing, search.leader()), first.part(0.6, 1));
            return report.noneHolds(both.get(0), both.get(1));
        }
        List<MonteCarlo.Checked> latest = monteCarlo.check(front, first.part(0.6, 1));
        List<MonteCarlo.Checked> all = new ArrayList<>(latest);
        for (int round = 0;
                siting.study.tighten()
                        && round < MOST_ROUNDS
                        && latest.stream().anyMatch(point -> !point.broken().isEmpty());
                round++) {
            latest.stream()
                    .flatMap(point -> point.broken().stream())
                    .distinct()
                    .forEach(risk -> margins.merge(risk, TIGHTENING_SIGMAS, Double::sum));
            Progress part = progress.part(0.3 + 0.7 * round / MOST_ROUNDS, 0.3 + 0.7 * (round + 1) / MOST_ROUNDS);
            latest = monteCarlo.check(front(evolve(part, found -> {}), part), part.quiet());
            all.addAll(latest);
        }
        List<MonteCarlo.Checked> holding = thinned(Pareto.front(
                all.stream().filter(point -> point.broken().isEmpty()).toList()));
        return report.result(
                siting.study.tighten() && !holding.isEmpty() ? holding : all.subList(0, front.size()),
                hypervolumes,
                margins);
    }

    /** Above any mix's: the dearest unit at every bus, with the widest risk on its credit. */
    double worstCost() {
        double perMw = 2
                * Finance.HOURS_PER_YEAR
                * siting.terms.get(PortfolioTerm.CARBON)
                * siting.terms.get(PortfolioTerm.CREDIT);
        return siting.options.stream()
                .mapToDouble(options -> options.stream()
                        .mapToDouble(unit ->
                                unit.type().costPerYear() + perMw * unit.type().mw())
                        .max()
                        .orElse(0))
                .sum();
    }

    Nsga2<Mix> evolve(Progress progress, Consumer<List<Mix>> listener) {
        var model = new NormalModel(siting, margins);
        var search = new Nsga2<Mix>(
                choices,
                siting.terms.whole(PortfolioTerm.POPULATION),
                seed,
                batch -> progress.quiet().inParallel("", batch, (genes, inner) -> model.value(genes)));
        int generations = siting.terms.whole(PortfolioTerm.GENERATIONS);
        for (int generation = 1; generation <= generations; generation++) {
            progress.report((double) generation / generations, "Generation " + generation + " of " + generations);
            search.breed();
            listener.accept(search.front());
        }
        return search;
    }

    private List<Mix> front(Nsga2<Mix> search, Progress progress) {
        return thinned(
                choices.stream().mapToDouble(count -> count).reduce(1, (one, other) -> one * other) <= MOST_ENUMERATED
                        ? enumerated(progress)
                        : search.front());
    }

    List<Mix> enumerated(Progress progress) {
        List<List<Integer>> all = List.of(List.of());
        for (int count : choices) {
            all = all.stream()
                    .flatMap(start -> IntStream.range(0, count)
                            .mapToObj(gene -> Stream.concat(start.stream(), Stream.of(gene))
                                    .toList()))
                    .toList();
        }
        var model = new NormalModel(siting, margins);
        return Pareto.front(progress.quiet().inParallel("", all, (genes, inner) -> model.value(genes)).stream()
                .filter(mix -> mix.violation() <= 0)
                .sorted(Comparator.comparingDouble(Mix::violation))
                .toList());
    }

    private static <T> List<T> thinned(List<T> front) {
        return front.size() <= MOST_POINTS
                ? front
                : IntStream.range(0, MOST_POINTS)
                        .mapToObj(index -> front.get(index * (front.size() - 1) / (MOST_POINTS - 1)))
                        .toList();
    }
}
