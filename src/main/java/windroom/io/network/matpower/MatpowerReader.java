package windroom.io.network.matpower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Contract;
import windroom.grid.Cost;
import windroom.grid.FaultSource;
import windroom.grid.Generator;
import windroom.grid.Impedance;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.Range;
import windroom.grid.Rating;
import windroom.grid.Shunt;
import windroom.input.BadInput;
import windroom.input.Require;

/** Reads a MATPOWER case, of version 1 or 2. Ends, ratios and shifts stay as the file has them. */
public final class MatpowerReader {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?m)^[ \\t]*(function\\b|(\\w+\\.)?(baseMVA|bus)[ \\t]*=)");
    /** Fields that change MATPOWER's own answers, and that we do not model. */
    private static final Map<String, String> NOT_MODELLED = Map.of(
            "dcline",
            "DC lines",
            "A",
            "extra OPF constraints",
            "N",
            "extra OPF costs",
            "reserves.req",
            "reserve zones",
            "if.map",
            "interface limits");

    private static final int PQ = 1;
    private static final int PV = 2;
    private static final int REF = 3;
    private static final int ISOLATED = 4;

    private final Map<String, Matrix> fields;
    private final Map<String, Bus> buses = new LinkedHashMap<>();
    private final Map<String, Integer> busTypes = new HashMap<>();
    private final List<Load> loads = new ArrayList<>();
    private final List<Shunt> shunts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    public MatpowerReader(String source) {
        fields = new CaseScript(source).run();
    }

    public static boolean recognises(String text) {
        return SIGNATURE.matcher(text).find();
    }

    /** What was left out or assumed. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public Network read() {
        Matrix base = table("baseMVA").matrix();
        double baseMva = BadInput.inside("baseMVA", base::number);
        Require.positive("baseMVA", "the base power", baseMva);
        CaseTable busTable = table("bus");
        Matrix names = fields.get("bus_name");
        List<String> busNames = names != null && names.texts.size() == busTable.matrix().rows ? names.texts : List.of();
        busTable.map(row -> addBus(
                row, busNames.isEmpty() ? "" : busNames.get(row.index()).strip().replaceAll("\\s+", " ")));
        CaseTable generatorTable = table("gen");
        List<Cost> costs = costs(generatorTable.matrix().rows);
        List<Generator> generators = generatorTable.map(row -> generator(row, costs, generatorTable.matrix().rows));
        List<Branch> branches = table("branch").map(row -> branch(row, baseMva));
        checkSlacks(busTable, generators);
        warnOfWhatIsNotModelled(generatorTable);
        return CaseExtras.restore(
                new Network(baseMva, List.copyOf(buses.values()), branches, generators, loads, shunts), fields);
    }

    private CaseTable table(String name) {
        Matrix matrix = fields.get(name);
        if (matrix == null) {
            throw new BadInput(
                    "end of file", "mpc." + name + " is missing; the file is cut short, or is no MATPOWER case");
        }
        return new CaseTable("mpc." + name, matrix);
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
        Require.that(buses.put(id, bus) == null, "bus " + id, "appears twice");
        busTypes.put(id, (int) type);
        if (row.get(3) != 0 || row.get(4) != 0) {
            loads.add(new Load(id, id, row.get(3), row.get(4)));
        }
        if (row.get(5) != 0 || row.get(6) != 0) {
            shunts.add(new Shunt(id, id, row.get(5), row.get(6)));
        }
        return bus;
    }

    private Bus busAt(CaseTable.Row row, int column, String element) {
        Bus bus = buses.get(row.busId(column));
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
        return new Generator(
                row.id(),
                "",
                bus,
                Generator.Plant.CONVENTIONAL,
                control,
                row.get(2),
                row.get(3),
                row.get(6),
                new Range(row.get(10), row.get(9)),
                new Range(row.get(5), row.get(4)),
                costs.isEmpty() ? null : costs.get(row.index()),
                costs.size() > count ? costs.get(count + row.index()) : null,
                row.get(8) > 0,
                FaultSource.UNKNOWN,
                Contract.NONE,
                null);
    }

    /** Only the least-cost OPF reads the costs, so a fault in them does not keep the network from opening. */
    private List<Cost> costs(int generators) {
        Matrix matrix = fields.get("gencost");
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
            warnings.add("The generators' costs are left out: " + fault.getMessage() + ".");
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
                        .rating(Rating.mva(row.get(6) == Double.POSITIVE_INFINITY ? 0 : row.get(6))
                                .withEmergency(row.get(8)))
                        .angleLimitsDeg(anglesDeg)
                        .state(row.get(11) > 0 ? Branch.State.CLOSED : Branch.State.OPEN));
    }

    private void checkSlacks(CaseTable busTable, List<Generator> generators) {
        Set<String> held = generators.stream()
                .filter(unit -> unit.inService() && unit.control() == Generator.Control.SLACK)
                .map(Generator::bus)
                .collect(Collectors.toSet());
        busTable.map(row -> {
            if (row.get(2) == REF && !held.contains(row.busId(1))) {
                Require.that(
                        !held.isEmpty(),
                        "bus " + row.busId(1),
                        "is the slack (type 3), but has no generator in service");
                warnings.add("Bus " + row.busId(1)
                        + " is a slack with no generator in service, and is treated as a load bus.");
            }
            return row;
        });
        Require.that(
                !held.isEmpty(),
                busTable.matrix().rows == 0 ? "mpc.bus" : "line " + busTable.matrix().lines[0] + ", mpc.bus",
                "there is no slack: no bus has type 3");
    }

    private void warnOfWhatIsNotModelled(CaseTable generators) {
        fields.forEach((name, value) -> {
            if (NOT_MODELLED.containsKey(name) && value.cells.length > 0) {
                warnings.add("mpc." + name + " is left out: " + NOT_MODELLED.get(name) + " are not modelled.");
            }
        });
        Matrix matrix = generators.matrix();
        if (matrix.columns >= 16
                && IntStream.range(0, matrix.rows)
                        .anyMatch(row -> matrix.get(row, 10) != matrix.get(row, 11)
                                && IntStream.range(12, 16).anyMatch(column -> matrix.get(row, column) != 0))) {
            warnings.add(
                    "Generators' capability curves (Pc1 to Qc2max) are left out; their plain P and Q limits hold.");
        }
    }
}
