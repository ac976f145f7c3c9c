package windroom.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import windroom.grid.Pipeline;
import windroom.grid.PlannedWork;
import windroom.grid.Reinforcement;
import windroom.grid.Request;
import windroom.project.NamedStudy;
import windroom.project.Project;
import windroom.project.StudyKind;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.RegisterStudy;
import windroom.studies.connection.VariantReport;
import windroom.text.Numbers;
import windroom.text.Words;

/** Edits of the register and the planned works. */
public final class PipelineEdits {
    private PipelineEdits() {}

    public static Project change(Project project, UnaryOperator<Pipeline> change) {
        return project.withNetwork(
                project.network().withPipeline(change.apply(project.network().pipeline())));
    }

    /** One whose reference is known takes that row's place. Each other one joins the queue behind all that were received no later. */
    public static Project importing(Project project, List<Request> read) {
        return change(project, pipeline -> {
            Map<String, Request> byReference = read.stream().collect(Collectors.toMap(Request::id, request -> request));
            List<Request> queue = new ArrayList<>(pipeline.requests().stream()
                    .map(old -> byReference.getOrDefault(old.id(), old))
                    .toList());
            for (Request fresh : read.stream()
                    .filter(request -> pipeline.request(request.id()).isEmpty())
                    .toList()) {
                int place = queue.size();
                while (place > 0
                        && fresh.date() != null
                        && queue.get(place - 1).date() != null
                        && requireNonNull(queue.get(place - 1).date()).isAfter(fresh.date())) {
                    place--;
                }
                queue.add(place, fresh);
            }
            return pipeline.withRequests(queue);
        });
    }

    /** The project's study of the queue. Without one, it is a new one with the settings of the first connection request. */
    public static NamedStudy registerStudy(Project project) {
        return project.studies().stream()
                .filter(named -> named.study() instanceof RegisterStudy)
                .findFirst()
                .orElseGet(() -> new NamedStudy(
                        Words.unused(
                                StudyKind.REQUESTS.title,
                                project.studies().stream().map(NamedStudy::name)),
                        RegisterStudy.like(project.studies().stream()
                                .map(NamedStudy::study)
                                .filter(ConnectionStudy.class::isInstance)
                                .map(ConnectionStudy.class::cast)
                                .findFirst()
                                .orElseGet(() -> ConnectionStudy.usualFor(project.inputs()))),
                        null));
    }

    /** The works on the network are planned and switched on. A feeder and Q(U) go into the request's own study. */
    public static Project planning(Project project, String studyName, VariantReport.Stored variant) {
        List<PlannedWork> works = new ArrayList<>(project.network().pipeline().works());
        for (VariantReport.Item item : variant.items().stream()
                .filter(one -> one.work().kind().changesTheNetwork())
                .toList()) {
            works.add(new PlannedWork(
                    Words.unused(item.text(), works.stream().map(PlannedWork::id)), true, item.work(), item.cost()));
        }
        Project planned = change(project, pipeline -> pipeline.withWorks(works));
        if (project.study(studyName).orElseThrow().study() instanceof ConnectionStudy request) {
            return planned.withStudy(
                    studyName,
                    named -> named.withStudy(request.building(
                            variant.works(), variant.option(), project.network().pipeline())));
        }
        // A row of the register has no control of its own, and a feeder moves its site.
        return variant.works().stream()
                .filter(work -> work.kind() == Reinforcement.Kind.FEEDER)
                .findFirst()
                .map(feeder -> change(
                        planned,
                        pipeline -> pipeline.withRequest(
                                variant.option(),
                                row -> row.withSite(feeder.element())
                                        .withLengthKm(Numbers.tidy(row.lengthKm() + feeder.size())))))
                .orElse(planned);
    }
}
