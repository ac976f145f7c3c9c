package windroom.operation.limits;

import windroom.grid.Element;
import windroom.solver.Limit;
import windroom.solver.Restrictions;
import windroom.solver.flow.Newton;

/** One kind of limit, at each of the places where it holds. Every quantity is signed so that more is worse. */
public interface Criterion {
    Limit.Kind kind();

    int places();

    /** Writes the quantity at each place, from the given index on. */
    void measure(Newton flow, Baselines baselines, double[] into, int first);

    double bound(int place);

    /** What the allowance is a share of. */
    default double span(int place) {
        return bound(place);
    }

    Element element(int place);

    Limit limit(int place);

    /** The further injection at which its first limit is met, if voltages and flows went on along their tangent. */
    double predictedRoomPu(Newton flow, double[] tangent, double[] excess, double[] allowed, int first);

    /** Holds a search to the given value, under the limit's number. */
    void restrict(Restrictions limits, int place, double allowed, Baselines baselines, int limit);
}
