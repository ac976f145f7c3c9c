package windroom.ui.network;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import windroom.edit.NetworkProblem;
import windroom.geo.MisplacedBuses;
import windroom.geo.Place;
import windroom.grid.Bus;
import windroom.grid.Element;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.input.BadInput;
import windroom.operation.firm.BusCapacity;
import windroom.project.NamedStudy;
import windroom.project.Project;
import windroom.report.chart.Chart;
import windroom.report.chart.FeederProfile;
import windroom.report.diagram.ColourScale;
import windroom.report.diagram.Diagram;
import windroom.report.diagram.FeederColours;
import windroom.report.diagram.Geometry;
import windroom.report.diagram.Layout;
import windroom.report.diagram.PrintedMap;
import windroom.report.look.Picture;
import windroom.result.Field;
import windroom.result.LimitColumns;
import windroom.result.Table;
import windroom.result.Value;
import windroom.solver.Limit;
import windroom.solver.fault.Extreme;
import windroom.studies.capacity.CapacityStudy;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.hourlymap.HourlyMapStudy;
import windroom.text.Notice;
import windroom.text.Numbers;
import windroom.ui.map.Backgrounds;
import windroom.ui.map.PlaceActions;
import windroom.ui.map.SiteViewModel;
import windroom.ui.session.Document;
import windroom.ui.session.Runs;
import windroom.ui.session.Selection;
import windroom.ui.session.Services;

/** What the diagram shows: the network under the chosen study's rules, with its live map. */
public final class NetworkViewModel {
    final ObjectProperty<Colouring> colouring = new SimpleObjectProperty<>(Colouring.CAPACITY);
    /** The slider: a look at other loads, which changes nothing in the project. */
    final IntegerProperty loadPercent = new SimpleIntegerProperty(100);

    final Document document;
    final NetworkEditor editor;

    final SituationViewModel situation;
    /** The voltage along the feeder through the selected bus, while that is asked for. */
    final ObjectProperty<Optional<Chart>> profile = new SimpleObjectProperty<>(Optional.empty());

    private final LiveMap liveMap;
    private final LiveFaults liveFaults;
    private final LiveEarnings earnings;

    /** The plan whose value of every bus last turned the colours to that. */
    private Optional<String> valuedPlan = Optional.empty();

    private final ReadOnlyObjectWrapper<Diagram> diagram = new ReadOnlyObjectWrapper<>();
    private Network source;
    /** What the geometry was made from. */
    private List<Object> drawn = List.of();

    private Geometry geometry;
    /** What the layout was made from. */
    private List<Object> laidOut = List.of();

    private Layout layout;
    List<NetworkProblem> placeProblems = List.of();

    /** Whether the map is wanted, where there is one. */
    public final BooleanProperty prefersMap = new SimpleBooleanProperty(true);

    public final Backgrounds backgrounds;
    public final PlaceActions places;
    public final SiteViewModel site;

    final ElementYearViewModel elementYear;
    final HourlyColours hourly;

    public NetworkViewModel(Document document, Runs runs, Services services, Backgrounds backgrounds) {
        this.document = document;
        this.backgrounds = backgrounds;
        places = new PlaceActions(document, services, () -> prefersMap.set(true));
        elementYear = new ElementYearViewModel(document, services.jobs());
        hourly = new HourlyColours(document, runs);
        editor = new NetworkEditor(document, services);
        liveMap = new LiveMap(services.jobs());
        liveFaults = new LiveFaults(services.jobs());
        earnings = new LiveEarnings(document, runs, services.jobs());
        situation = new SituationViewModel(
                document,
                services.jobs(),
                bus -> map().at(bus).filter(BusCapacity::isSolved).map(BusCapacity::mw),
                () -> colouring.set(showsFlows() ? colouring.get() : Colouring.VOLTAGE),
                limit -> colouring.set(limit.kind() == Limit.Kind.LOADING ? Colouring.LOADING : Colouring.VOLTAGE));
        source = document.project().network();
        layout = Layout.schematic(document.project().positions());
        geometry = new Geometry(new Topology(source), layout, Optional.empty());
        site = new SiteViewModel(document, services, this::capacitiesMw);
        site.listed.addListener((property, before, now) -> setPriorities());
        editor.tool.addListener((property, before, tool) -> site.shown.set(tool == NetworkEditor.Tool.SITE));
        site.shown.addListener((property, before, shown) -> {
            if (!shown && editor.tool.get() == NetworkEditor.Tool.SITE) {
                editor.tool.set(NetworkEditor.Tool.SELECT);
            }
        });
        Stream.<ObservableValue<?>>of(prefersMap, backgrounds.tiles)
                .forEach(value -> value.addListener((property, before, now) -> refresh()));
        situation.flow.addListener((property, before, now) -> refresh());
        situation.showsProfile.addListener((property, before, now) -> showProfile());
        Stream.<ObservableValue<?>>of(liveMap.stateProperty(), liveFaults.levelsProperty(), earnings.result)
                .forEach(value -> value.addListener((property, before, now) -> redraw()));
        loadPercent.addListener((property, before, now) -> refresh());
        colouring.addListener((property, before, now) -> refresh());
        document.selectionProperty().addListener((property, before, now) -> {
            setPriorities();
            showProfile();
        });
        document.watch(this::refresh);
        hourly.curtailedPercent.addListener((property, before, now) -> {
            colouring.set(Colouring.CAPACITY);
            redraw();
        });
        runs.watch(() -> {
            followPlan();
            if (hourly.offered.get()
                    || document.study(HourlyMapStudy.class).isPresent()
                    || document.study(CapacityStudy.class).isPresent()) {
                redraw();
            }
        });
    }

