package windroom.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import windroom.grid.Network;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.resource.Turbine;
import windroom.resource.WindSite;
import windroom.text.Words;

/**
 * All that a study may read.
 *
 * @param siteByBus the name of the wind site at a bus; a bus that has none takes the first site
 */
public record StudyInputs(
        Network network,
        List<WindSite> windSites,
        Map<String, String> siteByBus,
        List<Turbine> turbines,
        String currency) {
    public StudyInputs {
        windSites = List.copyOf(windSites);
        siteByBus = Collections.unmodifiableMap(new TreeMap<>(siteByBus));
        turbines = List.copyOf(turbines);
        Require.distinct("wind site", windSites, WindSite::name);
        Require.distinct("turbine", turbines, Turbine::name);
        Require.that(
                !currency.isBlank() && currency.length() <= 8,
                "currency",
                "must be a sign or a code of up to 8 characters");
        for (Map.Entry<String, String> entry : siteByBus.entrySet()) {
            String place = "wind at bus " + entry.getKey();
            Require.that(
                    network.buses().stream().anyMatch(bus -> bus.id().equals(entry.getKey())),
                    place,
                    "the bus is not in the network");
            Require.that(
                    windSites.stream().anyMatch(site -> site.name().equals(entry.getValue())),
                    place,
                    "there is no wind site named " + Words.quoted(entry.getValue()));
        }
    }

    public static StudyInputs of(Network network) {
        return new StudyInputs(network, List.of(), Map.of(), List.of(), "$");
    }

    public WindSite windAt(String bus) {
        Require.that(!windSites.isEmpty(), "bus " + bus, "has no wind: the project holds no wind site");
        return windSites.stream()
                .filter(site -> site.name().equals(siteByBus.get(bus)))
                .findFirst()
                .orElse(windSites.get(0));
    }

    public StudyInputs withSites(List<WindSite> sites, Map<String, String> byBus) {
        return new StudyInputs(network, sites, byBus, turbines, currency);
    }

    public StudyInputs withTurbines(List<Turbine> catalogue) {
        return new StudyInputs(network, windSites, siteByBus, catalogue, currency);
    }

    public StudyInputs withCurrency(String sign) {
        return new StudyInputs(network, windSites, siteByBus, turbines, sign);
    }

    public Turbine turbine(String name) {
        return turbines.stream()
                .filter(type -> type.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInput("turbine " + name, "is not in the catalogue"));
    }
}
