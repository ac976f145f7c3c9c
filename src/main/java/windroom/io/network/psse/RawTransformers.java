package windroom.io.network.psse;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Impedance;
import windroom.grid.Range;
import windroom.grid.Rating;
import windroom.grid.TapChanger;
import windroom.input.Require;
import windroom.io.network.NetworkDraft;
import windroom.text.Numbers;

/** Reads transformers of two and three windings. A three-winding one becomes three branches around a star point. */
final class RawTransformers {
    private final RawLines lines;
    private final NetworkDraft draft;
    private final int revision;

    RawTransformers(RawLines lines, NetworkDraft draft, int revision) {
        this.lines = lines;
        this.draft = draft;
        this.revision = revision;
    }

    void read(RawLine head) {
        int windings = head.code(3, 0) == 0 ? 2 : 3;
        RawLine impedances = lines.more();
        List<RawLine> details = Stream.generate(lines::more).limit(windings).toList();
        List<Bus> buses = IntStream.rangeClosed(1, windings)
                .mapToObj(field -> draft.bus(head.busId(field)))
                .toList();
        int status = head.code(12, 1);
        if (windings == 2) {
            // The impedance lies between two ideal ratios. Moving the second to the from side scales it.
            double second = turns(head, details.get(1), buses.get(1));
            add(
                    head,
                    details.get(0),
                    buses.get(0),
                    buses.get(1),
                    impedance(head, impedances, 0).multiply(second * second),
                    second,
                    impedances.number(3, draft.baseMva),
                    status > 0);
        } else {
            Bus star = draft.addStarPoint(
                    unusedStarId(), head.text(11), buses.get(0), impedances.number(10, 1), impedances.number(11, 0));
            for (int winding = 0; winding < 3; winding++) {
                Complex arm = impedance(head, impedances, winding)
                        .add(impedance(head, impedances, (winding + 2) % 3))
                        .subtract(impedance(head, impedances, (winding + 1) % 3))
                        .divide(2);
                add(
                        head,
                        details.get(winding),
                        buses.get(winding),
                        star,
                        arm,
                        1,
                        impedances.number(3, draft.baseMva),
                        status > 0 && status != (winding == 0 ? 4 : winding + 1));
            }
            draft.buses.put(star.id(), star.withInService(status > 0));
            draft.remark("Three-winding transformers get a star point", "bus " + star.id());
        }
        addMagnetising(head, impedances, details.get(0), buses.get(0), status > 0 && status != 4);
    }

    /** From the next power of ten above the file's own numbers, as MATPOWER does. */
    private String unusedStarId() {
        long highest = draft.buses.values().stream()
                .filter(bus -> !bus.starPoint())
                .mapToLong(bus -> Long.parseLong(bus.id()))
                .max()
                .orElseThrow();
        return String.valueOf((long) Math.pow(10, Math.ceil(Math.log10(highest + 1.0)))
                + 1
                + draft.buses.values().stream().filter(Bus::starPoint).count());
    }

    /** From a winding's unit to per unit of its bus's voltage. */
    private static double toTurns(RawLine head, RawLine winding, Bus bus) {
        int unit = head.code(5, 1);
        Require.that(
                unit != 2 || bus.nominalKv() > 0,
                "",
                "a winding is given in kV, but " + bus.label() + " has no base voltage");
        return unit == 2
                ? 1 / bus.nominalKv()
                : unit == 3 && winding.number(2, 0) > 0 && bus.nominalKv() > 0
                        ? winding.number(2, 0) / bus.nominalKv()
                        : 1;
    }

    private double turns(RawLine head, RawLine winding, Bus bus) {
        if (winding.number(1, 1) == 0) {
            draft.remark("A winding's ratio of 0 is read as 1", "line " + winding.number());
        }
        return winding.number(1, 0) == 0 ? 1 : winding.number(1, 0) * toTurns(head, winding, bus);
    }