    /** A plan that has just valued every bus shows that, once. Another kind of study takes the colours back. */
    private void followPlan() {
        Optional<String> plan = document.study()
                .filter(named -> named.study() instanceof CapacityStudy)
                .map(NamedStudy::name);
        if (earnings.isAnswered() && !plan.equals(valuedPlan)) {
            valuedPlan = plan;
            colouring.set(Colouring.BENEFIT);
        } else if (plan.isEmpty() && valuedPlan.isPresent()) {
            valuedPlan = plan;
            colouring.set(colouring.get() == Colouring.BENEFIT ? Colouring.CAPACITY : colouring.get());
        }
        refreshEarnings();
    }

    private void refreshEarnings() {
        if (colouring.get() == Colouring.BENEFIT) {
            earnings.refresh();
        } else {
            earnings.stop();
        }
    }

    /** Opens the selected element's year beside the diagram. */
    public void showYear() {
        elementYear.shown.set(true);
    }

    /** Turns the colours to the capacity. */
    public void showCapacity() {
        colouring.set(Colouring.CAPACITY);
    }

    /** Puts the hour that a row of the chosen study names on the diagram. A bus's worst hour gets the farm that it takes. */
    public void showHour(Table table, int row) {
        table.timeOf(row).ifPresent(time -> {
            boolean withFarm = table.has(HourlyMapStudy.BY_PERCENT);
            String outage =
                    table.has("limitedBy.outage") && table.cell(row, "limitedBy.outage") instanceof Value.Text id
                            ? id.value()
                            : "";
            situation.showHour(
                    time,
                    outage,
                    withFarm
                            ? SituationViewModel.Site.atBus(
                                    table.cell(row, "id").id())
                            : SituationViewModel.Site.NONE,
                    withFarm ? table.cell(row, "capacityMw").number() : 0);
            boolean byLoading = table.has("loadingPercent")
                    || table.key().equals("branches")
                    || (table.has(LimitColumns.KIND)
                            && table.cell(row, LimitColumns.KIND).id().equals(Limit.Kind.LOADING.key()));
            colouring.set(byLoading ? Colouring.LOADING : Colouring.VOLTAGE);
        });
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

    ShownFlow flow() {
        return situation.flow.get();
    }

    public SituationViewModel situation() {
        return situation;
    }

    /** With the limits of the planning rules in place of the network's own, and switched as in the situation shown. */
    Topology topology() {
        return geometry.topology;
    }

    private void refresh() {
        source = document.project().network();
        var question = LiveQuestion.of(
                document.project().inputs(), document.study().map(NamedStudy::study), loadPercent.get() / 100.0);
        Topology topology = geometry.topology;
        List<Object> now = List.of(source, question.rules(), flow().switching());
        if (!now.equals(drawn)) {
            drawn = now;
            try {
                topology = new Topology(flow().switching()
                        .applyTo(question.rules()
                                .applyTo(source)
                                .withGenerators(source.generators())
                                .withLoads(source.loads())));
            } catch (BadInput crossedLimits) {
                // The map meets the same fault, and lists it among the problems.
                topology = new Topology(source);
            }
        }
        layOut();
        if (!topology.equals(geometry.topology) || !layout.equals(geometry.layout)) {
            geometry = new Geometry(topology, layout, Optional.empty());
        }
        setPriorities();
        liveMap.show(question);
        refreshEarnings();
        situation.show(question);
        showProfile();
        if (showsFaults()) {
            liveFaults.show(question, colouring.get() == Colouring.RATIO ? Extreme.LEAST : Extreme.GREATEST);
        } else {
            liveFaults.stop();
        }
        redraw();
    }

    private void layOut() {
        Project project = document.project();
        boolean map = prefersMap.get() && project.geography().hasMap();
        List<Object> now = List.of(
                source.buses(),
                source.branches(),
                project.geography(),
                map ? backgrounds.tiles.get() : project.positions());
        if (!now.equals(laidOut)) {
            if (laidOut.isEmpty() || !now.subList(0, 3).equals(laidOut.subList(0, 3))) {
                placeProblems = MisplacedBuses.of(source, project.geography()).stream()
                        .map(doubt ->
                                new NetworkProblem(doubt.text(), doubt.bus().orElse(null)))
                        .toList();
            }
            laidOut = now;
            layout = map ? Layout.of(project, backgrounds.tiles.get()) : Layout.schematic(project.positions());
        }
        site.shown.set(site.shown.get() && map);
    }

    /** Turns to the map, or offers to make one. Returns whether it shows. */
    public boolean showMap() {
        prefersMap.set(true);
        places.requireMap();
        return layout.ground().isPresent();
    }

    public void toggleMap() {
        if (layout.ground().isPresent()) {
            prefersMap.set(false);
        } else {
            showMap();
        }
    }

    public void findSite() {
        if (showMap()) {
            colouring.set(Colouring.CAPACITY);
            editor.tool.set(NetworkEditor.Tool.SITE);
        }
    }

    private Map<String, Double> capacitiesMw() {
        return hourly.offered.get() ? hourly.capacitiesMw() : map().capacitiesMw();
    }

    /** The diagram as it is coloured now, to stand on its own. */
    Picture printed() {
        Diagram shown = diagram.get();
        return shown.geometry().ground.isEmpty()
                ? shown
                : new PrintedMap(
                        document.project().name() + ": " + colouring.get().title.toLowerCase(Locale.ROOT),
                        document.project().reports().dateOrToday(),
                        shown);
    }

    /** Every bus, with the figure that colours it. */
    Table printedBuses() {
        Map<String, Double> values =
                diagram.get().scale().isOfGroups() ? Map.of() : diagram.get().busValues();
        Map<String, Place> known = document.project().geography().places();
        List<Bus> buses =
                source.buses().stream().filter(bus -> !bus.starPoint()).toList();
        return Table.of(
                        "buses",
                        "Every bus",
                        buses,
                        Field.bus("bus", "Bus").of(row -> topology().names().bus(row.id())),
                        Field.number("kv", "Voltage", "kV", Field.BRIEF).of(row -> row.nominalKv()),
                        (values.isEmpty()
                                        ? Field.text("value", "").hidden()
                                        : Field.number(
                                                "value",
                                                colouring.get() == Colouring.VOLTAGE
                                                        ? "Voltage"
                                                        : colouring.get().title,
                                                diagram.get().scale().unit(),
                                                3))
                                .of(row -> values.get(row.id())),
                        (known.isEmpty() ? Field.text("place", "").hidden() : Field.text("place", "Coordinates"))
                                .of(row -> Optional.ofNullable(known.get(row.id()))
                                        .map(Place::text)
                                        .orElse(null)))
                .forPeople();
    }

    private void showProfile() {
        profile.set(
                !situation.showsProfile.get()
                        ? Optional.empty()
                        : FeederProfile.of(
                                topology(),
                                editor.selectedBus().or(situation::farmBus),
                                flow().voltagesPu(),
                                flow().withoutFarmPu(),
                                flow().text()));
    }

    private boolean showsFlows() {
        return colouring.get() == Colouring.VOLTAGE || colouring.get() == Colouring.LOADING;
    }

    private void setPriorities() {
        liveMap.putFirst(
                Stream.of(editor.selectedBus().stream(), site.listed.get().stream(), editor.candidates().stream())
                        .flatMap(some -> some)
                        .toList());
    }

    private void redraw() {
        Map<String, String> planned = situation
                .farmBus()
                .filter(bus -> showsFlows())
                .map(bus -> Map.of(bus, Numbers.brief(situation.farmMw.get()) + " MW"))
                .or(() -> earnings.answer().map(Diagram::plannedBy))
                .or(() -> document.study()
                        .filter(study -> !document.isStale(study))
                        .map(NamedStudy::run)
                        .map(run -> Diagram.plannedBy(run.result())))
                .orElse(Map.of());
        hourly.refresh();
        Colouring by = colouring.get();
        Map<String, Double> busValues = switch (by) {
            case CAPACITY -> capacitiesMw();
            case BENEFIT -> earnings.byBus();
            case FEEDER -> FeederColours.of(topology());
            case VOLTAGE -> flow().voltagesPu();
            case LOADING -> Map.of();
            case FAULT_LEVEL -> liveFaults.levelsProperty().get().mva();
            case RATIO -> ratios();
        };
        Map<String, Double> branchValues = by == Colouring.LOADING ? flow().loadingsPercent() : Map.of();
        ColourScale scale = by == Colouring.FEEDER
                ? ColourScale.ofGroups("Feeders")
                : by == Colouring.LOADING
                        ? new ColourScale(
                                by.title,
                                by.unit,
                                0,
                                100,
                                branchValues.values().stream().anyMatch(percent -> percent > 100),
                                false)
                        : by == Colouring.CAPACITY && hourly.offered.get()
                                ? hourly.scale()
                                : ColourScale.spanning(
                                        by.title,
                                        by == Colouring.BENEFIT ? earnings.unit() : by.unit,
                                        busValues.values());
        diagram.set(new Diagram(
                        geometry,
                        scale,
                        busValues,
                        branchValues,
                        Set.copyOf(editor.candidates()),
                        planned,
                        (legendNote(busValues.isEmpty() && branchValues.isEmpty()) + " " + geometry.queueNote())
                                .strip(),
                        List.of(),
                        flow().switching())
                .withOptionsOf(document.study(), document.project().geography()));
        site.refresh();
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
                        .or(() -> map().at(bus).map(BusCapacity::mw))
                        .filter(mw -> mw > 0)
                        .ifPresent(mw -> ratios.put(bus, mva / mw)));
        return ratios;
    }

