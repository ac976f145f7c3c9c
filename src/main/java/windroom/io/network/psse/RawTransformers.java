package windroom.io.network.psse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.equipment.BranchFaultData;
import windroom.grid.equipment.EndShunts;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.Rating;
import windroom.grid.equipment.TapChanger;
import windroom.input.Require;
import windroom.io.network.Nameplate;
import windroom.io.network.NetworkDraft;
import windroom.io.network.Regulation;
import windroom.io.network.SourceRow;
import windroom.io.network.SourceTable;
import windroom.text.Numbers;

/** Reads transformers of two and three windings. A three-winding one becomes three branches around a star point. */
final class RawTransformers {
    private static final List<String> PAIRS = List.of("1-2", "2-3", "3-1");

    /** One winding's line of a record. */
    private record Winding(SourceRow row, int number, Bus bus) {
        double value(String field, double absent) {
            return row.number(field + "-" + number, absent);
        }

        /** In per unit of its bus's voltage. */
        double ratedTurns() {
            return value("NOMV", 0) > 0 && bus.nominalKv() > 0 ? value("NOMV", 0) / bus.nominalKv() : 1;
        }

        /** From its unit to per unit of its bus's voltage. */
        double toTurns() {
            int unit = row.code("CW", 1);
            Require.that(
                    unit != 2 || bus.nominalKv() > 0,
                    "",
                    "a winding is given in kV, but " + bus.label() + " has no base voltage");
            return unit == 2 ? 1 / bus.nominalKv() : unit == 3 ? ratedTurns() : 1;
        }
    }

    private final NetworkDraft draft;
    private final boolean ratedByCurrent;

    /** By table: the factor on the impedance at each ratio or angle. */
    private final Map<Integer, TreeMap<Double, Complex>> corrections = new HashMap<>();

    private long starNumber;

    RawTransformers(NetworkDraft draft, SourceTable correctionTables, boolean ratedByCurrent) {
        this.draft = draft;
        this.ratedByCurrent = ratedByCurrent;
        // Star points count from the next power of ten above the file's own numbers, as in MATPOWER.
        starNumber = (long) Math.pow(
                10,
                Math.ceil(Math.log10(draft.buses.keySet().stream()
                                .mapToLong(Long::parseLong)
                                .max()
                                .orElse(0)
                        + 1.0)));
        correctionTables.forEach(row -> {
            var points = new TreeMap<Double, Complex>();
            for (int point = 1; row.has("T" + point); point++) {
                var factor = new Complex(row.number("F" + point, 0), row.number("G" + point, 0));
                if (!factor.isZero()) {
                    points.put(row.number("T" + point), factor);
                }
            }
            corrections.put(row.code("I", 0), points);
        });
    }

    void read(SourceRow row) {
        List<Winding> windings = IntStream.range(0, row.code("K", 0) == 0 ? 2 : 3)
                .mapToObj(at -> new Winding(row, at + 1, draft.bus(RawReader.busId(row, "IJK".substring(at, at + 1)))))
                .toList();
        int status = row.code("STAT", 1);
        if (windings.size() == 2) {
            // The impedance lies between two ideal ratios. Moving the second to the from side scales it.
            double second = turns(windings.get(1));
            add(
                    windings.get(0),
                    windings.get(1).bus,
                    impedance(row, 0).multiply(second * second),
                    second,
                    windings.get(1).ratedTurns(),
                    status > 0);
            return;
        }
        Bus star = draft.addStarPoint(
                String.valueOf(++starNumber),
                row.text("NAME"),
                windings.get(0).bus,
                row.number("VMSTAR", 1),
                row.number("ANSTAR", 0),
                status > 0);
        windings.forEach(winding -> add(
                winding,
                star,
                Nameplate.arm(pair -> impedance(row, pair), winding.number - 1),
                1,
                1,
                status > 0 && status != (winding.number == 1 ? 4 : winding.number)));
        draft.remarks.note("Three-winding transformers get a star point", "bus " + star.id());
    }

    private double turns(Winding winding) {
        if (winding.value("WINDV", 1) == 0) {
            draft.remarks.assumed("A winding's ratio of 0 is read as 1", winding.row.id);
        }
        return winding.value("WINDV", 0) == 0 ? 1 : winding.value("WINDV", 0) * winding.toTurns();
    }

    /** Between a pair of windings, on the system's base. */
    private Complex impedance(SourceRow row, int pair) {
        double r = row.number("R" + PAIRS.get(pair), 0);
        double x = row.number("X" + PAIRS.get(pair), 0);
        double ownMva = row.number("SBASE" + PAIRS.get(pair), draft.baseMva);
        if (row.code("CZ", 1) == 1) {
            return new Complex(r, x);
        }
        Require.positive("", "the winding's base power", ownMva);
        if (row.code("CZ", 1) == 3) {
            r = r / 1e6 / ownMva;
            Require.that(r <= x, "", "the load losses are more than the impedance allows");
            x = Math.sqrt(x * x - r * r);
        }
        return new Complex(r, x).multiply(draft.baseMva / ownMva);
    }

