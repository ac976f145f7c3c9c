package windroom.solver.flow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The units that hold one node's voltage, where some of them stand elsewhere. The node counts as regulated, with their
 * summed limits, and the reactive power that it needs is delivered where they stand.
 */
public final class RemoteGroup {
    /** One unit, by its index in the grid. */
    public record Member(int unit, int node, double weight, double minPu, double maxPu) {}

    /** What each member delivers, and how much of a further per unit it would. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Shares(double[] qPu, double[] slopes) {}

    public final int heldNode;
    public final List<Member> members;

    /** Where members stand, without the held node. */
    final int[] distantNodes;

    RemoteGroup(int heldNode, List<Member> members) {
        this.heldNode = heldNode;
        this.members = members;
        distantNodes = members.stream()
                .mapToInt(Member::node)
                .filter(node -> node != heldNode)
                .distinct()
                .toArray();
    }

    /** By weight, with no member past a limit while another has room. */
    public Shares share(double totalPu) {
        int count = members.size();
        var shares = new Shares(new double[count], new double[count]);
        double leastPu = 0;
        double mostPu = 0;
        for (Member member : members) {
            leastPu += member.minPu;
            mostPu += member.maxPu;
        }
        var stopped = new boolean[count];
        if (totalPu <= leastPu || totalPu >= mostPu) {
            boolean upper = totalPu >= mostPu;
            Arrays.setAll(shares.qPu, k -> upper ? members.get(k).maxPu : members.get(k).minPu);
            spread(shares, stopped, totalPu - (upper ? mostPu : leastPu));
            return shares;
        }
        for (int round = 0; round < count; round++) {
            Arrays.setAll(shares.qPu, k -> stopped[k] ? shares.qPu[k] : 0);
            spread(shares, stopped, totalPu - Arrays.stream(shares.qPu).sum());
            double pastPu = IntStream.range(0, count)
                    .mapToDouble(k -> shares.qPu[k] - within(k, shares.qPu[k]))
                    .sum();
            if (pastPu == 0 || round == count - 1) {
                break;
            }
            for (int k = 0; k < count; k++) {
                if (pastPu * (shares.qPu[k] - within(k, shares.qPu[k])) > 0) {
                    stopped[k] = true;
                    shares.qPu[k] = within(k, shares.qPu[k]);
                }
            }
        }
        return shares;
    }

    private double within(int k, double qPu) {
        return Math.max(members.get(k).minPu, Math.min(members.get(k).maxPu, qPu));
    }

    private void spread(Shares shares, boolean[] stopped, double restPu) {
        double weights = 0;
        for (int k = 0; k < stopped.length; k++) {
            weights += stopped[k] ? 0 : members.get(k).weight;
        }
        for (int k = 0; k < stopped.length; k++) {
            shares.slopes[k] = stopped[k] ? 0 : members.get(k).weight / weights;
            shares.qPu[k] += shares.slopes[k] * restPu;
        }
    }

    /** The Q of the group's nodes together, in a vector of (P, Q) by node. */
    double sum(double[] byNode) {
        double sum = byNode[2 * heldNode + 1];
        for (int node : distantNodes) {
            sum += byNode[2 * node + 1];
        }
        return sum;
    }

    /** Adds each distant member's part of an amount to the Q of its node, and returns what was added. */
    double deliver(double[] parts, double amount, double[] byNode) {
        double delivered = 0;
        for (int k = 0; k < parts.length; k++) {
            if (members.get(k).node != heldNode) {
                byNode[2 * members.get(k).node + 1] += amount * parts[k];
                delivered += amount * parts[k];
            }
        }
        return delivered;
    }

    /** While the voltage is held, the members make up the group's whole mismatch, which is left at the held node. */
    void balance(double[] mismatch) {
        double lackingPu = sum(mismatch);
        deliver(share(-lackingPu).qPu, 1, mismatch);
        mismatch[2 * heldNode + 1] = lackingPu;
    }

    /** At a limit, which was counted at the held node. */
    void moveLimit(double limitPu, double[] mismatch) {
        double deliveredPu = deliver(share(limitPu).qPu, 1, mismatch);
        mismatch[2 * heldNode + 1] -= deliveredPu;
    }
}
