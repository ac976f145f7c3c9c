package windroom.operation.firm;

import java.util.List;
import windroom.grid.Names;
import windroom.operation.Operator;
import windroom.operation.limits.Criteria;
import windroom.operation.rules.Situation;
import windroom.solver.Limit;

/**
 * A limit that is exceeded before anything is added, in the situation in which that is worst.
 *
 * @param value in the unit of its kind, as the bound is
 */
public record Exceeded(Limit limit, String element, double value, double bound, Situation situation) {
    /** Of one situation. */
    static List<Exceeded> in(Operator operator, Situation state, Names names) {
        Criteria criteria = operator.criteria();
        return criteria.brokenBefore()
                .mapToObj(limit -> {
                    double scale = criteria.kind(limit).scale(operator.grid().baseMva);
                    return new Exceeded(
                            criteria.stated(limit),
                            names.of(criteria.element(limit)),
                            scale * criteria.before(limit),
                            scale * criteria.bound(limit),
                            state);
                })
                .toList();
    }

    /** Below zero, since the limit is passed. */
    public double margin() {
        return -Math.abs(value - bound);
    }

    /** Alike for the same limit in any situation. */
    String key() {
        return limit.kind().key() + " " + limit.element();
    }

    Exceeded worse(Exceeded other) {
        return other.margin() < margin() ? other : this;
    }
}
