package windroom.io.network.psse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.RemoteControl;
import windroom.input.Require;
import windroom.io.network.NetworkDraft;
import windroom.io.network.NotGiven;
import windroom.io.network.Plants;
import windroom.io.network.Regulation;
import windroom.io.network.SourceRow;
import windroom.text.Numbers;

/** Switched shunts, DC lines, FACTS devices and induction machines. */
final class RawDevices {
    /** A continuous shunt is given this many steps. */
    private static final int FINE_STEPS = 100;

    private static final double MOTOR_POWER_FACTOR = 0.88;

    private final NetworkDraft draft;

    RawDevices(NetworkDraft draft) {
        this.draft = draft;
    }

    void switchedShunt(SourceRow row) {
        String bus = draft.bus(RawReader.busId(row, "I")).id();
        int mode = row.code("MODSW", 1);
        if (mode > 2) {
            draft.remarks.simplified(
                    "Switched shunts that follow another device stay at their present value", "bus " + bus, 0);
        }
        draft.addShunt(
                "Switched",
                bus,
                0,
                row.number("BINIT", 0),
                row.code("STAT", 1) > 0,
                mode == 1 || mode == 2
                        ? Regulation.steps(
                                draft,
                                bus,
                                levelsMvar(row, mode == 2),
                                RawReader.busIdOr(row, "SWREM", bus),
                                new Range(row.number("VSWLO", 1), row.number("VSWHI", 1)))
                        : null);
    }

    /** Reactors and capacitors each come in in the order of their blocks. */
    private static List<Double> levelsMvar(SourceRow row, boolean continuous) {
        List<Double> levels = new ArrayList<>(List.of(0.0));
        var totals = new double[2];
        for (int block = 1; block <= 8; block++) {
            double mvar = row.code("S" + block, 1) > 0 ? row.number("B" + block, 0) : 0;
            for (int step = 0; step < Math.min(row.code("N" + block, 0), 100); step++) {
                totals[mvar < 0 ? 0 : 1] += mvar;
                levels.add(totals[mvar < 0 ? 0 : 1]);
            }
        }
        return continuous
                ? IntStream.rangeClosed(0, FINE_STEPS)
                        .mapToObj(step -> totals[0] + (totals[1] - totals[0]) * step / FINE_STEPS)
                        .toList()
                : levels;
    }

    /** At its scheduled power or current, with the reactive power that the stored taps and voltages give. */
    void lineCommutatedLink(SourceRow row) {
        int mode = row.code("MDC", 0);
        double setting = row.number("SETVL", 0);
        double scheduledKv = row.number("VSCHD", 0);
        double lineOhm = row.number("RDC", 0);
        double compoundOhm = row.number("RCOMP", 0);
        Require.that(mode == 0 || scheduledKv > 0, "", "VSCHD must be above 0");
        // A positive power is that of the rectifier, and a negative one that of the inverter.
        double beyondOhm = (setting > 0 ? lineOhm : 0) - compoundOhm;
        double ka = mode == 0
                ? 0
                : mode == 2
                        ? Math.abs(setting) / 1000
                        : 2
                                * Math.abs(setting)
                                / (scheduledKv
                                        + Math.sqrt(scheduledKv * scheduledKv + 4 * beyondOhm * Math.abs(setting)));
        for (String end : List.of("-1", "-2")) {
            boolean rectifies = end.equals("-1");
            Bus bus = draft.bus(RawReader.busId(row, "IP" + end));
            double bridges = row.positive("NB" + end, 1);
            double dcKv = scheduledKv + ka * ((rectifies ? lineOhm : 0) - compoundOhm);
            double acSideKv = dcKv + (rectifies ? 2 : -2) * bridges * row.number("RC" + end, 0) * ka;
            double idealKv = 3
                    * Math.sqrt(2)
                    / Math.PI
                    * bridges
                    * row.number("EBAS" + end, 0)
                    * row.number("TR" + end, 1)
                    / row.positive("TAP" + end, 1)
                    * bus.startVoltagePu();
            double tangent = powerTangent(
                    acSideKv,
                    idealKv,
                    3 / Math.PI * bridges * row.number("XC" + end, 0) * ka,
                    row.number("ANMN" + end, 0));
            draft.generators.add(draft.injection(
                    draft.generatorIds.of(row.text("NAME") + end),
                    row.text("NAME"),
                    bus.id(),
                    Generator.Plant.DC_LINK,
                    (rectifies ? -1 : 1) * acSideKv * ka,
                    ka == 0 ? 0 : -acSideKv * ka * tangent,
                    mode != 0));
        }
        draft.remarkDcLine(row.shortLabel(), scheduledKv * ka);
    }

    /** Q over P of a bridge with commutation overlap. Where the stored tap is too low for the least angle, it would rise. */
    private static double powerTangent(double dcKv, double idealKv, double overlapKv, double leastAngleDeg) {
        double neededKv = Math.max(idealKv, (dcKv + overlapKv) / Math.cos(Math.toRadians(leastAngleDeg)));
        double start = Math.acos(Math.min(1, (dcKv + overlapKv) / neededKv));
        double end = Math.acos((dcKv - overlapKv) / neededKv);
        return end - start < 1e-9
                ? Math.tan(start)
                : (2 * (end - start) + Math.sin(2 * start) - Math.sin(2 * end))
                        / (Math.cos(2 * start) - Math.cos(2 * end));
    }

