package windroom.ui.study;

import java.util.List;
import windroom.operation.Overrides;
import windroom.studies.hosting.ActiveControls;
import windroom.studies.hosting.HostingStudy;
import windroom.studies.hosting.HostingTerm;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.ui.session.BusLists;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** The settings of a hosting study. */
final class HostingForm implements SettingsForm {
    private final Input.Typed sites;
    private final SeriesFields series;
    private final Input.Tick curtailment;
    private final Input.Tick taps;
    private final Input.Tick reactive;
    private final Input.Tick mustBeat;
    private final Input.Choice<HostingStudy.Payer> payer;
    private final TermFields<HostingTerm> terms;
    private final MachineFields machine;

    HostingForm(Form form) {
        sites = BusLists.candidateField(form);
        series = new SeriesFields(form);
        form.section("Controls", Form.Look.ROWS);
        curtailment = form.tick("curtailment", "Curtailment");
        taps = form.tick("tap-control", "Coordinated tap control");
        reactive = form.tick("reactive-compensation", "Reactive compensation");
        mustBeat = form.tick("must-beat", "Control must cost less than reinforcing");
        payer = form.choice(
                "payer", "Curtailment is paid by", List.of(HostingStudy.Payer.values()), choice -> choice.label);
        form.hint("In turn, each side bears it in its own optimum.");
        machine = new MachineFields(form);
        machine.hint("Used only while reactive compensation is off.");
        terms = new TermFields<>(form, HostingTerm.values());
    }

    @Override
    public void show(Study study, StudyInputs inputs) {
        var hosting = (HostingStudy) study;
        sites.text.set(BusLists.text(hosting.candidates(), inputs));
        series.show(hosting, inputs);
        curtailment.value.set(hosting.controls().curtailment());
        taps.value.set(hosting.controls().taps());
        reactive.value.set(hosting.controls().reactive());
        mustBeat.value.set(hosting.mustBeatReinforcing());
        payer.value.set(hosting.payer());
        terms.show(hosting.terms(), inputs.currency());
        machine.show(hosting.machine());
    }

    @Override
    public Study read(StudyInputs inputs) {
        return new HostingStudy(
                BusLists.read(sites, inputs),
                series.turbine.read(),
                series.load.read(),
                series.sun.read(),
                machine.read(),
                new ActiveControls(curtailment.value.get(), taps.value.get(), reactive.value.get()),
                payer.value.get(),
                mustBeat.value.get(),
                terms.read(),
                Overrides.NONE);
    }
}
