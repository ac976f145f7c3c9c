package windroom.io.project;

import java.util.Set;
import windroom.grid.Branch;
import windroom.grid.BranchFaultData;
import windroom.grid.EndShunts;
import windroom.grid.Impedance;
import windroom.grid.Range;
import windroom.grid.Rating;
import windroom.grid.TapChanger;

/** The stored shape of a branch. */
final class BranchShape {
    private BranchShape() {}

    static Entry write(Branch branch) {
        var out = new Entry()
                .put("id", branch.id())
                .unlessEmpty("name", branch.name())
                .put("kind", branch.kind())
                .put("from", branch.from())
                .put("to", branch.to())
                .unless(Branch.State.CLOSED, "state", branch.state())
                .unlessEmpty("type", branch.type())
                .unless(0, "lengthKm", branch.lengthKm());
        return write(branch.impedance(), out)
                .unless(1, "ratio", branch.ratio())
                .unless(0, "shiftDeg", branch.shiftDeg())
                .unlessNull("taps", branch.taps(), BranchShape::write)
                .unless(
                        branch.rating().inAmperes() ? -1 : 0,
                        branch.rating().inAmperes() ? "ratingA" : "ratingMva",
                        branch.rating().value())
                .unless(0, "winterRating", branch.rating().winter())
                .unless(0, "postFaultRating", branch.rating().postFault())
                .unless(false, "ratingAsCurrent", branch.rating().asCurrent())
                .unless(false, "listedOutage", branch.listedOutage())
                .unless(1, "circuits", branch.circuits())
                .put("minAngleDeg", branch.angleLimitsDeg().min())
                .put("maxAngleDeg", branch.angleLimitsDeg().max())
                .unless(
                        EndShunts.NONE,
                        "endShunts",
                        branch.ends(),
                        ends -> new Entry()
                                .unless(0, "fromDrawnMw", ends.fromDrawnMw())
                                .unless(0, "fromInjectedMvar", ends.fromInjectedMvar())
                                .unless(0, "toDrawnMw", ends.toDrawnMw())
                                .unless(0, "toInjectedMvar", ends.toInjectedMvar()))
                .unlessNull("reverse", branch.reverse(), reverse -> write(reverse, new Entry()))
                .unless(0, "endTemperatureCelsius", branch.fault().endTemperatureCelsius())
                .unless(BranchFaultData.Duty.NETWORK, "duty", branch.fault().duty())
                .unless(0, "offLoadTapPercent", branch.fault().offLoadTapPercent())
                .unless(false, "inSystemPerUnit", branch.fault().inSystemPerUnit());
    }

    private static Entry write(Impedance impedance, Entry out) {
        if (impedance instanceof Impedance.Percent z) {
            return out.put("onMva", z.onMva())
                    .put("rPercent", z.resistancePercent())
                    .put("xPercent", z.reactancePercent())
                    .unless(0, "gPercent", z.leakagePercent())
                    .unless(0, "bPercent", z.chargingPercent());
        }
        var z = (Impedance.Ohms) impedance;
        return out.put("rOhm", z.resistanceOhm())
                .put("xOhm", z.reactanceOhm())
                .unless(0, "gMicrosiemens", z.leakageMicrosiemens())
                .unless(0, "bMicrosiemens", z.chargingMicrosiemens());
    }

    private static Impedance readImpedance(Stored in) {
        return in.node.has("onMva")
                ? new Impedance.Percent(
                        in.number("onMva"),
                        in.number("rPercent"),
                        in.number("xPercent"),
                        in.number("gPercent", 0),
                        in.number("bPercent", 0))
                : new Impedance.Ohms(
                        in.number("rOhm"),
                        in.number("xOhm"),
                        in.number("gMicrosiemens", 0),
                        in.number("bMicrosiemens", 0));
    }

    static Branch read(Stored in, Set<String> buses) {
        return new Branch(
                in.text("id"),
                in.textOrEmpty("name"),
                in.choice("kind", Branch.Kind.values()),
                NetworkShape.bus(in, "from", buses),
                NetworkShape.bus(in, "to", buses),
                in.choice("state", Branch.State.values(), Branch.State.CLOSED),
                in.textOrEmpty("type"),
                in.number("lengthKm", 0),
                readImpedance(in),
                in.number("ratio", 1),
                in.number("shiftDeg", 0),
                in.objectOrNull("taps", taps -> readTaps(taps, buses)),
                new Rating(
                        in.number(in.node.has("ratingA") ? "ratingA" : "ratingMva", 0),
                        in.node.has("ratingA"),
                        in.number("winterRating", 0),
                        in.number("postFaultRating", 0),
                        in.flag("ratingAsCurrent", false)),
                NetworkShape.range(in, "minAngleDeg", "maxAngleDeg"),
                in.flag("listedOutage", false),
                in.objectOr(
                        EndShunts.NONE,
                        "endShunts",
                        ends -> new EndShunts(
                                ends.number("fromDrawnMw", 0),
                                ends.number("fromInjectedMvar", 0),
                                ends.number("toDrawnMw", 0),
                                ends.number("toInjectedMvar", 0))),
                in.objectOrNull("reverse", BranchShape::readImpedance),
                new BranchFaultData(
                        in.number("endTemperatureCelsius", 0),
                        in.choice("duty", BranchFaultData.Duty.values(), BranchFaultData.Duty.NETWORK),
                        in.number("offLoadTapPercent", 0),
                        in.flag("inSystemPerUnit", false)),
                in.node.has("circuits") ? in.whole("circuits") : 1);
    }

    private static Entry write(TapChanger taps) {
        return new Entry()
                .put("position", taps.position())
                .put("lowest", taps.lowest())
                .put("highest", taps.highest())
                .put("stepPercent", taps.stepPercent())
                .unless(false, "onToSide", taps.onToSide())
                .unless(false, "regulates", taps.regulates())
                .unless(false, "holdsFromBus", taps.holdsFromBus())
                .put("minVoltagePu", taps.bandPu().min())
                .put("maxVoltagePu", taps.bandPu().max())
                .unlessEmpty("heldBus", taps.heldBus())
                .objectsIfAny(
                        "table",
                        taps.table(),
                        step -> new Entry()
                                .put("factor", step.factor())
                                .unless(0, "shiftDeg", step.shiftDeg())
                                .unless(1, "rFactor", step.resistanceFactor())
                                .unless(1, "xFactor", step.reactanceFactor()));
    }

    private static TapChanger readTaps(Stored in, Set<String> buses) {
        return new TapChanger(
                in.whole("position"),
                in.whole("lowest"),
                in.whole("highest"),
                in.number("stepPercent"),
                in.flag("onToSide", false),
                in.flag("regulates", false),
                in.flag("holdsFromBus", false),
                new Range(in.number("minVoltagePu"), in.number("maxVoltagePu")),
                NetworkShape.heldBus(in, buses),
                in.objectsIfAny(
                        "table",
                        step -> new TapChanger.Step(
                                step.number("factor"),
                                step.number("shiftDeg", 0),
                                step.number("rFactor", 1),
                                step.number("xFactor", 1))));
    }
}
