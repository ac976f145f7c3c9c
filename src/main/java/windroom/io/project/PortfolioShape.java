package windroom.io.project;

import windroom.studies.portfolio.BusTerm;
import windroom.studies.portfolio.PortfolioStudy;
import windroom.studies.portfolio.PortfolioTerm;
import windroom.studies.portfolio.TypeTerm;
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
                .put("machine", SettingsShape.write(study.machine()))
                .unless(false, "tighten", study.tighten())
                .putAll(study.terms())
                .mapIfAny("byType", study.byType(), own -> new Entry().putAll(own))
                .mapIfAny("byBus", study.byBus(), own -> new Entry().putAll(own))
                .put("overrides", RulesShape.write(study.overrides()));
    }

    static Study read(Stored in) {
        return new PortfolioStudy(
                in.texts("candidates"),
                in.texts("turbines"),
                in.numbers("solarUnitsMw"),
                in.textOrEmpty("irradianceSeries"),
                SettingsShape.readMachineIfAny(in),
                in.flag("tighten", false),
                in.settings(PortfolioTerm.values()),
                in.mapIfAny("byType", own -> own.settings(TypeTerm.values())),
                in.mapIfAny("byBus", own -> own.settings(BusTerm.values())),
                RulesShape.readOverrides(in));
    }
}
