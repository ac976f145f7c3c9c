package windroom.report;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import windroom.grid.Bus;
import windroom.grid.Element;
import windroom.grid.Generator;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.text.Words;

/** Puts names for ids in the sentences of a result that format 1 stored. That wording is fixed, so it can be read back. */
final class IdWording {
    private static final Pattern START =
            Pattern.compile("(?i)\\b(bus(es)?|line|cable|switch|transformer|generator|(wind|solar) plant) ");
    private static final Pattern NEXT_IN_A_LIST =
            Pattern.compile("(, | and )([^\\s,]*[^\\s,.:;])(?=[,.:;](\\s|$)| and | an |$)");
    private static final int LONGEST_LABEL = 160;

    private final Names names;
    private final Map<String, String> byLabel = new HashMap<>();
    private final Set<String> buses = new HashSet<>();

    /** The texts in the last argument are the user's own, and stay. */
    IdWording(Network network, Stream<String> kept) {
        names = new Names(network);
        Stream.of(network.buses(), network.branches(), network.generators())
                .<Element>flatMap(List::stream)
                .forEach(element -> {
                    byLabel.put(element.label(), names.of(element));
                    if (element instanceof Generator) {
                        byLabel.put(element.label() + " (" + element.name() + ")", names.of(element));
                    }
                });
        for (Bus bus : network.buses()) {
            buses.add(bus.id());
            byLabel.put("bus " + bus.id(), names.of(bus));
            byLabel.put(
                    "buses " + bus.id(), names.bus(bus.id()).equals(bus.id()) ? "buses " + bus.id() : names.of(bus));
        }
        Map.copyOf(byLabel).forEach((label, name) -> byLabel.put(Words.capitalised(label), Words.capitalised(name)));
        kept.forEach(text -> byLabel.put(text, text));
    }

    String apply(String text) {
        var out = new StringBuilder();
        Matcher start = START.matcher(text);
        int done = 0;
        while (start.find(done)) {
            int end = Math.min(text.length(), start.start() + LONGEST_LABEL);
            while (end > start.end()
                    && !(endsAWord(text, end) && byLabel.containsKey(text.substring(start.start(), end)))) {
                end--;
            }
            String label = text.substring(start.start(), end);
            out.append(text, done, start.start()).append(byLabel.getOrDefault(label, label));
            done = byLabel.containsKey(label) && label.matches("(?i)bus.*[^)]") ? restOfList(text, end, out) : end;
        }
        return out.append(text, done, text.length()).toString();
    }

    private static boolean endsAWord(String text, int end) {
        return end == text.length() || !Character.isLetterOrDigit(text.charAt(end));
    }

    private int restOfList(String text, int from, StringBuilder out) {
        int done = from;
        Matcher next = NEXT_IN_A_LIST.matcher(text);
        while (next.region(done, text.length()).lookingAt() && buses.contains(next.group(2))) {
            out.append(next.group(1)).append(names.bus(next.group(2)));
            done = next.end();
        }
        return done;
    }
}
