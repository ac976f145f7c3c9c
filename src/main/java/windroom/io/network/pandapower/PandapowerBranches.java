package windroom.io.network.pandapower;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.hipparchus.complex.Complex;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.Impedance;
import windroom.grid.Range;
import windroom.grid.Rating;
import windroom.grid.TapChanger;
import windroom.input.Require;
import windroom.io.network.NetworkDraft;
import windroom.text.Numbers;

/** Lines, transformers, impedances and switches. A branch's id is its table and index: "line-12". */
final class PandapowerBranches {
    /** A two-winding transformer's nameplate, with impedances in per cent. */
    private record Plate(
            Bus high,
            Bus low,
            double mva,
            double highKv,
            double lowKv,
            Complex series,
            double ironKw,
            double noLoadPercent,
            double shiftDeg) {}

    private static final List<String> SIDES = List.of("hv", "mv", "lv");

    private final JsonNode net;
    private final NetworkDraft draft;
    /** Type, element and bus of each open switch. */
    private final Set<List<String>> open = new HashSet<>();

    PandapowerBranches(JsonNode net, NetworkDraft draft) {
        this.net = net;
        this.draft = draft;
    }

    void read() {
        var switches = new Frame(net, "switch");
        switches.forEach(row -> open.add(
                row.flag("closed", true) ? List.of() : List.of(row.text("et"), row.id("element"), row.id("bus"))));
        new Frame(net, "line").forEach(this::line);
        new Frame(net, "trafo").forEach(this::twoWindings);
        new Frame(net, "trafo3w").forEach(this::threeWindings);
        new Frame(net, "impedance").forEach(this::impedance);
        new Frame(net, "xward").forEach(this::innerSource);
        switches.forEach(row -> {
            if (row.text("et").equals("b") && !row.id("bus").equals(row.id("element"))) {
                // pandapower gives a switch's impedance twice as much resistance as reactance.
                double reactanceOhm = row.number("z_ohm", 0) / Math.sqrt(5);
                draft.branches.add(named(
                                row,
                                Branch.Kind.SWITCH,
                                row.id("bus"),
                                row.id("element"),
                                new Impedance.Ohms(2 * reactanceOhm, reactanceOhm, 0, 0))
                        .withRating(Rating.amperes(1000 * row.number("in_ka", 0)))
                        .withInService(row.flag("closed", true)));
            }
        });
    }

    private Branch named(Frame.Row row, Branch.Kind kind, String from, String to, Impedance impedance) {
        return Branch.of(
                        row.label().replace(' ', '-'),
                        kind,
                        draft.bus(from).id(),
                        draft.bus(to).id(),
                        impedance)
                .withName(row.text("name"));
    }

    private Branch.State state(Frame.Row row, String type, String from, String to) {
        Predicate<String> closed = bus -> row.inService()
                && !open.contains(List.of(type, row.index, bus))
                && (draft.bus(bus).inService() || !type.equals("l"));
        return Branch.State.of(closed.test(from), closed.test(to));
    }

    private static double usableShare(Frame.Row row) {
        return row.number("df", 1) * row.number("max_loading_percent", 100) / 100;
    }

    private void line(Frame.Row row) {
        double km = row.number("length_km");
        double parallel = row.number("parallel", 1);
        double amperes = 1000 * row.number("max_i_ka", 0) * parallel * usableShare(row);
        // pandapower puts a line's ohms on the base of its from bus.
        double rebase = Math.pow(
                draft.bus(row.id("to_bus")).nominalKv()
                        / draft.bus(row.id("from_bus")).nominalKv(),
                2);
        Impedance z = new Impedance.Ohms(
                        rebase * row.number("r_ohm_per_km") / parallel,
                        rebase * row.number("x_ohm_per_km") / parallel,
                        row.number("g_us_per_km", 0) * parallel / rebase,
                        2
                                * Math.PI
                                * net.path("f_hz").asDouble(50)
                                * row.number("c_nf_per_km", 0)
                                / 1000
                                * parallel
                                / rebase)
                .times(km);
        draft.branches.add(named(
                        row,
                        row.text("type").equals("cs") ? Branch.Kind.CABLE : Branch.Kind.LINE,
                        row.id("from_bus"),
                        row.id("to_bus"),
                        z)
                .with(line -> line.type(row.text("std_type"))
                        .lengthKm(km)
                        .rating(Rating.amperes(amperes < 1e6 ? Numbers.tidy(amperes) : 0))
                        .state(state(row, "l", row.id("from_bus"), row.id("to_bus")))));
    }

