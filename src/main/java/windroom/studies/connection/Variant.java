package windroom.studies.connection;

import java.util.List;
import java.util.stream.IntStream;
import windroom.grid.Network;
import windroom.study.Settings;

/** The network with reinforcements under which a request breaks no criterion. */
record Variant(List<Step> steps, Assessment assessed) {
    /** A work, worded and costed. */
    record Step(Reinforcement work, String text, double cost) {}

    static Variant of(List<Reinforcement> works, Network source, Settings<ConnectionTerm> terms, Assessment assessed) {
        return new Variant(
                IntStream.range(0, works.size())
                        .mapToObj(index -> {
                            Network before = Reinforcement.applyAll(works.subList(0, index), source);
                            return new Step(
                                    works.get(index),
                                    works.get(index).text(before),
                                    works.get(index).cost(before, terms));
                        })
                        .toList(),
                assessed);
    }

    double cost() {
        return steps.stream().mapToDouble(Step::cost).sum();
    }
}
