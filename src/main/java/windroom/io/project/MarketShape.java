package windroom.io.project;

import windroom.studies.market.MarketStudy;
import windroom.studies.market.MarketTerm;
import windroom.study.Study;

/** The stored settings of a market study. */
final class MarketShape {
    private MarketShape() {}

    static Entry write(MarketStudy study) {
        return new Entry()
                .texts("candidates", study.candidates())
                .unlessEmpty("turbine", study.turbine())
                .unlessEmpty("loadSeries", study.loadSeries())
                .unlessEmpty("irradianceSeries", study.sunSeries())
                .unlessEmpty("priceSeries", study.priceSeries())
                .put("machine", SettingsShape.write(study.machine()))
                .putAll(study.terms())
                .put("overrides", RulesShape.write(study.overrides()));
    }

    static Study read(Stored in) {
        return new MarketStudy(
                in.texts("candidates"),
                in.textOrEmpty("turbine"),
                in.textOrEmpty("loadSeries"),
                in.textOrEmpty("irradianceSeries"),
                in.textOrEmpty("priceSeries"),
                SettingsShape.readMachineIfAny(in),
                in.settings(MarketTerm.values()),
                RulesShape.readOverrides(in));
    }
}
