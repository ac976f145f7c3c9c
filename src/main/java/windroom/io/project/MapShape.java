package windroom.io.project;

import windroom.studies.map.FaultRules;
import windroom.studies.map.MapRules;
import windroom.studies.map.MapStudy;
import windroom.studies.map.OperatingPoint;
import windroom.study.Study;

/** The stored settings of a capacity map. */
final class MapShape {
    private MapShape() {}

    static Entry write(MapStudy map) {
        var out = new Entry()
                .texts("buses", map.buses())
                .put("dispatch", map.rules().dispatching());
        if (map.rules() instanceof MapRules.Fixed fixed) {
            out.put("allowancePercent", fixed.allowancePercent()).put("voltageStepPercent", fixed.voltageStepPercent());
        } else if (map.rules() instanceof MapRules.Optimal optimal) {
            out.put("reservePercent", optimal.reservePercent()).unless(false, "netOfLosses", optimal.netOfLosses());
        }
        return out.put("machine", SettingsShape.write(map.machine()))
                .mapIfAny("machineByBus", map.machineByBus(), SettingsShape::write)
                .objects(
                        "operatingPoints",
                        map.points(),
                        point -> new Entry().put("name", point.name()).put("loadScale", point.loadScale()))
                .put("overrides", SettingsShape.write(map.overrides()))
                .put("maxExportMw", map.mostExportMw())
                .unless(false, "singleOutages", map.singleOutages())
                .unless(false, "joint", map.joint())
                .unlessNull("faults", map.faults().equals(FaultRules.NONE) ? null : map.faults(), SettingsShape::write);
    }

    static Study read(Stored in) {
        MapRules rules = in.choice("dispatch", MapRules.Dispatching.values()) == MapRules.Dispatching.FIXED
                ? new MapRules.Fixed(in.number("allowancePercent"), in.numberOrNull("voltageStepPercent"))
                : new MapRules.Optimal(in.number("reservePercent"), in.flag("netOfLosses", false));
        return new MapStudy(
                in.texts("buses"),
                rules,
                in.get("machine").object(SettingsShape::readMachine),
                in.mapIfAny("machineByBus", SettingsShape::readMachine),
                in.objects(
                        "operatingPoints", point -> new OperatingPoint(point.text("name"), point.number("loadScale"))),
                SettingsShape.readOverrides(in),
                in.numberOrNull("maxExportMw"),
                in.flag("singleOutages", false),
                in.flag("joint", false),
                SettingsShape.readFaults(in));
    }
}
