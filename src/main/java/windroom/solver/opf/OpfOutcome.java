package windroom.solver.opf;

import java.util.List;
import java.util.Map;
import windroom.solver.Limit;

/** How an OPF ended. Only an optimum has figures. */
public sealed interface OpfOutcome {
    int iterations();

    /** Why there is no answer, as a phrase; empty for an optimum. */
    String trouble();

    /**
     * A local optimum.
     *
     * @param windSlopes how the total wind taken follows the wind available to each farm
     * @param binding the limits that hold it back, the weightiest first
     */
    record Optimal(int iterations, Dispatch dispatch, List<Double> windSlopes, List<Limit> binding)
            implements OpfOutcome {
        @Override
        public String trouble() {
            return "";
        }

        static List<Limit> weightiestFirst(Map<Limit, Double> gains) {
            return gains.entrySet().stream()
                    .sorted(Map.Entry.<Limit, Double>comparingByValue().reversed())
                    .map(Map.Entry::getKey)
                    .toList();
        }

        /** With no limit binding, only the network's own equations stop more. */
        public Limit mainLimit() {
            return binding.isEmpty() ? Limit.COLLAPSE : binding.get(0);
        }
    }

    /** No dispatch keeps all limits. */
    record Infeasible(int iterations, List<Limit> conflict) implements OpfOutcome {
        @Override
        public String trouble() {
            return conflict.isEmpty()
                    ? "no dispatch balances the network"
                    : "no dispatch keeps " + Limit.list(conflict);
        }
    }

    /** Neither an optimum nor a conflict was found. */
    record NotConverged(int iterations) implements OpfOutcome {
        @Override
        public String trouble() {
            return "the optimal power flow did not converge in " + iterations + " iterations";
        }
    }
}
