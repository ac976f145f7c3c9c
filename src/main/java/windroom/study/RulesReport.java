package windroom.study;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Contract;
import windroom.grid.Desk;
import windroom.grid.Doubts;
import windroom.grid.Generation;
import windroom.grid.Generator;
import windroom.grid.Load;
import windroom.grid.NamedCase;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.grid.PlannedWork;
import windroom.grid.Topology;
import windroom.operation.Rule;
import windroom.operation.Rules;
import windroom.operation.WideBands;
import windroom.resource.ProfileTable;
import windroom.text.Numbers;
import windroom.text.Words;

/** Says which planning rules a study followed, which it overrode or could not honour, and what generation it counted. */
public final class RulesReport {
    public static final String TABLE = "rules";

    /** The label of the assumption that lists the queue. */
    public static final String QUEUE = "Queued plants counted";

    private static final String PROJECT = "The project";

    private record Line(String rule, String value, String source) {}

    private final NetworkStudy study;
    private final StudyInputs inputs;
    private final Rules rules;
    private final Network network;
    private final List<Generator> plants;

    /** By id, the most that a plant's profile gives it. */
    private final Map<String, Double> profiledMw = new HashMap<>();

    /** The inputs hold the project's own rules. */
    public RulesReport(NetworkStudy study, StudyInputs inputs) {
        this.study = study;
        this.inputs = inputs;
        rules = study.ruled(inputs).rules();
        network = rules.onceApplied().applyTo(study.judged(inputs.network()));
        var topology = new Topology(network);
        ProfileTable profiles = study.readsProfiles() ? inputs.profileTable() : ProfileTable.NONE;
        profiles.plantFollowers(network)
                .forEach((id, own) -> profiledMw.put(
                        id,
                        own.mwPerValue() * profiles.columns().get(own.active()).peak()));
        plants = network.generators().stream()
                .filter(unit -> unit.inService()
                        && unit.control() != Generator.Control.SLACK
                        && topology.isEnergised(topology.busRow(unit.bus())))
                .toList();
    }

    Result addTo(Result result) {
        var table = new Table(
                TABLE,
                "Planning rules",
                List.of(Field.text("rule", "Rule"), Field.text("value", "Value"), Field.text("source", "Set by")),
                lines().stream()
                        .map(line -> Table.row(line.rule, line.value, line.source))
                        .toList());
        List<Figure> figures = new ArrayList<>(
                List.of(Field.text("generation", "Generation counted").is(counted())));
        int overrides = study.overridesInWords(inputs).size();
        if (overrides > 0) {
            figures.add(Field.text("overrides", "Planning rules").is(Words.count(overrides, "override", "overrides")));
        }
        return result.withLast(table)
                .with(
                        figures,
                        Stream.of(
                                        generationWarnings().stream(),
                                        unhonoured(),
                                        Doubts.of(network).stream(),
                                        WideBands.warning(inputs.network()).stream())
                                .flatMap(some -> some)
                                .toList());
    }

    void addTo(Assumptions into) {
        lines().forEach(line ->
                into.put(line.rule, line.value + (line.source.equals(PROJECT) ? "" : ". " + line.source)));
        into.put("Generation counted", counted());
        into.put(
                QUEUE,
                plants.stream()
                        .filter(plant -> plant.contract().isQueued())
                        .sorted(Comparator.comparing(Generator::contract, Contract.QUEUE_ORDER))
                        .map(plant -> into.names.of(plant) + ", " + Numbers.brief(mostMw(plant)) + " MW")
                        .collect(Collectors.collectingAndThen(
                                joining("; "), all -> all.isEmpty() ? "None" : Words.capitalised(all))));
        Desk counted = inputs.network().desk().binding();
        into.put(
                "Planned works counted",
                counted.works().stream().map(PlannedWork::id).collect(joining("; ")));
        into.put(
                "Accepted requests counted",
                counted.requests().isEmpty()
                        ? ""
                        : counted.requests().stream()
                                        .map(request -> request.id() + ", " + Numbers.brief(request.mw()) + " MW of "
                                                + request.technology().key())
                                        .collect(joining("; "))
                                + ". Their fault data is assumed by their technology");
        double loadMw = network.loads().stream()
                .filter(Load::inService)
                .mapToDouble(Load::pMw)
                .sum();
        if (study.runsCases()) {
            into.put(
                    "Demand in the cases",
                    network.cases().stream()
                            .map(named -> named.id() + " " + Numbers.brief(named.loadScale() * loadMw) + " MW")
                            .collect(joining("; ")));
            network.cases()
                    .forEach(named -> into.put(
                            "Network in case " + named.id(),
                            Words.capitalised(Stream.of(
                                            named.opened().stream()
                                                    .map(id -> into.names.of(network.branch(id)) + " is open"),
                                            named.closed().stream()
                                                    .map(id -> into.names.of(network.branch(id)) + " is closed"),
                                            Stream.of("winter ratings hold").filter(any -> named.winter()))
                                    .flatMap(some -> some)
                                    .collect(joining("; ")))));
            into.put("Outages studied", outages(into.names));
        }
    }

