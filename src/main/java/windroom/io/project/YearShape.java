package windroom.io.project;

import windroom.studies.hourlymap.HourlyMapStudy;
import windroom.studies.year.YearStudy;
import windroom.study.SeriesStudy;
import windroom.study.Study;

/** The stored settings of a year study and of an hourly map. */
final class YearShape {
    private YearShape() {}

    private static Entry withSeries(SeriesStudy study, Entry out) {
        return out.unlessEmpty("turbine", study.turbine())
                .unlessEmpty("loadSeries", study.loadSeries())
                .unlessEmpty("irradianceSeries", study.sunSeries())
                .put("overrides", RulesShape.write(study.overrides()));
    }

    static Entry write(YearStudy study) {
        return withSeries(study, new Entry());
    }

    static Study readYear(Stored in) {
        return new YearStudy(
                in.textOrEmpty("turbine"),
                in.textOrEmpty("loadSeries"),
                in.textOrEmpty("irradianceSeries"),
                RulesShape.readOverrides(in));
    }

    static Entry write(HourlyMapStudy study) {
        return withSeries(
                study,
                new Entry()
                        .texts("buses", study.buses())
                        .put("connecting", study.connecting())
                        .unlessEmpty("output", study.outputProfile())
                        .numbers("curtailedPercents", study.curtailedPercents())
                        .put("machine", SettingsShape.write(study.machine()))
                        .put("faults", SettingsShape.write(study.infeed())));
    }

    static Study readMap(Stored in) {
        return new HourlyMapStudy(
                in.texts("buses"),
                in.choice("connecting", HourlyMapStudy.Connecting.values()),
                in.textOrEmpty("output"),
                in.numbers("curtailedPercents"),
                SettingsShape.readMachineIfAny(in),
                SettingsShape.readInfeed(in),
                in.textOrEmpty("turbine"),
                in.textOrEmpty("loadSeries"),
                in.textOrEmpty("irradianceSeries"),
                RulesShape.readOverrides(in));
    }
}