    /** What the colours are of, and how far the map has got. */
    private String legendNote(boolean nothingKnown) {
        MapState map = map();
        String load = loadPercent.get() == 100 ? "" : "; load at " + loadPercent.get() + " %";
        if (colouring.get() == Colouring.FEEDER) {
            return "Each feeder has a colour of its own, from its substation to its open points.";
        }
        if (colouring.get() == Colouring.BENEFIT) {
            return earnings.note();
        }
        if (showsFaults()) {
            String trouble = liveFaults.levelsProperty().get().note();
            return !trouble.isEmpty()
                    ? trouble
                    : colouring.get() == Colouring.FAULT_LEVEL
                            ? "The greatest three-phase fault level by IEC 60909, with the queue and without new wind."
                            : "The least fault level in the study's cases and outages, over "
                                    + requestMw()
                                            .map(mw -> "the " + Numbers.brief(mw) + " MW requested.")
                                            .orElse("each bus's own available capacity.");
        }
        if (colouring.get() != Colouring.CAPACITY) {
            return flow().equals(ShownFlow.NONE)
                    ? "Solving…"
                    : flow().voltagesPu().isEmpty()
                            ? "The power flow has no solution: see Problems."
                            : flow().text() + load + "." + (nothingKnown ? " No branch has a rating." : "");
        }
        if (hourly.offered.get()) {
            return hourly.note();
        }
        String state = !map.finished()
                ? " Mapping" + (map.total() == 0 ? "…" : ", " + map.capacities().size() + " of " + map.total() + "…")
                : nothingKnown && source.buses().size() > 1 ? " Unsolved: see Problems." : "";
        boolean overrides = document.study()
                .filter(named -> !named.study()
                        .overridesInWords(document.project().inputs())
                        .isEmpty())
                .isPresent();
        return "Each bus alone; " + map.rules() + load + (overrides ? "; with this study's overrides." : ".")
                + (document.project().inputs().profileTable().isEmpty()
                        ? ""
                        : " Provisional: a capacity map also checks the hours of the profiles.")
                + state
                + (map.plantsBelowRating() ? " Wind or solar plants run below their rating: see Problems." : "");
    }