    private static Complex series(double ukPercent, double urPercent) {
        Require.that(Math.abs(urPercent) <= Math.abs(ukPercent), "", "vkr_percent is above vk_percent");
        return new Complex(
                urPercent, Math.signum(ukPercent) * Math.sqrt(ukPercent * ukPercent - urPercent * urPercent));
    }

    private void twoWindings(Frame.Row row) {
        double parallel = row.number("parallel", 1);
        var plate = new Plate(
                draft.bus(row.id("hv_bus")),
                draft.bus(row.id("lv_bus")),
                parallel * row.number("sn_mva"),
                row.number("vn_hv_kv"),
                row.number("vn_lv_kv"),
                series(row.number("vk_percent"), row.number("vkr_percent")),
                parallel * row.number("pfe_kw", 0),
                row.number("i0_percent", 0),
                row.number("shift_degree", 0));
        draft.branches.add(tapped(row, transformer(row, plate), row.text("tap_side"))
                .withState(state(row, "t", plate.high.id(), plate.low.id())));
    }

    private void threeWindings(Frame.Row row) {
        Bus high = draft.bus(row.id("hv_bus"));
        Bus star = draft.addStarPoint("trafo3w-" + row.index, row.text("name"), high, 1, high.startAngleDeg());
        draft.buses.put(star.id(), star.withInService(row.inService()));
        double[] mva = SIDES.stream()
                .mapToDouble(side -> row.number("sn_" + side + "_mva"))
                .toArray();
        // Each short-circuit voltage is between a winding and the next, on the smaller one's power.
        IntFunction<Complex> perMva = pair -> series(
                        row.number("vk_" + SIDES.get(pair) + "_percent"),
                        row.number("vkr_" + SIDES.get(pair) + "_percent"))
                .divide(Math.min(mva[pair], mva[(pair + 1) % 3]));
        for (int winding = 0; winding < 3; winding++) {
            String side = SIDES.get(winding);
            Complex arm = perMva.apply(winding)
                    .add(perMva.apply((winding + 2) % 3))
                    .subtract(perMva.apply((winding + 1) % 3))
                    .multiply(mva[winding] / 2);
            Plate plate = winding == 0
                    ? new Plate(
                            high,
                            star,
                            mva[0],
                            row.number("vn_hv_kv"),
                            row.number("vn_hv_kv"),
                            arm,
                            row.number("pfe_kw", 0),
                            row.number("i0_percent", 0),
                            0)
                    : new Plate(
                            star,
                            draft.bus(row.id(side + "_bus")),
                            mva[winding],
                            row.number("vn_hv_kv"),
                            row.number("vn_" + side + "_kv"),
                            arm,
                            0,
                            0,
                            row.number("shift_" + side + "_degree", 0));
            Branch branch = transformer(row, plate);
            if (row.text("tap_side").equals(side)) {
                boolean atStar = row.flag("tap_at_star_point", false);
                // At the star point, the tap lowers the inner winding as much as it would raise the outer one.
                double factor = 1
                        + (row.number("tap_pos", 0) - row.number("tap_neutral", 0))
                                * row.number("tap_step_percent", 0)
                                / 100;
                branch = atStar
                        ? transformer(
                                row,
                                new Plate(
                                        plate.high,
                                        plate.low,
                                        plate.mva,
                                        plate.highKv / (winding == 0 ? 1 : factor),
                                        plate.lowKv / (winding == 0 ? factor : 1),
                                        plate.series,
                                        plate.ironKw,
                                        plate.noLoadPercent,
                                        plate.shiftDeg))
                        : tapped(row, branch, winding == 0 ? "hv" : "lv");
            }
            draft.branches.add(branch.withId(branch.id() + "-" + side)
                    .withState(state(row, "t3", plate.high.id(), plate.low.id())));
        }
        draft.remark("Three-winding transformers get a star point", "bus " + star.id());
    }

    /** pandapower's T model as the π that equals it. The per cents stay the plate's, which fault levels need, so a winding's rated voltage goes into their base. */
    private Branch transformer(Frame.Row row, Plate plate) {
        double square = Math.pow(plate.lowKv / plate.low.nominalKv(), 2);
        double iron = plate.ironKw / 1000 / plate.mva;
        Complex y = new Complex(iron, -Math.sqrt(Math.max(0, Math.pow(plate.noLoadPercent / 100, 2) - iron * iron)));
        Complex z = plate.series.divide(100);
        Complex correction = z.multiply(y).divide(4).add(1);
        Complex piZ = z.multiply(correction);
        Complex piY = y.divide(correction);
        return named(
                        row,
                        Branch.Kind.TRANSFORMER,
                        plate.high.id(),
                        plate.low.id(),
                        new Impedance.PerUnit(piZ.getReal(), piZ.getImaginary(), piY.getReal(), piY.getImaginary())
                                .inPercent(Numbers.tidy(plate.mva / square)))
                .with(branch -> branch.ratio(Numbers.tidy(
                                plate.highKv / plate.high.nominalKv() * plate.low.nominalKv() / plate.lowKv))
                        .shiftDeg(plate.shiftDeg)
                        .rating(Rating.mva(plate.mva * usableShare(row))));
    }

