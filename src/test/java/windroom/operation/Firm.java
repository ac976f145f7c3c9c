package windroom.operation;

import java.util.List;
import windroom.grid.Network;
import windroom.operation.firm.BusCapacity;
import windroom.operation.firm.CapacityMapper;
import windroom.operation.firm.MapSettings;
import windroom.operation.rules.Rules;
import windroom.progress.Progress;
import windroom.text.Notice;

/** The firm capacity at one bus, by the shared mapper alone. */
final class Firm {
    private Firm() {}

    static BusCapacity at(String bus, Network network, Rules rules) {
        return at(bus, network, rules, MapSettings.USUAL);
    }

    static BusCapacity at(String bus, Network network, Rules rules, MapSettings settings) {
        return new CapacityMapper(network, rules, settings, Progress.silent())
                .map(List.of(bus), Progress.silent())
                .get(0);
    }

    static List<String> warnings(Network network, Rules rules) {
        var mapper = new CapacityMapper(network, rules, MapSettings.USUAL, Progress.silent());
        return Notice.texts(mapper.warnings(mapper.map(mapper.allBuses(), Progress.silent())));
    }
}
