package windroom.io.network.powsybl;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Predicate;
import windroom.grid.Generator;
import windroom.grid.equipment.FaultSource;
import windroom.io.network.Ledger;
import windroom.io.network.NetworkDraft;
import windroom.io.network.SourceRow;
import windroom.project.ImportReport;

/** A UCTE file's blocks, for what PowSyBl does not pass on. */
final class UcteBlocks {
    /** The column at which the last field of each block ends. */
    private static final Map<String, Integer> WIDTHS = Map.of("##N", 128, "##L", 65, "##T", 89, "##R", 68);

    private final Ledger ledger = new Ledger("ucte");
    private final StringBuilder known = new StringBuilder();

    UcteBlocks(String text) {
        String block = "##C";
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            boolean opens = line.startsWith("##");
            block = !opens
                    ? block
                    : line.startsWith("##Z") ? "##N" : line.startsWith("##C") ? "##C" : line.split("\\s", -1)[0];
            if (!opens && !line.isBlank() && !block.equals("##C")) {
                enter(line, ledger.table(block).add(columns(line, 0, block.equals("##N") ? 8 : 19), number));
            }
            // A blank line in its place keeps PowSyBl's count of lines.
            known.append(block.equals("##C") || WIDTHS.containsKey(block) ? line : "")
                    .append('\n');
        }
    }

    private static String columns(String line, int from, int to) {
        return line.substring(Math.min(from, line.length()), Math.min(to, line.length()))
                .strip();
    }

    private static void enter(String line, SourceRow row) {
        Integer width = WIDTHS.get(row.table.name);
        if (width != null) {
            row.put("text after column " + width, columns(line, width, line.length()));
        }
        if (row.table.name.equals("##N")) {
            row.put("load", columns(line, 33, 40));
            row.put("short-circuit power", columns(line, 111, 118));
            row.put("X/R", columns(line, 119, 126));
        }
    }

    byte[] known() {
        return known.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** A node's short-circuit power is that of the whole network, and so stands for a source only at the slack. */
    void complete(NetworkDraft draft) {
        ledger.table("##N").forEach(node -> {
            double mva = node.positive("short-circuit power", 0);
            double rOverX = FaultSource.statedROverX(1 / node.positive("X/R", Double.NaN));
            Predicate<Generator> feeds = unit -> mva > 0
                    && unit.control() == Generator.Control.SLACK
                    && unit.bus().equals(node.id);
            if (mva > 0 && draft.generators.stream().noneMatch(feeds)) {
                draft.remarks.add(
                        ImportReport.Weight.NOT_USED,
                        "The short-circuit power of nodes other than the slack is not used",
                        node.id,
                        0);
            } else if (mva > 0) {
                draft.generators.replaceAll(unit -> feeds.test(unit)
                        ? unit.withPlant(Generator.Plant.EXTERNAL_GRID).withFault(FaultSource.grid(mva, 0, rOverX))
                        : unit);
            }
        });
        ledger.settle(draft.remarks);
    }
}
