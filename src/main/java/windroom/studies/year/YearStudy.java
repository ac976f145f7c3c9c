package windroom.studies.year;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Set;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Element;
import windroom.grid.Generator;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.WindMachine;
import windroom.input.BadInput;
import windroom.operation.MapSettings;
import windroom.operation.Overrides;
import windroom.operation.Rule;
import windroom.progress.Progress;
import windroom.resource.Quantity;
import windroom.study.Assumptions;
import windroom.study.Focus;
import windroom.study.NetworkStudy;
import windroom.study.Parameter;
import windroom.study.Result;
import windroom.study.SeriesStudy;
import windroom.study.StudyInputs;
import windroom.study.StudyType;
import windroom.study.YearLong;
import windroom.year.HourlyYear;

/** A power flow for each hour, with the network intact and nothing added. */
@RecordBuilder
public record YearStudy(String turbine, String loadSeries, String sunSeries, Overrides overrides)
        implements YearLong, YearStudyBuilder.With {

    public static YearStudy usualFor(StudyInputs inputs) {
        return new YearStudy(
                "", inputs.firstSeries(Quantity.LOAD), inputs.firstSeries(Quantity.IRRADIANCE), Overrides.NONE);
    }

    @Override
    public StudyType type() {
        return StudyType.YEAR;
    }

    @Override
    public SeriesStudy reading(String type, String load, String sun) {
        return new YearStudy(type, load, sun, overrides);
    }

    @Override
    public NetworkStudy overriding(Overrides changed) {
        return withOverrides(changed);
    }

    /** It adds no wind, so this is only the machine of the diagram's colours. */
    @Override
    public WindMachine machine() {
        return WindMachine.Dfig.UNITY;
    }

    @Override
    public NetworkStudy using(WindMachine other) {
        throw new BadInput("", "a year study adds no wind, so it has no machine to change");
    }

    @Override
    public MapSettings liveMap(Network network) {
        return MapSettings.USUAL;
    }

    @Override
    public boolean concerns(Rule rule) {
        return !Rule.OF_MONEY.contains(rule)
                && !Rule.OF_INVESTMENT.contains(rule)
                && !Set.of(Rule.INTERTRIP, Rule.VOLTAGE_STEP, Rule.ALLOWANCE, Rule.SHORT_CIRCUIT_RATIO)
                        .contains(rule);
    }

    @Override
    public String whyNot(Rule rule, Network network) {
        return switch (rule) {
            case OUTAGES, RESTORE -> "the year is run with the network intact; an hourly map checks the outages";
            case SWITCHGEAR -> "fault levels do not follow the hours; a map checks them";
            default -> "";
        };
    }

    @Override
    public StudyInputs readsData(StudyInputs inputs) {
        return readsDataOfPlants(inputs);
    }

    @Override
    public List<Parameter> ownParameters() {
        return List.of();
    }

    @Override
    public void describeOwn(Assumptions into) {
        into.put("Study", "A power flow for each hour, with the network intact")
                .put("Tap changers", "Each hour starts from the taps of the hour before");
    }

    @Override
    public HourlyYear year(StudyInputs inputs, long seed) {
        return new HourlyYear(sources(inputs), inputs.network(), inputs.rules(), seed);
    }

    @Override
    public Result solve(StudyInputs inputs, long seed, Progress progress) {
        return new YearReport(new YearFlows(year(inputs, seed), progress), inputs.network()).result();
    }

    @Override
    public boolean follows(Element element) {
        return element instanceof Bus
                || element instanceof Branch
                || element instanceof Load
                || element instanceof Generator;
    }

    @Override
    public Result yearOf(StudyInputs inputs, Element element, long seed, Progress progress) {
        return new ElementYear(year(ruled(inputs), seed), element, progress).result();
    }

    @Override
    public Focus focus() {
        return Focus.on(
                "How does the network fare through the year, and in which hours does it break a limit?",
                "byHour",
                "hoursWithinLimits",
                "hoursOverALimit",
                "lossesMwh",
                "maxLoadingPercent",
                "minVmPu");
    }
}
