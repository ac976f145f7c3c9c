package windroom.studies.hosting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.economics.Finance;
import windroom.grid.Generator;
import windroom.input.Require;
import windroom.resource.Hourly;
import windroom.resource.JoinedHours;
import windroom.resource.SyntheticWind;
import windroom.resource.Turbine;
import windroom.resource.WallClock;
import windroom.resource.WindSite;
import windroom.resource.Year;
import windroom.solver.CompiledGrid;
import windroom.solver.Unit;
import windroom.study.StudyInputs;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * The hours of load and weather, aligned. An hour is a vector: the load as a multiple of the network's, and then the
 * output, as a share of rating, under each wind site and under the sun.
 */
public final class HostingYear {
    /** What a year is made from.
     *
     * @param loadSeries empty for a load that stays at the given multiple of the network's
     * @param windFactor multiplies every wind speed
     * @param yieldShare what is left of the wind's output after losses
     */
    public record Sources(
            String turbine,
            String loadSeries,
            double constantLoad,
            String sunSeries,
            double windFactor,
            double yieldShare) {}

    /** Hours that stand for others, each with its share of the year. */
    public static final class Sample {
        public final double[] hour;
        final double share;

        Sample(double[] hour, double share) {
            this.hour = hour;
            this.share = share;
        }
    }

    public static final int LOAD = 0;
    private static final int LEAST_HOURS = 720;

    public final List<String> warnings = new ArrayList<>();
    public final JoinedHours joined;
    public final List<Sample> hours;

    /** Where in an hour each new farm finds its output. */
    public final int[] farmColumn;

    /** The same for each of the grid's units; -1 for one that keeps its set point. */
    private final int[] unitColumn;

    private final double[] ratingPu;

    public HostingYear(Sources sources, StudyInputs inputs, CompiledGrid grid, List<String> sites, long seed) {
        Turbine turbine = inputs.turbineOrFirst(sources.turbine);
        List<Generator> units = grid.units.stream().map(Unit::generator).toList();
        List<WindSite> winds = Stream.concat(
                        sites.stream(),
                        units.stream()
                                .filter(unit -> unit.plant() == Generator.Plant.WIND)
                                .map(Generator::bus))
                .map(inputs::windAt)
                .distinct()
                .toList();
        boolean solar = units.stream().anyMatch(unit -> unit.plant() == Generator.Plant.SOLAR);
        boolean sunny = solar && !sources.sunSeries.isEmpty();
        Map<String, Hourly> parts = new LinkedHashMap<>();
        if (sources.loadSeries.isEmpty()) {
            warnings.add(
                    sources.constantLoad == 1
                            ? "No load series is chosen, so the load stays at the network's all year. That overstates the room in light hours."
                            : "No load series is chosen, so the load stays at "
                                    + Numbers.brief(100 * sources.constantLoad) + " % of the network's all year.");
        } else {
            parts.put(
                    "series " + Words.quoted(sources.loadSeries),
                    inputs.profile(sources.loadSeries).hours());
        }
        int firstWind = parts.size();
        winds.forEach(site -> parts.put(
                "wind site " + Words.quoted(site.name()), SyntheticWind.recordOf(site, 1, seed, warnings::add)));
        if (sunny) {
            parts.put(
                    "irradiance " + Words.quoted(sources.sunSeries),
                    inputs.profile(sources.sunSeries).hours());
        } else if (solar) {
            warnings.add("No irradiance series is chosen, so the solar plants keep their output day and night.");
        }
        joined = align(parts);

        List<double[]> columns = new ArrayList<>(List.of(
                firstWind == 0
                        ? DoubleStream.generate(() -> sources.constantLoad)
                                .limit(joined.size())
                                .toArray()
                        : shareOfPeak(joined.values(0), sources.loadSeries)));
        for (WindSite site : winds) {
            double toHub = site.hubFactor(turbine) * sources.windFactor;
            columns.add(Arrays.stream(joined.values(firstWind + winds.indexOf(site)))
                    .map(mps -> turbine.curve().output(toHub * mps) * sources.yieldShare)
                    .toArray());
        }
        if (sunny) {
            columns.add(Arrays.stream(joined.values(parts.size() - 1))
                    .map(wPerM2 -> Math.max(0, Math.min(1, wPerM2 / 1000)))
                    .toArray());
        }
        hours = IntStream.range(0, joined.size())
                .mapToObj(hour -> new Sample(
                        columns.stream().mapToDouble(column -> column[hour]).toArray(), 1.0 / joined.size()))
                .toList();
        farmColumn = sites.stream()
                .mapToInt(bus -> 1 + winds.indexOf(inputs.windAt(bus)))
                .toArray();
        unitColumn = units.stream()
                .mapToInt(unit -> unit.plant() == Generator.Plant.WIND
                        ? 1 + winds.indexOf(inputs.windAt(unit.bus()))
                        : unit.plant() == Generator.Plant.SOLAR && sunny ? columns.size() - 1 : -1)
                .toArray();
        Map<String, Generator> asEntered =
                grid.topology.network().generators().stream().collect(Collectors.toMap(Generator::id, unit -> unit));
        ratingPu = units.stream()
                .mapToDouble(unit -> requireNonNull(asEntered.get(unit.id())).ratingMw() / grid.baseMva)
                .toArray();
        IntStream.range(0, sites.size())
                .forEach(site -> Require.that(
                        meanOutput(site) > 0,
                        "bus " + sites.get(site),
                        "has no hour with wind enough to turn turbine " + turbine.name()));
    }

