package windroom.ui.network;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import windroom.collect.Lists;
import windroom.grid.Bus;

/** Finds the bus that the user types a name, an id or a part of one for. */
final class BusFinder {
    private BusFinder() {}

    /** The bus with that name or id or, failing that, the first whose name or id holds the text. */
    static Optional<String> find(List<Bus> buses, String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT).replaceFirst("^bus\\s+(?=\\S+$)", "");
        if (wanted.isEmpty()) {
            return Optional.empty();
        }
        return Lists.find(
                        buses,
                        bus -> bus.name().equalsIgnoreCase(text.strip())
                                || bus.name().equalsIgnoreCase("bus " + wanted))
                .or(() -> Lists.find(buses, bus -> bus.id().equalsIgnoreCase(wanted)))
                .or(() -> Lists.find(
                        buses,
                        bus -> (bus.name() + " " + bus.id())
                                .toLowerCase(Locale.ROOT)
                                .contains(wanted)))
                .map(Bus::id);
    }
}
