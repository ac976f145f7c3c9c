package windroom.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.resource.ProfileTable;
import windroom.resource.Shear;
import windroom.resource.Turbine;
import windroom.resource.WindSite;
import windroom.text.Numbers;
import windroom.text.Words;

/** What a result rests on, in words: for reports, and to show how two runs differ. */
public final class Assumptions {
    public final Network network;
    public final Names names;
    private final Map<String, String> lines = new LinkedHashMap<>();

    public Assumptions(Network network) {
        this.network = network;
        names = new Names(network);
    }

    /** Of a study's settings and rules alone. */
    public static Assumptions of(Study study, StudyInputs inputs) {
        var all = new Assumptions(inputs.network());
        study.describe(inputs, all);
        return all;
    }

    /** The labels of the lines that differ. */
    public static List<String> differing(Map<String, String> before, Map<String, String> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(label -> !Objects.equals(before.get(label), after.get(label)))
                .toList();
    }

    /** Without the remark on who set it. */
    public static String value(Map<String, String> lines, String label) {
        return lines.getOrDefault(label, "none").replaceFirst("\\. (Override|A default).*", "");
    }

    public Assumptions put(String label, String text) {
        if (!text.isEmpty()) {
            lines.put(label, text);
        }
        return this;
    }

    public Assumptions putAll(List<Parameter> parameters, String currency) {
        parameters.forEach(parameter -> put(parameter.label(), parameter.text(currency)));
        return this;
    }

    public Assumptions putData(StudyInputs inputs) {
        for (WindSite site : inputs.windSites()) {
            put(
                    "Wind site " + site.name(),
                    Numbers.fixed(site.meanMps(), 3) + " m/s at " + Numbers.brief(site.heightM()) + " m, "
                            + (site.shear() instanceof Shear.LogLaw law
                                    ? "roughness " + Numbers.brief(law.roughnessM()) + " m"
                                    : "shear exponent " + Numbers.brief(((Shear.PowerLaw) site.shear()).exponent()))
                            + ", air " + Numbers.brief(site.airDensityKgM3()) + " kg/m³"
                            + (site.source().isEmpty() ? "" : ". Source: " + site.source()));
            // On a line of their own, which a customer's copy leaves out: they tell where other applicants' plants
            // stand.
            put(
                    "Buses in the wind of " + site.name(),
                    names.buses(inputs.siteByBus().keySet().stream()
                            .filter(bus -> inputs.windAt(bus).equals(site))
                            .toList()));
        }
        for (Turbine type : inputs.turbines()) {
            put(
                    "Turbine " + type.name(),
                    Numbers.brief(type.ratedMw()) + " MW, hub at " + Numbers.brief(type.hubHeightM()) + " m, "
                            + Numbers.brief(type.curve().cutInMps()) + " / "
                            + Numbers.brief(type.curve().ratedMps()) + " / "
                            + Numbers.brief(type.curve().cutOutMps()) + " m/s; " + Numbers.fixed(type.capitalPerMw(), 0)
                            + " " + inputs.currency() + "/MW to build, and " + Numbers.fixed(type.upkeepPerMwYear(), 0)
                            + " " + inputs.currency() + "/MW a year to keep"
                            + (type.origin().text().isEmpty()
                                    ? ""
                                    : ". " + type.origin().text()));
        }
        inputs.profiles()
                .forEach(profile -> put(
                        "Series " + profile.name(),
                        Words.count(profile.hours().size(), "hour", "hours") + " from " + profile.source()));
        ProfileTable table = inputs.profileTable();
        return put(
                "Profiles",
                table.isEmpty()
                        ? ""
                        : Words.count(table.columns().size(), "column", "columns") + " of "
                                + Words.count(table.epochHours().length, "hour", "hours") + " from " + table.source()
                                + ", followed by " + Words.count(table.loads().size(), "load", "loads") + " and "
                                + Words.count(table.plants().size(), "plant", "plants"));
    }

    public Map<String, String> lines() {
        return Collections.unmodifiableMap(lines);
    }
}
