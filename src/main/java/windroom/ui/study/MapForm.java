package windroom.ui.study;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import windroom.grid.NamedCase;
import windroom.operation.Dispatching;
import windroom.operation.MapSettings;
import windroom.operation.Overrides;
import windroom.operation.Situation;
import windroom.studies.map.MapStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.text.Numbers;
import windroom.ui.session.BusLists;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** The settings of a capacity map. */
final class MapForm implements SettingsForm {
    private final Input.Typed buses;
    private final Input.Tick joint;
    private final Input.Choice<Dispatching> dispatch;
    private final Input.Typed reserve;
    private final Input.Typed loadScale;
    private final MachineFields machine;
    private final FaultFields faults;
    /** Holds what a project file may set and this form has no field for. */
    private MapSettings shown = MapSettings.USUAL;

    MapForm(Form form) {
        buses = BusLists.mappedField(form);
        joint = form.tick("joint", "Also the most that these buses take together");
        dispatch = form.choice(
                "dispatch",
                "Other generators",
                List.of(Dispatching.values()),
                choice -> choice == Dispatching.FIXED ? "Keep their set points (fixed)" : "Make room (optimal)");
        reserve = form.number("map-reserve", "Spinning reserve", "% of load");
        reserve.shown.bind(dispatch.value.isEqualTo(Dispatching.OPTIMAL));
        loadScale = form.text("load-scale", "Own demand", "×");
        form.hint(
                "Empty for the project's cases. One number scales them, and several levels replace them: night = 0.3; peak = 1.");
        machine = new MachineFields(form);
        faults = new FaultFields(form);
    }

    @Override
    public void show(Study study, StudyInputs inputs) {
        var map = (MapStudy) study;
        shown = map.settings();
        buses.text.set(BusLists.text(map.buses(), inputs));
        joint.value.set(map.joint());
        dispatch.value.set(shown.dispatch());
        reserve.set(shown.reservePercent());
        loadScale.text.set(levelsText());
        machine.show(shown.machine());
        faults.show(shown.infeed());
    }

    private String levelsText() {
        return shown.levels().stream()
                .map(level -> (shown.levels().size() > 1 ? level.id() + " = " : "") + Numbers.plain(level.loadScale()))
                .collect(joining("; "));
    }

    private List<NamedCase> levels() {
        if (loadScale.words().equals(levelsText())) {
            return shown.levels();
        }
        return loadScale.words().matches("|.*[;=].*")
                ? Arrays.stream(loadScale.words().split(";"))
                        .filter(part -> !part.isBlank())
                        .map(MapSettings::level)
                        .toList()
                : List.of(Situation.BASE.withLoadScale(loadScale.number()));
    }

    @Override
    public Study read(StudyInputs inputs) {
        return new MapStudy(
                BusLists.read(buses, inputs),
                joint.value.get(),
                new MapSettings(
                        dispatch.value.get(),
                        reserve.number(),
                        shown.netOfLosses(),
                        machine.read(),
                        shown.machineByBus(),
                        levels(),
                        faults.read()),
                Overrides.NONE);
    }
}
