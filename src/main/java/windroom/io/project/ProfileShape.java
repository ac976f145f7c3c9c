package windroom.io.project;

import java.util.function.Function;
import windroom.resource.Hourly;
import windroom.resource.ProfileColumn;
import windroom.resource.ProfileTable;

/** The stored shape of a table of profiles. */
final class ProfileShape {
    private ProfileShape() {}

    static Entry write(ProfileTable table, Function<Hourly, Entry> hours) {
        return new Entry()
                .put("source", table.source())
                .objects(
                        "columns",
                        table.columns(),
                        column -> new Entry()
                                .put("name", column.name())
                                .put("unit", column.unit())
                                .put("hours", hours.apply(column.hours())))
                .mapIfAny("loads", table.loads(), ProfileShape::write)
                .mapIfAny("generators", table.plants(), ProfileShape::write)
                .texts("notes", table.notes());
    }

    private static Entry write(ProfileTable.Link link) {
        return new Entry().put("p", link.active()).unlessEmpty("q", link.reactive());
    }

    static ProfileTable read(Stored in) {
        return new ProfileTable(
                        in.text("source"),
                        in.objects(
                                "columns",
                                column -> new ProfileColumn(
                                        column.text("name"),
                                        column.choice("unit", ProfileColumn.Unit.values()),
                                        column.get("hours").object(HourlyShape::read))),
                        in.mapIfAny("loads", ProfileShape::readLink),
                        in.mapIfAny("generators", ProfileShape::readLink),
                        in.texts("notes"))
                .checked();
    }

    private static ProfileTable.Link readLink(Stored in) {
        return new ProfileTable.Link(in.text("p"), in.textOrEmpty("q"));
    }
}
