package windroom.studies.connection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import windroom.grid.Network;
import windroom.grid.Request;
import windroom.grid.WindMachine;
import windroom.input.Require;
import windroom.operation.MapSettings;
import windroom.operation.Overrides;
import windroom.operation.Rule;
import windroom.operation.Situations;
import windroom.progress.Progress;
import windroom.study.Assumptions;
import windroom.study.Focus;
import windroom.study.NetworkStudy;
import windroom.study.Parameter;
import windroom.study.Promising;
import windroom.study.Result;
import windroom.study.SeriesStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.study.StudyType;

/**
 * Assesses every request of the register, in the order of the queue.
 *
 * @param each the settings that each request is assessed under
 */
public record RegisterStudy(ConnectionStudy each) implements SeriesStudy, Promising {

    /** The register gives these. */
    public static final Set<ConnectionTerm> UNUSED = Set.of(ConnectionTerm.REQUEST, ConnectionTerm.PLACE);

    public RegisterStudy {
        each = each.withOptions(List.of()).withApplicant(Applicant.NONE);
        for (ConnectionTerm term : UNUSED) {
            each = each.withTerms(each.terms().with(term, term.spec().usual()));
        }
    }

    @Override
    public Result solve(StudyInputs inputs, long seed, Progress progress) {
        var queue = new Queue(each, inputs, seed, progress);
        List<Request> waiting = queue.waiting();
        Require.that(
                !waiting.isEmpty(),
                "",
                "the register has no open or accepted request; import one, or add a row on the Requests page");
        List<Queue.Turn> turns = new ArrayList<>();
        for (Request request : waiting) {
            progress.report(0.95 * turns.size() / waiting.size(), "Assessing " + request.id());
            turns.add(queue.take(request, Answer.Depth.OFFER, progress));
        }
        return new RegisterReport(inputs, turns, new BuiltOffers(queue.now(), progress.part(0.95, 1)))
                .result(queue.warnings());
    }

    @Override
    public Map<String, Situations> promised(StudyInputs inputs, long seed, Progress progress) {
        return new Queue(each, ruled(inputs), seed, progress)
                .ahead(progress)
                .now()
                .promised();
    }

    @Override
    public StudyType type() {
        return StudyType.REGISTER;
    }

    @Override
    public boolean readsDesk() {
        return true;
    }

    @Override
    public Focus focus() {
        return Focus.on(
                "Which of the requests in the queue can be connected, and on what terms?",
                "requests",
                "countedMw",
                "requestedMw",
                "assessed",
                "firmCount",
                "worksCost");
    }

    @Override
    public void describeOwn(Assumptions into) {
        into.put("Study", "Queue of requests");
        each.describePlant(into);
        into.put(
                "Fault infeed of other requests",
                "Assumed by their technology: a DFIG for wind, a full converter for solar and storage, and none for demand");
    }

    @Override
    public List<Parameter> ownParameters() {
        return Stream.concat(
                        each.terms().parameters(terms -> new RegisterStudy(each.withTerms(terms))).stream()
                                .filter(parameter -> UNUSED.stream()
                                        .noneMatch(term -> term.spec().key().equals(parameter.key()))),
                        Parameter.of(machine(), this::using).stream())
                .toList();
    }

    @Override
    public Overrides overrides() {
        return each.overrides();
    }

    @Override
    public NetworkStudy overriding(Overrides changed) {
        return new RegisterStudy(each.withOverrides(changed));
    }

    @Override
    public WindMachine machine() {
        return each.machine();
    }

    @Override
    public NetworkStudy using(WindMachine other) {
        return new RegisterStudy(each.withMachine(other));
    }

    @Override
    public StudyInputs readsData(StudyInputs inputs) {
        return each.readsData(inputs);
    }

    @Override
    public MapSettings liveMap(Network network) {
        return each.liveMap(network);
    }

    @Override
    public boolean concerns(Rule rule) {
        return each.concerns(rule);
    }

    @Override
    public String whyNot(Rule rule, Network network) {
        return "";
    }

    @Override
    public boolean runsCases() {
        return true;
    }

    @Override
    public long unchangedPrices() {
        return each.unchangedPrices();
    }

    @Override
    public String turbine() {
        return each.turbine();
    }

    @Override
    public String loadSeries() {
        return each.loadSeries();
    }

    @Override
    public String sunSeries() {
        return each.sunSeries();
    }

    @Override
    public SeriesStudy reading(String type, String load, String sun) {
        return new RegisterStudy(each.withTurbine(type).withLoadSeries(load).withSunSeries(sun));
    }

    @Override
    public Study afterRenamingSeries(UnaryOperator<String> renaming) {
        return new RegisterStudy((ConnectionStudy) each.afterRenamingSeries(renaming));
    }
}
