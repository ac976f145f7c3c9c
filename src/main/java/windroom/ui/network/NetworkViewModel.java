package windroom.ui.network;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import windroom.grid.Bus;
import windroom.grid.Network;
import windroom.grid.Overrides;
import windroom.grid.Topology;
import windroom.input.BadInput;
import windroom.layout.AutoLayout;
import windroom.project.NamedStudy;
import windroom.project.Position;
import windroom.studies.capacity.CapacityStudy;
import windroom.studies.map.MapStudy;
import windroom.study.Table;
import windroom.text.Numbers;
import windroom.ui.session.Document;
import windroom.ui.session.Selection;
import windroom.ui.session.Services;

/** The diagram's content, and what the user does to it. */
public final class NetworkViewModel {
    final ObjectProperty<Colouring> colouring = new SimpleObjectProperty<>(Colouring.CAPACITY);
    /** Whether a click on a bus makes it a candidate, or only selects it. */
    final BooleanProperty picking = new SimpleBooleanProperty(true);

    private final Document document;
    private final LiveMap liveMap;
    private final ReadOnlyObjectWrapper<Diagram> diagram = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper canPick = new ReadOnlyBooleanWrapper();
    private Network source;
    private Overrides overrides = Overrides.NONE;
    private Topology topology;

    public NetworkViewModel(Document document, Services services) {
        this.document = document;
        liveMap = new LiveMap(services.jobs());
        source = document.project().network();
        topology = new Topology(source);
        liveMap.stateProperty().addListener((property, before, now) -> redraw());
        colouring.addListener((property, before, now) -> redraw());
        document.selectionProperty().addListener((property, before, now) -> setPriorities());
        document.watch(this::refresh);
    }

    ReadOnlyObjectProperty<Diagram> diagramProperty() {
        return diagram.getReadOnlyProperty();
    }

    MapState map() {
        return liveMap.stateProperty().get();
    }

    /** With the chosen study's limits in place of the network's own. */
    Topology topology() {
        return topology;
    }

    Document document() {
        return document;
    }

    ReadOnlyBooleanProperty canPickProperty() {
        return canPick.getReadOnlyProperty();
    }

    private Optional<CapacityStudy> plan() {
        return document.study(CapacityStudy.class);
    }

    List<String> candidates() {
        return plan().map(CapacityStudy::candidates).orElse(List.of());
    }

    private void refresh() {
        MapStudy rules = document.study()
                .map(NamedStudy::study)
                .map(study -> study instanceof CapacityStudy plan
                        ? plan.matchingMap()
                        : study instanceof MapStudy map ? map : MapStudy.USUAL)
                .orElse(MapStudy.USUAL);
        if (!source.equals(document.project().network()) || !overrides.equals(rules.overrides())) {
            source = document.project().network();
            overrides = rules.overrides();
            try {
                topology = new Topology(overrides.applyTo(source));
            } catch (BadInput crossedLimits) {
                // The map meets the same fault, and lists it among the problems.
                topology = new Topology(source);
            }
        }
        canPick.set(plan().isPresent());
        setPriorities();
        liveMap.show(source, rules);
        redraw();
    }

    private void setPriorities() {
        Selection selection = document.selectionProperty().get();
        liveMap.putFirst(Stream.concat(
                        selection.kind() == Selection.Kind.BUS ? Stream.of(selection.id()) : Stream.empty(),
                        candidates().stream())
                .toList());
    }

    private void redraw() {
        Map<String, String> planned = new HashMap<>();
        document.study()
                .filter(study -> study.study() instanceof CapacityStudy && !document.isStale(study))
                .map(NamedStudy::run)
                .ifPresent(run -> {
                    Table sites = run.result().table("sites");
                    IntStream.range(0, sites.rows().size())
                            .forEach(row -> planned.put(
                                    sites.cell(row, "bus").display(0),
                                    sites.cell(row, "count").display(0) + " × "
                                            + sites.cell(row, "turbine").display(0)));
                });
        diagram.set(new Diagram(
                topology, document.project().positions(), colouring.get(), map(), Set.copyOf(candidates()), planned));
    }

    /** What stops the selected bus, to be lit up. */
    Selection limiting() {
        Selection selection = document.selectionProperty().get();
        return selection.kind() != Selection.Kind.BUS || colouring.get() != Colouring.CAPACITY
                ? Selection.NOTHING
                : map().at(selection.id())
                        .map(capacity -> Selection.of(capacity.limit()))
                        .orElse(Selection.NOTHING);
    }

    void select(Selection selection) {
        document.selectionProperty().set(selection);
    }

    void click(Selection element) {
        select(element);
        if (element.kind() == Selection.Kind.BUS && picking.get()) {
            toggleCandidate(element.id());
        }
    }

    void toggleCandidate(String bus) {
        setCandidates(List.of(bus), !candidates().contains(bus));
    }

    boolean canBeCandidate(String bus) {
        return canPick.get() && topology.isEnergised(topology.busRow(bus));
    }

    void setCandidates(List<String> buses, boolean candidate) {
        plan().ifPresent(plan -> {
            Set<String> chosen = new LinkedHashSet<>(plan.candidates());
            if (candidate) {
                buses.stream().filter(this::canBeCandidate).forEach(chosen::add);
            } else {
                buses.forEach(chosen::remove);
            }
            document.edit(project -> project.withStudy(
                    document.study().orElseThrow().name(),
                    named -> named.withStudy(plan.withCandidates(List.copyOf(chosen)))));
        });
    }

    void moveBus(Object gesture, String bus, double x, double y) {
        Map<String, Position> moved = new HashMap<>(document.project().positions());
        moved.put(bus, AutoLayout.rounded(x, y));
        document.edit(gesture, project -> project.withPositions(moved));
    }

    /** The bus with that id or, failing that, the first whose name holds the text. */
    Optional<String> find(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT).replaceFirst("^bus\\s+(?=\\S+$)", "");
        List<Bus> buses = source.buses();
        return buses.stream()
                .filter(bus -> bus.id().equalsIgnoreCase(wanted))
                .findFirst()
                .or(() -> buses.stream()
                        .filter(bus -> !wanted.isEmpty()
                                && bus.name().toLowerCase(Locale.ROOT).contains(wanted))
                        .findFirst())
                .map(Bus::id);
    }

    /** Under the legend's title: what the colours are of, and how far the map has got. */
    String legendNote() {
        MapState map = map();
        if (colouring.get() != Colouring.CAPACITY) {
            return map.flow().filter(flow -> !flow.solved()).isPresent()
                    ? "The power flow has no solution."
                    : "Power flow without wind, at the network's own load and set points.";
        }
        String state = !map.finished()
                ? " Mapping" + (map.total() == 0 ? "…" : ", " + map.capacities().size() + " of " + map.total() + "…")
                : Double.isNaN(diagram.get().highValue) ? " Unsolved: see Problems." : "";
        return "Each bus alone; " + map.rules() + "." + state;
    }

    /** What the map says of a bus, in a line. */
    String room(String bus) {
        return map().at(bus)
                .map(found -> found.capacityMw() == null
                        ? "Unsolved: " + found.reason()
                        : Numbers.brief(found.capacityMw()) + " MW, stopped by " + found.reason())
                .orElse(topology.isSlack(topology.busRow(bus)) ? "The slack is not mapped" : "Not mapped yet");
    }

    List<String> problems() {
        return Stream.concat(document.importWarnings().stream(), map().problems().stream())
                .distinct()
                .toList();
    }

    public void close() {
        liveMap.stop();
    }
}