    /** Between a pair of windings, on the system's base. */
    private Complex impedance(RawLine head, RawLine line, int pair) {
        double r = line.number(3 * pair + 1, 0);
        double x = line.number(3 * pair + 2, 0);
        if (head.code(6, 1) == 1) {
            return new Complex(r, x);
        }
        double ownMva = line.number(3 * pair + 3, draft.baseMva);
        Require.positive("", "the winding's base power", ownMva);
        if (head.code(6, 1) == 3) {
            r = r / 1e6 / ownMva;
            Require.that(r <= x, "", "the load losses are more than the impedance allows");
            x = Math.sqrt(x * x - r * r);
        }
        return new Complex(r, x).multiply(draft.baseMva / ownMva);
    }

    private void add(
            RawLine head,
            RawLine winding,
            Bus from,
            Bus to,
            Complex z,
            double otherTurns,
            double ownMva,
            boolean closed) {
        double onMva = ownMva > 0 ? ownMva : draft.baseMva;
        double turns = turns(head, winding, from);
        Branch branch = Branch.of(
                        String.valueOf(draft.branches.size() + 1),
                        Branch.Kind.TRANSFORMER,
                        from.id(),
                        to.id(),
                        new Impedance.PerUnit(
                                        z.getReal() * onMva / draft.baseMva,
                                        z.getImaginary() * onMva / draft.baseMva,
                                        0,
                                        0)
                                .inPercent(onMva))
                .withName(head.text(11).isEmpty() ? head.text(4) : head.text(11))
                .withRatio(Numbers.tidy(turns / otherTurns))
                .withShiftDeg(winding.number(3, 0))
                .withRating(Rating.mva(winding.number(4, 0)).withEmergency(winding.number(6, 0)))
                .withInService(closed);
        draft.branches.add(branch.withTaps(taps(winding, branch, toTurns(head, winding, from) / turns)));
    }

    /** The present ratio counts as the neutral tap, since it need not lie on a whole step. */
    private @Nullable TapChanger taps(RawLine winding, Branch branch, double toShare) {
        int mode = revision >= 34 ? 16 : 7;
        int limits = mode + (revision >= 35 ? 3 : 2);
        if (winding.code(limits + 5, 0) != 0) {
            draft.remark("Impedance correction tables are not applied", branch.label());
        }
        if (winding.code(mode, 0) <= 0) {
            return null;
        }
        String held = winding.code(mode + 1, 0) == 0 ? "" : winding.busId(mode + 1);
        double top = winding.number(limits, 1.1) * toShare - 1;
        double bottom = winding.number(limits + 1, 0.9) * toShare - 1;
        double step = (top - bottom) / (winding.number(limits + 4, 33) - 1);
        var bandPu = new Range(winding.number(limits + 3, 0.9), winding.number(limits + 2, 1.1));
        if (winding.code(mode, 0) != 1
                || !branch.buses().contains(held)
                || !(step > 1e-3
                        && step < 0.2
                        && bottom > -0.8
                        && top < 0.9
                        && bandPu.min() > 0
                        && bandPu.min() <= bandPu.max())) {
            draft.remark(
                    "Transformers that control a flow or a distant bus are held at their present tap", branch.label());
            return null;
        }
        return new TapChanger(
                0,
                Math.min(0, (int) Math.ceil(bottom / step - 0.01)),
                Math.max(0, (int) Math.floor(top / step + 0.01)),
                Numbers.tidy(100 * step),
                false,
                true,
                held.equals(branch.from()),
                bandPu);
    }

    private void addMagnetising(RawLine head, RawLine impedances, RawLine winding, Bus bus, boolean inService) {
        double drawnMw = head.number(8, 0) * draft.baseMva;
        double injectedMvar = head.number(9, 0) * draft.baseMva;
        if (head.code(7, 1) == 2) {
            double scale = winding.number(2, 0) > 0 && bus.nominalKv() > 0
                    ? Math.pow(bus.nominalKv() / winding.number(2, 0), 2)
                    : 1;
            double apparentMva = scale * head.number(9, 0) * impedances.number(3, draft.baseMva);
            drawnMw = scale * head.number(8, 0) / 1e6;
            injectedMvar = -Math.sqrt(Math.max(0, apparentMva * apparentMva - drawnMw * drawnMw));
        }
        if (drawnMw != 0 || injectedMvar != 0) {
            draft.addShunt("Magnetising", bus.id(), drawnMw, injectedMvar, inService);
            draft.remark("Magnetising admittances stand as shunts at the first winding's bus", bus.label());
        }
    }
}
