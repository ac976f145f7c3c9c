package windroom.year;

import java.util.Arrays;
import windroom.grid.equipment.Range;

/** The lowest and the highest voltage that each node reaches in a run. Any thread may add to it. */
public final class VoltageRanges {
    private final double[] lowestPu;
    private final double[] highestPu;

    VoltageRanges(int nodes) {
        lowestPu = new double[nodes];
        highestPu = new double[nodes];
        Arrays.fill(lowestPu, Double.POSITIVE_INFINITY);
    }

    /** Those of a part of the grid are passed over. */
    synchronized void add(double[] voltagesPu) {
        for (int node = 0; node < lowestPu.length && voltagesPu.length == lowestPu.length; node++) {
            lowestPu[node] = Math.min(lowestPu[node], voltagesPu[node]);
            highestPu[node] = Math.max(highestPu[node], voltagesPu[node]);
        }
    }

    public synchronized Range at(int node) {
        return new Range(Math.min(lowestPu[node], highestPu[node]), highestPu[node]);
    }
}