    private Branch tapped(Frame.Row row, Branch branch, String side) {
        if (row.flag("tap_dependency_table", false)
                || row.flag("tap_dependent_impedance", false)
                || row.number("tap2_pos", 0) != row.number("tap2_neutral", 0)) {
            draft.remark("Tap tables and second tap changers are not applied", row.label());
        }
        double neutral = row.number("tap_neutral", 0);
        double steps = row.number("tap_pos", neutral) - neutral;
        double percent = row.number("tap_step_percent", 0);
        double degrees = row.number("tap_step_degree", 0);
        boolean onLow = side.equals("lv");
        if (!(onLow || side.equals("hv"))
                || (percent == 0 && degrees == 0)
                || (row.hasColumn("tap_changer_type")
                        && row.text("tap_changer_type").isEmpty())) {
            return branch;
        }
        int direction = onLow ? -1 : 1;
        if (row.flag("tap_phase_shifter", false) || row.text("tap_changer_type").equals("Ideal")) {
            return branch.withShiftDeg(branch.shiftDeg()
                    + direction
                            * (degrees != 0 ? steps * degrees : 2 * Math.toDegrees(Math.asin(steps * percent / 200))));
        }
        if (degrees == 0 && steps == Math.rint(steps)) {
            return branch.withTaps(TapChanger.TYPICAL.with(taps -> taps.position((int) steps)
                    .lowest((int) Math.min(steps, row.number("tap_min", neutral) - neutral))
                    .highest((int) Math.max(steps, row.number("tap_max", neutral) - neutral))
                    .stepPercent(percent)
                    .onToSide(onLow)));
        }
        Complex turns = new Complex(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)))
                .multiply(steps * percent / 100)
                .add(1);
        return turns.norm() == 1
                ? branch
                : branch.withShiftDeg(branch.shiftDeg() + direction * Math.toDegrees(turns.getArgument()))
                        .withTaps(TapChanger.TYPICAL.with(taps -> taps.position(1)
                                .lowest(1)
                                .highest(1)
                                .stepPercent(100 * (turns.norm() - 1))
                                .onToSide(onLow)));
    }

    private void impedance(Frame.Row row) {
        if (row.number("rft_pu") != row.number("rtf_pu", row.number("rft_pu"))
                || row.number("xft_pu") != row.number("xtf_pu", row.number("xft_pu"))) {
            draft.remark("Impedances that differ by direction take the value from their from bus", row.label());
        }
        double mva = row.number("sn_mva");
        draft.branches.add(named(
                        row,
                        Branch.Kind.LINE,
                        row.id("from_bus"),
                        row.id("to_bus"),
                        new Impedance.PerUnit(row.number("rft_pu"), row.number("xft_pu"), 0, 0).inPercent(mva))
                .withInService(row.inService()));
        draft.addShunt(
                row.label(),
                row.id("from_bus"),
                mva * row.number("gf_pu", 0),
                mva * row.number("bf_pu", 0),
                row.inService());
        draft.addShunt(
                row.label(),
                row.id("to_bus"),
                mva * row.number("gt_pu", 0),
                mva * row.number("bt_pu", 0),
                row.inService());
    }

    /** An extended ward also holds a voltage behind an impedance. */
    private void innerSource(Frame.Row row) {
        Bus bus = draft.bus(row.id("bus"));
        Bus inner = draft.addStarPoint(
                "xward-" + row.index, row.text("name"), bus, row.number("vm_pu"), bus.startAngleDeg());
        draft.branches.add(named(
                        row,
                        Branch.Kind.LINE,
                        bus.id(),
                        inner.id(),
                        new Impedance.Ohms(row.number("r_ohm"), row.number("x_ohm"), 0, 0))
                .withInService(row.inService()));
        draft.generators.add(
                Generator.of(draft.nextGeneratorId(), inner.id(), Generator.Control.VOLTAGE, 0, 0, row.number("vm_pu"))
                        .withPLimitsMw(new Range(0, 0)));
        draft.remark("Extended wards get an inner bus", "bus " + inner.id());
    }
}
