package windroom.io.project;

import windroom.studies.hosting.ActiveControls;
import windroom.studies.hosting.HostingStudy;
import windroom.studies.hosting.HostingTerm;
import windroom.study.Study;

/** The stored settings of a hosting study. */
final class HostingShape {
    private HostingShape() {}

    static Entry write(HostingStudy study) {
        return new Entry()
                .texts("candidates", study.candidates())
                .unlessEmpty("turbine", study.turbine())
                .unlessEmpty("loadSeries", study.loadSeries())
                .unlessEmpty("irradianceSeries", study.sunSeries())
                .put("machine", SettingsShape.write(study.machine()))
                .unless(true, "curtailment", study.controls().curtailment())
                .unless(true, "tapControl", study.controls().taps())
                .unless(true, "reactiveCompensation", study.controls().reactive())
                .put("curtailmentPaidBy", study.payer())
                .unless(true, "mustBeatReinforcing", study.mustBeatReinforcing())
                .putAll(study.terms())
                .put("overrides", RulesShape.write(study.overrides()));
    }

    static Study read(Stored in) {
        return new HostingStudy(
                in.texts("candidates"),
                in.textOrEmpty("turbine"),
                in.textOrEmpty("loadSeries"),
                in.textOrEmpty("irradianceSeries"),
                SettingsShape.readMachineIfAny(in),
                new ActiveControls(
                        in.flag("curtailment", true),
                        in.flag("tapControl", true),
                        in.flag("reactiveCompensation", true)),
                in.choice("curtailmentPaidBy", HostingStudy.Payer.values()),
                in.flag("mustBeatReinforcing", true),
                in.settings(HostingTerm.values()),
                RulesShape.readOverrides(in));
    }
}
