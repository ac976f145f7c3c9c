package windroom.io.network.matpower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.Load;
import windroom.grid.Shunt;
import windroom.grid.equipment.BranchFaultData;
import windroom.grid.equipment.Capability;
import windroom.grid.equipment.Cost;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.Range;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.network.Ledger;
import windroom.io.network.NetworkDraft;
import windroom.io.network.NotGiven;
import windroom.io.network.Plants;
import windroom.io.network.Ratings;
import windroom.text.Numbers;

/** Reads a MATPOWER case, of version 1 or 2. Ends, ratios and shifts stay as the file has them. */
public final class MatpowerReader {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?m)^[ \\t]*(function\\b|(\\w+\\.)?(baseMVA|bus)[ \\t]*=)");
    private static final Map<String, String> COLUMNS = Map.of(
            "bus", "BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN",
            "gen",
                    "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN PC1 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF",
            "branch", "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS ANGMIN ANGMAX",
            "dcline", "F_BUS T_BUS BR_STATUS PF PT QF QT VF VT PMIN PMAX QMINF QMAXF QMINT QMAXT LOSS0 LOSS1");

    /** How many columns a solved case may have: the rest are flows and prices. */
    private static final Map<String, List<Integer>> SOLVED_WIDTHS =
            Map.of("bus", List.of(17), "gen", List.of(25), "branch", List.of(17, 21), "dcline", List.of(23));

    private static final int PQ = 1;
    private static final int PV = 2;
    private static final int REF = 3;
    private static final int ISOLATED = 4;

    private final NetworkDraft draft = new NetworkDraft("MATPOWER");
    private final Ledger ledger = new Ledger("matpower");
    private final Map<String, CaseTable> tables = new HashMap<>();
    private final Map<String, Integer> busTypes = new HashMap<>();

    MatpowerReader(Map<String, Matrix> fields) {
        fields.forEach((name, matrix) -> {
            String columns = COLUMNS.getOrDefault(name, "");
            CaseTable table = CaseTable.of(ledger, name, matrix, columns);
            tables.put(name, table);
            if (SOLVED_WIDTHS.getOrDefault(name, List.of()).contains(matrix.columns)) {
                table.passOver(columns.split(" ", -1).length + 1, matrix.columns);
                draft.remarks.note("The last columns hold stored flows and prices, and are passed over", "mpc." + name);
            }
        });
    }

    public static boolean recognises(String text) {
        return SIGNATURE.matcher(text).find();
    }

    public static NetworkDraft read(String source) {
        return new MatpowerReader(new CaseScript(source).run()).read();
    }

    NetworkDraft read() {
        draft.baseMva = BadInput.inside("baseMVA", whole(table("baseMVA"))::number);
        Require.positive("baseMVA", "the base power", draft.baseMva);
        optional("version").ifPresent(MatpowerReader::whole);
        CaseTable busTable = table("bus");
        List<String> busNames = optional("bus_name")
                .filter(names -> names.matrix().texts.size() == busTable.matrix().rows)
                .map(names -> whole(names).texts)
                .orElse(List.of());
        busTable.map(row -> addBus(
                row, busNames.isEmpty() ? "" : busNames.get(row.index()).strip().replaceAll("\\s+", " ")));
        int units = table("gen").matrix().rows;
        List<Cost> costs = costs(units);
        draft.generators.addAll(table("gen").map(row -> generator(row, costs, units)));
        draft.branches.addAll(table("branch").map(row -> branch(row, draft.baseMva)));
        settleSlacks(busTable);
        optional("dcline").ifPresent(lines -> lines.map(this::dcLine).forEach(draft.generators::addAll));
        Stream.of("gentype", "genfuel")
                .flatMap(name -> optional(name).stream())
                .forEach(kinds -> readKinds(whole(kinds).texts, units));
        optional(CaseExtras.PLANTS).ifPresent(extras -> CaseExtras.restorePlants(draft, extras));
        optional(CaseExtras.BRANCHES).ifPresent(extras -> CaseExtras.restoreBranches(draft, extras));
        optional(CaseExtras.BUS_IDS).ifPresent(ids -> CaseExtras.restoreIds(draft, whole(ids).texts));
        ledger.settle(draft.remarks);
        return draft;
    }

    private Optional<CaseTable> optional(String name) {
        return Optional.ofNullable(tables.get(name));
    }

    private CaseTable table(String name) {
        return optional(name)
                .orElseThrow(() -> new BadInput(
                        "end of file", "mpc." + name + " is missing; the file is cut short, or is no MATPOWER case"));
    }

    /** A field that is read as one value, and not by its columns. */
    private static Matrix whole(CaseTable table) {
        table.passOver(1, Math.max(1, table.matrix().columns));
        return table.matrix();
    }

    private Bus addBus(CaseTable.Row row, String name) {
        String id = row.busId(1);
        double type = row.get(2);
        Require.that(
                type == PQ || type == PV || type == REF || type == ISOLATED,
                "bus " + id,
                "the type must be 1, 2, 3 or 4");
        var bus = new Bus(
                id, name, row.get(10), new Range(row.get(13), row.get(12)), row.get(8), row.get(9), type != ISOLATED);
        draft.add(bus);
        busTypes.put(id, (int) type);
        if (row.get(3) != 0 || row.get(4) != 0) {
            draft.loads.add(new Load(id, id, row.get(3), row.get(4)));
        }
        if (row.get(5) != 0 || row.get(6) != 0) {
            draft.shunts.add(new Shunt(id, id, row.get(5), row.get(6)));
        }
        return bus;
    }

    private Bus busAt(CaseTable.Row row, int column, String element) {
        Bus bus = draft.buses.get(row.busId(column));
        if (bus == null) {
            throw new BadInput(
                    element + " " + row.id(), "is connected to bus " + row.busId(column) + ", which does not exist");
        }
        return bus;
    }

    private Generator generator(CaseTable.Row row, List<Cost> costs, int count) {
        String bus = busAt(row, 1, "generator").id();
        Generator.Control control = switch (busTypes.getOrDefault(bus, PQ)) {
            case REF -> Generator.Control.SLACK;
            case PV -> Generator.Control.VOLTAGE;
            default -> Generator.Control.FIXED;
        };
        var limitsMw = new Range(row.get(10), row.get(9));
        Generator stated = Generator.of(
                        draft.generatorIds.of(row.id()),
                        bus,
                        Generator.Control.FIXED,
                        row.get(2),
                        row.get(3),
                        row.get(6))
                .with(unit -> unit.control(control)
                        .pLimitsMw(limitsMw)
                        .qLimitsMvar(new Range(row.get(5), row.get(4)))
                        .cost(costs.isEmpty() ? null : costs.get(row.index()))
                        .reactiveCost(costs.size() > count ? costs.get(count + row.index()) : null)
                        .inService(row.get(8) > 0)
                        .capability(capability(row, limitsMw)));
        // A machine's base is the system's where nobody gave one. MATPOWER's own way to write no limit is Inf.
        boolean coded =
                DoubleStream.of(limitsMw.min(), limitsMw.max()).anyMatch(mw -> Double.isFinite(mw) && NotGiven.is(mw));
        return control != Generator.Control.SLACK
                        && (coded || (Double.isInfinite(limitsMw.max()) && row.get(7) != draft.baseMva))
                ? Plants.sized(draft, stated, row.get(7) == draft.baseMva ? 0 : row.get(7))
                : stated;
    }

    /** MATPOWER's two sloping limits run on beyond their points, to the ends of the unit's range. */
    private Capability capability(CaseTable.Row row, Range limitsMw) {
        if (row.matrix().columns < 16
                || row.get(11) == row.get(12)
                || IntStream.rangeClosed(13, 16).allMatch(column -> row.get(column) == 0)) {
            return Capability.NONE;
        }
        BiFunction<Double, Integer, Double> mvar = (mw, column) -> Numbers.tidy(row.get(column)
                + (mw - row.get(11)) / (row.get(12) - row.get(11)) * (row.get(column + 2) - row.get(column)));
        List<Capability.Point> points = DoubleStream.of(row.get(11), row.get(12), limitsMw.min(), limitsMw.max())
                .distinct()
                .filter(mw -> Double.isFinite(mw) && mvar.apply(mw, 13) <= mvar.apply(mw, 14))
                .mapToObj(mw -> new Capability.Point(mw, mvar.apply(mw, 13), mvar.apply(mw, 14)))
                .toList();
        if (points.size() < 2) {
            draft.remarks.leftOut(
                    "Capability curves whose limits cross are left out", "generator " + row.id(), row.get(2));
        }
        return points.size() < 2 ? Capability.NONE : new Capability(points);
    }

    /** As MATPOWER's own extension has it, each end holds its voltage. */
    private List<Generator> dcLine(CaseTable.Row row) {
        double sentMw = row.get(4);
        String name = "DC line " + row.id();
        draft.remarkDcLine(name, row.get(3) > 0 ? sentMw : 0);
        return IntStream.range(0, 2)
                .mapToObj(end -> {
                    Generator unit = draft.injection(
                            draft.generatorIds.of(String.valueOf(draft.generators.size() + 2 * row.index() + end + 1)),
                            name,
                            busAt(row, 1 + end, "DC line").id(),
                            Generator.Plant.DC_LINK,
                            end == 0 ? -sentMw : sentMw - row.optional(16) - row.optional(17) * sentMw,
                            row.optional(6 + end),
                            row.get(3) > 0);
                    double heldPu = draft.generators.stream()
                            .filter(other -> other.inService()
                                    && other.control() != Generator.Control.FIXED
                                    && other.bus().equals(unit.bus()))
                            .mapToDouble(Generator::voltagePu)
                            .findFirst()
                            .orElse(row.optional(8 + end));
                    return heldPu > 0
                            ? NetworkDraft.holding(
                                    unit, heldPu, new Range(row.optional(12 + 2 * end), row.optional(13 + 2 * end)))
                            : unit;
                })
                .toList();
    }

    private void readKinds(List<String> words, int units) {
        for (int row = 0; row < Math.min(words.size(), units); row++) {
            draft.generators.set(row, Plants.ofKind(draft, draft.generators.get(row), words.get(row)));
        }
    }

    /** Only the least-cost OPF reads the costs, so a fault in them does not keep the network from opening. */
    private List<Cost> costs(int generators) {
        Matrix matrix = optional("gencost").map(MatpowerReader::whole).orElse(null);
        if (matrix == null || matrix.rows == 0) {
            return List.of();
        }
        try {
            Require.that(
                    matrix.rows == generators || matrix.rows == 2 * generators,
                    "line " + matrix.lines[0],
                    "mpc.gencost has " + matrix.rows + " rows for " + generators + " generators");
            return table("gencost").map(MatpowerReader::cost);
        } catch (BadInput fault) {
            draft.remarks.leftOut("The generators' costs are left out: " + fault.getMessage(), "", 0);
            return List.of();
        }
    }

    private static Cost cost(CaseTable.Row row) {
        Require.between("", "the number of cost terms", row.get(4), 0, row.matrix().columns);
        int terms = (int) row.get(4);
        if (row.get(1) == 2) {
            return new Cost.Polynomial(IntStream.range(0, terms)
                    .mapToObj(power -> row.get(4 + terms - power))
                    .toList());
        }
        Require.that(row.get(1) == 1, "", "the cost model must be 1 or 2");
        return new Cost.Piecewise(
                IntStream.range(0, terms)
                        .mapToObj(point -> row.get(5 + 2 * point))
                        .toList(),
                IntStream.range(0, terms)
                        .mapToObj(point -> row.get(6 + 2 * point))
                        .toList());
    }

    private Branch branch(CaseTable.Row row, double baseMva) {
        Bus from = busAt(row, 1, "branch");
        Bus to = busAt(row, 2, "branch");
        boolean transformer = row.get(9) != 0 || row.get(10) != 0 || from.nominalKv() != to.nominalKv();
        var z = new Impedance.PerUnit(row.get(3), row.get(4), 0, row.get(5));
        Impedance impedance =
                transformer || to.nominalKv() == 0 ? z.inPercent(baseMva) : z.inOhms(baseMva, to.nominalKv());
        double leastDeg = row.optional(12);
        double mostDeg = row.optional(13);
        Range anglesDeg = leastDeg == 0 && mostDeg == 0
                ? Range.UNLIMITED
                : new Range(
                        leastDeg <= -360 ? Double.NEGATIVE_INFINITY : leastDeg,
                        mostDeg >= 360 ? Double.POSITIVE_INFINITY : mostDeg);
        return Branch.of(
                        row.id(),
                        transformer ? Branch.Kind.TRANSFORMER : Branch.Kind.LINE,
                        from.id(),
                        to.id(),
                        impedance)
                .with(branch -> branch.ratio(row.get(9) == 0 ? 1 : row.get(9))
                        .shiftDeg(row.get(10))
                        .rating(Ratings.ofSets(draft, "branch " + row.id(), row.get(6), row.get(7), row.get(8)))
                        .angleLimitsDeg(anglesDeg)
                        .fault(transformer ? BranchFaultData.SYSTEM_PER_UNIT : BranchFaultData.NONE)
                        .state(row.get(11) > 0 ? Branch.State.CLOSED : Branch.State.OPEN));
    }

    /** Where the slack's units are off, MATPOWER takes the first bus that holds a voltage. */
    private void settleSlacks(CaseTable busTable) {
        Function<Generator.Control, Set<String>> heldBy = control -> draft.generators.stream()
                .filter(unit -> unit.inService() && unit.control() == control)
                .map(Generator::bus)
                .collect(Collectors.toSet());
        Set<String> slacks = heldBy.apply(Generator.Control.SLACK);
        Set<String> regulated = heldBy.apply(Generator.Control.VOLTAGE);
        Optional<String> standIn = draft.buses.keySet().stream()
                .filter(bus -> slacks.isEmpty() && regulated.contains(bus))
                .findFirst();
        Require.that(
                busTypes.containsValue(REF),
                busTable.matrix().rows == 0 || busTable.matrix().lines[0] == 0
                        ? "mpc.bus"
                        : "line " + busTable.matrix().lines[0] + ", mpc.bus",
                "there is no slack: no bus has type 3");
        busTable.map(row -> {
            if (row.get(2) == REF && !slacks.contains(row.busId(1))) {
                Require.that(
                        !slacks.isEmpty() || standIn.isPresent(),
                        "bus " + row.busId(1),
                        "is the slack (type 3), but has no generator in service, and no other generator holds a voltage");
                draft.remarks.assumed(
                        "Bus " + row.busId(1) + " is a slack with no generator in service, and is treated as a load bus"
                                + standIn.map(bus -> "; bus " + bus + " becomes the slack, as in MATPOWER")
                                        .orElse(""),
                        "");
            }
            return row;
        });
        standIn.ifPresent(bus -> draft.generators.replaceAll(
                unit -> unit.bus().equals(bus) ? unit.withControl(Generator.Control.SLACK) : unit));
    }
}
