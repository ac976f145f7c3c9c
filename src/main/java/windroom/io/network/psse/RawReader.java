package windroom.io.network.psse;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Contract;
import windroom.grid.FaultSource;
import windroom.grid.Generator;
import windroom.grid.Impedance;
import windroom.grid.Range;
import windroom.grid.Rating;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.network.NetworkDraft;
import windroom.io.sheet.CellKind;
import windroom.text.Numbers;

/** Reads a RAW file's buses, loads, shunts, generators, branches and switches. */
public final class RawReader {
    private static final Pattern HEADER = Pattern.compile(
            "(?:\\s*@!.*\\R)*\\s*[01](?:\\s*,\\s*|[ \\t]+)\\d+\\.?\\d*(?:[eE]\\+?\\d+)?[ \\t]*(?:[,/ ].*)?\\R");
    private static final Pattern FIRST_BUS = Pattern.compile("(?m)^\\s*\\d+[\\s,]+['\"]");

    private final RawLines lines;
    private final NetworkDraft draft = new NetworkDraft();
    private final Map<String, Integer> busTypes = new HashMap<>();
    private final int revision;

    private RawReader(String text) {
        lines = new RawLines(text);
        String header = lines.header();
        RawLine first = RawLine.of(1, header);
        draft.baseMva = BadInput.inside("line 1", () -> first.number(2, 100));
        Require.positive("line 1", "the base power", draft.baseMva);
        Require.that(
                first.text(1).equals("0"),
                "line 1",
                "this is a change case, which only adds to another; export the whole case");
        revision = first.text(3).matches("\\d\\d") ? first.code(3, 0) : unstatedRevision(header);
        Require.that(
                revision >= 29 && revision <= 35,
                "line 1",
                "the file is of revision " + revision + "; revisions 29 to 35 can be read");
    }

    public static boolean recognises(String text) {
        String head = text.substring(0, Math.min(text.length(), 20_000));
        return HEADER.matcher(head).lookingAt() && FIRST_BUS.matcher(head).find();
    }

    public static NetworkDraft read(String text) {
        return new RawReader(text).read();
    }

    /** Up to revision 30 it stands only in a comment, if at all, and a bus has its shunt before its voltage. */
    private int unstatedRevision(String header) {
        Matcher comment = Pattern.compile("(?i)(?:pss\\W*(?:tm|r)?\\W*e\\W*|rawd? ?|rev\\w* ?)(\\d\\d)")
                .matcher(header);
        if (comment.find()) {
            return Integer.parseInt(comment.group(1));
        }
        RawLine bus = lines.peek().orElse(RawLine.of(0, ""));
        IntPredicate isVoltage =
                field -> Math.abs(Numbers.parse(bus.text(field)).orElse(0) - 1) < 0.5;
        int assumed =
                isVoltage.test(9) && bus.text(9).contains(".") && !bus.text(8).contains(".") ? 30 : 33;
        draft.remark("The file does not state its revision, and is read as " + assumed, "");
        return assumed;
    }

    private NetworkDraft read() {
        if (revision >= 34
                && lines.peek()
                        .filter(line -> line.endsSection() || !line.text(1).matches("\\d+"))
                        .isPresent()) {
            lines.section("system-wide", true, line -> {});
        }
        lines.section("bus", true, this::bus);
        lines.section("load", true, this::load);
        if (revision >= 31) {
            lines.section(
                    "fixed shunt",
                    true,
                    line -> draft.addShunt(
                            line.text(2), line.busId(1), line.number(4, 0), line.number(5, 0), line.code(3, 1) > 0));
        }
        lines.section("generator", true, this::generator);
        lines.section("branch", true, this::branch);
        if (revision >= 34) {
            lines.section("switching device", true, this::switchingDevice);
        }
        lines.section("transformer", true, new RawTransformers(lines, draft, revision)::read);
        pass("area");
        drop("two-terminal DC", "Two-terminal DC lines");
        drop("VSC DC", "VSC DC lines");
        if (revision <= 30) {
            lines.section("switched shunt", false, this::switchedShunt);
        }
        pass("impedance correction");
        drop("multi-terminal DC", "Multi-terminal DC lines");
        Stream.of("multi-section line", "zone", "inter-area transfer", "owner").forEach(this::pass);
        drop("FACTS", "FACTS devices");
        if (revision >= 31) {
            lines.section("switched shunt", false, this::switchedShunt);
            drop("GNE", "GNE devices");
            drop("induction machine", "Induction machines");
            drop("substation", "Substations' inner nodes and breakers");
        }
        return draft;
    }

    private void pass(String section) {
        lines.section(section, false, line -> {});
    }

    private void drop(String section, String what) {
        var first = new AtomicBoolean(true);
        lines.section(section, false, line -> {
            if (first.getAndSet(false)) {
                draft.remark(what + " are left out", "from line " + line.number());
            }
        });
    }

    private void bus(RawLine line) {
        int voltage = revision <= 30 ? 9 : 8;
        boolean hasLimits = revision >= 33 && line.fields().size() >= 11;
        String id = line.busId(1);
        Require.between("", "the bus type", line.code(4, 1), 1, 4);
        draft.add(new Bus(
                id,
                line.text(2).replaceAll("\\s+", " "),
                line.number(3, 0),
                hasLimits ? new Range(line.number(11, 0.9), line.number(10, 1.1)) : new Range(0.9, 1.1),
                line.number(voltage, 1),
                line.number(voltage + 1, 0),
                line.code(4, 1) != 4));
        busTypes.put(id, line.code(4, 1));
        if (!hasLimits) {
            draft.remark("Buses without voltage limits get 0.9 to 1.1 pu", "");
        }
        if (revision <= 30) {
            draft.addShunt("", id, line.number(5, 0), line.number(6, 0), true);
        }
    }

