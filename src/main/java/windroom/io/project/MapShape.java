package windroom.io.project;

import windroom.grid.NamedCase;
import windroom.operation.Dispatching;
import windroom.operation.MapSettings;
import windroom.studies.map.MapStudy;
import windroom.study.Study;

/** The stored settings of a capacity map. */
final class MapShape {
    private MapShape() {}

    static Entry write(MapStudy map) {
        MapSettings settings = map.settings();
        return new Entry()
                .texts("buses", map.buses())
                .put("dispatch", settings.dispatch())
                .unless(0, "reservePercent", settings.reservePercent())
                .unless(false, "netOfLosses", settings.netOfLosses())
                .put("machine", SettingsShape.write(settings.machine()))
                .mapIfAny("machineByBus", settings.machineByBus(), SettingsShape::write)
                .objectsIfAny(
                        "operatingPoints",
                        settings.levels(),
                        level -> new Entry().put("name", level.id()).put("loadScale", level.loadScale()))
                .unless(false, "joint", map.joint())
                .put("faults", SettingsShape.write(settings.infeed()))
                .put("overrides", RulesShape.write(map.overrides()));
    }

    static Study read(Stored in) {
        var settings = new MapSettings(
                in.choice("dispatch", Dispatching.values()),
                in.number("reservePercent", 0),
                in.flag("netOfLosses", false),
                in.get("machine").object(SettingsShape::readMachine),
                in.mapIfAny("machineByBus", SettingsShape::readMachine),
                in.objectsIfAny(
                        "operatingPoints", level -> NamedCase.atLoad(level.text("name"), level.number("loadScale"))),
                SettingsShape.readInfeed(in));
        return new MapStudy(in.texts("buses"), in.flag("joint", false), settings, RulesShape.readOverrides(in));
    }
}
