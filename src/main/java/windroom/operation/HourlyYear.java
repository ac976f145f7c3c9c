package windroom.operation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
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
import windroom.resource.TypicalYear;
import windroom.resource.WallClock;
import windroom.resource.WindSite;
import windroom.resource.Year;
import windroom.text.Words;

/** The hours of demand and weather, aligned. The weather has a source for each wind site, and then one for the sun. */
public final class HourlyYear {
    /**
     * What a year is made from.
     *
     * @param turbine whose power curve all wind follows
     * @param windFactor multiplies every wind speed
     * @param farmFactor multiplies it again at the new farms alone
     */
    public record Sources(
            Turbine turbine,
            Function<String, WindSite> windAt,
            Optional<Profile> load,
            Optional<Profile> sun,
            double windFactor,
            double farmFactor) {
        public Sources atFarms(double factor) {
            return new Sources(turbine, windAt, load, sun, windFactor, factor);
        }
    }

    private record Wind(WindSite site, double factor) {}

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
        Function<String, Wind> ofFarm =
                bus -> new Wind(sources.windAt.apply(bus), sources.windFactor * sources.farmFactor);
        Function<Generator, Wind> ofPlant = unit -> new Wind(sources.windAt.apply(unit.bus()), sources.windFactor);
        List<Wind> winds = Stream.concat(
                        sites.stream().map(ofFarm),
                        Fleet.plantsOf(network, Generator.Plant.WIND).stream().map(ofPlant))
                .distinct()
                .toList();
        boolean solar = !Fleet.plantsOf(network, Generator.Plant.SOLAR).isEmpty();
        Optional<Profile> sun = sources.sun.filter(series -> solar);
        boolean typicalSun = solar && sun.isEmpty() && rules.has(Rule.TYPICAL_YEAR);
        IntToDoubleFunction usualDemand = rules.demandByHour(network);
        Map<String, Hourly> parts = new LinkedHashMap<>();
        sources.load.ifPresentOrElse(
                load -> parts.put("series " + Words.quoted(load.name()), load.hours()),
                () -> warnings.add(rules.demandWarning(network)));
        int firstWind = parts.size();
        Map<WindSite, Hourly> bySite = new HashMap<>();
        records = winds.stream()
                .map(wind ->
                        bySite.computeIfAbsent(wind.site, site -> SyntheticWind.recordOf(site, 1, seed, warnings::add)))
                .toList();
        winds.forEach(wind -> parts.put(
                "wind site " + Words.quoted(wind.site.name())
                        + (wind.factor == sources.windFactor ? "" : " at the farms"),
                records.get(winds.indexOf(wind))));
        sun.ifPresent(series -> parts.put("irradiance " + Words.quoted(series.name()), series.hours()));
        joined = JoinedHours.asAYear(parts, warnings::add);

        outputs = Stream.<DoubleUnaryOperator>concat(
                        winds.stream().map(wind -> {
                            DoubleUnaryOperator output = wind.site.output(sources.turbine);
                            return mps -> output.applyAsDouble(wind.factor * mps) * rules.yieldShare();
                        }),
                        sun.stream().map(series -> Profile::solarOutput))
                .toList();
        int[] ofYear = joined.local(TypicalYear::hourOf);
        List<double[]> weather = Stream.concat(
                        IntStream.range(0, outputs.size())
                                .mapToObj(source -> Arrays.stream(joined.values(firstWind + source))
                                        .map(outputs.get(source))
                                        .toArray()),
                        typicalSun
                                ? Stream.of(Arrays.stream(ofYear)
                                        .mapToDouble(TypicalYear::sun)
                                        .toArray())
                                : Stream.<double[]>empty())
                .toList();
        double peak = sources.load.map(Profile::peak).orElse(1.0);
        double[] loads = joined.values(0);
        int[] months = joined.local(WallClock::month);
        hours = IntStream.range(0, joined.size())
                .mapToObj(hour -> Situation.ofHour(
                        firstWind == 0 ? usualDemand.applyAsDouble(ofYear[hour]) : loads[hour] / peak,
                        rules.isWinter(months[hour]),
                        weather.stream().mapToDouble(source -> source[hour]).toArray(),
                        1.0 / joined.size()))
                .toList();
        leastDemand = sources.load
                .map(load -> load.hours().series().known().min().orElseThrow() / peak)
                .orElseGet(() -> IntStream.range(0, TypicalYear.HOURS)
                        .mapToDouble(usualDemand)
                        .min()
                        .orElseThrow());
        farmSource =
                sites.stream().mapToInt(bus -> winds.indexOf(ofFarm.apply(bus))).toArray();
        fleet = new Fleet(
                network,
                rules,
                unit -> unit.plant() == Generator.Plant.WIND
                        ? winds.indexOf(ofPlant.apply(unit))
                        : sun.isPresent() || typicalSun ? winds.size() : Fleet.NO_SOURCE);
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
