package windroom.io.network.powsybl;

import com.powsybl.iidm.network.Connectable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import windroom.geo.Xy;
import windroom.input.BadInput;
import windroom.io.network.NetworkDraft;
import windroom.io.network.SourceRow;

/** The locations of a CGMES model. A bus takes that of the nearest thing that has one: its node, its busbar, its substation or its equipment. */
final class CimPlaces {
    private final IidmConverter converter;
    private final CimModel model;
    private final NetworkDraft draft;
    /** By the id of what lies there. */
    private final Map<String, List<Xy>> points = new HashMap<>();

    /** The locations may be in the model itself, or apart from it. */
    CimPlaces(IidmConverter converter, CimModel locations) {
        this.converter = converter;
        model = converter.model;
        draft = converter.draft;
        Function<SourceRow, String> system =
                location -> locations.pointed(location, "CoordinateSystem").text("crsUrn");
        draft.coordinateSystem = locations.all("Location").stream()
                .collect(Collectors.groupingBy(system, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
        Map<String, List<SourceRow>> byLocation = locations.by("Location", "PositionPoint");
        for (SourceRow location : locations.all("Location")) {
            if (system.apply(location).isEmpty() || system.apply(location).equals(draft.coordinateSystem)) {
                List<Xy> own = BadInput.inside(
                        "the location " + location.id, () -> inOrder(byLocation.getOrDefault(location.id, List.of())));
                points.put(location.id, own);
                points.put(location.text("PowerSystemResources"), own);
            } else {
                draft.remarks.note(
                        "Locations in another coordinate system than most are left out", location.shortLabel());
            }
        }
        points.remove("");
    }

    private static List<Xy> inOrder(List<SourceRow> rows) {
        return rows.stream()
                .sorted(Comparator.comparingInt(point -> point.code("sequenceNumber", 0)))
                .flatMap(point ->
                        Xy.of(point.number("xPosition", Double.NaN), point.number("yPosition", Double.NaN)).stream())
                .toList();
    }

    private List<Xy> at(String id) {
        SourceRow object = model.object(id);
        return points.getOrDefault(
                object.id.isEmpty() ? id : object.id, points.getOrDefault(object.peek("Location"), List.of()));
    }

    void add() {
        if (points.isEmpty()) {
            return;
        }
        model.all("TopologicalNode").forEach(node -> place(converter.busOfNode(node.id), node.id));
        model.all("ConnectivityNode")
                .forEach(node -> place(converter.busOfNode(node.peek("TopologicalNode")), node.id));
        converter.source.getBusbarSections().forEach(this::placeAt);
        model.all("Terminal").stream()
                .filter(terminal -> CimModel.is(model.object(terminal.peek("ConductingEquipment")), "BusbarSection"))
                .forEach(terminal -> place(
                        converter.busOfNode(terminal.peek("TopologicalNode")), terminal.peek("ConductingEquipment")));
        converter.source.getBusBreakerView().getBusStream().forEach(bus -> {
            String level = bus.getVoltageLevel().getId();
            place(converter.busOfNode(bus.getId()), level);
            place(converter.busOfNode(bus.getId()), model.object(level).peek("Substation"));
        });
        converter
                .source
                .getConnectableStream()
                .filter(unit -> !converter.lineRows.containsKey(unit.getId()))
                .forEach(this::placeAt);

        Map<String, Long> segments = converter.lineRows.keySet().stream()
                .collect(Collectors.groupingBy(this::container, Collectors.counting()));
        converter.lineRows.forEach((line, row) -> draft.addRoute(
                draft.branches.get(row).id(),
                at(line).isEmpty() && segments.getOrDefault(container(line), 0L) == 1
                        ? at(container(line))
                        : at(line)));
    }

    private String container(String line) {
        return model.object(line).peek("EquipmentContainer");
    }

    private void placeAt(Connectable<?> unit) {
        if (!at(unit.getId()).isEmpty()) {
            unit.getTerminals().stream()
                    .filter(terminal -> terminal.getBusBreakerView().getConnectableBus() != null)
                    .forEach(terminal -> place(converter.busId(terminal), unit.getId()));
        }
    }

    /** What has an outline lies at its middle. */
    private void place(Optional<String> bus, String owner) {
        bus.ifPresent(id -> Xy.middleOf(at(owner)).ifPresent(point -> draft.points.putIfAbsent(id, point)));
    }
}