    private void add(
            Winding winding, Bus to, Complex ratedZ, double otherTurns, double otherRatedTurns, boolean closed) {
        SourceRow row = winding.row;
        Rating rating = RawCase.rating(draft, row, "-" + winding.number);
        double onMva = row.positive("SBASE1-2", draft.baseMva);
        double turns = turns(winding);
        Complex z = ratedZ.multiply(correction(winding, turns));
        Branch branch = Branch.of(
                        draft.branchIds.next(),
                        Branch.Kind.TRANSFORMER,
                        winding.bus.id(),
                        to.id(),
                        new Impedance.PerUnit(
                                        z.getReal() * onMva / draft.baseMva,
                                        z.getImaginary() * onMva / draft.baseMva,
                                        0,
                                        0)
                                .inPercent(onMva))
                .withInService(closed)
                .with(own -> own.name(row.text("NAME").isEmpty() ? row.text("CKT") : row.text("NAME"))
                        .ratio(Numbers.tidy(turns / otherTurns))
                        .shiftDeg(winding.value("ANG", 0))
                        .rating(rating.withAsCurrent(ratedByCurrent && rating.limits()))
                        .ends(
                                winding.number == 1
                                        ? EndShunts.of(draft.endShunt(magnetising(winding)), Complex.ZERO)
                                        : EndShunts.NONE)
                        .fault(
                                row.code("CZ", 1) == 1 && onMva == draft.baseMva
                                        ? BranchFaultData.SYSTEM_PER_UNIT
                                        : BranchFaultData.NONE));
        draft.branches.add(controlled(
                winding,
                Regulation.aboutRatedRatio(
                        tapped(winding, branch, turns),
                        winding.ratedTurns() / otherRatedTurns,
                        Numbers.tidy(Math.pow(otherTurns / otherRatedTurns, 2)))));
    }

    /** Straight between a table's points, and level beyond them. */
    private Complex correction(Winding winding, double turns) {
        int table = (int) winding.value("TAB", 0);
        TreeMap<Double, Complex> points = corrections.getOrDefault(table, new TreeMap<>());
        if (points.isEmpty()) {
            if (table != 0) {
                draft.remarks.leftOut(
                        "Transformers name an impedance correction table that the file lacks", winding.row.id, 0);
            }
            return Complex.ONE;
        }
        // This is how PSS/E tells a table of angles from one of ratios.
        double at = points.firstKey() < 0.5 || points.lastKey() > 1.5 ? winding.value("ANG", 0) : turns;
        Map.Entry<Double, Complex> low = Objects.requireNonNullElse(points.floorEntry(at), points.firstEntry());
        Map.Entry<Double, Complex> high = Objects.requireNonNullElse(points.ceilingEntry(at), points.lastEntry());
        double span = high.getKey() - low.getKey();
        return span == 0
                ? low.getValue()
                : low.getValue().add(high.getValue().subtract(low.getValue()).multiply((at - low.getKey()) / span));
    }

    private Branch tapped(Winding winding, Branch branch, double turns) {
        if (Math.abs(winding.value("COD", 0)) != 1) {
            return branch;
        }
        double top = winding.value("RMA", 1.1) * winding.toTurns() / turns;
        double bottom = winding.value("RMI", 0.9) * winding.toTurns() / turns;
        double presentCorrection = correction(winding, turns).norm();
        return branch.withTaps(Regulation.evenTaps(bottom, top, (top - bottom) / (winding.value("NTP", 33) - 1))
                .map(even -> TapChanger.of(0, even.lowest(), even.highest(), false, position -> {
                    double factor = even.withPosition(position).factor();
                    double impedanceFactor = winding.value("TAB", 0) == 0
                            ? 1
                            : correction(winding, turns * factor).norm() / presentCorrection;
                    return new TapChanger.Step(factor, 0, impedanceFactor, impedanceFactor);
                }))
                .orElse(null));
    }

    /** A negative mode is a control that is switched off. */
    private Branch controlled(Winding winding, Branch fixed) {
        int mode = (int) winding.value("COD", 0);
        if (mode > 1) {
            Regulation.remarkFlowControl(draft, fixed);
        }
        double held = mode == 1 ? winding.value("CONT", 0) : 0;
        return held == 0
                ? fixed
                : Regulation.holding(
                        draft,
                        fixed,
                        Numbers.plain(Math.abs(held)),
                        held < 0,
                        new Range(winding.value("VMI", 0.9), winding.value("VMA", 1.1)));
    }

    /** MW drawn and Mvar injected at the first winding's bus. */
    private Complex magnetising(Winding winding) {
        SourceRow row = winding.row;
        if (row.code("CM", 1) != 2) {
            return new Complex(row.number("MAG1", 0), row.number("MAG2", 0)).multiply(draft.baseMva);
        }
        double scale = winding.value("NOMV", 0) > 0 && winding.bus.nominalKv() > 0
                ? Math.pow(winding.bus.nominalKv() / winding.value("NOMV", 0), 2)
                : 1;
        double mva = row.positive("SBASE1-2", draft.baseMva);
        return Nameplate.magnetisingPu(row.number("MAG1", 0) / 1000, 100 * row.number("MAG2", 0), mva)
                .multiply(scale * mva);
    }
}
