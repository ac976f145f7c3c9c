package windroom.io.network.tables;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import windroom.edit.Attribute;
import windroom.edit.ElementTable;
import windroom.edit.NetworkEdits;
import windroom.geo.Coordinates;
import windroom.geo.Geography;
import windroom.geo.Xy;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Element;
import windroom.grid.Generator;
import windroom.grid.LineType;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.Shunt;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.Rating;
import windroom.grid.equipment.TapChanger;
import windroom.io.places.Wkt;
import windroom.project.Position;
import windroom.project.Project;
import windroom.result.Value;

/** Writes a network as an .xlsx workbook, a sheet for each kind of element. */
public final class NetworkWorkbook {
    static final String ABOUT = "About";
    static final String BASE_POWER = "Base power (MVA)";
    static final String SYSTEM = "Coordinate system";
    static final String X = "Diagram x";
    static final String Y = "Diagram y";

    /** A cell holds at most 32,767 characters. A text is cut only before a comma, since readers strip spaces. */
    private static final Pattern CELLFUL = Pattern.compile(".{1,32000}(?=,|$)");

    private NetworkWorkbook() {}

    public static byte[] write(Project project) {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "Windroom", "1.0")) {
            ElementTable.ALL.forEach(table -> write(book.newWorksheet(table.title()), table, project));
            Worksheet about = book.newWorksheet(ABOUT);
            about.value(0, 0, BASE_POWER);
            about.value(0, 1, project.network().baseMva());
            about.value(1, 0, SYSTEM);
            List<String> advice = Stream.concat(
                            Stream.of(
                                    "",
                                    "Buses may have a Longitude and a Latitude, or an Easting and a Northing with the EPSG code above.",
                                    "Columns may be left out or put in any order. A blank limit or rating means none.",
                                    "One generator must be an external grid, or have slack control.",
                                    "A line needs a standard type and a length, or its own R and X. The standard types:"),
                            LineType.STANDARD.stream().map(LineType::name))
                    .toList();
            IntStream.range(0, advice.size()).forEach(line -> about.value(2 + line, 0, advice.get(line)));
            about.width(0, 100);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static <E extends Element> void write(Worksheet sheet, ElementTable<E> table, Project project) {
        List<E> rows = table.rows(project.network());
        List<Attribute<E>> columns = table.columnsFor(rows);
        for (int column = 0; column < columns.size(); column++) {
            Attribute<E> attribute = columns.get(column);
            heading(sheet, column, attribute.field().heading());
            if (Set.of("type", "name").contains(attribute.field().key())) {
                sheet.width(column, 26);
            }
            for (int row = 0; row < rows.size(); row++) {
                Value value = attribute.read(rows.get(row));
                if (value instanceof Value.Amount amount) {
                    sheet.value(row + 1, column, amount.value());
                } else if (!attribute.text(rows.get(row)).isEmpty()) {
                    sheet.value(row + 1, column, attribute.text(rows.get(row)));
                } else if ((attribute.field().key().equals(TableColumns.RATING)
                                && rows.get(row) instanceof Branch line
                                && LineType.named(line.type()).isPresent())
                        || attribute.field().key().equals("level-kv")) {
                    // A blank would read back as the type's rating, or as a level that was forgotten.
                    sheet.value(row + 1, column, 0);
                }
            }
        }
        if (table.equals(ElementTable.BUSES) && !project.positions().isEmpty()) {
            heading(sheet, columns.size(), X);
            heading(sheet, columns.size() + 1, Y);
            for (int row = 0; row < rows.size(); row++) {
                Position at = project.positions().get(rows.get(row).id());
                if (at != null) {
                    sheet.value(row + 1, columns.size(), at.x());
                    sheet.value(row + 1, columns.size() + 1, at.y());
                }
            }
        }
        boolean drawn = table.equals(ElementTable.BUSES) && !project.positions().isEmpty();
        writePlaces(sheet, columns.size() + (drawn ? 2 : 0), rows, project.geography());
        sheet.freezePane(1, 1);
    }

    private static void writePlaces(Worksheet sheet, int column, List<? extends Element> rows, Geography geography) {
        Coordinates known = geography.coordinates();
        int headed = 0;
        for (int row = 0; row < rows.size(); row++) {
            Element element = rows.get(row);
            Xy point = element instanceof Bus ? known.buses().get(element.id()) : null;
            if (point != null) {
                if (headed++ == 0) {
                    heading(sheet, column, geography.hasMap() ? "Longitude" : "Easting");
                    heading(sheet, column + 1, geography.hasMap() ? "Latitude" : "Northing");
                }
                sheet.value(row + 1, column, point.x());
                sheet.value(row + 1, column + 1, point.y());
            }
            List<Xy> route = element instanceof Branch ? known.routes().get(element.id()) : null;
            List<String> cells = route == null
                    ? List.of()
                    : CELLFUL.matcher(Wkt.line(route))
                            .results()
                            .map(part -> part.group())
                            .toList();
            for (int cell = 0; cell < cells.size(); cell++) {
                if (cell == headed) {
                    heading(sheet, column + cell, ++headed == 1 ? "Route" : "Route " + headed);
                }
                sheet.value(row + 1, column + cell, cells.get(cell));
            }
        }
    }

    private static void heading(Worksheet sheet, int column, String text) {
        sheet.value(0, column, text);
        sheet.style(0, column).bold().set();
        sheet.width(column, Math.max(10, text.length() + 3));
    }

    /** A small synthetic feeder with one of everything, to be typed over. */
    public static byte[] template() {
        var limitsPu = new Range(0.95, 1.05);
        var buses = new Network(
                100,
                List.of(
                        new Bus("1", "Grid", 110, limitsPu, 1, 0, true),
                        new Bus("2", "Substation", 20, limitsPu, 1, 0, true),
                        new Bus("3", "Village", 20, limitsPu, 1, 0, true),
                        new Bus("4", "Hill", 20, limitsPu, 1, 0, true)),
                List.of(),
                List.of(
                        NetworkEdits.plantAt("1", "1", Generator.Plant.EXTERNAL_GRID),
                        NetworkEdits.plantAt("2", "3", Generator.Plant.SOLAR)),
                List.of(new Load("1", "3", 3, 1)),
                List.of(new Shunt("1", "2", 0, 0.5)));
        return write(Project.around(
                "Template",
                buses.withBranches(List.of(
                        NetworkEdits.branchBetween(buses, "1", "1", "2").withTaps(TapChanger.TYPICAL),
                        NetworkEdits.branchBetween(buses, "2", "2", "3"),
                        Branch.of("3", Branch.Kind.LINE, "3", "4", new Impedance.Ohms(1.2, 1.4, 0, 0))
                                .withRating(Rating.mva(10))))));
    }
}
