package windroom.io.network.psse;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;
import windroom.geo.CoordinateSystem;
import windroom.geo.Xy;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.equipment.EndShunts;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.Rating;
import windroom.grid.equipment.RemoteControl;
import windroom.grid.equipment.VoltageDependence;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.network.Ledger;
import windroom.io.network.NetworkDraft;
import windroom.io.network.NotGiven;
import windroom.io.network.Plants;
import windroom.io.network.Slacks;
import windroom.io.network.SourceRow;
import windroom.project.ImportReport;
import windroom.text.Numbers;
import windroom.text.Words;

/** Reads a PSS/E case, from a RAW or a RAWX file. */
public final class RawReader {
    private static final Pattern HEADER = Pattern.compile(
            "(?:\\s*@!.*\\R)*\\s*[01](?:\\s*,\\s*|[ \\t]+)\\d+\\.?\\d*(?:[eE]\\+?\\d+)?[ \\t]*(?:[,/ ].*)?\\R");
    private static final Pattern RAWX =
            Pattern.compile("\"(caseid|bus|acline)\"\\s*:\\s*\\{\\s*\"(fields|data)\"\\s*:\\s*\\[");
    private static final Pattern BUS_NUMBER = Pattern.compile("-?\\d{1,9}(\\.0*)?");
    private static final Pattern FIRST_BUS = Pattern.compile("(?m)^\\s*\\d+[\\s,]+['\"]");

    private final NetworkDraft draft;
    private final Ledger ledger;
    private final RawCase header;
    private final Map<String, Integer> busTypes = new HashMap<>();

    private RawReader(NetworkDraft draft, Ledger ledger, RawCase header) {
        this.draft = draft;
        this.ledger = ledger;
        this.header = header;
        draft.baseMva = header.baseMva();
    }

    public static boolean recognises(String text) {
        String head = text.substring(0, Math.min(text.length(), 20_000));
        return HEADER.matcher(head).lookingAt() && FIRST_BUS.matcher(head).find();
    }

    public static NetworkDraft read(String text) {
        var draft = new NetworkDraft("PSS/E RAW");
        var ledger = new Ledger("raw");
        return new RawReader(draft, ledger, RawSections.enter(text, ledger, draft.remarks)).read();
    }

    public static boolean recognisesJson(String head) {
        return head.stripLeading().startsWith("{") && RAWX.matcher(head).find();
    }

    public static NetworkDraft readJson(String text) {
        var ledger = new Ledger("raw");
        return new RawReader(new NetworkDraft("PSS/E RAWX"), ledger, RawxTables.enter(text, ledger)).read();
    }

    private NetworkDraft read() {

        var devices = new RawDevices(draft);
        ledger.table("bus").forEach(this::bus);
        ledger.table("load").forEach(this::load);
        ledger.table("fixed shunt")
                .forEach(row -> draft.addShunt(
                        row.text("ID"),
                        busId(row, "I"),
                        row.number("GL", 0),
                        row.number("BL", 0),
                        row.code("STATUS", 1) > 0,
                        null));
        ledger.table("generator").forEach(this::generator);
        ledger.table("branch").forEach(this::branch);
        ledger.table("switching device").forEach(this::switchingDevice);
        ledger.table("transformer")
                .forEach(new RawTransformers(
                        draft, ledger.table("impedance correction"), header.transformersByCurrent())::read);
        ledger.table("switched shunt").forEach(devices::switchedShunt);
        ledger.table("two-terminal DC").forEach(devices::lineCommutatedLink);
        ledger.table("VSC DC").forEach(devices::voltageSourceLink);
        ledger.table("FACTS").forEach(devices::facts);
        ledger.table("induction machine").forEach(devices::inductionMachine);
        Set<String> held = draft.generators.stream()
                .filter(unit -> unit.inService() && unit.control() == Generator.Control.SLACK)
                .map(Generator::bus)
                .collect(Collectors.toSet());
        draft.buses.values().stream()
                .filter(bus -> busTypes.getOrDefault(bus.id(), 1) == 3 && !held.contains(bus.id()))
                .forEach(bus -> Slacks.addStandIn(draft, bus));
        readPlaces();
        ledger.settle(draft.remarks);
        return draft;
    }

    private void readPlaces() {
        draft.coordinateSystem = CoordinateSystem.WGS84;
        Map<String, Xy> stations = new HashMap<>();
        ledger.table("substation")
                .forEach(row -> Xy.of(row.number("LONG", 0), row.number("LATI", 0))
                        .ifPresent(point -> stations.put(row.text("IS"), point)));
        ledger.table("substation node")
                .forEach(node -> Optional.ofNullable(stations.get(node.text("IS")))
                        .ifPresent(point -> draft.points.put(node.text("I"), point)));
    }

    /** A minus sign only marks the metered end, or a side. */
    static String busId(SourceRow row, String field) {
        if (!BUS_NUMBER.matcher(row.text(field)).matches()) {
            throw new BadInput("", field + " must be a bus number, not " + Words.quoted(row.text(field)));
        }
        return String.valueOf(Math.abs(row.code(field, 0)));
    }