    private void load(RawLine line) {
        Bus bus = draft.bus(line.busId(1));
        double v = bus.startVoltagePu();
        double generating = revision >= 34 && line.code(17, 0) > 0 ? 1 : 0;
        draft.addLoad(
                line.text(2),
                bus.id(),
                line.number(6, 0)
                        + v * line.number(8, 0)
                        + v * v * line.number(10, 0)
                        - generating * line.number(15, 0),
                line.number(7, 0)
                        + v * line.number(9, 0)
                        - v * v * line.number(11, 0)
                        - generating * line.number(16, 0),
                line.code(3, 1) > 0);
        if (IntStream.rangeClosed(8, 11).anyMatch(field -> line.number(field, 0) != 0)) {
            draft.remark("Loads that vary with voltage are held at what they draw at the stored voltage", bus.label());
        }
    }

    private void generator(RawLine line) {
        String bus = draft.bus(line.busId(1)).id();
        int later = revision >= 35 ? 1 : 0;
        Generator.Control control = switch (busTypes.getOrDefault(bus, 1)) {
            case 3 -> Generator.Control.SLACK;
            case 2 -> Generator.Control.VOLTAGE;
            default -> Generator.Control.FIXED;
        };
        boolean inService = line.code(15 + later, 1) > 0;
        boolean remote = line.code(8, 0) != 0 && !line.busId(8).equals(bus) && control == Generator.Control.VOLTAGE;
        if (remote && inService) {
            draft.remark(
                    "Generators that regulate another bus hold their own at its stored voltage instead", "bus " + bus);
        }
        boolean wind = revision >= 31 && line.code(27 + 2 * later, 0) > 0;
        draft.generators.add(new Generator(
                draft.nextGeneratorId(),
                line.text(2),
                bus,
                wind ? Generator.Plant.WIND : Generator.Plant.CONVENTIONAL,
                control,
                line.number(3, 0),
                line.number(4, 0),
                remote ? draft.bus(bus).startVoltagePu() : line.number(7, 1),
                new Range(line.number(18 + later, -9999), line.number(17 + later, 9999)),
                new Range(line.number(6, -9999), line.number(5, 9999)),
                null,
                null,
                inService,
                // A source reactance of 1 pu is the format's way of saying nothing.
                !wind && line.number(11 + later, 1) > 0 && line.number(11 + later, 1) < 1
                        ? FaultSource.synchronous(
                                Math.max(0, line.number(9 + later, draft.baseMva)),
                                Numbers.tidy(100 * line.number(11 + later, 1)),
                                0,
                                Numbers.tidy(Math.abs(line.number(10 + later, 0)) / line.number(11 + later, 1)))
                        : FaultSource.UNKNOWN,
                Contract.NONE,
                null));
    }

    private void branch(RawLine line) {
        Bus from = draft.bus(line.busId(1));
        Bus to = draft.bus(line.busId(2));
        int shunts = revision >= 34 ? 20 : 10;
        boolean closed = line.code(shunts + 4, 1) > 0;
        var z = new Impedance.PerUnit(line.number(4, 0), line.number(5, 0), 0, line.number(6, 0));
        Branch branch = Branch.of(
                String.valueOf(draft.branches.size() + 1),
                Branch.Kind.LINE,
                from.id(),
                to.id(),
                to.nominalKv() > 0 ? z.inOhms(draft.baseMva, to.nominalKv()) : z.inPercent(draft.baseMva));
        draft.branches.add(branch.withName(revision >= 34 && !line.text(7).isEmpty() ? line.text(7) : line.text(3))
                .withRating(Rating.mva(line.number(revision >= 34 ? 8 : 7, 0))
                        .withEmergency(line.number(revision >= 34 ? 10 : 9, 0)))
                .withInService(closed));
        for (int end = 0; end < 2; end++) {
            double drawnMw = draft.baseMva * line.number(shunts + 2 * end, 0);
            double injectedMvar = draft.baseMva * line.number(shunts + 2 * end + 1, 0);
            draft.addShunt("Of " + branch.label(), branch.buses().get(end), drawnMw, injectedMvar, closed);
            if (drawnMw != 0 || injectedMvar != 0) {
                draft.remark(
                        "Shunts on lines are moved to their buses, and stay there when the line is out",
                        branch.label());
            }
        }
    }

    private void switchingDevice(RawLine line) {
        Bus to = draft.bus(line.busId(2));
        // PSS/E itself merges the buses below this reactance.
        var z = new Impedance.PerUnit(0, line.number(4, 0) <= 1e-4 ? 0 : line.number(4, 0), 0, 0);
        draft.branches.add(Branch.of(
                        String.valueOf(draft.branches.size() + 1),
                        Branch.Kind.SWITCH,
                        draft.bus(line.busId(1)).id(),
                        to.id(),
                        z.x() == 0 ? Impedance.ZERO : z.inPercent(draft.baseMva))
                .withName(line.text(21))
                .withRating(Rating.mva(line.number(5, 0)))
                .withInService(line.code(17, 1) > 0));
    }

    private void switchedShunt(RawLine line) {
        // Revision 29 has no share of the regulation before the name, and not all writers of 30 have either.
        int initial = revision >= 35
                ? 12
                : revision >= 32 ? 10 : CellKind.of(line.text(6)) == CellKind.NUMBER && revision >= 30 ? 8 : 7;
        draft.addShunt(
                "Switched",
                line.busId(1),
                0,
                line.number(initial, 0),
                revision < 32 || line.code(revision >= 35 ? 5 : 4, 1) > 0);
        draft.remark("Switched shunts are held at their present value", "bus " + line.busId(1));
    }
}
