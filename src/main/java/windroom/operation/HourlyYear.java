package windroom.operation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.input.Require;
import windroom.resource.Hourly;
import windroom.resource.JoinedHours;
import windroom.resource.Profile;
import windroom.resource.SyntheticWind;
import windroom.resource.Turbine;
import windroom.resource.WallClock;
import windroom.resource.WindSite;
import windroom.resource.Year;
import windroom.text.Numbers;
import windroom.text.Words;

/** The hours of demand and weather, aligned. The weather has a source for each wind site, and then one for the sun. */
public final class HourlyYear {
    /**
     * What a year is made from.
     *
     * @param turbine whose power curve all wind follows
     * @param windFactor multiplies every wind speed
     */
    public record Sources(
            Turbine turbine,
            Function<String, WindSite> windAt,
            Optional<Profile> load,
            Optional<Profile> sun,
            double windFactor) {}

    private static final int LEAST_HOURS_OF_A_MONTH = 7 * 24;

    public final List<String> warnings = new ArrayList<>();
    public final JoinedHours joined;
    public final List<Situation> hours;
    public final Fleet fleet;
    /** The weather's source for each new farm. */
    public final int[] farmSource;
    /** Of the load series as a whole. */
    public final double leastDemand;

    private final List<Hourly> records;
    private final List<DoubleUnaryOperator> outputs;

    public HourlyYear(Sources sources, Network network, Rules rules, List<String> sites, long seed) {
        List<WindSite> winds = Stream.concat(
                        sites.stream(),
                        Fleet.plantsOf(network, Generator.Plant.WIND).stream().map(Generator::bus))
                .map(sources.windAt)
                .distinct()
                .toList();
        boolean solar = !Fleet.plantsOf(network, Generator.Plant.SOLAR).isEmpty();
        Optional<Profile> sun = sources.sun.filter(series -> solar);
        double steadyDemand = rules.steadyDemand(network);
        Map<String, Hourly> parts = new LinkedHashMap<>();
        sources.load.ifPresentOrElse(
                load -> parts.put("series " + Words.quoted(load.name()), load.hours()),
                () -> warnings.add("No load series is chosen, so the load stays at " + Numbers.brief(100 * steadyDemand)
                        + " % of the network's all year."
                        + (steadyDemand < 1 ? "" : " That overstates the capacity in light hours.")));
        int firstWind = parts.size();
        records = winds.stream()
                .map(site -> SyntheticWind.recordOf(site, 1, seed, warnings::add))
                .toList();
        winds.forEach(site -> parts.put("wind site " + Words.quoted(site.name()), records.get(winds.indexOf(site))));
        sun.ifPresent(series -> parts.put("irradiance " + Words.quoted(series.name()), series.hours()));
        joined = JoinedHours.asAYear(parts, warnings::add);

        outputs = Stream.<DoubleUnaryOperator>concat(
                        winds.stream().map(site -> {
                            DoubleUnaryOperator output = site.output(sources.turbine);
                            return mps -> output.applyAsDouble(sources.windFactor * mps) * rules.yieldShare();
                        }),
                        sun.stream().map(series -> Profile::solarOutput))
                .toList();
        List<double[]> weather = IntStream.range(0, outputs.size())
                .mapToObj(source -> Arrays.stream(joined.values(firstWind + source))
                        .map(outputs.get(source))
                        .toArray())
                .toList();
        double peak = sources.load.map(Profile::peak).orElse(1.0);
        double[] loads = joined.values(0);
        int[] months = joined.local(WallClock::month);
        hours = IntStream.range(0, joined.size())
                .mapToObj(hour -> Situation.ofHour(
                        firstWind == 0 ? steadyDemand : loads[hour] / peak,
                        rules.isWinter(months[hour]),
                        weather.stream().mapToDouble(source -> source[hour]).toArray(),
                        1.0 / joined.size()))
                .toList();
        leastDemand = sources.load
                .map(load -> load.hours().series().known().min().orElseThrow() / peak)
                .orElse(steadyDemand);
        farmSource = sites.stream()
                .mapToInt(bus -> winds.indexOf(sources.windAt.apply(bus)))
                .toArray();
        fleet = new Fleet(
                network,
                rules,
                unit -> unit.plant() == Generator.Plant.WIND
                        ? winds.indexOf(sources.windAt.apply(unit.bus()))
                        : sun.isPresent() ? winds.size() : Fleet.NO_SOURCE);
        IntStream.range(0, sites.size())
                .forEach(site -> Require.that(
                        meanOutput(site) > 0,
                        "bus " + sites.get(site),
                        "has no hour with wind enough to turn turbine " + sources.turbine.name()));
    }

    public double meanOutput(int farm) {
        return hours.stream()
                .mapToDouble(hour -> hour.weight() * hour.weather()[farmSource[farm]])
                .sum();
    }

    /** Of farms in the given shares, as a share of their rating. */
    public double output(Situation hour, double[] shares) {
        return IntStream.range(0, shares.length)
                .mapToDouble(farm -> shares[farm] * hour.weather()[farmSource[farm]])
                .sum();
    }

    /** The mean over the months of each one's highest output. It is from the farms' wind alone, by the first one's clock. */
    public double peakFactor(double[] shares) {
        JoinedHours wind = JoinedHours.asAYear(
                Arrays.stream(farmSource)
                        .distinct()
                        .boxed()
                        .collect(Collectors.toMap(
                                String::valueOf, records::get, (one, same) -> one, LinkedHashMap::new)),
                warning -> {});
        List<Integer> order = Arrays.stream(farmSource).distinct().boxed().toList();
        List<double[]> speeds = Arrays.stream(farmSource)
                .mapToObj(source -> wind.values(order.indexOf(source)))
                .toList();
        int[] months = wind.local(clock -> Year.MONTHS * clock.date().getYear() + clock.month());
        return IntStream.range(0, months.length)
                .boxed()
                .collect(Collectors.groupingBy(hour -> months[hour], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                // A record's first or last month may be a stub, which holds no month's peak.
                .filter(month -> month.size() >= Math.min(LEAST_HOURS_OF_A_MONTH, months.length / Year.MONTHS / 2))
                .mapToDouble(month -> month.stream()
                        .mapToDouble(hour -> IntStream.range(0, shares.length)
                                .mapToDouble(farm -> shares[farm]
                                        * outputs.get(farmSource[farm]).applyAsDouble(speeds.get(farm)[hour]))
                                .sum())
                        .max()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }

    /** By 24 × month + hour of the day. */
    public int[] timesOfDay() {
        return joined.local(clock -> 24 * clock.month() + clock.hour());
    }
}
