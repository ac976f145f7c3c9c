package windroom.ui.network;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Topology;
import windroom.project.Project;
import windroom.resource.WindSite;
import windroom.study.StudyInputs;
import windroom.text.Numbers;
import windroom.text.Words;
import windroom.ui.session.Document;
import windroom.ui.session.Selection;

/** What the inspector says of the selected element. */
public final class InspectorViewModel {
    /** A named value, which may lead to another element. */
    record Fact(String name, String value, Selection link) {
        Fact(String name, String value) {
            this(name, value, Selection.NOTHING);
        }
    }

    final StringProperty title = new SimpleStringProperty("");
    final StringProperty subtitle = new SimpleStringProperty("");
    /** The large figure; empty where there is none. */
    final StringProperty room = new SimpleStringProperty("");

    final ObjectProperty<List<Fact>> facts = new SimpleObjectProperty<>(List.of());
    final BooleanProperty offersCandidate = new SimpleBooleanProperty();
    final BooleanProperty candidate = new SimpleBooleanProperty();
    final ObservableList<String> sites = FXCollections.observableArrayList();
    final StringProperty site = new SimpleStringProperty("");

    private final NetworkViewModel network;
    private final Document document;
    private boolean refreshing;

    public InspectorViewModel(NetworkViewModel network) {
        this.network = network;
        document = network.document();
        network.diagramProperty().addListener((property, before, now) -> refresh());
        document.selectionProperty().addListener((property, before, now) -> refresh());
        candidate.addListener((property, before, now) -> edit(bus -> network.setCandidates(List.of(bus), now)));
        site.addListener((property, before, now) ->
                edit(bus -> document.edit(project -> project.withWindAt(List.of(bus), now))));
        refresh();
    }

    private void edit(Consumer<String> change) {
        if (!refreshing) {
            change.accept(document.selectionProperty().get().id());
        }
    }

    void follow(Fact fact) {
        network.select(fact.link());
    }

    private void refresh() {
        refreshing = true;
        Selection selection = document.selectionProperty().get();
        Topology topology = network.topology();
        boolean isBus = selection.kind() == Selection.Kind.BUS && topology.hasBus(selection.id());
        offersCandidate.set(isBus && network.canBeCandidate(selection.id()));
        List<Branch> branches = topology.network().branches();
        if (isBus) {
            showBus(topology, selection.id());
        } else {
            IntStream.range(0, branches.size())
                    .filter(row -> Selection.branch(branches.get(row).id()).equals(selection))
                    .findFirst()
                    .ifPresentOrElse(row -> showBranch(branches.get(row), row), this::showProject);
        }
        refreshing = false;
    }

    private void showProject() {
        Project project = document.project();
        title.set("Nothing selected");
        subtitle.set("Click a bus to see its room for wind, and what stops more.");
        room.set("");
        facts.set(project.notes().isEmpty() ? List.of() : List.of(new Fact("About this project", project.notes())));
    }

    private void showBus(Topology topology, String id) {
        Bus bus = topology.bus(id);
        int row = topology.busRow(id);
        title.set("Bus " + id);
        subtitle.set(Stream.of(
                        bus.name(),
                        bus.nominalKv() > 0 ? Numbers.brief(bus.nominalKv()) + " kV" : "",
                        topology.isSlack(row) ? "slack" : "",
                        topology.isEnergised(row) ? "" : "de-energised")
                .filter(part -> !part.isEmpty())
                .collect(joining(" · ")));
        candidate.set(network.candidates().contains(id));
        StudyInputs inputs = document.project().inputs();
        List<String> names = inputs.windSites().stream().map(WindSite::name).toList();
        if (!names.equals(sites)) {
            sites.setAll(names);
        }
        site.set(names.isEmpty() ? "" : inputs.windAt(id).name());

        List<Fact> found = new ArrayList<>();
        double capacityMw = network.map().capacityMw(id);
        room.set(Double.isNaN(capacityMw) ? "" : Numbers.brief(capacityMw) + " MW");
        found.add(network.map()
                .at(id)
                .filter(known -> known.capacityMw() != null)
                .map(known -> new Fact("Stopped by", Words.capitalised(known.reason()), Selection.of(known.limit())))
                .orElseGet(() -> new Fact("Room for wind", network.room(id))));
        found.add(new Fact(
                "Voltage without wind",
                measure(network.map().voltagePu(row), "pu") + ", allowed "
                        + Numbers.brief(bus.voltagePu().min()) + " to "
                        + Numbers.brief(bus.voltagePu().max())));
        topology.network().loads().stream()
                .filter(load -> load.bus().equals(id))
                .forEach(load ->
                        found.add(new Fact("Load", measure(load.pMw(), "MW") + ", " + measure(load.qMvar(), "Mvar"))));
        topology.network().generators().stream()
                .filter(unit -> unit.bus().equals(id) && unit.inService())
                .forEach(unit -> found.add(new Fact(
                        "Generator " + unit.id(),
                        measure(unit.pMw(), "MW") + ", allowed "
                                + Numbers.brief(unit.pLimitsMw().min()) + " to "
                                + Numbers.brief(unit.pLimitsMw().max()))));
        facts.set(found);
    }

    private void showBranch(Branch branch, int row) {
        title.set(Words.capitalised(branch.label()));
        subtitle.set("Branch " + branch.id() + (branch.inService() ? "" : " · out of service"));
        room.set("");
        List<Fact> found = new ArrayList<>(List.of(
                new Fact("Rating", branch.rating().value() > 0 ? measure(branch.rating().value(), "MVA") : "None"),
                new Fact(
                        "Flow without wind",
                        measure(network.map().flowMw(row), "MW")
                                + (branch.rating().value() > 0
                                        ? ", loaded to " + measure(network.map().loadingPercent(row), "%")
                                        : "")),
                new Fact("Impedance", NetworkTables.impedance(branch))));
        if (branch.kind() == Branch.Kind.TRANSFORMER) {
            found.add(new Fact(
                    "Ratio",
                    Numbers.brief(branch.ratio())
                            + (branch.shiftDeg() == 0 ? "" : " at " + Numbers.brief(branch.shiftDeg()) + "°")));
        }
        found.add(new Fact("From", "Bus " + branch.from(), Selection.bus(branch.from())));
        found.add(new Fact("To", "Bus " + branch.to(), Selection.bus(branch.to())));
        facts.set(found);
    }

    private static String measure(double value, String unit) {
        return Double.isNaN(value) ? "–" : Numbers.brief(value) + " " + unit;
    }
}
