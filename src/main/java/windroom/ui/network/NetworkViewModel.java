package windroom.ui.network;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import windroom.edit.NetworkProblem;
import windroom.grid.Bus;
import windroom.grid.Element;
import windroom.grid.Network;
import windroom.grid.Overrides;
import windroom.grid.Topology;
import windroom.input.BadInput;
import windroom.project.NamedStudy;
import windroom.report.diagram.ColourScale;
import windroom.report.diagram.Diagram;
import windroom.report.diagram.Geometry;
import windroom.solver.fault.Extreme;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.map.BusCapacity;
import windroom.studies.map.MapStudy;
import windroom.studies.map.SitedStudy;
import windroom.studies.sweep.SweepStudy;
import windroom.text.Numbers;
import windroom.text.Words;
import windroom.ui.session.Document;
import windroom.ui.session.Selection;
import windroom.ui.session.Services;

/** What the diagram shows: the network under the chosen study's rules, with its live map. */
public final class NetworkViewModel {
    final ObjectProperty<Colouring> colouring = new SimpleObjectProperty<>(Colouring.CAPACITY);
    /** The slider: a look at other loads, which changes nothing in the project. */
    final IntegerProperty loadPercent = new SimpleIntegerProperty(100);

    final Document document;
    final NetworkEditor editor;

    private final LiveMap liveMap;
    private final LiveFaults liveFaults;
    private final ReadOnlyObjectWrapper<Diagram> diagram = new ReadOnlyObjectWrapper<>();
    private Network source;
    private Overrides overrides = Overrides.NONE;
    private Geometry geometry;

    public NetworkViewModel(Document document, Services services) {
        this.document = document;
        editor = new NetworkEditor(document, services);
        liveMap = new LiveMap(services.jobs());
        liveFaults = new LiveFaults(services.jobs());
        source = document.project().network();
        geometry = new Geometry(new Topology(source), document.project().positions());
        Stream.<ObservableValue<?>>of(
                        liveMap.stateProperty(), liveFaults.levelsProperty(), document.shownPlanProperty())
                .forEach(value -> value.addListener((property, before, now) -> redraw()));
        loadPercent.addListener((property, before, now) -> refresh());
        colouring.addListener((property, before, now) -> refresh());
        document.selectionProperty().addListener((property, before, now) -> setPriorities());
        document.watch(this::refresh);
    }

    public NetworkEditor editor() {
        return editor;
    }

    public ReadOnlyObjectProperty<Diagram> diagramProperty() {
        return diagram.getReadOnlyProperty();
    }

    MapState map() {
        return liveMap.stateProperty().get();
    }

    /** With the chosen study's limits in place of the network's own. */
    Topology topology() {
        return geometry.topology;
    }

    private void refresh() {
        MapStudy rules = document.study()
                .map(NamedStudy::study)
                .map(study -> study instanceof SweepStudy sweep ? sweep.base() : study)
                .map(study -> study instanceof SitedStudy plan
                        ? plan.matchingMap()
                        : study instanceof MapStudy map ? map : MapStudy.USUAL)
                .orElse(MapStudy.USUAL);
        Topology topology = geometry.topology;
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
        if (!topology.equals(geometry.topology)
                || !geometry.positions.equals(document.project().positions())) {
            geometry = new Geometry(topology, document.project().positions());
        }
        setPriorities();
        liveMap.show(source, rules, loadPercent.get() / 100.0);
        if (showsFaults()) {
            liveFaults.show(source, rules, colouring.get() == Colouring.RATIO ? Extreme.LEAST : Extreme.GREATEST);
        } else {
            liveFaults.stop();
        }
        redraw();
    }

    private void setPriorities() {
        liveMap.putFirst(Stream.concat(editor.selectedBus().stream(), editor.candidates().stream())
                .toList());
    }

    private void redraw() {
        Map<String, String> planned = document.shownPlanProperty()
                .get()
                .map(Document.ShownPlan::byBus)
                .or(() -> document.study()
                        .filter(study -> !document.isStale(study))
                        .map(NamedStudy::run)
                        .map(run -> Diagram.plannedBy(run.result())))
                .orElse(Map.of());
        Colouring by = colouring.get();
        Map<String, Double> busValues = switch (by) {
            case CAPACITY -> map().capacitiesMw();
            case VOLTAGE -> map().flow().voltagesPu();
            case LOADING -> Map.of();
            case FAULT_LEVEL -> liveFaults.levelsProperty().get().mva();
            case RATIO -> ratios();
        };
        Map<String, Double> branchValues =
                by == Colouring.LOADING ? map().flow().loadingsPercent() : Map.of();
        ColourScale scale = by == Colouring.LOADING
                ? new ColourScale(
                        by.title,
                        by.unit,
                        0,
                        100,
                        branchValues.values().stream().anyMatch(percent -> percent > 100),
                        false)
                : ColourScale.spanning(by.title, by.unit, busValues.values());
        diagram.set(new Diagram(
                        geometry,
                        scale,
                        busValues,
                        branchValues,
                        Set.copyOf(editor.candidates()),
                        planned,
                        legendNote(busValues.isEmpty() && branchValues.isEmpty()),
                        List.of())
                .withOptionsOf(document.study().map(NamedStudy::study)));
    }

