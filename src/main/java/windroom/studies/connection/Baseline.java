package windroom.studies.connection;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.complex.Complex;
import windroom.grid.Network;
import windroom.grid.Request;
import windroom.grid.Snapshot;
import windroom.operation.FaultCriteria;
import windroom.operation.Rules;
import windroom.operation.Situations;
import windroom.solver.Lazy;

/** The network that a request is judged on, before anything is built for it. All its options and trials share the solves. */
final class Baseline {
    /** With the rules applied, and the queue ahead. */
    final Network network;

    final Rules rules;

    /** What the queue's one allowance is measured from. */
    final Baseline today;

    private final Map<Integer, Situations> byDirection = new ConcurrentHashMap<>();
    private final Lazy<FaultCriteria> faults = new Lazy<>(() -> new FaultCriteria(situations(1)));

    Baseline(Network network, Rules rules) {
        this.network = network;
        this.rules = rules;
        today = this;
    }

    private Baseline(Network network, Baseline today) {
        this.network = network;
        this.today = today;
        rules = today.rules;
    }

    /** With more of the queue in it. */
    Baseline grownTo(Network larger) {
        return new Baseline(larger, today);
    }

    /**
     * What is not yet built never makes room. Against a plant, the register's loads draw only where nothing generates.
     * Against a load, its plants stand still and its storage charges. Direction 0 has everything as it is promised.
     */
    static Network facing(int direction, Network network) {
        List<Request> helping = network.desk().requests().stream()
                .filter(request -> direction != 0
                        && (request.technology() == Request.Technology.DEMAND) == (direction > 0)
                        && request.isCountedIn(network))
                .toList();
        return helping.isEmpty()
                ? network
                : (direction > 0 ? network : network.desk().charging(network)).withSnapshots(named -> {
                    Snapshot own = named.snapshot();
                    for (Request request : helping) {
                        own = direction < 0
                                ? own.withPlant(request.label(), 0)
                                : named.generation().isNone() ? own : own.withLoad(request.label(), Complex.ZERO);
                    }
                    return own;
                });
    }

    Situations situations(int direction) {
        return byDirection.computeIfAbsent(
                direction, any -> new Situations(facing(direction, network), rules.inDirection(direction)));
    }

    /** As {@link windroom.study.Promising} gives it. */
    Map<String, Situations> promised() {
        return network.desk().charging(network).equals(network)
                ? Map.of("", situations(0))
                : new TreeMap<>(Map.of("", situations(0), "charging", situations(-1)));
    }

    /** The greatest fault levels, as they are. */
    FaultCriteria faults() {
        return faults.get();
    }

    void forgetOutages() {
        byDirection.values().forEach(Situations::forgetOutages);
    }
}
