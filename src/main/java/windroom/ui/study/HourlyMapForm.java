package windroom.ui.study;

import java.util.List;
import windroom.operation.Overrides;
import windroom.studies.hourlymap.HourlyMapStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.text.Numbers;
import windroom.text.Words;
import windroom.ui.session.BusLists;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** The settings of an hourly capacity map. */
final class HourlyMapForm implements SettingsForm {
    private final Input.Typed buses;
    private final Input.Choice<HourlyMapStudy.Connecting> connecting;
    private final DataChoice output;
    private final Input.Typed percents;
    private final SeriesFields series;
    private final MachineFields machine;
    private final FaultFields faults;
    private HourlyMapStudy.Connecting shown = HourlyMapStudy.Connecting.WIND;

    HourlyMapForm(Form form) {
        buses = BusLists.mappedField(form);
        connecting = form.choice(
                "connecting",
                "Capacity for",
                List.of(HourlyMapStudy.Connecting.values()),
                kind -> Words.capitalised(kind.key()));
        form.hint("Demand is at unity power factor.");
        output = new DataChoice(form, "output-profile", "It follows the profile", "None");
        form.hint("Without one: the wind at each bus, the sun, or a steady demand.");
        percents = form.text("curtailed-percents", "Accepted curtailment", "% of energy");
        form.hint("The levels that the table lists, such as 1; 3; 5.");
        series = new SeriesFields(form);
        machine = new MachineFields(form);
        faults = new FaultFields(form);
    }

    @Override
    public void show(Study study, StudyInputs inputs) {
        var map = (HourlyMapStudy) study;
        shown = map.connecting();
        buses.text.set(BusLists.text(map.buses(), inputs));
        connecting.value.set(shown);
        output.showProfile(inputs, map.outputProfile());
        percents.text.set(Numbers.list(map.curtailedPercents()));
        series.show(map, inputs);
        machine.show(map.machine());
        faults.show(map.infeed());
    }

    @Override
    public Study read(StudyInputs inputs) {
        var map = new HourlyMapStudy(
                BusLists.read(buses, inputs),
                connecting.value.get(),
                output.read(),
                Numbers.parseList(percents.words()),
                machine.read(),
                faults.read(),
                series.turbine.read(),
                series.load.read(),
                series.sun.read(),
                Overrides.NONE);
        if (map.connecting() == shown) {
            return map;
        }
        // A solar plant must not go on following the wind's profile.
        shown = map.connecting();
        HourlyMapStudy changed = map.connecting(shown, inputs);
        output.showProfile(inputs, changed.outputProfile());
        return changed;
    }
}
