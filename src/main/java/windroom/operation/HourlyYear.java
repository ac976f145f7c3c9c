package windroom.operation;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.time.ZoneOffset;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.input.Require;
import windroom.resource.Hourly;
import windroom.resource.JoinedHours;
import windroom.resource.Profile;
import windroom.resource.ProfileTable;
import windroom.resource.SyntheticWind;
import windroom.resource.Turbine;
import windroom.resource.TypicalYear;
import windroom.resource.WallClock;
import windroom.resource.WindSite;
import windroom.resource.Year;
import windroom.solver.Lazy;
import windroom.text.Words;

/** The hours of demand and weather, aligned. The weather has a source for each wind site, and then one for the sun. */
public final class HourlyYear {
    /**
     * What a year is made from.
     *
     * @param turbine whose power curve all wind follows
     * @param windFactor multiplies every wind speed
     * @param farmFactor multiplies it again at the new farms alone
     * @param leastHours that the series must have in common
     * @param newSolar whether a new plant follows the sun
     */
    @RecordBuilder
    public record Sources(
            Turbine turbine,
            Function<String, WindSite> windAt,
            Optional<Profile> load,
            Optional<Profile> sun,
            ProfileTable profiles,
            double windFactor,
            double farmFactor,
            int leastHours,
            boolean newSolar)
            implements HourlyYearSourcesBuilder.With {}

    private record Wind(WindSite site, double factor) {}

    private static final int LEAST_HOURS_OF_A_MONTH = 7 * 24;

    /** Where no series gives the hours their dates. */
    private static final LocalDate TYPICAL_START = LocalDate.of(2001, 1, 1);

    public final List<String> warnings = new ArrayList<>();
    public final JoinedHours joined;
    public final List<Situation> hours;
    public final Fleet fleet;
    /** The weather's source for each new farm. */
    public final int[] farmSource;
    /** The weather's source of the sun, where a plant follows it. */
    public final int sunSource;

    /** Of the load series, or of the profiles, as a whole. */
    public final double leastDemand;

    private final List<Hourly> records;
    private final List<DoubleUnaryOperator> outputs;

    /** By month and hour, each new farm's. */
    private final Lazy<List<List<double[]>>> outputsByMonth = new Lazy<>(this::outputsByMonth);

