package windroom.edit.update;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import windroom.collect.Lists;
import windroom.engine.Study;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Element;
import windroom.grid.Generator;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.Request;
import windroom.project.NamedStudy;
import windroom.project.Project;
import windroom.resource.ProfileTable;
import windroom.setting.Referent;
import windroom.setting.Renaming;
import windroom.text.Words;

/** What in a project refers to an element, in words. */
final class Dependants {
    private Dependants() {}

    static List<String> of(Element element, Project project) {
        Network network = project.network();
        String id = element.id();
        if (element instanceof Bus) {
            var without = Renaming.of(id, Optional.empty(), Referent.BUS);
            return Lists.joined(
                    studies(project, study -> study.afterRenaming(without)),
                    network.pipeline().requests().stream()
                            .filter(request -> request.site().equals(id))
                            .map(Request::label),
                    network.pipeline().works().stream()
                            .filter(planned -> planned.work().kind().isAtABus()
                                    && planned.work().element().equals(id))
                            .map(Element::label),
                    Stream.ofNullable(project.inputs().siteByBus().get(id))
                            .map(site -> "wind site " + Words.quoted(site)));
        }
        if (element instanceof Branch) {
            return Lists.joined(
                    studies(project, study -> study.afterRenaming(Renaming.of(id, Optional.empty(), Referent.BRANCH))),
                    network.cases().stream()
                            .filter(named -> named.opened().contains(id)
                                    || named.closed().contains(id))
                            .map(named ->
                                    named.label() + (named.closed().contains(id) ? ", which still closes it," : "")),
                    network.outages().stream()
                            .filter(outage -> outage.branches().contains(id)
                                    || outage.closed().contains(id))
                            .map(outage ->
                                    outage.label() + (outage.closed().contains(id) ? ", which still closes it," : "")),
                    network.pipeline().works().stream()
                            .filter(planned -> planned.work().branches().contains(id))
                            .map(Element::label));
        }
        ProfileTable profiles = project.inputs().profileTable();
        UnaryOperator<String> same = UnaryOperator.identity();
        UnaryOperator<String> dropping = one -> one.equals(id) ? "" : one;
        return profiles.isEmpty()
                        || profiles.following(
                                        network,
                                        element instanceof Load ? dropping : same,
                                        element instanceof Generator ? dropping : same)
                                .equals(profiles.following(network, same, same))
                ? List.of()
                : List.of("a profile");
    }

    private static Stream<String> studies(Project project, UnaryOperator<Study> change) {
        return project.studies().stream()
                .filter(named -> !change.apply(named.study()).equals(named.study()))
                .map(NamedStudy::name)
                .map(name -> "study " + Words.quoted(name));
    }
}
