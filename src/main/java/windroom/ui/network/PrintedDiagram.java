package windroom.ui.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import windroom.collect.Lists;
import windroom.geo.Place;
import windroom.grid.Bus;
import windroom.grid.Names;
import windroom.project.Project;
import windroom.report.diagram.Diagram;
import windroom.report.diagram.PrintedMap;
import windroom.report.look.Picture;
import windroom.result.Field;
import windroom.result.Table;

/** The diagram as it is coloured now, to stand on its own. */
record PrintedDiagram(Project project, Diagram shown, Colouring by) {
    Picture picture() {
        return shown.geometry().ground.isEmpty()
                ? shown
                : new PrintedMap(
                        project.name() + ": " + by.title.toLowerCase(Locale.ROOT),
                        project.reports().dateOrToday(),
                        shown);
    }

    /** Every bus, with the figure that colours it. */
    Table buses() {
        Names names = shown.geometry().topology.names();
        Map<String, Place> places = project.geography().places();
        List<Table.Column<Bus>> columns = new ArrayList<>();
        columns.add(Field.bus("bus", "Bus").of(bus -> names.bus(bus.id())));
        columns.add(Field.number("kv", "Voltage", "kV", Field.BRIEF).of(Bus::nominalKv));
        if (!shown.scale().isOfGroups() && !shown.busValues().isEmpty()) {
            columns.add(Field.number("value", by.title, shown.scale().unit(), 3)
                    .of(bus -> shown.busValues().get(bus.id())));
        }
        if (!places.isEmpty()) {
            columns.add(Field.text("place", "Coordinates")
                    .of(bus ->
                            places.containsKey(bus.id()) ? places.get(bus.id()).text() : null));
        }
        return Table.of(
                "buses", "Every bus", Lists.filter(project.network().buses(), bus -> !bus.starPoint()), columns);
    }
}
