package windroom.studies.hourlymap;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import windroom.grid.Bus;
import windroom.grid.Element;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.grid.WindMachine;
import windroom.input.Require;
import windroom.operation.FarmInfeed;
import windroom.operation.MapSettings;
import windroom.operation.Overrides;
import windroom.operation.Plant;
import windroom.operation.Rule;
import windroom.operation.Rules;
import windroom.progress.Progress;
import windroom.resource.ProfileColumn;
import windroom.resource.Quantity;
import windroom.resource.WindSite;
import windroom.study.Assumptions;
import windroom.study.BusRenaming;
import windroom.study.Focus;
import windroom.study.NetworkStudy;
import windroom.study.Parameter;
import windroom.study.Result;
import windroom.study.SeriesStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.study.StudyType;
import windroom.study.YearLong;
import windroom.text.Keyed;
import windroom.text.Numbers;
import windroom.text.Words;
import windroom.year.HourlyMapper;
import windroom.year.HourlyYear;
import windroom.year.Resource;

/**
 * The hourly capacity map.
 *
 * @param buses empty for all but the slacks
 * @param outputProfile the column that the new plant or load follows; empty for the project's wind or sun, or a steady load
 * @param curtailedPercents the shares of its energy that a flexible connection may lose
 */
@RecordBuilder
public record HourlyMapStudy(
        List<String> buses,
        Connecting connecting,
        String outputProfile,
        List<Double> curtailedPercents,
        WindMachine machine,
        FarmInfeed infeed,
        String turbine,
        String loadSeries,
        String sunSeries,
        Overrides overrides)
        implements YearLong, HourlyMapStudyBuilder.With {
    public static final List<Double> USUAL_PERCENTS = List.of(1.0, 3.0, 5.0);

    /** The hidden column of the capacity at each whole per cent of curtailment, from none up to {@link #MOST_SLIDER_PERCENT}. */
    public static final String BY_PERCENT = "byPercent";

    public static final int MOST_SLIDER_PERCENT = 20;

    /** So many buses' hours take 140 MB. */
    private static final int BUS_HOURS_IN_A_BATCH = 36_000_000;

    /** What is to be connected. */
    public enum Connecting implements Keyed {
        WIND("wind"),
        SOLAR("solar"),
        DEMAND("demand");

        private final String key;

        Connecting(String key) {
            this.key = key;
        }

        @Override
        public String key() {
            return key;
        }
    }

    public HourlyMapStudy {
        buses = List.copyOf(buses);
        Require.distinct("bus", buses, Function.identity());
        curtailedPercents = curtailedPercents.stream().distinct().toList();
        curtailedPercents.forEach(percent -> Require.between("", "the accepted curtailment (%)", percent, 0, 50));
        Require.between("", "the number of curtailment levels", curtailedPercents.size(), 0, 20);
    }

    public static HourlyMapStudy usualFor(StudyInputs inputs) {
        return new HourlyMapStudy(
                        List.of(),
                        Connecting.WIND,
                        "",
                        USUAL_PERCENTS,
                        WindMachine.Dfig.UNITY,
                        FarmInfeed.USUAL,
                        "",
                        inputs.firstSeries(Quantity.LOAD),
                        inputs.firstSeries(Quantity.IRRADIANCE),
                        Overrides.NONE)
                .connecting(Connecting.WIND, inputs);
    }

    /** A profile that is simply called "wind" or "solar" stands for a new plant of that kind, but a wind site of the user's comes first. */
    public HourlyMapStudy connecting(Connecting kind, StudyInputs inputs) {
        return withConnecting(kind)
                .withOutputProfile(inputs.profileTable()
                        .column(kind.key)
                        .filter(any -> kind == Connecting.SOLAR
                                || (kind == Connecting.WIND
                                        && inputs.windSites().stream().allMatch(WindSite::isPlaceholder)))
                        .map(ProfileColumn::name)
                        .orElse(""));
    }

    /** The column of the capacity at one of the accepted curtailments. */
    public static String flexibleKey(double percent) {
        return "flexible" + Numbers.plain(percent).replace('.', '_') + "Mw";
    }

    @Override
    public StudyType type() {
        return StudyType.HOURLY_MAP;
    }

    @Override
    public SeriesStudy reading(String type, String load, String sun) {
        return withTurbine(type).withLoadSeries(load).withSunSeries(sun);
    }

    @Override
    public NetworkStudy overriding(Overrides changed) {
        return withOverrides(changed);
    }

    @Override
    public NetworkStudy using(WindMachine other) {
        return withMachine(other);
    }

    @Override
    public Study afterRenaming(BusRenaming renaming) {
        return withBuses(renaming.all(buses));
    }

    @Override
    public MapSettings liveMap(Network network) {
        return MapSettings.USUAL.withMachine(machine).withInfeed(infeed);
    }

    @Override
    public boolean concerns(Rule rule) {
        return rule != Rule.INTERTRIP && !Rule.OF_MONEY.contains(rule) && !Rule.OF_INVESTMENT.contains(rule);
    }

    @Override
    public String whyNot(Rule rule, Network network) {
        return connecting == Connecting.DEMAND && (rule == Rule.SWITCHGEAR || rule == Rule.SHORT_CIRCUIT_RATIO)
                ? "a load feeds no fault"
                : "";
    }

    @Override
    public boolean namesUnratedBranches() {
        return true;
    }

    private boolean readsTheWind() {
        return connecting == Connecting.WIND && outputProfile.isEmpty();
    }

    @Override
    public StudyInputs readsData(StudyInputs inputs) {
        return readsTheWind() ? inputs.withOnly(turbine, List.of(loadSeries, sunSeries)) : readsDataOfPlants(inputs);
    }

    @Override
    public void requireNamedData(StudyInputs inputs) {
        YearLong.super.requireNamedData(inputs);
        List<String> known = inputs.profileTable().columns().stream()
                .map(column -> Words.quoted(column.name()))
                .toList();
        Require.that(
                outputProfile.isEmpty()
                        || inputs.profileTable().column(outputProfile).isPresent(),
                "",
                "there is no profile named " + Words.quoted(outputProfile) + "; there "
                        + (known.isEmpty() ? "are none" : "are " + Words.list(known)));
    }

    @Override
    public List<Parameter> ownParameters() {
        return connecting == Connecting.DEMAND ? List.of() : Parameter.of(machine, this::withMachine);
    }

    String describeOutput() {
        return !outputProfile.isEmpty()
                ? "profile " + Words.quoted(outputProfile)
                : connecting == Connecting.WIND
                        ? "the wind at its bus"
                        : connecting == Connecting.DEMAND
                                ? "a steady demand"
                                : sunSeries.isEmpty()
                                        ? "the sun of a synthetic typical year"
                                        : "irradiance " + Words.quoted(sunSeries);
    }

    String describePlant() {
        return connecting == Connecting.DEMAND
                ? "load at unity power factor"
                : connecting == Connecting.SOLAR
                        ? infeed.naming(machine).replace("DFIG", "inverters")
                        : infeed.naming(machine);
    }

    @Override
    public void describeOwn(Assumptions into) {
        into.put("Study", "Hourly capacity map for " + connecting.key + ", with other generators at their set points")
                .put("Buses", buses.isEmpty() ? "All but the slack" : into.names.buses(buses))
                .put("Machine", Words.capitalised(describePlant()))
                .put("The new connection follows", Words.capitalised(describeOutput()))
                .put("Tap changers", "Each hour holds at both edges of their bands");
    }

    @Override
    public HourlyYear year(StudyInputs inputs, long seed) {
        Stream<String> mapped =
                buses.isEmpty() ? inputs.network().buses().stream().map(Bus::id) : buses.stream();
        return new HourlyYear(
                readsTheWind()
                        ? yearOf(inputs, mapped.map(inputs::windAt).distinct().toList())
                                .withLeastHours(1)
                        : sources(inputs).withNewSolar(connecting == Connecting.SOLAR && outputProfile.isEmpty()),
                inputs.network(),
                inputs.rules(),
                seed);
    }

    /** What the new connection would deliver or draw in each hour, as a share of its size. Nothing in the placeholder's wind. */
    private double[] output(StudyInputs inputs, HourlyYear year, String bus) {
        return lacksWind(inputs, bus)
                ? new double[year.hours.size()]
                : year.output(
                        !outputProfile.isEmpty()
                                ? new Resource.Profiled(outputProfile)
                                : switch (connecting) {
                                    case WIND -> new Resource.Wind(inputs.windAt(bus), inputs.turbineOrFirst(turbine));
                                    case SOLAR -> new Resource.Sun();
                                    case DEMAND -> new Resource.Steady();
                                });
    }

    boolean lacksWind(StudyInputs inputs, String bus) {
        return readsTheWind() && inputs.lacksWind(bus);
    }

    private HourlyMapper mapper(StudyInputs inputs, HourlyYear year, Progress progress) {
        Rules rules = inputs.rules()
                .inDirection(connecting == Connecting.DEMAND ? -1 : 1)
                .without(rule -> !whyNot(rule, inputs.network()).isEmpty());
        var mapper = new HourlyMapper(
                year,
                inputs.network(),
                rules,
                liveMap(inputs.network()),
                bus -> connecting == Connecting.DEMAND ? Plant.load(bus) : Plant.sizedToOutput(bus, machine),
                progress);
        mapper.steady.requireFaultData(overrides);
        return mapper;
    }

    @Override
    public Result solve(StudyInputs inputs, long seed, Progress progress) {
        var topology = new Topology(inputs.network());
        buses.forEach(bus -> Require.that(
                !topology.isSlack(topology.busRow(bus)),
                topology.names().busLabel(bus),
                "is the slack, which takes any injection; leave it out"));
        HourlyYear year = year(inputs, seed);
        HourlyMapper mapper = mapper(inputs, year, progress);
        List<String> all = buses.isEmpty() ? mapper.steady.allBuses() : buses;

        int[] cells = year.timesOfDay();
        int batches = (int) Math.ceil((double) all.size() * year.hours.size() / BUS_HOURS_IN_A_BATCH);
        List<BusSummary> found = new ArrayList<>();
        var report = new HourlyMapReport(this, inputs, year, mapper);
        for (int batch = 0; batch < batches; batch++) {
            List<HourlyMapper.BusYear> years = mapper.map(
                    all.subList(found.size(), (int) ((long) all.size() * (batch + 1) / batches)),
                    progress.part((double) batch / batches, (batch + 1.0) / batches));
            found.addAll(progress.quiet()
                    .inParallel(
                            "",
                            years,
                            (bus, inner) -> BusSummary.of(
                                    bus, output(inputs, year, bus.firm().bus()), cells, curtailedPercents)));
            if (batch + 1 < batches) {
                progress.preview(report.result(found));
            }
        }
        return report.result(found);
    }

    @Override
    public boolean follows(Element element) {
        return element instanceof Bus;
    }

    @Override
    public Result yearOf(StudyInputs inputs, Element element, long seed, Progress progress) {
        StudyInputs ruled = ruled(inputs);
        HourlyYear year = year(ruled, seed);
        HourlyMapper mapper = mapper(ruled, year, progress);
        return new HourlyMapReport(this, ruled, year, mapper)
                .ofOneBus(mapper.map(List.of(element.id()), progress).get(0));
    }

    @Override
    public Focus focus() {
        return Focus.on(
                "How much " + connecting.key
                        + " can each bus take in every hour, and how much more if it accepts some curtailment?",
                "buses",
                "meanMw",
                "meanFlexibleMw",
                "mostMw",
                "leastMw",
                "hours");
    }
}
