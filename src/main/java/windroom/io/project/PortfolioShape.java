package windroom.io.project;

import windroom.studies.portfolio.PortfolioStudy;
import windroom.studies.portfolio.PortfolioTerm;
import windroom.study.Study;

/** The stored settings of a portfolio study. */
final class PortfolioShape {
    private PortfolioShape() {}

    static Entry write(PortfolioStudy study) {
        return new Entry()
                .texts("candidates", study.candidates())
                .texts("turbines", study.turbines())
                .numbers("solarUnitsMw", study.solarMw())
                .unlessEmpty("irradianceSeries", study.sunSeries())
                .unless(false, "tighten", study.tighten())
                .putAll(study.terms())
                .put("overrides", SettingsShape.write(study.overrides()));
    }

    static Study read(Stored in) {
        return new PortfolioStudy(
                in.texts("candidates"),
                in.texts("turbines"),
                in.numbers("solarUnitsMw"),
                in.textOrEmpty("irradianceSeries"),
                in.flag("tighten", false),
                in.settings(PortfolioTerm.values()),
                SettingsShape.readOverrides(in));
    }
}
