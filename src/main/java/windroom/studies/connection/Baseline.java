package windroom.studies.connection;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import windroom.grid.Network;
import windroom.operation.FaultCriteria;
import windroom.operation.Rules;
import windroom.operation.Situations;
import windroom.solver.Lazy;

/** The network that a request is judged on, before anything is built for it. All its options and trials share the solves. */
final class Baseline {
    /** With the rules applied, and the queue ahead. */
    final Network network;

    final Rules rules;
    private final Map<Integer, Situations> byDirection = new ConcurrentHashMap<>();

    private final Lazy<FaultCriteria> faults = new Lazy<>(() -> new FaultCriteria(situations(1)));

    Baseline(Network network, Rules rules) {
        this.network = network;
        this.rules = rules;
    }

    /** Storage in the queue goes the way of the request, which is the worse for it. */
    static Network facing(int direction, Network network) {
        return direction > 0 ? network : network.desk().charging(network);
    }

    Situations situations(int direction) {
        return byDirection.computeIfAbsent(direction, any -> new Situations(facing(direction, network), rules));
    }

    /** The greatest fault levels, as they are. */
    FaultCriteria faults() {
        return faults.get();
    }

    void forgetOutages() {
        byDirection.values().forEach(Situations::forgetOutages);
    }
}
