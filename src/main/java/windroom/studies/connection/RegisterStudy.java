package windroom.studies.connection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import windroom.engine.Assumptions;
import windroom.engine.DeclaredStudy;
import windroom.engine.Focus;
import windroom.engine.Promising;
import windroom.engine.SeriesStudy;
import windroom.engine.StudyInputs;
import windroom.engine.StudyType;
import windroom.grid.Network;
import windroom.grid.Request;
import windroom.input.Require;
import windroom.operation.firm.Situations;
import windroom.progress.Progress;
import windroom.result.Result;
import windroom.setting.Setting;
import windroom.setting.Settings;
import windroom.studies.connection.check.BuiltOffers;

/** Assesses every request of the register, in the order of the queue. */
public final class RegisterStudy extends DeclaredStudy<RegisterStudy> implements SeriesStudy, Promising {
    public static final RegisterStudy USUAL = like(ConnectionStudy.USUAL);

    private RegisterStudy(Settings settings) {
        super(StudyType.REGISTER, settings, RegisterStudy::new);
    }

    /** With a request's settings, but for those that the register gives. */
    public static RegisterStudy like(ConnectionStudy request) {
        return new RegisterStudy(request.settings().only(Predicate.not(ConnectionTerm::isOfOneRequest)));
    }

    /** The settings that each request is assessed under. */
    public ConnectionStudy each() {
        return ConnectionStudy.USUAL.withSettings(
                ConnectionStudy.USUAL.settings().with(settings()));
    }

    @Override
    public String lacks(Network network) {
        return network.pipeline().requests().stream().anyMatch(Request::isQueued)
                ? ""
                : "the register has no open or accepted request";
    }

    @Override
    public Result solve(StudyInputs inputs, long seed, Progress progress) {
        var queue = new Queue(each(), inputs, seed, progress);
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
                .result(queue.exceeded, queue.warnings());
    }

    @Override
    public Map<String, Situations> promised(StudyInputs inputs, long seed, Progress progress) {
        return new Queue(each(), ruled(inputs), seed, progress)
                .ahead(progress)
                .now()
                .promised();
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
    protected void describeOwn(Assumptions into) {
        into.put("Study", "Queue of requests");
        each().describePlant(into);
        into.put(
                "Fault infeed of other requests",
                "Assumed by their technology: a DFIG for wind, a full converter for solar and storage, and none for demand");
    }

    @Override
    protected StudyInputs readsData(StudyInputs inputs) {
        return each().readsData(inputs);
    }

    @Override
    public boolean concerns(Setting<?> rule) {
        return each().concerns(rule);
    }

    @Override
    public StudyInputs ruled(StudyInputs inputs) {
        return each().ruled(inputs);
    }
}
