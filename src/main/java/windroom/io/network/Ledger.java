package windroom.io.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import windroom.project.ImportReport.Weight;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * Accounts for a whole file. A reader enters every table and attribute, and reads those that it knows. Whatever it never
 * asks for is reported, unless the format's glossary says that it has no bearing.
 */
public final class Ledger {
    private final Glossary glossary;
    private final Map<String, SourceTable> tables = new LinkedHashMap<>();

    public Ledger(String glossary) {
        this.glossary = new Glossary(glossary);
    }

    /** Empty where the file has none. */
    public SourceTable table(String name) {
        return tables.computeIfAbsent(name, SourceTable::new);
    }

    /** The power that the report gives for an object. */
    public double mw(SourceRow row) {
        return glossary.mw(row);
    }

    public void settle(Remarks remarks) {
        List<String> harmless = new ArrayList<>();
        List<String> zeros = new ArrayList<>();
        for (SourceTable table : tables.values()) {
            if (table.rows.isEmpty()) {
                continue;
            }
            if (table.used || (glossary.lists("read", table) && !glossary.lists("tables", table))) {
                settleAttributes(table, remarks, zeros);
            } else if (glossary.lists("tables", table)) {
                harmless.add(Words.cut(table.name, 60));
            } else {
                table.rows.forEach(row -> remarks.leftOut(
                        "The table " + Words.quoted(table.name) + " is left out, since Windroom does not read it",
                        row.shortLabel(),
                        glossary.mw(row)));
            }
        }
        if (!zeros.isEmpty()) {
            remarks.note(
                    "These attributes are not used, and are zero or off throughout: " + String.join("; ", zeros), "");
        }
        if (!harmless.isEmpty()) {
            remarks.note(
                    "These tables are passed over, since they have no bearing on the results: "
                            + String.join(", ", harmless),
                    "");
        }
    }

    private void settleAttributes(SourceTable table, Remarks remarks, List<String> zeros) {
        List<String> unused = new ArrayList<>();
        List<String> zero = new ArrayList<>();
        double mostMw = 0;
        for (int next = table.asked.nextClearBit(0);
                next < table.attributes.size();
                next = table.asked.nextClearBit(next + 1)) {
            int column = next;
            String attribute = Words.cut(table.attributes.get(column), 60);
            Predicate<String> harmless = glossary.harmlessValues(table, attribute);
            // What has no bearing at a value other than zero, as a scale has, may well have one at zero.
            boolean zeroCounts = harmless.test("1") || harmless.test("true") || harmless.test("100");
            List<SourceRow> stated = harmless.test("\0")
                    ? List.of()
                    : table.rows.stream()
                            .filter(row -> !SourceRow.isMissing(row.cell(column)) && !harmless.test(row.cell(column)))
                            .toList();
            List<SourceRow> set = stated.stream()
                    .filter(row -> zeroCounts
                            || !(SourceRow.parse(row.cell(column)) == 0
                                    || row.cell(column).equalsIgnoreCase("false")))
                    .toList();
            if (!set.isEmpty()) {
                double mw = set.stream().mapToDouble(glossary::mw).sum();
                mostMw = Math.max(mostMw, mw);
                unused.add(attribute + " (in " + Numbers.fixed(set.size(), 0) + " of "
                        + Numbers.fixed(table.rows.size(), 0)
                        + (mw > 0 ? ", with " + Numbers.brief(mw) + " MW)" : ")"));
            } else if (!stated.isEmpty()) {
                zero.add(attribute);
            }
        }
        if (!unused.isEmpty()) {
            remarks.add(
                    Weight.NOT_USED,
                    "In the table " + Words.quoted(table.name) + ", these attributes are not used: "
                            + String.join(", ", unused),
                    "",
                    mostMw);
        }
        if (!zero.isEmpty()) {
            zeros.add(String.join(", ", zero) + " of " + table.name);
        }
    }
}