    /** What stops the selected bus, to be lit up. */
    Optional<Element> limiting() {
        if (hourly.offered.get()) {
            return editor.selectedBus()
                    .flatMap(this::hourlyLimit)
                    .flatMap(limit -> limit.in(topology().network()));
        }
        return editor.selectedBus()
                .flatMap(map()::at)
                .filter(capacity -> colouring.get() == Colouring.CAPACITY
                        || (showsFlows()
                                && situation.site.get().bus().equals(capacity.bus())
                                && situation.farmMw.get() == capacity.mw()))
                .flatMap(
                        capacity -> Selection.of(capacity.limit()).in(topology().network()));
    }

    /** The bus with that name or id or, failing that, the first whose name or id holds the text. */
    Optional<String> find(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT).replaceFirst("^bus\\s+(?=\\S+$)", "");
        return source.buses().stream()
                .filter(bus -> !wanted.isEmpty()
                        && (bus.name().equalsIgnoreCase(text.strip())
                                || bus.name().equalsIgnoreCase("bus " + wanted)))
                .findFirst()
                .or(() -> source.buses().stream()
                        .filter(bus -> bus.id().equalsIgnoreCase(wanted))
                        .findFirst())
                .or(() -> source.buses().stream()
                        .filter(bus -> !wanted.isEmpty()
                                && (bus.name() + " " + bus.id())
                                        .toLowerCase(Locale.ROOT)
                                        .contains(wanted))
                        .findFirst())
                .map(Bus::id);
    }

    /** Empty unless the diagram is coloured by fault level. */
    Optional<Double> faultLevelMva(String bus) {
        return Optional.ofNullable(liveFaults.levelsProperty().get().mva().get(bus));
    }

    /** What the map says of a bus, in a line. */
    String room(String bus) {
        return earnings.at(bus)
                .filter(any -> colouring.get() == Colouring.BENEFIT)
                .orElseGet(() -> capacityInWords(bus));
    }

    String capacityInWords(String bus) {
        if (hourly.offered.get()) {
            return hourly.capacityMw(bus)
                    .map(mw -> Numbers.brief(mw) + " MW, " + hourly.accepted())
                    .orElse("Not in this hourly map");
        }
        return map().at(bus)
                .map(found -> !found.isSolved()
                        ? "Unsolved: " + found.reason()
                        : Numbers.brief(found.mw()) + " MW, stopped by " + found.reason())
                .orElse(
                        topology().isSlack(topology().busRow(bus))
                                ? "The slack is not mapped"
                                : map().finished() ? "Not mapped" : "Not mapped yet");
    }

    /** Faults of the network, then limits broken in the situation shown, then the map's own doubts, then the import's report. */
    List<NetworkProblem> problems() {
        return Stream.of(
                        NetworkProblem.in(topology()).stream(),
                        flow().problems().stream(),
                        placeProblems.stream(),
                        Stream.concat(
                                        map().problems().stream()
                                                .filter(notice -> !notice.is("deEnergised"))
                                                .map(Notice::text),
                                        document.project().importReport().standingIn(source).remarks().stream()
                                                .filter(remark -> placeProblems.stream()
                                                        .noneMatch(problem ->
                                                                problem.text().equals(remark.text())))
                                                .map(remark -> "Import, "
                                                        + remark.weight().key() + ": " + remark.text()))
                                .map(text -> new NetworkProblem(text, null)))
                .flatMap(some -> some)
                .toList();
    }

    /** The element that stops the bus in its worst hour. */
    Optional<Selection> hourlyLimit(String bus) {
        return hourly.cell(bus, "limitedBy.element")
                .map(Value::id)
                .filter(id -> !id.isEmpty())
                .map(id -> new Selection(
                        hourly.cell(bus, "limitedBy.kind").orElseThrow().id().equals(Limit.Kind.LOADING.key())
                                ? Selection.Kind.BRANCH
                                : Selection.Kind.BUS,
                        id));
    }

    public void close() {
        elementYear.stop();
        backgrounds.close();
        situation.stop();
        liveMap.stop();
        liveFaults.stop();
        earnings.stop();
    }

    /** As the colours have it: by the chosen hourly map's result, or else by the live map. */
    Optional<Double> capacityMw(String bus) {
        return hourly.offered.get() ? hourly.capacityMw(bus) : map().at(bus).map(BusCapacity::mw);
    }

    Optional<String> stoppedBy(String bus) {
        return hourly.offered.get()
                ? hourly.rowOf(bus)
                        .map(own -> (hourly.curtailedPercent.get() == 0
                                        ? ""
                                        : "curtailment; its firm "
                                                + Numbers.brief(own.cell(0, "capacityMw")
                                                        .number()) + " MW by ")
                                + own.cell(0, "reason").display(0)
                                + own.timeOf(0).map(time -> ", at " + time).orElse(""))
                : map().at(bus).map(BusCapacity::reason);
    }
}
