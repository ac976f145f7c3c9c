package windroom.resource;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the wind at several sites went together. Each hour's speed stands for its rank within the month, so that every
 * site keeps its own fitted distribution and a farm yields the same alone as in company.
 */
public final class JointRecord {
    private static final int LEAST_HOURS_A_MONTH = 240;
    /** About this many scenarios a month. */
    private static final int CELLS = 100;

    /** By month, farm and hour: the share of the month's hours with more wind. */
    private final double[][][] exceedances;

    private JointRecord(double[][][] exceedances) {
        this.exceedances = exceedances;
    }

    /** Empty unless the farms stand in different winds, all measured together for ten days of every month. */
    public static Optional<JointRecord> of(List<WindSite> sites) {
        List<Hourly> records =
                sites.stream().flatMap(site -> Stream.ofNullable(site.record())).toList();
        if (records.size() < sites.size() || records.stream().distinct().count() < 2) {
            return Optional.empty();
        }
        JoinedHours joined = JoinedHours.byInstant(records);
        int[] months = joined.local(WallClock::month);
        var exceedances = new double[Year.MONTHS][sites.size()][];
        for (int farm = 0; farm < sites.size(); farm++) {
            double[] speedsMps = joined.values(farm);
            for (int index = 0; index < Year.MONTHS; index++) {
                int month = index;
                int[] hours = IntStream.range(0, months.length)
                        .filter(hour -> months[hour] == month)
                        .toArray();
                if (hours.length < LEAST_HOURS_A_MONTH) {
                    return Optional.empty();
                }
                int[] byWind = IntStream.range(0, hours.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(place -> -speedsMps[hours[place]]))
                        .mapToInt(place -> place)
                        .toArray();
                exceedances[month][farm] = new double[hours.length];
                for (int rank = 0; rank < hours.length; rank++) {
                    exceedances[month][farm][byWind[rank]] = (double) rank / hours.length;
                }
            }
        }
        return Optional.of(new JointRecord(exceedances));
    }

    /** Hours in which every farm's output falls in the same step make one scenario. */
    public Scenarios scenarios(int month, List<Scenarios.Exposure> farms) {
        int steps = Math.max(2, (int) Math.pow(CELLS, 1.0 / farms.size()) - 2);
        int hours = exceedances[month][0].length;
        Map<List<Integer>, double[]> cells = new LinkedHashMap<>();
        for (int hour = 0; hour < hours; hour++) {
            var outputs = new double[farms.size()];
            for (int farm = 0; farm < outputs.length; farm++) {
                double share = exceedances[month][farm][hour];
                outputs[farm] = Scenarios.moment(farms.get(farm), share, Math.min(1, share + 1.0 / hours), 1);
            }
            double[] sums = cells.computeIfAbsent(
                    Arrays.stream(outputs)
                            .mapToObj(output -> output == 0 ? -1 : (int) (output * steps))
                            .toList(),
                    cell -> new double[outputs.length + 1]);
            Arrays.setAll(sums, farm -> sums[farm] + (farm < outputs.length ? outputs[farm] : 1));
        }
        var scenarios = new Scenarios();
        for (double[] sums : cells.values()) {
            double count = sums[farms.size()];
            scenarios.add(
                    count / hours,
                    Arrays.stream(sums, 0, farms.size()).map(sum -> sum / count).toArray(),
                    0);
        }
        return scenarios;
    }
}
