package windroom.studies.connection;

import static java.util.Objects.requireNonNull;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.WindMachine;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.progress.Progress;
import windroom.resource.Quantity;
import windroom.studies.map.FaultRules;
import windroom.studies.map.MapRules;
import windroom.studies.map.MapStudy;
import windroom.studies.map.SitedStudy;
import windroom.study.Assumptions;
import windroom.study.BusRenaming;
import windroom.study.Parameter;
import windroom.study.Result;
import windroom.study.Settings;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * A request to connect a wind farm, with the ways in which it might be done.
 *
 * @param turbine whose power curve all wind follows; empty for the catalogue's first
 * @param windSite whose wind the farm and all other wind plants follow; empty for the project's first
 * @param loadSeries whose highest hour is the network's load; empty to hold the lightest case's
 * @param mostExportMw null where it is not stated
 */
@RecordBuilder
public record ConnectionStudy(
        List<ConnectionOption> options,
        String turbine,
        String windSite,
        String loadSeries,
        String sunSeries,
        WindMachine machine,
        Settings<ConnectionTerm> terms,
        @Nullable Double mostExportMw,
        boolean singleOutages,
        FaultRules faults)
        implements SitedStudy, ConnectionStudyBuilder.With {
    public static final String KIND = "connection";
    public static final int MOST_OPTIONS = 10;

    public ConnectionStudy {
        options = List.copyOf(options);
        Require.distinct("option", options, ConnectionOption::name);
        Require.between("", "the number of options", options.size(), 0, MOST_OPTIONS);
        if (mostExportMw != null) {
            Require.notNegative("", "the export limit", mostExportMw);
        }
    }

    public static ConnectionStudy usualFor(StudyInputs inputs) {
        return new ConnectionStudy(
                List.of(),
                "",
                "",
                inputs.firstSeries(Quantity.LOAD),
                inputs.firstSeries(Quantity.IRRADIANCE),
                WindMachine.Dfig.UNITY,
                Settings.usual(ConnectionTerm.values()),
                null,
                true,
                new FaultRules(true, 3.0, false, null));
    }

    @Override
    public String kind() {
        return KIND;
    }

    public double requestMw() {
        return terms.get(ConnectionTerm.REQUEST);
    }

    @Override
    public List<String> candidates() {
        return options.stream()
                .filter(option -> !option.isTee())
                .map(ConnectionOption::at)
                .distinct()
                .toList();
    }

    @Override
    public boolean hasSites() {
        return !options.isEmpty();
    }

    @Override
    public SitedStudy at(List<String> buses) {
        List<ConnectionOption> kept = new ArrayList<>(options.stream()
                .filter(option -> option.isTee() || buses.contains(option.at()))
                .toList());
        for (String bus :
                buses.stream().filter(Predicate.not(candidates()::contains)).toList()) {
            ConnectionOption added = ConnectionOption.usualAt(bus);
            kept.add(added.withName(Words.unused(added.name(), kept.stream().map(ConnectionOption::name))));
        }
        return withOptions(kept);
    }

    @Override
    public Study afterRenaming(BusRenaming renaming) {
        return withOptions(options.stream()
                .flatMap(option -> option.isTee()
                        ? Stream.of(option)
                        : renaming.newId().apply(option.at()).map(option::withAt).stream())
                .toList());
    }

    @Override
    public Study afterRenamingBranches(UnaryOperator<List<String>> renaming) {
        return withOptions(options.stream()
                .flatMap(option -> option.isTee()
                        ? renaming.apply(List.of(option.at())).stream().map(option::withAt)
                        : Stream.of(option))
                .toList());
    }

    @Override
    public Study afterRenamingTurbines(UnaryOperator<List<String>> renaming) {
        return withTurbine(renaming.apply(List.of(turbine)).stream().findFirst().orElse(""));
    }

    @Override
    public Study afterRenamingSeries(UnaryOperator<String> renaming) {
        return with(study -> study.windSite(renaming.apply(windSite))
                .loadSeries(renaming.apply(loadSeries))
                .sunSeries(renaming.apply(sunSeries)));
    }

    /** Without the fault limits, whose data may be missing. */
    @Override
    public MapStudy matchingMap() {
        return MapStudy.USUAL.with(map -> map.rules(
                        new MapRules.Fixed(terms.get(ConnectionTerm.ALLOWANCE), terms.get(ConnectionTerm.STEP)))
                .machine(machine)
                .mostExportMw(mostExportMw)
                .singleOutages(singleOutages));
    }

    /** Plants behind the request in the queue are left out, and those that follow the weather run at their full output. */
    Network judged(Network network) {
        int place = terms.whole(ConnectionTerm.PLACE);
        return network.withGenerators(network.generators().stream()
                        .map(unit -> place > 0
                                        && unit.contract().isQueued()
                                        && unit.contract().place() >= place
                                ? unit.withInService(false)
                                : unit.followsWeather() && unit.control() != Generator.Control.SLACK
                                        ? unit.atOutput(unit.ratingMw())
                                        : unit)
                        .toList())
                .withQueueAtContract();
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.of(
                        terms.parameters(this::withTerms),
                        List.of(new Parameter(
                                "maxExportMw", "Export limit", "MW", mostExportMw, this::withMostExportMw)),
                        Parameter.of(machine, this::withMachine))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void describe(Assumptions into) {
        into.put("Study", "Connection request")
                .put("Machine", Words.capitalised(machine.describe()))
                .put(
                        "Other plants",
                        "Those ahead in the queue at their contracted output, wind and solar plants at their full output, the rest at their set points")
                .put("Outages", singleOutages ? "Each listed branch in turn or, without a list, every branch" : "None");
        faults.describe(machine, into);
        into.putAll(parameters());
        options.forEach(option -> into.put(
                "Option " + option.name(),
                (option.isTee()
                                ? "Tee into branch " + option.at() + " at "
                                        + Numbers.brief(requireNonNull(option.teePercent())) + " %"
                                : "At bus " + option.at())
                        + "; " + Numbers.brief(option.lengthKm()) + " km " + option.lineType()
                        + (option.transformerMva() > 0
                                ? "; " + Numbers.brief(option.transformerMva()) + " MVA, uk "
                                        + Numbers.brief(option.ukPercent()) + " %"
                                : "")
                        + "; costs " + Numbers.fixed(option.cost(), 0)));
    }

    @Override
    public StudyInputs reads(StudyInputs inputs) {
        return inputs.withSites(
                        inputs.windSites().stream()
                                .filter(site ->
                                        windSite.isEmpty() || site.name().equals(windSite))
                                .limit(1)
                                .toList(),
                        Map.of())
                .withOnly(turbine, List.of(loadSeries, sunSeries));
    }

    /** The seed matters only for a wind site that has no record. */
    @Override
    public Result run(StudyInputs inputs, long seed, Progress progress) {
        Require.that(hasSites(), "", "the request has no option; pick a bus, or add a tee");
        StudyInputs own = reads(inputs);
        Require.that(
                !own.windSites().isEmpty(),
                "",
                windSite.isEmpty()
                        ? "the project holds no wind site"
                        : "there is no wind site named " + Words.quoted(windSite));
        List<Answer> answers = IntStream.range(0, options.size())
                .mapToObj(index -> BadInput.inside(
                        "option " + options.get(index).name(),
                        () -> Answer.of(
                                this,
                                own,
                                options.get(index),
                                seed,
                                progress.part((double) index / options.size(), (index + 1.0) / options.size()))))
                .sorted(Answer.BEST_FIRST)
                .toList();
        return new ConnectionReport(this, own, answers).result();
    }
}
