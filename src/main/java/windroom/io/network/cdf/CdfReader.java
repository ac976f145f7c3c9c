package windroom.io.network.cdf;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.Shunt;
import windroom.grid.equipment.BranchFaultData;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.RemoteControl;
import windroom.input.Require;
import windroom.io.network.Ledger;
import windroom.io.network.NetworkDraft;
import windroom.io.network.Ratings;
import windroom.io.network.Regulation;
import windroom.io.network.Slacks;
import windroom.io.network.SourceRow;
import windroom.io.network.SourceTable;
import windroom.text.Numbers;

/** Reads the IEEE common data format. Lines are numbered before transformers. */
public final class CdfReader {
    private static final Pattern SIGNATURE = Pattern.compile("(?is).{0,300}BUS DATA FOLLOWS");
    private static final int LIMITED_VOLTAGE = 1;
    private static final int SWING = 3;

    private final NetworkDraft draft = new NetworkDraft("IEEE CDF");
    private final Ledger ledger = new Ledger("cdf");

    private CdfReader() {}

    public static boolean recognises(String head) {
        return SIGNATURE.matcher(head).lookingAt();
    }

    public static NetworkDraft read(String text) {
        return new CdfReader().read(text.lines().toList());
    }

    private NetworkDraft read(List<String> lines) {
        String title =
                lines.stream().filter(line -> !line.isBlank()).findFirst().orElse("");
        Matcher base = Pattern.compile("(?<!\\S)\\d+\\.\\d*(?!\\S)|(?<=^.{31,35}) ?\\d+(?= )")
                .matcher(title)
                .region(Math.min(title.length(), 9), Math.min(title.length(), 45))
                .useTransparentBounds(true)
                .useAnchoringBounds(false);
        if (base.find()) {
            draft.baseMva = Double.parseDouble(base.group());
        } else {
            draft.remarks.assumed("The title card states no base power, so 100 MVA is taken", "");
        }
        Require.positive("line 1", "the base power", draft.baseMva);
        CdfCards.enter(lines, ledger);
        ledger.table("bus").forEach(this::bus);
        ledger.table("bus").forEach(this::generation);
        SourceTable branches = ledger.table("branch");
        Require.that(
                draft.buses.size() < 2 || !branches.rows().isEmpty(),
                "line " + lines.size(),
                "the file has no branch data; it seems to be cut short");
        for (boolean transformers : List.of(false, true)) {
            branches.forEach(row -> {
                if ((row.code("type", 0) != 0 || row.number("ratio", 0) != 0) == transformers) {
                    branch(row, transformers);
                }
            });
        }
        Slacks.complete(draft, unit -> false);
        ledger.settle(draft.remarks);
        return draft;
    }

    private static String busId(SourceRow row, String field) {
        return Numbers.plain(Math.abs(row.number(field)));
    }

    private void bus(SourceRow row) {
        String id = busId(row, "number");
        Require.between("", "the bus type", row.code("type", 0), 0, SWING);
        boolean limited = row.code("type", 0) == LIMITED_VOLTAGE
                && row.number("minimum", 0) > 0
                && row.number("maximum", 0) > row.number("minimum", 0);
        draft.add(new Bus(
                id,
                row.text("name").replaceAll("\\s+", " "),
                row.number("base_kV", 0),
                limited ? new Range(row.number("minimum"), row.number("maximum")) : draft.usualVoltagePu(),
                row.positive("volts", 1),
                row.number("angle", 0),
                true));
        if (row.number("load_MW", 0) != 0 || row.number("load_Mvar", 0) != 0) {
            draft.loads.add(draft.load(
                    draft.loadIds.of(id), "", id, row.number("load_MW", 0), row.number("load_Mvar", 0), true));
        }
        double drawnMw = Numbers.tidy(row.number("G", 0) * draft.baseMva);
        if (row.number("B", 0) == 0 && drawnMw != 0) {
            draft.shunts.add(new Shunt(draft.shuntIds.late(), id, drawnMw, 0));
        } else {
            draft.addShunt("", id, drawnMw, row.number("B", 0) * draft.baseMva, true, null);
        }
    }

    private void generation(SourceRow row) {
        String bus = busId(row, "number");
        int type = row.code("type", 0);
        double pMw = row.number("generation_MW", 0);
        double qMvar = row.number("generation_Mvar", 0);
        if (type > LIMITED_VOLTAGE) {
            String held = row.code("remote_bus", 0) == 0 || type == SWING
                    ? bus
                    : draft.bus(busId(row, "remote_bus")).id();
            var limitsMvar = new Range(row.number("minimum", 0), row.number("maximum", 0));
            draft.generators.add(Generator.of(
                            draft.generatorIds.of(bus),
                            bus,
                            type == SWING ? Generator.Control.SLACK : Generator.Control.VOLTAGE,
                            pMw,
                            qMvar,
                            row.positive("desired_volts", draft.bus(held).startVoltagePu()))
                    .withQLimitsMvar(limitsMvar.min() == 0 && limitsMvar.max() == 0 ? Range.UNLIMITED : limitsMvar)
                    .withRemote(new RemoteControl(held.equals(bus) ? "" : held, 0)));
        } else if (type == LIMITED_VOLTAGE || pMw != 0 || qMvar != 0) {
            draft.generators.add(draft.injection(
                    draft.generatorIds.of(bus), "", bus, Generator.Plant.CONVENTIONAL, pMw, qMvar, true));
        }
    }

    private void branch(SourceRow row, boolean transformer) {
        Bus from = draft.bus(busId(row, "tap_bus"));
        Bus to = draft.bus(busId(row, "Z_bus"));
        var z = new Impedance.PerUnit(row.number("R"), row.number("X"), 0, row.number("B", 0));
        boolean transforms = transformer || from.nominalKv() != to.nominalKv();
        double ratio = row.positive("ratio", 1);
        Branch branch = Branch.of(
                        draft.branchIds.next(),
                        transforms ? Branch.Kind.TRANSFORMER : Branch.Kind.LINE,
                        from.id(),
                        to.id(),
                        transforms || to.nominalKv() == 0
                                ? z.inPercent(draft.baseMva)
                                : z.inOhms(draft.baseMva, to.nominalKv()))
                .with(own -> own.ratio(ratio)
                        .shiftDeg(row.number("angle", 0))
                        .rating(Ratings.ofSets(
                                draft,
                                row.label(),
                                row.number("rating_1", 0),
                                row.number("rating_2", 0),
                                Math.max(row.number("rating_2", 0), row.number("rating_3", 0))))
                        .fault(transforms ? BranchFaultData.SYSTEM_PER_UNIT : BranchFaultData.NONE));
        if (row.code("type", 0) == 2) {
            int side = row.code("side", 0);
            String held = row.code("control_bus", 0) != 0 ? busId(row, "control_bus") : side == 1 ? from.id() : to.id();
            branch = Regulation.holding(
                    draft,
                    Regulation.aboutRatedRatio(
                            branch.withTaps(Regulation.evenTaps(
                                            row.number("least_tap", 0) / ratio,
                                            row.number("greatest_tap", 0) / ratio,
                                            row.number("step", 0) / ratio)
                                    .orElse(null)),
                            1,
                            1),
                    held,
                    side == 1,
                    new Range(row.number("minimum", 0), row.number("maximum", 0)));
        } else if (row.code("type", 0) > 2) {
            Regulation.remarkFlowControl(draft, branch);
        }
        draft.branches.add(branch);
    }
}
