package windroom.io.network.psse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.JsonText;
import windroom.io.network.Ledger;
import windroom.io.network.SourceRow;
import windroom.io.network.SourceTable;

/** Enters the tables of a RAWX file, which is JSON, in a ledger under the names that a RAW file has for them. */
final class RawxTables {
    private static final Map<String, String> TABLES = Map.ofEntries(
            Map.entry("fixshunt", "fixed shunt"),
            Map.entry("voltagedroop", "voltage droop control"),
            Map.entry("swdratset", "switching device rating set"),
            Map.entry("acline", "branch"),
            Map.entry("sysswd", "switching device"),
            Map.entry("twotermdc", "two-terminal DC"),
            Map.entry("vscdc", "VSC DC"),
            Map.entry("impcor", "impedance correction"),
            Map.entry("ntermdc", "multi-terminal DC"),
            Map.entry("msline", "multi-section line"),
            Map.entry("iatrans", "inter-area transfer"),
            Map.entry("iatransfer", "inter-area transfer"),
            Map.entry("facts", "FACTS"),
            Map.entry("swshunt", "switched shunt"),
            Map.entry("gne", "GNE device"),
            Map.entry("indmach", "induction machine"),
            Map.entry("loadtype", "load type"),
            Map.entry("sub", "substation"),
            Map.entry("subnode", "substation node"),
            Map.entry("subswd", "substation switching device"),
            Map.entry("subterm", "substation terminal"));

    /** Patterns of "table.FIELD", each with the field's name in a RAW file. The first that fits is taken. */
    private static final List<List<String>> FIELDS = List.of(
            List.of("vscdc\\.VSREG([12])", "REMOT-$1"),
            List.of("vscdc\\.([A-Z]{3,})([12])", "$1-$2"),
            List.of("twotermdc\\.MET", "METER"),
            List.of("twotermdc\\.(\\w+)R", "$1-1"),
            List.of("twotermdc\\.(?!DELTI)(\\w+)I", "$1-2"),
            List.of("transformer\\.WDG(\\d)(RATE\\d+)", "$2-$1"),
            List.of("transformer\\.(\\w+\\d)_(\\d)", "$1-$2"),
            List.of("transformer\\.NMET", "NMETR"),
            List.of("transformer\\.(?!MAG)([A-Z]{2,})(\\d)", "$1-$2"),
            List.of("(load|fixshunt)\\.STAT", "STATUS"),
            List.of("subnode\\.STAT", "STATUS"),
            List.of("subnode\\.INODE", "NI"),
            List.of("acline\\.STAT", "ST"),
            List.of("facts\\.FCREG", "REMOT"),
            List.of("swshunt\\.SWREG", "SWREM"),
            List.of("indmach\\.([A-H])CONST", "$1"),
            List.of("indmach\\.([SDTB])C", "$1CODE"),
            List.of("\\w+\\.ISUB", "IS"),
            List.of("\\w+\\.([IJK])BUS", "$1"),
            List.of("\\w+\\.([RXB])PU", "$1"),
            List.of("\\w+\\.(LOAD|SHNT|MACH|IM)ID", "ID"));

    private RawxTables() {}

    static RawCase enter(String text, Ledger ledger) {
        JsonNode network = JsonText.parse(text).path("network");
        network.properties()
                .forEach(table -> BadInput.inside(
                        "table " + table.getKey(),
                        () -> enter(table.getKey().toLowerCase(Locale.ROOT), table.getValue(), ledger)));
        SourceTable cases = ledger.table("caseid");
        SourceRow header =
                cases.rows().isEmpty() ? cases.add("1", 0) : cases.rows().get(0);
        return BadInput.inside("table caseid", () -> RawCase.of(header, header.code("REV", 35)));
    }

    private static SourceTable enter(String name, JsonNode stored, Ledger ledger) {
        JsonNode data = stored.path("data");
        Require.that(
                stored.path("fields").isArray() && data.isArray(), "", "needs a list of fields and a list of data");
        List<String> fields = stored.path("fields")
                .valueStream()
                .map(field -> rawName(name, field.asText().toUpperCase(Locale.ROOT)))
                .toList();
        SourceTable table = ledger.table(TABLES.getOrDefault(name, name));
        // A table of one record has no list around it.
        List<JsonNode> records =
                data.isEmpty() || data.get(0).isArray() ? data.valueStream().toList() : List.of(data);
        if (name.equals("impcor")) {
            enterCorrections(fields, records, table);
            return table;
        }
        for (int index = 0; index < records.size(); index++) {
            JsonNode record = records.get(index);
            Require.that(record.isArray(), "record " + (index + 1), "must be a list of values");
            SourceRow row = table.add(String.valueOf(index + 1), 0);
            IntStream.range(0, record.size())
                    .forEach(field -> row.put(
                            field < fields.size() ? fields.get(field) : "field " + (field + 1),
                            SourceRow.text(record.get(field))));
            row.call(row.peek("NAME"));
        }
        return table;
    }

    private static String rawName(String table, String field) {
        String both = table + "." + field;
        return FIELDS.stream()
                .filter(rule -> both.matches(rule.get(0)))
                .findFirst()
                .map(rule -> both.replaceFirst("^" + rule.get(0) + "$", rule.get(1)))
                .orElse(field);
    }

    /** It has a record for each point, where a RAW file has one for each table. */
    private static void enterCorrections(List<String> fields, List<JsonNode> records, SourceTable table) {
        BiFunction<JsonNode, String, String> cell =
                (record, field) -> SourceRow.text(record.path(fields.indexOf(field)));
        records.stream()
                .collect(Collectors.groupingBy(
                        record -> cell.apply(record, "ITABLE"), TreeMap::new, Collectors.toList()))
                .forEach((number, points) -> {
                    SourceRow row = table.add(number, 0);
                    row.put("I", number);
                    for (int point = 1; point <= points.size(); point++) {
                        row.put("T" + point, cell.apply(points.get(point - 1), "TAP"));
                        row.put("F" + point, cell.apply(points.get(point - 1), "REFACT"));
                        row.put("G" + point, cell.apply(points.get(point - 1), "IMFACT"));
                    }
                });
    }
}