    private String priceSeries() {
        return study instanceof SitedStudy sited && study.concerns(Rule.PRICE) ? sited.priceSeries(inputs) : "";
    }

    private List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        if (study.runsCases()) {
            network.cases()
                    .forEach(named -> lines.add(new Line(
                            "Case " + named.id(),
                            Numbers.brief(100 * named.loadScale()) + " % demand; "
                                    + named.generation().describe(),
                            study.ownOverrides().isEmpty() ? PROJECT : "Override")));
        } else {
            lines.add(new Line(
                    "Plants without a series",
                    Words.capitalised(Generation.greatest(network.cases()).describe()),
                    PROJECT));
        }
        if (!priceSeries().isEmpty()) {
            lines.add(new Line(
                    Rule.PRICE.spec().label(), "Hour by hour, from series " + Words.quoted(priceSeries()), PROJECT));
        }
        study.ownOverrides().forEach((rule, value) -> lines.add(new Line(rule, value, "Override")));
        for (Rule rule : Rule.values()) {
            boolean overridden = study.overrides().values().containsKey(rule);
            if (study.concerns(rule) && (overridden || matters(rule))) {
                String whyNot = study.whyNot(rule, network);
                lines.add(new Line(
                        rule.spec().label(),
                        Words.capitalised(rule.spec().text(rules.get(rule), inputs.currency())),
                        !whyNot.isEmpty()
                                ? "Not applied: " + whyNot
                                : overridden
                                        ? "Override; the project has "
                                                + rule.spec()
                                                        .text(inputs.rules().get(rule), inputs.currency())
                                        : Defaults.isDefault(rule, inputs.rules())
                                                ? "A default, not yet confirmed"
                                                : PROJECT));
            }
        }
        return lines;
    }

    /** What is off, or has nothing to act on, would only lengthen the list. */
    private boolean matters(Rule rule) {
        return switch (rule) {
            case OUTAGES -> rules.has(rule) || study.runsCases();
            case RESTORE -> rules.inDirection(-1).has(Rule.OUTAGES);
            case UPPER_Q_CUT, CONNECTION_COST, WAKE_LOSS, AVAILABILITY_LOSS, ELECTRICAL_LOSS -> rules.get(rule) != 0;
            case CONFIRMED -> false;
            case INTERTRIP -> rules.connectedShare(network) < 1;
            case PRICE -> priceSeries().isEmpty();
            case SEASONS, WINTER_FROM, WINTER_TO -> network.hasWinterRatings();
            default -> rules.has(rule);
        };
    }

    private Stream<String> unhonoured() {
        Map<String, List<String>> byReason = Arrays.stream(Rule.values())
                .filter(rule -> rule.limitsCapacity()
                        && rules.has(rule)
                        && !study.whyNot(rule, network).isEmpty())
                .collect(Collectors.groupingBy(
                        rule -> study.whyNot(rule, network),
                        LinkedHashMap::new,
                        Collectors.mapping(rule -> Words.quoted(rule.spec().label()), Collectors.toList())));
        List<String> switching = network.cases().stream()
                .filter(named -> study instanceof YearLong
                        && !(named.opened().isEmpty() && named.closed().isEmpty()))
                .map(NamedCase::label)
                .toList();
        return Stream.concat(
                byReason.entrySet().stream()
                        .map(reason ->
                                "Not applied: " + Words.list(reason.getValue()) + ", since " + reason.getKey() + "."),
                Stream.of("Not applied: the switching of " + Words.list(switching)
                                + ", since the hours are run on the network as it is drawn.")
                        .filter(text -> !switching.isEmpty()));
    }

    /** The most in any situation. */
    private double mostMw(Generator plant) {
        double inCasesMw = study.runsCases()
                ? network.cases().stream()
                        .mapToDouble(named -> named.generation().outputMw(plant, named.loadScale()))
                        .max()
                        .orElseThrow()
                : Generation.greatest(network.cases()).outputMw(plant, 1);
        return followsAProfile(plant) && !study.runsCases()
                ? profiledMw.getOrDefault(plant.id(), 0.0)
                : study.followsWeather(plant, inputs) && !study.runsCases() ? plant.ratingMw() : inCasesMw;
    }

    private boolean followsAProfile(Generator plant) {
        return profiledMw.containsKey(plant.id());
    }

    private String counted() {
        Map<Boolean, Double> queued = plants.stream()
                .collect(Collectors.partitioningBy(
                        plant -> plant.contract().isQueued(), Collectors.summingDouble(this::mostMw)));
        return Numbers.brief(requireNonNull(queued.get(false))) + " MW existing, "
                + Numbers.brief(requireNonNull(queued.get(true))) + " MW queued";
    }

    /** Of plants that count for less than a planner would expect. */
    public List<String> generationWarnings() {
        List<Generator> steady = plants.stream()
                .filter(plant ->
                        plant.followsWeather() && !study.followsWeather(plant, inputs) && !followsAProfile(plant))
                .toList();
        List<Generator> stored = (study.runsCases() ? plants : steady)
                .stream()
                        .filter(plant -> plant.followsWeather()
                                && Generation.greatest(network.cases()).percentOf(plant) == null
                                && plant.pMw() < plant.ratingMw())
                        .toList();
        double solarMw = steady.stream()
                .filter(plant -> plant.plant() == Generator.Plant.SOLAR)
                .mapToDouble(this::mostMw)
                .sum();
        List<String> warnings = new ArrayList<>();
        if (!stored.isEmpty()) {
            warnings.add(
                    Numbers.brief(stored.stream()
                                    .mapToDouble(Generator::ratingMw)
                                    .sum())
                            + " MW of wind and solar plants are below their rating: they run as stored, at "
                            + Numbers.brief(
                                    stored.stream().mapToDouble(Generator::pMw).sum())
                            + " MW. The capacity is lower when they run. Give the cases their generation in the planning rules (--existing-percent on the command line).");
        }
        if (solarMw > 0 && study.concerns(Rule.TYPICAL_YEAR) && rules.has(Rule.TYPICAL_YEAR)) {
            warnings.add("In the year's energy, " + Numbers.brief(solarMw)
                    + " MW of solar plants have no irradiance series, and follow a synthetic typical year.");
        } else if (solarMw > 0 && study.concerns(Rule.YIELD_LOSS)) {
            warnings.add(
                    "In the year's energy, solar plants follow no irradiance series, and deliver "
                            + Numbers.brief(solarMw)
                            + " MW day and night. That overstates curtailment where they load a limit, and understates it where they ease one, such as the voltage step.");
        }
        network.queuedWithoutOutput()
                .forEach(unit -> warnings.add(Words.capitalised(new Names(network).of(unit))
                        + " is in the queue with no contracted output, and counts as 0 MW."));
        return warnings;
    }

    private String outages(Names names) {
        if (!rules.has(Rule.OUTAGES) || !study.whyNot(Rule.OUTAGES, network).isEmpty()) {
            return "None: the network is intact in every case";
        }
        List<Branch> listed =
                network.branches().stream().filter(Branch::listedOutage).toList();
        return Stream.concat(
                        Stream.of(
                                listed.isEmpty()
                                        ? "Each of the "
                                                + Words.count(
                                                        network.branches().stream()
                                                                .filter(Branch::inService)
                                                                .count(),
                                                        "closed branch",
                                                        "closed branches")
                                                + " in turn"
                                        : "Each of these in turn: "
                                                + listed.stream().map(names::of).collect(joining(", "))),
                        network.outages().stream()
                                .filter(outage -> !outage.branches().isEmpty())
                                .map(outage -> outage.id() + " ("
                                        + outage.branches().stream()
                                                .map(id -> names.of(network.branch(id)))
                                                .collect(joining(" with "))
                                        + ")"))
                .collect(joining("; "));
    }
}
