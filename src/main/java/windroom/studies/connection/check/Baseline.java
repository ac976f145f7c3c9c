package windroom.studies.connection.check;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.complex.Complex;
import windroom.grid.Network;
import windroom.grid.Request;
import windroom.grid.Snapshot;
import windroom.operation.firm.FaultCriteria;
import windroom.operation.firm.Situations;
import windroom.operation.rules.Rules;
import windroom.solver.Lazy;

/** The network that a request is judged on, before anything is built for it. All its options and trials share the solves. */
public final class Baseline {
    /** With the rules applied, and the queue ahead. */
    public final Network network;

    public final Rules rules;

    /** What the queue's one allowance is measured from. */
    public final Baseline today;

    private final Map<Integer, Situations> byDirection = new ConcurrentHashMap<>();
    private final Lazy<FaultCriteria> faults = new Lazy<>(() -> new FaultCriteria(situations(1)));

    public Baseline(Network network, Rules rules) {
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
    public Baseline grownTo(Network larger) {
        return new Baseline(larger, today);
    }

    /**
     * What is not yet built never makes room. Against a plant, the register's loads draw only where nothing generates.
     * Against a load, its plants stand still and its storage charges. Direction 0 has everything as it is promised.
     */
    public static Network facing(int direction, Network network) {
        List<Request> helping = network.pipeline().requests().stream()
                .filter(request -> direction != 0
                        && (request.technology() == Request.Technology.DEMAND) == (direction > 0)
                        && request.isCountedIn(network))
                .toList();
        return helping.isEmpty()
                ? network
                : (direction > 0 ? network : network.pipeline().charging(network)).withSnapshots(named -> {
                    Snapshot own = named.snapshot();
                    for (Request request : helping) {
                        own = direction < 0
                                ? own.withPlant(request.label(), 0)
                                : named.generation().isNone() ? own : own.withLoad(request.label(), Complex.ZERO);
                    }
                    return own;
                });
    }

    public Situations situations(int direction) {
        return byDirection.computeIfAbsent(
                direction, any -> new Situations(facing(direction, network), rules.inDirection(direction)));
    }

    /** As {@link windroom.engine.Promising} gives it. */
    public Map<String, Situations> promised() {
        return network.pipeline().charging(network).equals(network)
                ? Map.of("", situations(0))
                : new TreeMap<>(Map.of("", situations(0), "charging", situations(-1)));
    }

    /** The greatest fault levels, as they are. */
    public FaultCriteria faults() {
        return faults.get();
    }

    public void forgetOutages() {
        byDirection.values().forEach(Situations::forgetOutages);
    }

    public boolean differsByDirection() {
        return !facing(1, network).equals(facing(-1, network))
                || !rules.inDirection(-1).equals(rules);
    }
}
