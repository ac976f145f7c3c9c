package windroom.io.project;

import windroom.studies.connection.ConnectionOption;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.ConnectionTerm;
import windroom.study.Study;

/** The stored settings of a connection request. */
final class ConnectionShape {
    private ConnectionShape() {}

    static Entry write(ConnectionStudy study) {
        return new Entry()
                .objects("options", study.options(), ConnectionShape::write)
                .unlessEmpty("turbine", study.turbine())
                .unlessEmpty("windSite", study.windSite())
                .unlessEmpty("loadSeries", study.loadSeries())
                .unlessEmpty("irradianceSeries", study.sunSeries())
                .put("machine", SettingsShape.write(study.machine()))
                .putAll(study.terms())
                .put("faults", SettingsShape.write(study.infeed()))
                .put("overrides", RulesShape.write(study.overrides()));
    }

    static Study read(Stored in) {
        return new ConnectionStudy(
                in.objects("options", ConnectionShape::readOption),
                in.textOrEmpty("turbine"),
                in.textOrEmpty("windSite"),
                in.textOrEmpty("loadSeries"),
                in.textOrEmpty("irradianceSeries"),
                in.get("machine").object(SettingsShape::readMachine),
                in.settings(ConnectionTerm.values()),
                SettingsShape.readInfeed(in),
                RulesShape.readOverrides(in));
    }

    private static Entry write(ConnectionOption option) {
        return new Entry()
                .put("name", option.name())
                .put("at", option.at())
                .put("teePercent", option.teePercent())
                .unlessEmpty("lineType", option.lineType())
                .put("lengthKm", option.lengthKm())
                .put("transformerMva", option.transformerMva())
                .put("ukPercent", option.ukPercent())
                .put("costPerKm", option.costPerKm())
                .put("fixedCost", option.fixedCost());
    }

    private static ConnectionOption readOption(Stored in) {
        return new ConnectionOption(
                in.text("name"),
                in.text("at"),
                in.numberOrNull("teePercent"),
                in.textOrEmpty("lineType"),
                in.number("lengthKm"),
                in.number("transformerMva"),
                in.number("ukPercent"),
                in.number("costPerKm"),
                in.number("fixedCost"));
    }
}
