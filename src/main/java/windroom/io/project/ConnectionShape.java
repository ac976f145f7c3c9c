package windroom.io.project;

import java.util.List;
import java.util.stream.Stream;
import windroom.grid.Request;
import windroom.studies.connection.Applicant;
import windroom.studies.connection.ConnectionOption;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.ConnectionTerm;
import windroom.studies.connection.RegisterStudy;
import windroom.study.Settings;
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
                .put("overrides", RulesShape.write(study.overrides()))
                .unlessEmpty("reference", study.applicant().reference())
                .unlessEmpty("applicant", study.applicant().name())
                .unless(Request.Technology.WIND, "technology", study.applicant().technology());
    }

    static Entry write(RegisterStudy study) {
        Entry settings = write(study.each());
        settings.node.remove(Stream.concat(
                        Stream.of("options"),
                        RegisterStudy.UNUSED.stream().map(term -> term.spec().key()))
                .toList());
        return settings;
    }

    static Study readRegister(Stored in) {
        return new RegisterStudy(
                read(in, List.of(), in.settings(ConnectionTerm.values(), RegisterStudy.UNUSED), Applicant.NONE));
    }

    static Study read(Stored in) {
        return read(
                in,
                in.objects("options", ConnectionShape::readOption),
                in.settings(ConnectionTerm.values()),
                new Applicant(
                        in.textOrEmpty("reference"),
                        in.textOrEmpty("applicant"),
                        in.choice("technology", Request.Technology.values(), Request.Technology.WIND)));
    }

    private static ConnectionStudy read(
            Stored in, List<ConnectionOption> options, Settings<ConnectionTerm> terms, Applicant applicant) {
        return new ConnectionStudy(
                options,
                in.textOrEmpty("turbine"),
                in.textOrEmpty("windSite"),
                in.textOrEmpty("loadSeries"),
                in.textOrEmpty("irradianceSeries"),
                in.get("machine").object(SettingsShape::readMachine),
                terms,
                SettingsShape.readInfeed(in),
                RulesShape.readOverrides(in),
                applicant);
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