    private static double[] shareOfPeak(double[] load, String name) {
        double peak = Arrays.stream(load).max().orElseThrow();
        Require.positive("series " + name, "the highest value", peak);
        return Arrays.stream(load).map(value -> value / peak).toArray();
    }

    private JoinedHours align(Map<String, Hourly> parts) {
        List<Hourly> series = List.copyOf(parts.values());
        String names = Words.list(List.copyOf(parts.keySet()));
        JoinedHours found = JoinedHours.byInstant(series);
        if (found.size() < Finance.HOURS_PER_YEAR / 2
                && JoinedHours.byCalendar(series).size() > 1.1 * found.size()) {
            warnings.add(
                    Words.capitalised(names) + " have " + Words.count(found.size(), "hour", "hours")
                            + " in common, so they are matched by date and hour across years. Any link between the weather and the load is lost.");
            found = JoinedHours.byCalendar(series);
        }
        Require.that(
                found.size() >= LEAST_HOURS,
                names,
                "only " + Words.count(found.size(), "hour has", "hours have")
                        + " a value in each, even across years; the study needs " + LEAST_HOURS);
        int longest = series.stream().mapToInt(Hourly::size).max().orElseThrow();
        if (found.size() < longest) {
            warnings.add(Numbers.fixed(found.size(), 0) + " hours have a value in every series, of "
                    + Numbers.fixed(longest, 0) + " in the longest. They are scaled to one year.");
        }
        Set<Integer> months =
                Arrays.stream(found.local(WallClock::month)).boxed().collect(Collectors.toSet());
        if (months.size() < Year.MONTHS) {
            warnings.add("No hour falls in "
                    + Words.list(IntStream.range(0, Year.MONTHS)
                            .filter(month -> !months.contains(month))
                            .mapToObj(Words::month)
                            .toList())
                    + ", so the year is biased to the other seasons.");
        }
        return found;
    }

    /** What each of the grid's units offers in an hour. */
    public double[] unitPPu(CompiledGrid grid, double[] hour) {
        return IntStream.range(0, ratingPu.length)
                .mapToDouble(unit -> unitColumn[unit] < 0
                        ? grid.units.get(unit).generator().pMw() / grid.baseMva
                        : ratingPu[unit] * hour[unitColumn[unit]])
                .toArray();
    }

    double meanOutput(int farm) {
        return hours.stream()
                .mapToDouble(sample -> sample.share * sample.hour[farmColumn[farm]])
                .sum();
    }

    /** Of farms in the given shares, as a share of their rating. */
    double output(double[] hour, double[] shares) {
        return IntStream.range(0, shares.length)
                .mapToDouble(farm -> shares[farm] * hour[farmColumn[farm]])
                .sum();
    }

    double fullLoadHours(double[] shares) {
        return Finance.HOURS_PER_YEAR
                * IntStream.range(0, shares.length)
                        .mapToDouble(farm -> shares[farm] * meanOutput(farm))
                        .sum();
    }

    /** The mean over the months of each one's highest output. */
    double peakFactor(double[] shares) {
        int[] months = joined.local(WallClock::month);
        Map<Long, Double> peaks = new TreeMap<>();
        long run = 0;
        for (int hour = 0; hour < months.length; hour++) {
            run += hour > 0 && months[hour] != months[hour - 1] ? 1 : 0;
            peaks.merge(run, output(hours.get(hour).hour, shares), Math::max);
        }
        return peaks.values().stream().mapToDouble(peak -> peak).average().orElseThrow();
    }

    double leastLoad() {
        return hours.stream().mapToDouble(sample -> sample.hour[LOAD]).min().orElseThrow();
    }
}
