package windroom.year;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What some assets could deliver, period by period. Nothing writes to the arrays once they are filled.
 *
 * @param hours of a year, that each period stands for
 * @param shares by asset and period, of its rating
 * @param origin null unless the periods are merged from finer ones
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Outputs(
        int[] state,
        int[] month,
        double[] hours,
        double[] price,
        List<double[]> shares,
        @Nullable Origin origin) {
    /** The finer periods, and the merged one that each has gone into. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Origin(Outputs finer, int[] merged) {}

    public int size() {
        return state.length;
    }

    /** Periods of one state whose outputs fall in the same steps become one, at the price that their energy earns. */
    public Outputs merged(int levels, long winds) {
        // Several winds multiply the steps, so each gets fewer.
        int steps = winds < 2 || levels == 1 ? levels : (int) Math.max(3, Math.pow(levels, 1.5 / (double) winds));
        Map<Long, Integer> cells = new HashMap<>();
        var into = new int[size()];
        for (int period = 0; period < into.length; period++) {
            long key = state[period];
            for (double[] share : shares) {
                key = 1_000_003 * key + (steps == 1 ? 0 : (int) Math.ceil(steps * share[period]));
            }
            into[period] = cells.computeIfAbsent(key, any -> cells.size());
        }
        int count = cells.size();
        var all = new Outputs(
                new int[count],
                new int[count],
                new double[count],
                new double[count],
                shares.stream().map(any -> new double[count]).toList(),
                new Origin(this, into));
        var energy = new double[count];
        for (int period = 0; period < into.length; period++) {
            int cell = into[period];
            all.state[cell] = state[period];
            all.hours[cell] += hours[period];
            for (int asset = 0; asset < shares.size(); asset++) {
                double fullLoadHours = hours[period] * shares.get(asset)[period];
                all.shares.get(asset)[cell] += fullLoadHours;
                all.price[cell] += fullLoadHours * price[period];
                energy[cell] += fullLoadHours;
            }
        }
        Arrays.setAll(all.price, cell -> energy[cell] > 0 ? all.price[cell] / energy[cell] : 0);
        all.shares.forEach(
                share -> Arrays.setAll(share, cell -> all.hours[cell] > 0 ? share[cell] / all.hours[cell] : 0));
        return all;
    }

    /** By period and site. The sites' assets are these, in order. */
    public double[][] offeredMw(List<Site> sites) {
        var offeredMw = new double[size()][sites.size()];
        for (int site = 0, asset = 0; site < sites.size(); site++) {
            for (Site.Asset own : sites.get(site).assets()) {
                double[] share = shares.get(asset++);
                for (int period = 0; period < share.length; period++) {
                    offeredMw[period][site] += own.mw() * share[period];
                }
            }
        }
        return offeredMw;
    }
}
