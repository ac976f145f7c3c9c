package windroom.studies.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What decides the flow of energy. The batteries stand with the turbines, in the same shares.
 *
 * @param weights of each candidate in the farm
 * @param floors the wholesale price from which the wind is sold, off-peak and at the peak
 */
record Installation(int turbines, int batteries, List<Integer> weights, List<Double> floors) {
    /** Whole turbines, with the odd ones going to the largest remainders. */
    List<Integer> turbinesByBus() {
        double[] shares = Feeder.shares(weights);
        List<Integer> counts = new ArrayList<>(Arrays.stream(shares)
                .mapToObj(share -> (int) (share * turbines))
                .toList());
        IntStream.range(0, shares.length)
                .boxed()
                .sorted(Comparator.comparingDouble(bus -> -(shares[bus] * turbines % 1)))
                .limit(turbines - counts.stream().mapToInt(count -> count).sum())
                .toList()
                .forEach(bus -> counts.set(bus, counts.get(bus) + 1));
        return List.copyOf(counts);
    }

    Installation withExactShares() {
        return new Installation(turbines, batteries, turbines == 0 ? weights : turbinesByBus(), floors);
    }
}
