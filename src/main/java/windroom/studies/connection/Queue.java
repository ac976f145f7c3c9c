package windroom.studies.connection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import windroom.grid.Contract;
import windroom.grid.Names;
import windroom.grid.Request;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.progress.Progress;
import windroom.study.StudyInputs;
import windroom.text.Words;

/** Goes through the register in its order. Each request is judged after all the accepted ones, and the open ones ahead of it that count. */
final class Queue {
    /** A request in its turn. One that cannot be assessed has the reason instead. */
    record Turn(
            Request request,
            ConnectionStudy study,
            Baseline baseline,
            Optional<Assessment> assessed,
            String trouble,
            boolean counts) {}

    private final ConnectionStudy study;
    private final StudyInputs applied;
    private final List<String> warnings = new ArrayList<>();

    /** With the open requests so far that count. */
    private Baseline now;

    private int place;

    /** The inputs have the rules applied, and so hold the accepted requests. */
    Queue(ConnectionStudy study, StudyInputs applied) {
        this.study = study;
        this.applied = applied;
        now = new Baseline(applied.network(), applied.rules());
        place = applied.network().generators().stream()
                .mapToInt(unit -> unit.contract().place())
                .max()
                .orElse(0);
    }

    List<Request> requests() {
        return applied.network().desk().requests();
    }

    boolean hasOpenRequests() {
        return requests().stream().anyMatch(request -> request.status() == Request.Status.OPEN);
    }

    private Baseline without(Request request) {
        // While it is marked as accepted, the rules would add it again.
        return request.isCountedIn(now.network)
                ? new Baseline(
                        request.removeFrom(now.network)
                                .withDesk(now.network
                                        .desk()
                                        .withRequest(request.id(), own -> own.withStatus(Request.Status.OPEN))),
                        now.rules)
                : now;
    }

    /** The next request in the queue. */
    Turn take(Request request, Progress progress) {
        Baseline baseline = without(request);
        Optional<Assessment> assessed = Optional.empty();
        ConnectionStudy own = study;
        String trouble = "";
        try {
            Require.that(
                    request.hasSiteIn(baseline.network),
                    "",
                    "its site, " + new Names(baseline.network).busLabel(request.site()) + ", is not in the network");
            own = study.of(request, baseline.network).equipped();
            assessed = Optional.of(new Assessment(own, baseline, own.options().get(0), progress.quiet()));
        } catch (BadInput refusal) {
            trouble = String.valueOf(refusal.getMessage());
            warnings.add(Words.capitalised(request.label()) + " cannot be assessed: " + trouble + ".");
        }
        boolean counts = request.status() == Request.Status.OPEN
                && assessed.filter(found -> study.terms().isOn(ConnectionTerm.ALL_OPEN_COUNT)
                                || (!found.fails() && found.firm().isSolved()))
                        .isPresent();
        if (counts) {
            now.forgetOutages();
            now = new Baseline(request.addTo(now.network, Contract.Status.APPLIED, ++place), now.rules);
        }
        return new Turn(request, own, baseline, assessed, trouble, counts || request.isCountedIn(now.network));
    }

    /** What the study's own request is judged on. One that is not in the register stands at its end, unless it names a place. */
    Baseline ahead(Progress progress) {
        Optional<Request> own =
                applied.network().desk().request(study.applicant().reference());
        own.filter(request -> request.status() == Request.Status.CONNECTED)
                .ifPresent(request -> warnings.add(Words.capitalised(request.label())
                        + " is connected already, so this study adds it a second time."));
        List<Request> open = requests().stream()
                .takeWhile(request -> !own.equals(Optional.of(request)))
                .filter(request -> request.status() == Request.Status.OPEN
                        && (own.isPresent() || study.terms().whole(ConnectionTerm.PLACE) == 0))
                .toList();
        for (Request request : open) {
            progress.report((double) open.indexOf(request) / open.size(), "The queue ahead, " + request.id());
            take(request, progress);
        }
        return own.map(this::without).orElse(now);
    }

    List<String> warnings() {
        return warnings;
    }
}
