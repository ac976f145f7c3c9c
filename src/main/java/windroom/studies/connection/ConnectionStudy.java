package windroom.studies.connection;

import static java.util.Objects.requireNonNull;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Desk;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.grid.Reinforcement;
import windroom.grid.Request;
import windroom.grid.WindMachine;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.operation.BusCapacity;
import windroom.operation.FarmInfeed;
import windroom.operation.MapSettings;
import windroom.operation.Overrides;
import windroom.operation.Rule;
import windroom.operation.Situations;
import windroom.progress.Progress;
import windroom.resource.Quantity;
import windroom.study.Assumptions;
import windroom.study.BusRenaming;
import windroom.study.Focus;
import windroom.study.HourlyStudy;
import windroom.study.NetworkStudy;
import windroom.study.Parameter;
import windroom.study.Promising;
import windroom.study.Result;
import windroom.study.Settings;
import windroom.study.SitedStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.study.StudyType;
import windroom.study.Value;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * A request to connect a plant or a load, with the ways in which it might be done.
 *
 * @param windSite whose wind the farm and all other wind plants follow; empty for each one's own bus's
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
        FarmInfeed infeed,
        Overrides overrides,
        Applicant applicant)
        implements HourlyStudy, Promising, ConnectionStudyBuilder.With {
    public static final int MOST_OPTIONS = 10;

    public ConnectionStudy {
        options = List.copyOf(options);
        Require.distinct("option", options, ConnectionOption::name);
        Require.between("", "the number of options", options.size(), 0, MOST_OPTIONS);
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
                FarmInfeed.USUAL,
                Overrides.NONE,
                Applicant.NONE);
    }

    @Override
    public boolean readsDesk() {
        return true;
    }

    /** For one request of the register, at its own site. */
    public ConnectionStudy of(Request request, Network network) {
        return asking(request)
                .withOptions(List.of(OptionFinder.priced(
                        this,
                        network,
                        request.id(),
                        request.site(),
                        request.site(),
                        request.lengthKm(),
                        request.mw())));
    }

    private ConnectionStudy asking(Request request) {
        return withApplicant(Applicant.of(request)).withTerms(terms.with(ConnectionTerm.REQUEST, request.mw()));
    }

    /** A line of the given length to a bus, with its bay, at the catalogue's prices. */
    public ConnectionOption optionAt(String bus, double lengthKm, Network network) {
        return OptionFinder.priced(
                this, network, Words.capitalised(new Names(network).busLabel(bus)), bus, bus, lengthKm, requestMw());
    }

    /** As the register has it, if it is there. */
    public ConnectionStudy registered(Network network) {
        return network.desk().request(applicant.reference()).map(this::asking).orElse(this);
    }

    /** Solar plants and storage have full converters. */
    ConnectionStudy equipped() {
        return applicant.technology() == Request.Technology.WIND
                ? this
                : withMachine(machine instanceof WindMachine.Dfig ? machine : WindMachine.Dfig.UNITY)
                        .withInfeed(infeed.fullConverter() ? infeed : new FarmInfeed(true, null));
    }

    /** With Q(U), where that is among the works. */
    ConnectionStudy after(List<Reinforcement> works) {
        return machine instanceof WindMachine.Dfig own
                        && works.stream().anyMatch(work -> work.kind() == Reinforcement.Kind.VOLTAGE_CONTROL)
                ? withMachine(new WindMachine.Dfig(WindMachine.Reactive.DROOP, own.powerFactor()))
                : this;
    }

    /** With those of a variant's works that change the plant, or the way of the named option. */
    public ConnectionStudy building(List<Reinforcement> works, String optionName, Desk desk) {
        return after(works)
                .withOptions(options.stream()
                        .map(option -> option.name().equals(optionName) ? option.after(works, desk) : option)
                        .toList());
    }

    /** With those of some more options that go to a place which it has not yet. */
    public ConnectionStudy adding(List<ConnectionOption> more) {
        Stream<ConnectionOption> fresh = more.stream()
                .filter(added -> options.stream()
                        .noneMatch(own -> own.name().equals(added.name())
                                || (own.isTee() == added.isTee() && own.at().equals(added.at()))));
        return withOptions(
                Stream.concat(options.stream(), fresh).limit(MOST_OPTIONS).toList());
    }

    /** With a tee into the middle of a line or, where it has one there, without. */
    public ConnectionStudy togglingTee(Branch line, Names names) {
        List<ConnectionOption> others = options.stream()
                .filter(option -> !(option.isTee() && option.at().equals(line.id())))
                .toList();
        return withOptions(
                others.size() < options.size()
                        ? others
                        : Stream.concat(
                                        options.stream(),
                                        Stream.of(ConnectionOption.usualAt(line.id())
                                                .withTeePercent(50.0)
                                                .withName(Words.unused(
                                                        "Tee into " + names.alone(line),
                                                        options.stream().map(ConnectionOption::name)))))
                                .toList());
    }

    /** With the best few ways to connect a plant that stands near a bus, in place of its options. */
    public ConnectionStudy proposing(String site, double lengthKm, StudyInputs inputs, Progress progress) {
        ConnectionStudy asked = registered(inputs.network());
        return asked.withOptions(new OptionFinder(
                        asked.equipped(),
                        new Queue(asked, ruled(inputs), 1, progress)
                                .ahead(progress.part(0, 0.7))
                                .facing(asked, site),
                        site,
                        lengthKm)
                .propose(progress.part(0.7, 1)));
    }

    @Override
    public StudyType type() {
        return StudyType.CONNECTION;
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
        return at(buses, Names.BY_ID);
    }

    @Override
    public SitedStudy at(List<String> buses, Names names) {
        List<ConnectionOption> kept = new ArrayList<>(options.stream()
                .filter(option -> option.isTee() || buses.contains(option.at()))
                .toList());
        for (String bus :
                buses.stream().filter(Predicate.not(candidates()::contains)).toList()) {
            ConnectionOption added = ConnectionOption.usualAt(bus);
            kept.add(added.withName(
                    Words.unused(added.title(names), kept.stream().map(ConnectionOption::name))));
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
    public Study afterRenamingSeries(UnaryOperator<String> renaming) {
        return withWindSite(renaming.apply(windSite))
                .reading(turbine, renaming.apply(loadSeries), renaming.apply(sunSeries));
    }

    @Override
    public HourlyStudy reading(String type, String load, String sun) {
        return withTurbine(type).withLoadSeries(load).withSunSeries(sun);
    }

    @Override
    public NetworkStudy overriding(Overrides changed) {
        return withOverrides(changed);
    }

    @Override
    public MapSettings liveMap(Network network) {
        return MapSettings.USUAL.withMachine(machine).withInfeed(infeed);
    }

    @Override
    public boolean concerns(Rule rule) {
        return !Rule.OF_MONEY.contains(rule) && !Rule.OF_INVESTMENT.contains(rule);
    }

    @Override
    public String whyNot(Rule rule, Network network) {
        return "";
    }

    @Override
    public boolean runsCases() {
        return true;
    }

    /** Plants behind the request in the queue are left out. */
    @Override
    public Network judged(Network network) {
        int place = terms.whole(ConnectionTerm.PLACE);
        return place == 0
                ? network
                : network.withGenerators(network.generators().stream()
                        .map(unit ->
                                unit.contract().isQueued() && unit.contract().place() >= place
                                        ? unit.withInService(false)
                                        : unit)
                        .toList());
    }

    /** The rules' limits go into the network once, so that an option's works and reinforcements can have their own. */
    StudyInputs applied(StudyInputs ruled) {
        return ruled.withNetwork(ruled.rules().applyTo(judged(ruled.network())))
                .withRules(ruled.rules().onceApplied());
    }

    /** An option's firm capacity, and the situation that sets it. The inputs hold the project's own rules. */
    public BusCapacity firm(StudyInputs inputs, ConnectionOption option, Progress progress) {
        ConnectionStudy asked = registered(inputs.network());
        return new Assessment(
                        asked.equipped(),
                        new Queue(asked, ruled(inputs), 1, progress)
                                .ahead(progress.quiet())
                                .facing(
                                        asked,
                                        option.isTee()
                                                ? inputs.network()
                                                        .branch(option.at())
                                                        .to()
                                                : option.at()),
                        option,
                        progress)
                .firm();
    }

    @Override
    public List<Parameter> ownParameters() {
        return Stream.concat(
                        terms.parameters(this::withTerms).stream(), Parameter.of(machine, this::withMachine).stream())
                .toList();
    }

    @Override
    public void describeOwn(Assumptions into) {
        into.put("Study", "Connection request")
                .put("Reference", applicant.reference())
                .put("Applicant", applicant.name())
                .put(
                        "Technology",
                        applicant.technology() == Request.Technology.WIND
                                ? ""
                                : applicant.technology().key());
        equipped().describePlant(into);
        titled(into.names)
                .forEach(option -> into.put(
                        "Option " + option.name(),
                        (option.isTee()
                                        ? "Tee into branch " + into.names.branch(option.at()) + " at "
                                                + Numbers.brief(requireNonNull(option.teePercent())) + " %"
                                        : "At " + into.names.busLabel(option.at()))
                                + "; " + Numbers.brief(option.lengthKm()) + " km of "
                                + (option.lineType().isEmpty() ? "the smallest line that fits" : option.lineType())
                                + (option.transformerMva() > 0
                                        ? "; " + Numbers.brief(option.transformerMva()) + " MVA, uk "
                                                + Numbers.brief(option.ukPercent()) + " %"
                                        : "")
                                + "; costs " + Numbers.fixed(option.cost(), 0)));
    }

    void describePlant(Assumptions into) {
        into.put("Machine", Words.capitalised(infeed.naming(machine)))
                .put(
                        "Other plants",
                        "Those that are connected or ahead in the queue, at the share of their rating or contract that each case sets")
                .put(
                        "Fault infeed of the farm",
                        infeed.describe(machine) + (infeed.currentPu() == null ? " (assumed)" : ""));
    }

    @Override
    public StudyInputs readsData(StudyInputs inputs) {
        Stream<String> buses = Stream.concat(
                inputs.network().desk().requests().stream().map(Request::site),
                options.stream()
                        .flatMap(option -> !option.isTee()
                                ? Stream.of(option.at())
                                : inputs.network().branches().stream()
                                        .filter(line -> line.id().equals(option.at()))
                                        .map(Branch::from)));
        return (windSite.isEmpty()
                        ? inputs.withWindOfPlantsAndAt(buses.toList())
                        : inputs.withSites(
                                inputs.windSites().stream()
                                        .filter(site -> site.name().equals(windSite))
                                        .toList(),
                                Map.of()))
                .withOnly(turbine, List.of(loadSeries, sunSeries));
    }

    /** The seed matters only for a wind site that has no record. */
    @Override
    public Result solve(StudyInputs inputs, long seed, Progress progress) {
        ConnectionStudy asked = registered(inputs.network());
        var queue = new Queue(asked, inputs, seed, progress);
        List<ConnectionOption> titled = titled(new Names(inputs.network()));
        List<Answer> answers = asked.answers(queue, titled, Answer.Depth.FULL, progress);
        return new ConnectionReport(asked, asked.on(queue.now(), inputs), answers, queue.conditions(answers.get(0)))
                .result()
                .with(List.of(), queue.warnings())
                .withEachTable(table -> table.mapping(column -> column == 0, cell -> withStoredName(cell, titled)));
    }

    /** The best first. */
    private List<Answer> answers(Queue queue, List<ConnectionOption> titled, Answer.Depth depth, Progress progress) {
        Require.that(hasSites(), "", "the request has no option; pick a bus, or add a tee");
        double start = queue.waiting().isEmpty() ? 0 : 0.3;
        queue.ahead(progress.part(0, start));
        return IntStream.range(0, titled.size())
                .mapToObj(index -> BadInput.inside(
                        "option " + titled.get(index).name(),
                        () -> queue.answer(
                                equipped(),
                                titled.get(index),
                                depth,
                                progress.part(start, 1)
                                        .part((double) index / titled.size(), (index + 1.0) / titled.size()))))
                .sorted(Answer.BEST_FIRST)
                .toList();
    }

    @Override
    public Map<String, Situations> promised(StudyInputs inputs, long seed, Progress progress) {
        ConnectionStudy asked = registered(inputs.network());
        var queue = new Queue(asked, ruled(inputs), seed, progress);
        Answer best = asked.answers(queue, titled(new Names(inputs.network())), Answer.Depth.OFFER, progress)
                .get(0);
        if (best.verdict() != Answer.Verdict.NO) {
            String reference = applicant.reference().isBlank() ? "of this study" : applicant.reference();
            queue.reserve(
                    Request.open(
                            reference,
                            best.assessed().connected.anchors.get(0),
                            asked.requestMw(),
                            asked.applicant.technology()),
                    best);
        }
        return queue.now().promised();
    }

    /** What its flexible offer reads. */
    StudyInputs on(Baseline baseline, StudyInputs ruled) {
        StudyInputs own = readsData(ruled.withNetwork(baseline.network)).withRules(baseline.rules);
        Require.that(
                applicant.technology() != Request.Technology.WIND
                        || !(windSite.isEmpty() ? ruled : own).windSites().isEmpty(),
                "",
                windSite.isEmpty()
                        ? "the project holds no wind site"
                        : "there is no wind site named " + Words.quoted(windSite));
        return own;
    }

    /** The options under the names that people see. Where two would share one, all keep their own. */
    public List<ConnectionOption> titled(Names names) {
        List<ConnectionOption> all = options.stream()
                .map(option -> option.withName(option.title(names)))
                .toList();
        return all.stream().map(ConnectionOption::name).distinct().count() == all.size() ? all : options;
    }

    /** Scripts know an option, and the buses of its works, by the name that is stored. */
    private Value withStoredName(Value label, List<ConnectionOption> titled) {
        return IntStream.range(0, options.size())
                .filter(index -> Pattern.compile(Pattern.quote(titled.get(index).name()) + "($|: |, variant)")
                        .matcher(label.id())
                        .lookingAt())
                .mapToObj(index -> Value.named(
                        label.id()
                                .replaceAll(
                                        "^" + Pattern.quote(titled.get(index).name()) + "|"
                                                + Pattern.quote(
                                                        titled.get(index).name())
                                                + "(?= (farm|tee|collector|substation))",
                                        Matcher.quoteReplacement(
                                                options.get(index).name())),
                        label.display(0)))
                .findFirst()
                .orElse(label);
    }

    @Override
    public long unchangedPrices() {
        return terms.unchangedPrices();
    }

    @Override
    public Focus focus() {
        return Focus.on(
                "Can the requested " + applicant.plant() + " be connected, where, and on what terms?",
                "options",
                "firmMw",
                "requestMw",
                "cost",
                "curtailed",
                "ratio");
    }

    @Override
    public NetworkStudy using(WindMachine other) {
        return withMachine(other);
    }
}