    private boolean showsFaults() {
        return colouring.get() == Colouring.FAULT_LEVEL || colouring.get() == Colouring.RATIO;
    }

    private Optional<Double> requestMw() {
        return document.study(ConnectionStudy.class).map(ConnectionStudy::requestMw);
    }

    /** For the requested farm or, without a request, for one that fills each bus's room. */
    private Map<String, Double> ratios() {
        Map<String, Double> ratios = new HashMap<>();
        liveFaults
                .levelsProperty()
                .get()
                .mva()
                .forEach((bus, mva) -> requestMw()
                        .or(() -> map().at(bus).map(BusCapacity::capacityMw))
                        .filter(mw -> mw > 0)
                        .ifPresent(mw -> ratios.put(bus, mva / mw)));
        return ratios;
    }

    /** What the colours are of, and how far the map has got. */
    private String legendNote(boolean nothingKnown) {
        MapState map = map();
        String load = loadPercent.get() == 100 ? "" : "; load at " + loadPercent.get() + " %";
        if (showsFaults()) {
            String trouble = liveFaults.levelsProperty().get().note();
            return !trouble.isEmpty()
                    ? trouble
                    : colouring.get() == Colouring.FAULT_LEVEL
                            ? "The greatest three-phase fault level by IEC 60909, with the queue and without new wind."
                            : "The least fault level in the study's cases and outages, over "
                                    + requestMw()
                                            .map(mw -> "the " + Numbers.brief(mw) + " MW requested.")
                                            .orElse("each bus's own room for wind.");
        }
        if (colouring.get() != Colouring.CAPACITY) {
            return map.finished() && map.flow().voltagesPu().isEmpty()
                    ? "The power flow has no solution: see Problems."
                    : "Power flow without wind, at the network's own set points" + load + "."
                            + (map.finished() && nothingKnown ? " No branch has a rating." : "");
        }
        String state = !map.finished()
                ? " Mapping" + (map.total() == 0 ? "…" : ", " + map.capacities().size() + " of " + map.total() + "…")
                : nothingKnown && source.buses().size() > 1 ? " Unsolved: see Problems." : "";
        return "Each bus alone; " + map.rules() + load + "." + state;
    }

    /** What stops the selected bus, to be lit up. */
    Optional<Element> limiting() {
        return editor.selectedBus()
                .filter(bus -> colouring.get() == Colouring.CAPACITY)
                .flatMap(map()::at)
                .flatMap(
                        capacity -> Selection.of(capacity.limit()).in(topology().network()));
    }

    /** The bus with that id or, failing that, the first whose name or id holds the text. */
    Optional<String> find(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT).replaceFirst("^bus\\s+(?=\\S+$)", "");
        return source.buses().stream()
                .filter(bus -> bus.id().equalsIgnoreCase(wanted))
                .findFirst()
                .or(() -> source.buses().stream()
                        .filter(bus -> !wanted.isEmpty()
                                && (bus.name() + " " + bus.id())
                                        .toLowerCase(Locale.ROOT)
                                        .contains(wanted))
                        .findFirst())
                .map(Bus::id);
    }

    /** What the map says of a bus, in a line. */
    String room(String bus) {
        return map().at(bus)
                .map(found -> found.capacityMw() == null
                        ? "Unsolved: " + found.reason()
                        : Numbers.brief(found.capacityMw()) + " MW, stopped by " + found.reason())
                .orElse(
                        topology().isSlack(topology().busRow(bus))
                                ? "The slack is not mapped"
                                : map().finished() ? "Not mapped" : "Not mapped yet");
    }

    /** Faults of the network, then limits broken without wind, then the map's own doubts, then the import's report. */
    List<NetworkProblem> problems() {
        Network network = topology().network();
        MapState.Flow flow = map().flow();
        return Stream.of(
                        NetworkProblem.in(topology()).stream(),
                        network.branches().stream()
                                .filter(branch -> flow.loadingsPercent().getOrDefault(branch.id(), 0.0) > 100.001)
                                .map(branch -> new NetworkProblem(
                                        Words.capitalised(branch.label()) + " is loaded to "
                                                + Numbers.brief(
                                                        flow.loadingsPercent().getOrDefault(branch.id(), 0.0))
                                                + " % without wind.",
                                        branch)),
                        network.buses().stream()
                                .filter(bus -> !bus.voltagePu()
                                        .holds(
                                                flow.voltagesPu()
                                                        .getOrDefault(
                                                                bus.id(),
                                                                bus.voltagePu().min()),
                                                1e-6))
                                .map(bus -> new NetworkProblem(
                                        Words.capitalised(bus.label()) + " is at "
                                                + Numbers.brief(
                                                        flow.voltagesPu().getOrDefault(bus.id(), 0.0))
                                                + " pu without wind, outside its limits.",
                                        bus)),
                        Stream.concat(
                                        map().problems().stream().filter(text -> !text.startsWith("De-energised")),
                                        document.importReport().stream().map(line -> "Import: " + line))
                                .map(text -> new NetworkProblem(text, null)))
                .flatMap(some -> some)
                .toList();
    }

    public void close() {
        liveMap.stop();
        liveFaults.stop();
    }
}