    public HourlyYear(Sources sources, Network network, Rules rules, List<String> sites, long seed) {
        Function<String, Wind> ofFarm =
                bus -> new Wind(sources.windAt.apply(bus), sources.windFactor * sources.farmFactor);
        Function<Generator, Wind> ofPlant = unit -> new Wind(sources.windAt.apply(unit.bus()), sources.windFactor);
        ProfileTable profiles = sources.profiles;
        var metering = new Metering(profiles, rules.applyTo(network));
        // Beside real profiles, a plant follows made-up wind only where a new farm does too.
        Predicate<Generator> inTheWind = unit -> !metering.follows(unit)
                && (profiles.isEmpty()
                        || !sites.isEmpty()
                        || sources.windAt.apply(unit.bus()).record() != null);
        List<Generator> windPlants = Fleet.plantsOf(network, Generator.Plant.WIND);
        List<Wind> winds = Stream.concat(
                        sites.stream().map(ofFarm),
                        windPlants.stream().filter(inTheWind).map(ofPlant))
                .distinct()
                .toList();
        if (windPlants.stream().anyMatch(unit -> !metering.follows(unit) && !inTheWind.test(unit))) {
            warnings.add(
                    "Wind plants that have neither a profile nor a wind record deliver the most that any case gives them, all year.");
        }
        boolean solar = sources.newSolar
                || !Fleet.plantsOf(network, Generator.Plant.SOLAR).stream().allMatch(metering::follows);
        Optional<Profile> sun = sources.sun.filter(series -> solar);
        boolean typicalSun = solar && sun.isEmpty() && (rules.has(Rule.TYPICAL_YEAR) || sources.newSolar);
        IntToDoubleFunction usualDemand = rules.demandByHour(network);
        Optional<Profile> load = sources.load.filter(series -> metering.hasUnmeteredLoads());
        Map<String, Hourly> parts = new LinkedHashMap<>();
        if (!profiles.isEmpty()) {
            parts.put("the profiles", profiles.clock());
        }
        int loadPart = parts.size();
        load.ifPresent(series -> parts.put("series " + Words.quoted(series.name()), series.hours()));
        if (load.isEmpty() && metering.hasUnmeteredLoads()) {
            warnings.add((profiles.isEmpty() ? "" : "Some loads have no profile. ") + rules.demandWarning(network));
        }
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
        if (parts.isEmpty()) {
            parts.put(
                    "the typical year",
                    Hourly.of(TYPICAL_START.toEpochDay() * 24, ZoneOffset.UTC, new double[TypicalYear.HOURS]));
        }
        joined = JoinedHours.asAYear(parts, sources.leastHours, warnings::add);
        sunSource = winds.size();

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
        double peak = load.map(Profile::peak).orElse(1.0);
        double[] loads = joined.values(load.isPresent() ? loadPart : 0);
        int[] months = joined.local(WallClock::month);
        hours = IntStream.range(0, joined.size())
                .mapToObj(hour -> {
                    double demand = load.isEmpty() ? usualDemand.applyAsDouble(ofYear[hour]) : loads[hour] / peak;
                    return Situation.ofHour(
                                    demand,
                                    rules.isWinter(months[hour]),
                                    weather.stream()
                                            .mapToDouble(source -> source[hour])
                                            .toArray(),
                                    1.0 / joined.size())
                            .following(
                                    profiles.isEmpty()
                                            ? Situation.Metered.NONE
                                            : metering.at(new int[] {joined.epochHour(hour)}, demand));
                })
                .toList();
        leastDemand = !profiles.isEmpty()
                ? hours.stream().mapToDouble(Situation::loadShare).min().orElseThrow()
                : load.map(series -> series.hours().series().known().min().orElseThrow() / peak)
                        .orElseGet(() -> IntStream.range(0, TypicalYear.HOURS)
                                .mapToDouble(usualDemand)
                                .min()
                                .orElseThrow());
        farmSource =
                sites.stream().mapToInt(bus -> winds.indexOf(ofFarm.apply(bus))).toArray();
        fleet = new Fleet(
                network,
                rules,
                profiles,
                unit -> unit.plant() == Generator.Plant.WIND
                        ? (inTheWind.test(unit) ? winds.indexOf(ofPlant.apply(unit)) : Fleet.NO_SOURCE)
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
        double sum = 0;
        for (int farm = 0; farm < shares.length; farm++) {
            sum += shares[farm] * hour.weather()[farmSource[farm]];
        }
        return sum;
    }

    /** The mean over the months of each one's highest output. It is from the farms' wind alone, by the first one's clock. */
    public double peakFactor(double[] shares) {
        double sum = 0;
        for (List<double[]> month : outputsByMonth.get()) {
            double peak = 0;
            for (double[] byFarm : month) {
                double output = 0;
                for (int farm = 0; farm < shares.length; farm++) {
                    output += shares[farm] * byFarm[farm];
                }
                peak = Math.max(peak, output);
            }
            sum += peak;
        }
        return sum / outputsByMonth.get().size();
    }

    private List<List<double[]>> outputsByMonth() {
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
                .map(month -> month.stream()
                        .map(hour -> IntStream.range(0, farmSource.length)
                                .mapToDouble(
                                        farm -> outputs.get(farmSource[farm]).applyAsDouble(speeds.get(farm)[hour]))
                                .toArray())
                        .toList())
                .toList();
    }

    /** By 24 × month + hour of the day. */
    public int[] timesOfDay() {
        return joined.local(clock -> 24 * clock.month() + clock.hour());
    }

    /** The mean of all the hours, which each of them starts from. */
    public Situation typical() {
        return new HourBins.Bin(hours).mean;
    }
}
