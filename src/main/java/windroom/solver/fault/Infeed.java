package windroom.solver.fault;

import java.util.Optional;
import org.hipparchus.complex.Complex;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.Load;
import windroom.grid.equipment.FaultSource;

/** A source during a fault, in per unit: an admittance to earth or, for a converter, a current. */
record Infeed(Complex admittance, double currentPu) {
    static final Infeed NONE = new Infeed(Complex.ZERO, 0);

    private static final double USUAL_R_OVER_X = 0.1;

    /** The lowest in common use, which gives the highest current. */
    private static final double USUAL_POWER_FACTOR = 0.8;

    static boolean counts(Generator unit, Extreme extreme) {
        FaultSource.Technology technology = unit.fault().technology();
        if (unit.control() == Generator.Control.SLACK) {
            return true;
        }
        if (technology == FaultSource.Technology.NONE
                || (technology == FaultSource.Technology.UNKNOWN && !unit.isPowerPlant())) {
            return false;
        }
        return extreme == Extreme.GREATEST
                || (!unit.contract().isQueued()
                        && (technology == FaultSource.Technology.SYNCHRONOUS
                                || technology == FaultSource.Technology.EQUIVALENT
                                || (technology == FaultSource.Technology.UNKNOWN && !unit.followsWeather())));
    }

    /** Motors count in the greatest level alone. */
    static boolean counts(Load load, Extreme extreme) {
        FaultSource.Technology technology = load.fault().technology();
        return technology == FaultSource.Technology.EQUIVALENT
                || (extreme == Extreme.GREATEST
                        && technology != FaultSource.Technology.UNKNOWN
                        && technology != FaultSource.Technology.NONE);
    }

    /** What must be stated before the unit can be counted. */
    static Optional<String> missing(Generator unit, Extreme extreme) {
        FaultSource data = unit.fault();
        boolean holdsUp = data.technology() == FaultSource.Technology.SYNCHRONOUS
                || data.technology() == FaultSource.Technology.EQUIVALENT;
        return ifAny(
                unit.plant() == Generator.Plant.EXTERNAL_GRID
                        ? gridMva(data, extreme) > 0
                                ? ""
                                : (extreme == Extreme.GREATEST ? "the greatest" : "the least") + " short-circuit power"
                        : unit.control() == Generator.Control.SLACK && !holdsUp
                                ? "the technology (synchronous, or an external grid)"
                                : counts(unit, extreme) ? missing(data) : "");
    }

    static Optional<String> missing(Load load, Extreme extreme) {
        return ifAny(counts(load, extreme) ? missing(load.fault()) : "");
    }

    private static String missing(FaultSource data) {
        return data.technology() == FaultSource.Technology.UNKNOWN
                ? "the technology"
                : data.ratedMva() == 0
                        ? "the rated power"
                        : data.technology() == FaultSource.Technology.SYNCHRONOUS
                                ? data.reactancePercent() > 0 ? "" : "the subtransient reactance"
                                : data.currentPu() > 0 ? "" : "the fault current";
    }

    private static Optional<String> ifAny(String what) {
        return what.isEmpty() ? Optional.empty() : Optional.of(what);
    }

    private static double gridMva(FaultSource data, Extreme extreme) {
        return extreme == Extreme.GREATEST ? data.mostGridMva() : data.leastGridMva();
    }

    static Infeed ofGrid(FaultSource data, Bus bus, Extreme extreme, double baseMva) {
        return behind(
                extreme.voltageFactor(bus) * baseMva / gridMva(data, extreme),
                extreme == Extreme.LEAST && data.leastROverX() > 0 ? data.leastROverX() : data.rOverX());
    }

    /** Its rated voltage over that of its bus. */
    static double ratedPu(FaultSource data, Bus bus) {
        return data.ratedKv() > 0 && bus.nominalKv() > 0 ? data.ratedKv() / bus.nominalKv() : 1;
    }

    /** c_max / (1 + x·sin φ), which every correction factor of a synchronous machine holds. */
    static double loadedFactor(FaultSource data, Bus bus, double reactancePercent) {
        double sine = Math.sin(Math.acos(data.powerFactor() > 0 ? data.powerFactor() : USUAL_POWER_FACTOR));
        return Extreme.GREATEST.voltageFactor(bus) / (1 + reactancePercent / 100 * sine);
    }

    /** K_G, of a synchronous machine that feeds the network directly. */
    static double generatorFactor(FaultSource data, Bus bus) {
        return loadedFactor(data, bus, data.reactancePercent())
                / ratedPu(data, bus)
                / (1 + data.voltageRangePercent() / 100);
    }

    /**
     * @param correction of a synchronous machine's impedance
     * @param forPeak whether such a machine takes the standard's fictitious resistance, whatever its own
     */
    static Infeed ofMachine(FaultSource data, Bus bus, double baseMva, double correction, boolean forPeak) {
        if (data.ratedMva() == 0) {
            return NONE;
        }
        double ratedPu = ratedPu(data, bus);
        double ownPu = ratedPu * ratedPu * baseMva / data.ratedMva();
        if (data.technology() == FaultSource.Technology.SYNCHRONOUS) {
            double kv = ratedPu * bus.nominalKv();
            double rOverX = data.rOverX() > 0 && !forPeak
                    ? data.rOverX()
                    : kv > 0 && kv <= 1 ? 0.15 : data.ratedMva() < 100 ? 0.07 : 0.05;
            return new Infeed(
                    new Complex(rOverX, 1)
                            .multiply(correction * ownPu * (data.reactancePercent() + data.stepUpPercent()) / 100)
                            .reciprocal(),
                    0);
        }
        return data.technology() == FaultSource.Technology.CONVERTER
                ? new Infeed(Complex.ZERO, data.currentPu() * data.ratedMva() / baseMva / ratedPu)
                : behind(ownPu / data.currentPu(), data.rOverX());
    }

    private static Infeed behind(double impedancePu, double statedROverX) {
        double rOverX = statedROverX > 0 ? statedROverX : USUAL_R_OVER_X;
        return new Infeed(
                new Complex(rOverX, 1)
                        .multiply(impedancePu / Math.hypot(rOverX, 1))
                        .reciprocal(),
                0);
    }

    /** At a share of the network's frequency. */
    Infeed atFrequency(double share) {
        if (share == 1 || admittance.norm() == 0) {
            return this;
        }
        Complex z = admittance.reciprocal();
        return new Infeed(new Complex(z.getReal(), share * z.getImaginary()).reciprocal(), currentPu);
    }
}