    /** As PSS/E knows a load or a machine: by its bus and its id there. */
    static String elementId(SourceRow row) {
        return busId(row, "I") + "-" + (row.text("ID").isEmpty() ? "1" : row.text("ID"));
    }

    /** The bus that a field names, where 0 stands for the element's own. */
    static String busIdOr(SourceRow row, String field, String own) {
        return row.code(field, 0) == 0 ? own : busId(row, field);
    }

    private void bus(SourceRow row) {
        String id = busId(row, "I");
        int type = row.code("IDE", 1);
        Require.between("", "the bus type", type, 1, 4);
        draft.add(new Bus(
                id,
                row.text("NAME").replaceAll("\\s+", " "),
                row.number("BASKV", 0),
                header.revision() >= 33 && row.has("NVLO")
                        ? new Range(row.number("NVLO"), row.number("NVHI", 1.1))
                        : draft.usualVoltagePu(),
                row.number("VM", 1),
                row.number("VA", 0),
                type != 4));
        busTypes.put(id, type);
        draft.addShunt("", id, row.number("GL", 0), row.number("BL", 0), true, null);
    }

    private void load(SourceRow row) {
        String bus = busId(row, "I");
        boolean inService = row.code("STATUS", 1) > 0;
        double pMw = row.number("PL", 0) + row.number("IP", 0) + row.number("YP", 0);
        // YQ alone counts a capacitor as positive.
        double qMvar = row.number("QL", 0) + row.number("IQ", 0) - row.number("YQ", 0);
        DoubleBinaryOperator percent = (part, whole) -> {
            if (whole == 0 && part != 0) {
                draft.remarks.simplified(
                        "Loads whose parts cancel at nominal voltage do not vary with it", "bus " + bus, pMw);
            }
            return whole == 0 ? 0 : Numbers.tidy(100 * part / whole);
        };
        draft.loads.add(draft.load(draft.loadIds.of(elementId(row)), row.text("NAME"), bus, pMw, qMvar, inService)
                .withDependence(new VoltageDependence(
                        percent.applyAsDouble(row.number("IP", 0), pMw),
                        percent.applyAsDouble(row.number("YP", 0), pMw),
                        percent.applyAsDouble(row.number("IQ", 0), qMvar),
                        percent.applyAsDouble(-row.number("YQ", 0), qMvar))));
        boolean generating = row.code("DGENM", 0) > 0;
        if (row.number("DGENP", 0) != 0 || row.number("DGENQ", 0) != 0) {
            draft.generators.add(draft.injection(
                    draft.generatorIds.of("load-" + elementId(row)),
                    "Within load " + elementId(row),
                    bus,
                    Generator.Plant.CONVENTIONAL,
                    row.number("DGENP", 0),
                    row.number("DGENQ", 0),
                    inService && generating));
        }
    }

    private void generator(SourceRow row) {
        String bus = draft.bus(busId(row, "I")).id();
        int windMode = row.code("WMOD", 0);
        double pMw = row.number("PG", 0);
        // A wind machine of mode 2 has limits at its power factor, and one of mode 3 stays on it.
        double atFactorMvar = windMode == 2 || windMode == 3
                ? Numbers.tidy(pMw
                        * Math.tan(Math.acos(Math.min(1, Math.abs(row.number("WPF", 1)))))
                        * Math.signum(row.number("WPF", 1)))
                : 0;
        int type = busTypes.getOrDefault(bus, 1);
        Generator.Control control = type == 3
                ? Generator.Control.SLACK
                : type == 2 && windMode < 3 ? Generator.Control.VOLTAGE : Generator.Control.FIXED;
        Range statedMvar = NotGiven.opened(new Range(row.number("QB", -9999), row.number("QT", 9999)));
        double statedQMvar = row.number("QG", 0);
        String held = busIdOr(row, "IREG", bus);
        // PSS/E lets a unit hold no swing bus and no bus that is out, and has it hold its own instead.
        boolean remote =
                !held.equals(bus) && control == Generator.Control.VOLTAGE && busTypes.getOrDefault(held, 4) <= 2;
        if (!remote && !held.equals(bus) && control == Generator.Control.VOLTAGE) {
            draft.remarks.assumed(
                    "Generators that are to hold a swing bus, or one that is missing or out, hold their own",
                    "bus " + bus);
        }
        boolean on = row.code("STAT", 1) > 0;
        if (on && type == 1) {
            draft.remarks.add(
                    ImportReport.Weight.ASSUMED,
                    "Machines at a load bus (type 1) are out of service, as in PSS/E",
                    "bus " + bus,
                    pMw);
        }
        Generator machine = Generator.of(
                        draft.generatorIds.of(elementId(row)),
                        bus,
                        Generator.Control.FIXED,
                        pMw,
                        windMode == 3 ? atFactorMvar : statedQMvar,
                        row.number("VS", 1))
                .with(unit -> unit.name(row.text("NAME"))
                        .control(control)
                        .pLimitsMw(new Range(row.number("PB", -9999), row.number("PT", 9999)))
                        .qLimitsMvar(
                                windMode == 2 ? new Range(-Math.abs(atFactorMvar), Math.abs(atFactorMvar)) : statedMvar)
                        .inService(on && type != 1)
                        .remote(remote ? new RemoteControl(held, row.positive("RMPCT", 100)) : RemoteControl.NONE)
                        .fault(fault(row, windMode > 0)));
        // The machine's base is the system's where nobody gave one, but a farm may well be of that size.
        double baseMva = row.positive("MBASE", 0);
        draft.generators.add(
                Plants.sized(draft, ofKind(row, machine), baseMva == draft.baseMva && windMode == 0 ? 0 : baseMva));
    }

