package windroom.io.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import windroom.input.Require;

/** One kind of object in another tool's file. It remembers which of its attributes a reader has asked for. */
public final class SourceTable {
    private static final int MOST_ATTRIBUTES = 20_000;

    public final String name;
    final List<String> attributes = new ArrayList<>();
    final List<SourceRow> rows = new ArrayList<>();
    final BitSet asked = new BitSet();
    boolean used;
    private String fault = "";

    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> inAnyCase = new HashMap<>();

    SourceTable(String name) {
        this.name = name;
    }

    /** The attribute's column, which is added if it is new. */
    public int declare(String attribute) {
        return exact.computeIfAbsent(attribute, added -> {
            Require.that(attributes.size() < MOST_ATTRIBUTES, "table " + name, "has more than 20,000 attributes");
            inAnyCase.putIfAbsent(added.toLowerCase(Locale.ROOT), attributes.size());
            attributes.add(added);
            return attributes.size() - 1;
        });
    }

    /** For an attribute that older files know by another name. */
    public void alias(String old, String modern) {
        if (has(old) && !has(modern)) {
            exact.put(modern, column(old));
        }
    }

    /** The line is 0 where the file has none to point to. */
    public SourceRow add(String id, int line, List<String> cells) {
        var row = new SourceRow(this, id, line, cells);
        rows.add(row);
        return row;
    }

    public SourceRow add(String id, int line) {
        return add(id, line, new ArrayList<>());
    }

    int column(String attribute) {
        Integer column = exact.get(attribute);
        return column != null ? column : inAnyCase.getOrDefault(attribute.toLowerCase(Locale.ROOT), -1);
    }

    public boolean has(String attribute) {
        return column(attribute) >= 0;
    }

    public List<String> attributes() {
        return Collections.unmodifiableList(attributes);
    }

    public void markAsked(int column) {
        asked.set(column);
        used = true;
    }

    /** For a table that is read by other means. */
    public SourceTable asUsed() {
        used = true;
        return this;
    }

    /** It stops only a reader that needs it. */
    public void markUnreadable(String reason) {
        fault = reason;
        add("of unknown size", 0);
    }

    public List<SourceRow> rows() {
        Require.that(fault.isEmpty(), "table " + name, fault);
        used = true;
        return Collections.unmodifiableList(rows);
    }

    public Map<String, SourceRow> byId() {
        Map<String, SourceRow> found = new LinkedHashMap<>();
        rows().forEach(row -> found.put(row.id, row));
        return found;
    }

    public void forEach(Consumer<SourceRow> reader) {
        rows().forEach(row -> row.readWith(reader));
    }
}
