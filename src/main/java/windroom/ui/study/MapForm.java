package windroom.ui.study;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import javafx.beans.binding.BooleanBinding;
import windroom.studies.map.MapRules;
import windroom.studies.map.MapStudy;
import windroom.studies.map.OperatingPoint;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.text.Numbers;
import windroom.ui.session.BusLists;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** The settings of a capacity map. */
final class MapForm implements SettingsForm {
    private final Input.Typed buses;
    private final Input.Choice<MapRules.Dispatching> dispatch;
    private final Input.Typed loadScale;
    private final MachineFields machine;
    private final OverrideFields overrides;
    private final Input.Typed export;
    private final Input.Typed voltageStep;
    private final Input.Typed allowance;
    private final Input.Typed reserve;
    private final Input.Tick outages;
    private final Input.Tick joint;
    private final FaultFields faults;
    /** Holds what a project file may set and this form has no field for. */
    private MapStudy shown = MapStudy.USUAL;

    MapForm(Form form) {
        buses = form.text("map-buses", "Buses");
        form.hint("Empty for all but the slack.");
        joint = form.tick("joint", "Also the most that these buses take together");
        dispatch = form.choice(
                "dispatch",
                "Other generators",
                List.of(MapRules.Dispatching.values()),
                choice ->
                        choice == MapRules.Dispatching.FIXED ? "Keep their set points (fixed)" : "Make room (optimal)");
        loadScale = form.text("load-scale", "Load", "× the network's");
        form.hint(
                "One level, or several: summer night = 0.3; winter peak = 1. One level scales the network's named cases, and several replace them.");
        machine = new MachineFields(form);
        overrides = new OverrideFields(form);
        export = form.number("export", "Export at the slack", "MW");
        form.hint("Empty for no limit.");
        voltageStep = form.number("voltage-step", "Voltage step on a trip", "%");
        form.hint("Empty for no limit.");
        allowance = form.number("allowance", "Allowance", "%");
        form.hint("How much worse a limit may get that is broken without wind.");
        reserve = form.number("map-reserve", "Spinning reserve", "% of load");
        outages = form.tick("outages", "Least over single outages (N-1)");
        form.hint("Of the branches on the outage list or, without a list, of all.");
        faults = new FaultFields(form);
        BooleanBinding fixed = dispatch.value.isEqualTo(MapRules.Dispatching.FIXED);
        voltageStep.shown.bind(fixed);
        allowance.shown.bind(fixed);
        reserve.shown.bind(fixed.not());
    }

    @Override
    public void show(Study study, StudyInputs inputs) {
        shown = (MapStudy) study;
        MapRules.Fixed fixed = shown.rules() instanceof MapRules.Fixed own ? own : MapRules.Fixed.USUAL;
        buses.text.set(BusLists.text(shown.buses()));
        dispatch.value.set(shown.rules().dispatching());
        loadScale.text.set(levels());
        joint.value.set(shown.joint());
        machine.show(shown.machine());
        overrides.show(shown.overrides());
        export.set(shown.mostExportMw());
        voltageStep.set(fixed.voltageStepPercent());
        allowance.set(fixed.allowancePercent());
        reserve.set(optimal().reservePercent());
        outages.value.set(shown.singleOutages());
        faults.show(shown.faults());
    }

    private String levels() {
        return shown.points().stream()
                .map(point ->
                        (shown.points().size() > 1 ? point.name() + " = " : "") + Numbers.plain(point.loadScale()))
                .collect(joining("; "));
    }

    private MapRules.Optimal optimal() {
        return shown.rules() instanceof MapRules.Optimal own ? own : MapRules.Optimal.USUAL;
    }

    @Override
    public Study read(StudyInputs inputs) {
        MapRules rules = dispatch.value.get() == MapRules.Dispatching.FIXED
                ? new MapRules.Fixed(allowance.number(), voltageStep.numberOrNull())
                : new MapRules.Optimal(reserve.number(), optimal().netOfLosses());
        List<OperatingPoint> points = loadScale.words().equals(levels())
                ? shown.points()
                : loadScale.words().matches(".*[;=].*")
                        ? Arrays.stream(loadScale.words().split(";"))
                                .filter(part -> !part.isBlank())
                                .map(OperatingPoint::parse)
                                .toList()
                        : List.of(new OperatingPoint(OperatingPoint.BASE.name(), loadScale.number()));
        return new MapStudy(
                BusLists.read(buses, inputs),
                rules,
                machine.read(),
                shown.machineByBus(),
                points,
                overrides.read(),
                export.numberOrNull(),
                outages.value.get(),
                joint.value.get(),
                faults.read());
    }
}
