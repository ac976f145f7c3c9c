package windroom.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.collect.Lists;

/** NSGA-II (Deb, Pratap, Agarwal and Meyarivan 2002) on whole-numbered genes, which also keeps the front of all it has seen. */
public final class Nsga2<T extends Nsga2.Solution> {
    /** A valued set of genes. */
    public interface Solution extends Pareto.Point {
        List<Integer> genes();

        /** Above zero where a constraint is broken. */
        double violation();
    }

    private final List<Integer> choices;
    private final int size;
    private final Random random;
    private final Function<List<List<Integer>>, List<T>> valuer;
    private final Set<List<Integer>> seen = new HashSet<>();

    /** Best first. */
    private List<T> population = List.of();

    private List<T> front = List.of();

    /** Each gene runs from 0 to just below its number of choices. */
    public Nsga2(List<Integer> choices, int size, long seed, Function<List<List<Integer>>, List<T>> valuer) {
        this.choices = choices;
        this.size = size;
        this.valuer = valuer;
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    public void breed() {
        List<T> children = valuer.apply(IntStream.range(0, 5 * size)
                .mapToObj(index -> population.isEmpty() ? founder(index) : child())
                .filter(seen::add)
                .limit(size)
                .toList());
        front = Pareto.front(Stream.concat(front.stream(), children.stream().filter(child -> child.violation() <= 0))
                .sorted(Comparator.comparingDouble(Solution::violation))
                .toList());
        population = ranked(Lists.joined(population, children));
    }

    /** From all genes at zero to none, so that both ends of the front are there from the start. */
    private List<Integer> founder(int index) {
        return Lists.map(
                choices, count -> count > 1 && random.nextInt(size - 1) < index ? 1 + random.nextInt(count - 1) : 0);
    }

    private List<Integer> child() {
        Supplier<List<Integer>> tournament = () -> population
                .get(Math.min(random.nextInt(population.size()), random.nextInt(population.size())))
                .genes();
        List<Integer> one = tournament.get();
        List<Integer> other = random.nextBoolean() ? one : tournament.get();
        return Lists.byIndex(
                choices.size(),
                gene -> random.nextInt(choices.size()) == 0
                        ? random.nextInt(choices.get(gene))
                        : (random.nextBoolean() ? one : other).get(gene));
    }

    /** Front by front, each by falling crowding distance; then the infeasible, by their violation. */
    private List<T> ranked(List<T> all) {
        List<T> byViolation = Lists.sortedBy(all, Solution::violation);
        List<T> left = new ArrayList<>(Lists.filter(byViolation, one -> one.violation() <= 0));
        List<T> ranked = new ArrayList<>();
        while (!left.isEmpty() && ranked.size() < size) {
            List<T> layer = Pareto.front(left);
            left.removeAll(layer);
            IntStream.range(0, layer.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(index -> -crowding(layer, index)))
                    .forEachOrdered(index -> ranked.add(layer.get(index)));
        }
        return Stream.concat(ranked.stream(), byViolation.stream().filter(one -> one.violation() > 0))
                .limit(size)
                .toList();
    }

    private double crowding(List<T> layer, int index) {
        int last = layer.size() - 1;
        return index == 0 || index == last
                ? Double.POSITIVE_INFINITY
                : (layer.get(index + 1).cost() - layer.get(index - 1).cost())
                                / (layer.get(last).cost() - layer.get(0).cost())
                        + (layer.get(index + 1).gain() - layer.get(index - 1).gain())
                                / (layer.get(last).gain() - layer.get(0).gain());
    }

    /** Of the feasible solutions, by rising cost. */
    public List<T> front() {
        return front;
    }

    /** Where none is feasible, the nearest to it. */
    public T leader() {
        return population.get(0);
    }
}