    /** Modes 1 to 3 are for wind and solar plants alike. Mode 4 is an infeed of any kind. */
    private Generator ofKind(SourceRow row, Generator machine) {
        int mode = row.code("WMOD", 0);
        if (mode < 1 || mode > 3) {
            return mode == 0 && row.has("WMOD") ? Plants.ofKind(draft, machine, Generator.Plant.CONVENTIONAL) : machine;
        }
        draft.remarks.add(
                ImportReport.Weight.ASSUMED,
                "Renewable machines (WMOD 1 to 3) are taken as wind plants; set the column Plant of any that is solar",
                "bus " + machine.bus(),
                machine.pMw());
        return machine.withPlant(Generator.Plant.WIND);
    }

    private FaultSource fault(SourceRow row, boolean wind) {
        double reactancePu = row.number("ZX", 1);
        // A source reactance of 1 pu is the format's way of saying nothing, and a converter's only stands for its
        // current.
        if (wind || !(reactancePu > 0 && reactancePu < 1)) {
            return FaultSource.UNKNOWN;
        }
        return FaultSource.synchronous(
                        Math.max(0, row.number("MBASE", draft.baseMva)),
                        Numbers.tidy(100 * reactancePu),
                        0,
                        Numbers.tidy(Math.abs(row.number("ZR", 0)) / reactancePu))
                .withStepUpPercent(Numbers.tidy(100 * row.positive("XT", 0)));
    }

    private void branch(SourceRow row) {
        Bus from = draft.bus(busId(row, "I"));
        Bus to = draft.bus(busId(row, "J"));
        var stated = new Impedance.PerUnit(row.number("R", 0), row.number("X", 0), 0, row.number("B", 0));
        var z = row.code("BP", 0) == 1 ? new Impedance.PerUnit(0, 0, 0, 0) : stated;
        Function<String, Complex> shunt = end ->
                draft.endShunt(new Complex(row.number("G" + end, 0), row.number("B" + end, 0)).multiply(draft.baseMva));
        draft.branches.add(Branch.of(
                        draft.branchIds.next(),
                        Branch.Kind.LINE,
                        from.id(),
                        to.id(),
                        to.nominalKv() > 0 ? z.inOhms(draft.baseMva, to.nominalKv()) : z.inPercent(draft.baseMva))
                .withName(row.text("NAME").isEmpty() ? row.text("CKT") : row.text("NAME"))
                .withRating(lineRating(row))
                .withEnds(EndShunts.of(shunt.apply("I"), shunt.apply("J")))
                .withInService(row.code("ST", 1) > 0));
    }

    private Rating lineRating(SourceRow row) {
        Rating rating = RawCase.rating(draft, row, "");
        return rating.withAsCurrent(header.linesByCurrent() && rating.limits());
    }

    /** From revision 36 a switching device names its set of ratings, whose unit the case states. */
    private Rating namedRating(String name) {
        SourceRow set = ledger.table("switching device rating set").rows().stream()
                .filter(row -> row.text("RSETNAM").equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInput("", "the rating set " + Words.quoted(name) + " is not in the file"));
        String unit = ledger.table("swdratnam").rows().stream()
                .filter(row -> row.code("IRATE", 0) == 1)
                .map(row -> row.text("UNIT"))
                .findFirst()
                .orElse("");
        return unit.matches("(?i)k?a(mp\\w*)?")
                ? RawCase.rating(draft, set, "")
                        .times(unit.matches("(?i)k.*") ? 1000 : 1)
                        .withInAmperes(true)
                : lineRating(set);
    }

    private void switchingDevice(SourceRow row) {
        // PSS/E itself merges the buses below this reactance.
        var z = new Impedance.PerUnit(0, row.number("X", 0) <= 1e-4 ? 0 : row.number("X", 0), 0, 0);
        draft.branches.add(Branch.of(
                        draft.branchIds.next(),
                        Branch.Kind.SWITCH,
                        draft.bus(busId(row, "I")).id(),
                        draft.bus(busId(row, "J")).id(),
                        z.x() == 0 ? Impedance.ZERO : z.inPercent(draft.baseMva))
                .withName(row.text("NAME"))
                .withRating(row.has("RSETNAM") ? namedRating(row.text("RSETNAM")) : lineRating(row))
                .withInService(row.code("STAT", 1) > 0));
    }
}
