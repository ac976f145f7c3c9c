package windroom.ui.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import windroom.engine.Common;
import windroom.engine.StudyInputs;
import windroom.project.Run;
import windroom.result.Result;
import windroom.result.Table;
import windroom.studies.capacity.CapacityStudy;
import windroom.studies.capacity.PlanSearch;
import windroom.studies.capacity.PlanTerm;
import windroom.text.Numbers;
import windroom.ui.session.Document;
import windroom.ui.session.Failures;
import windroom.ui.session.Job;
import windroom.ui.session.Jobs;
import windroom.ui.session.Runs;

/** What the best farm at each bus would earn under the chosen capacity plan's settings, whichever candidates it has. */
final class LiveEarnings {
    /** Empty until the first is known. It stays while the next is found, so that the colours do not flicker. */
    final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());

    private final Document document;
    private final Runs runs;
    private final Jobs jobs;
    private List<Object> asked = List.of();
    private Optional<Job<Result>> job = Optional.empty();

    LiveEarnings(Document document, Runs runs, Jobs jobs) {
        this.document = document;
        this.runs = runs;
        this.jobs = jobs;
    }

    /** The chosen plan's answer, as far as it has got; empty while that is stale. */
    Optional<Result> answer() {
        return document.study()
                .filter(named -> named.study() instanceof CapacityStudy)
                .flatMap(named -> runs.preview(named.name())
                        .or(() -> Optional.ofNullable(named.run())
                                .filter(any -> !document.isStale(named))
                                .map(Run::result)));
    }

    /** Whether the chosen plan has itself valued every bus. */
    boolean isAnswered() {
        return answer().filter(found -> found.hasTable(CapacityStudy.BUSES)).isPresent();
    }

    void refresh() {
        Optional<CapacityStudy> plan = document.study(CapacityStudy.class);
        StudyInputs inputs = document.project().inputs();
        List<Object> now = List.of(plan.map(own -> own.with(Common.CANDIDATES, List.of())), inputs);
        boolean willAnswer = plan.filter(
                        own -> own.candidates().isEmpty() && own.get(PlanTerm.SEARCH) == PlanSearch.DIRECT)
                .flatMap(any -> document.study())
                .flatMap(named -> runs.job(named.name()))
                .isPresent();
        if (now.equals(asked) || (willAnswer && !isAnswered())) {
            return;
        }
        stop();
        asked = now;
        if (plan.isEmpty() || isAnswered()) {
            result.set(answer());
        } else {
            job = Optional.of(jobs.quietly(
                    progress -> plan.get().atEveryBus(inputs, progress),
                    found -> end(found),
                    failure -> end(Result.unsolved(Failures.explain(failure), List.of()))));
        }
    }

    private void end(Result found) {
        job = Optional.empty();
        result.set(Optional.of(found));
    }

    void stop() {
        job.ifPresent(Job::stop);
        job = Optional.empty();
        asked = List.of();
    }

    private Optional<Table> buses() {
        return result.get()
                .filter(found -> found.hasTable(CapacityStudy.BUSES))
                .map(found -> found.table(CapacityStudy.BUSES));
    }

    /** In thousands a year, and 0 where no farm pays. */
    Map<String, Double> byBus() {
        Map<String, Double> thousands = new HashMap<>();
        buses().ifPresent(table ->
                table.byId("netBenefit").forEach((bus, amount) -> thousands.put(bus, Math.max(0, amount) / 1000)));
        return thousands;
    }

    String unit() {
        return "k" + document.project().inputs().currency() + "/year";
    }

    /** "2 × NREL 7 MW would earn 1.10 M$ a year". */
    Optional<String> at(String bus) {
        return buses().flatMap(table -> IntStream.range(0, table.rows().size())
                .filter(row -> table.cell(row, "bus").id().equals(bus))
                .boxed()
                .findFirst()
                .map(row -> table.cell(row, "netBenefit").number() <= 0
                        ? "No farm pays"
                        : table.cell(row, "count").display(0) + " × "
                                + table.cell(row, "turbine").id() + " would earn "
                                + Numbers.money(
                                        table.cell(row, "netBenefit").number(),
                                        document.project().inputs().currency())
                                + " a year"));
    }

    String note() {
        if (document.study(CapacityStudy.class).isEmpty()) {
            return "Choose a capacity plan to see what the best farm at each bus would earn.";
        }
        return result.get()
                .filter(found -> !found.solved())
                .map(Result::headline)
                .orElseGet(() -> "What the best farm at each bus would earn on its own."
                        + (job.isPresent() || result.get().isEmpty() ? " Valuing…" : "")
                        + answer().filter(Result::solved)
                                .map(found -> " " + found.verdict())
                                .orElse(""));
    }
}
