package windroom.studies.connection.check;

import java.util.EnumMap;
import java.util.Map;
import windroom.operation.limits.Criteria;
import windroom.solver.Limit;

/** The quantities of one situation in an earlier state of the network, by kind and element. For one thread. */
final class Earlier {
    private final Criteria original;
    private final Map<Limit.Kind, Integer> firstOfKind = new EnumMap<>(Limit.Kind.class);

    /** Limits are asked for in their order, which works hardly change, so the next one is tried first. */
    private int next;

    Earlier(Criteria original) {
        this.original = original;
        for (int limit = original.size() - 1; limit >= 0; limit--) {
            firstOfKind.put(original.kind(limit), limit);
        }
    }

    /** NaN for an element that was not there. A voltage step is zero in both directions. */
    double of(Limit.Kind kind, String id) {
        if (kind == Limit.Kind.VOLTAGE_STEP) {
            return 0;
        }
        int found = find(kind, id, next);
        found = found >= 0 ? found : find(kind, id, firstOfKind.getOrDefault(kind, original.size()));
        next = found < 0 ? next : found;
        return found < 0 ? Double.NaN : original.before(found);
    }

    private int find(Limit.Kind kind, String id, int from) {
        for (int limit = from; limit < original.size() && original.kind(limit) == kind; limit++) {
            if (original.element(limit).id().equals(id)) {
                return limit;
            }
        }
        return -1;
    }

    /** What one of the later limits may reach from here: its bound or, if that was broken, one allowance more. */
    double allowed(Criteria now, int limit, String id) {
        double was = of(now.kind(limit), id);
        return now.allowedFrom(limit, Double.isNaN(was) ? Double.NEGATIVE_INFINITY : was);
    }
}
