package windroom.operation.limits;

import windroom.solver.Limit;
import windroom.solver.flow.FlowStatus;
import windroom.solver.flow.Newton;
import windroom.solver.opf.DispatchCheck;

/** The network with plants added, and how it stands to the criteria. Without a power flow it has collapsed. */
public final class FlowOutcome {
    public static final int COLLAPSED = -1;

    public final FlowStatus status;
    public final Newton flow;
    public final Criteria criteria;
    /** Each plant's Q over P. */
    public final double[] qPerP;

    public final Baselines baselines;
    private final double[] values;
    private final int worst;

    public FlowOutcome(FlowStatus status, Newton flow, Criteria criteria, Baselines baselines, double[] qPerP) {
        this.status = status;
        this.flow = flow;
        this.criteria = criteria;
        this.baselines = baselines;
        this.qPerP = qPerP;
        values = new double[criteria.size()];
        int found = COLLAPSED;
        if (isSolved()) {
            criteria.measure(flow, baselines, values);
            found = 0;
            double most = Double.NEGATIVE_INFINITY;
            for (int limit = 0; limit < values.length; limit++) {
                if (values[limit] - criteria.allowed(limit) > most) {
                    most = values[limit] - criteria.allowed(limit);
                    found = limit;
                }
            }
        }
        worst = found;
    }

    public boolean isSolved() {
        return status.isSolved();
    }

    public double value(int limit) {
        return isSolved() ? values[limit] : Double.POSITIVE_INFINITY;
    }

    /** Above 0 where the limit is broken. */
    public double excess(int limit) {
        return !isSolved()
                ? Double.POSITIVE_INFINITY
                : limit == COLLAPSED ? 0 : values[limit] - criteria.allowed(limit);
    }

    /** The limit that is broken most, or is nearest to it. */
    public int worst() {
        return worst;
    }

    public Limit worstLimit() {
        return worst == COLLAPSED ? Limit.COLLAPSE : criteria.limit(worst);
    }

    public double worstExcess() {
        return excess(worst);
    }

    /** The sum of all that is broken, at a share of the straight way from this flow to another. */
    public double totalExcess(FlowOutcome other, double share) {
        double sum = 0;
        for (int limit = 0; limit < values.length; limit++) {
            double excess = values[limit] + share * (other.values[limit] - values[limit]) - criteria.allowed(limit);
            sum += excess > 0 ? excess : 0;
        }
        return sum;
    }

    public double totalExcess() {
        return isSolved() ? totalExcess(this, 0) : Double.POSITIVE_INFINITY;
    }

    public boolean holds() {
        return worstExcess() <= 0;
    }

    /** To within what an OPF's answer is checked to. */
    public boolean passes() {
        return worstExcess() <= DispatchCheck.TOLERANCE;
    }

    /** Into all the sources; NaN without a power flow. */
    public double exportPu() {
        return isSolved() ? -flow.slacksPPu() : Double.NaN;
    }
}