    /** One converter sets the power, and the other the DC voltage. */
    void voltageSourceLink(SourceRow row) {
        String ofPower = row.code("TYPE-1", 0) == 2 ? "-1" : "-2";
        String ofVoltage = ofPower.equals("-1") ? "-2" : "-1";
        boolean inService =
                row.code("MDC", 1) > 0 && row.code("TYPE" + ofPower, 0) == 2 && row.code("TYPE" + ofVoltage, 0) == 1;
        double setMw = row.number("DCSET" + ofPower, 0);
        double ka = Math.abs(setMw) / row.positive("DCSET" + ofVoltage, Double.POSITIVE_INFINITY);
        double lossMw = ka * ka * row.number("RDC", 0)
                + Stream.of("-1", "-2")
                        .mapToDouble(end -> Math.max(
                                row.number("MINLOSS" + end, 0) / 1000,
                                row.number("ALOSS" + end, 0) / 1000 + row.number("BLOSS" + end, 0) * ka))
                        .sum();
        for (String end : List.of("-1", "-2")) {
            String bus = RawReader.busId(row, "IBUS" + end);
            double pMw = end.equals(ofPower) ? setMw : -setMw - lossMw;
            double setting = row.number("ACSET" + end, 1);
            boolean holds = row.code("MODE" + end, 1) == 1;
            Generator unit = draft.injection(
                    draft.generatorIds.of(row.text("NAME") + end),
                    row.text("NAME"),
                    bus,
                    Generator.Plant.DC_LINK,
                    pMw,
                    holds ? 0 : pMw * Math.signum(setting) * Math.tan(Math.acos(Math.min(1, Math.abs(setting)))),
                    inService);
            draft.generators.add(
                    holds
                            ? holding(
                                    unit,
                                    setting,
                                    NotGiven.opened(
                                            new Range(row.number("MINQ" + end, -9999), row.number("MAXQ" + end, 9999))),
                                    RawReader.busIdOr(row, "REMOT" + end, bus))
                            : unit);
        }
        draft.remarkDcLine(row.shortLabel(), inService ? setMw : 0);
    }

    private Generator holding(Generator unit, double voltagePu, Range limitsMvar, String bus) {
        return NetworkDraft.holding(unit, voltagePu, limitsMvar)
                .withRemote(new RemoteControl(
                        bus.equals(unit.bus()) ? "" : draft.bus(bus).id(), 0));
    }

    void facts(SourceRow row) {
        String name = row.text("NAME");
        String bus = draft.bus(RawReader.busId(row, "I")).id();
        int mode = row.code("MODE", 1);
        double mostMvar = row.number("SHMX", 9999);
        if (mostMvar > 0) {
            draft.generators.add(holding(
                    draft.injection(
                            draft.generatorIds.of("FACTS-" + name),
                            name,
                            bus,
                            Generator.Plant.COMPENSATOR,
                            0,
                            0,
                            mode > 0),
                    row.number("VSET", 1),
                    new Range(-mostMvar, mostMvar),
                    RawReader.busIdOr(row, "REMOT", bus)));
        }
        double desiredMw = row.number("PDES", 0);
        if (row.code("J", 0) != 0) {
            // Mode 2 is bypassed, and mode 3 a constant impedance.
            Impedance z = mode == 3
                    ? new Impedance.PerUnit(row.number("SET1", 0), row.number("SET2", 0), 0, 0).inPercent(draft.baseMva)
                    : Impedance.ZERO;
            draft.branches.add(Branch.of(
                            draft.branchIds.late(),
                            mode == 3 ? Branch.Kind.LINE : Branch.Kind.SWITCH,
                            bus,
                            draft.bus(RawReader.busId(row, "J")).id(),
                            z)
                    .withName(name)
                    .withInService(mode > 0));
            if (mode == 1 || mode > 3) {
                draft.remarks.leftOut(
                        "The series part of FACTS devices is bypassed, and controls no flow", name, desiredMw);
            }
        }
    }

    void inductionMachine(SourceRow row) {
        double pMw = row.number("PSET", 0);
        double qMvar = Math.abs(pMw) * Math.tan(Math.acos(MOTOR_POWER_FACTOR));
        double lockedPu = row.number("XA", 0) + row.number("X1", 0);
        FaultSource fault = FaultSource.byCurrent(
                        FaultSource.Technology.ASYNCHRONOUS,
                        row.positive("MBASE", Math.abs(pMw) / MOTOR_POWER_FACTOR),
                        lockedPu > 0 && lockedPu < 1 ? Numbers.tidy(1 / lockedPu) : 0)
                .withRatedKv(row.positive("RATEKV", 0));
        String bus = RawReader.busId(row, "I");
        boolean inService = row.code("STAT", 1) > 0;
        if (pMw >= 0) {
            draft.loads.add(draft.load(
                            draft.loadIds.of("motor-" + RawReader.elementId(row)),
                            row.text("NAME"),
                            bus,
                            pMw,
                            qMvar,
                            inService)
                    .withFault(fault));
        } else {
            draft.generators.add(Plants.sized(
                    draft,
                    draft.injection(
                                    draft.generatorIds.of("induction-" + RawReader.elementId(row)),
                                    row.text("NAME"),
                                    bus,
                                    Generator.Plant.CONVENTIONAL,
                                    -pMw,
                                    -qMvar,
                                    inService)
                            .withFault(fault)
                            .withPLimitsMw(new Range(-pMw, Double.POSITIVE_INFINITY)),
                    row.positive("MBASE", 0)));
        }
        draft.remarks.simplified(
                "Induction machines run at their set power, without losses, at a power factor of " + MOTOR_POWER_FACTOR,
                "bus " + bus,
                pMw);
    }
}
