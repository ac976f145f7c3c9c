package windroom.solver.fault;

import java.util.Optional;
import org.hipparchus.complex.Complex;
import windroom.grid.Bus;
import windroom.grid.FaultSource;
import windroom.grid.Generator;

/** A source during a fault, in per unit: an admittance to earth or, for a converter, a current. */
record Infeed(Complex admittance, double currentPu) {
    private static final Infeed NONE = new Infeed(Complex.ZERO, 0);
    private static final double USUAL_R_OVER_X = 0.1;
    /** The lowest in common use, which gives the highest current. */
    private static final double USUAL_POWER_FACTOR = 0.8;

    private static boolean counts(Generator unit, Extreme extreme) {
        FaultSource.Technology technology = unit.fault().technology();
        return extreme == Extreme.GREATEST
                || unit.control() == Generator.Control.SLACK
                || (!unit.contract().isQueued()
                        && (technology == FaultSource.Technology.SYNCHRONOUS
                                || (technology == FaultSource.Technology.UNKNOWN && !unit.followsWeather())));
    }

    /** What must be stated before the unit can be counted. */
    static Optional<String> missing(Generator unit, Extreme extreme) {
        FaultSource data = unit.fault();
        String what = unit.plant() == Generator.Plant.EXTERNAL_GRID
                ? gridMva(data, extreme) > 0
                        ? ""
                        : (extreme == Extreme.GREATEST ? "the greatest" : "the least") + " short-circuit power"
                : unit.control() == Generator.Control.SLACK && data.technology() != FaultSource.Technology.SYNCHRONOUS
                        ? "the technology (synchronous, or an external grid)"
                        : !counts(unit, extreme)
                                ? ""
                                : data.technology() == FaultSource.Technology.UNKNOWN
                                        ? "the technology"
                                        : data.ratedMva() == 0
                                                ? "the rated power"
                                                : data.technology() == FaultSource.Technology.SYNCHRONOUS
                                                        ? data.reactancePercent() > 0
                                                                ? ""
                                                                : "the subtransient reactance"
                                                        : data.currentPu() > 0 ? "" : "the fault current";
        return what.isEmpty() ? Optional.empty() : Optional.of(what + " of " + unit.label());
    }

    private static double gridMva(FaultSource data, Extreme extreme) {
        return extreme == Extreme.GREATEST ? data.mostGridMva() : data.leastGridMva();
    }

    static Infeed of(Generator unit, Bus bus, Extreme extreme, double baseMva) {
        return unit.plant() == Generator.Plant.EXTERNAL_GRID
                ? behind(extreme.voltageFactor(bus) * baseMva / gridMva(unit.fault(), extreme), unit.fault())
                : counts(unit, extreme) ? ofMachine(unit.fault(), bus, baseMva) : NONE;
    }

    static Infeed ofMachine(FaultSource data, Bus bus, double baseMva) {
        double ratedPu = data.ratedMva() / baseMva;
        if (data.technology() == FaultSource.Technology.SYNCHRONOUS) {
            double x = data.reactancePercent() / 100;
            double sine = Math.sin(Math.acos(data.powerFactor() > 0 ? data.powerFactor() : USUAL_POWER_FACTOR));
            double rOverX = data.rOverX() > 0
                    ? data.rOverX()
                    : bus.nominalKv() > 0 && bus.nominalKv() <= 1 ? 0.15 : data.ratedMva() < 100 ? 0.07 : 0.05;
            // K_G = c_max / (1 + x″·sin φ)
            double correction = Extreme.GREATEST.voltageFactor(bus) / (1 + x * sine);
            return new Infeed(
                    new Complex(rOverX, 1).multiply(correction * x / ratedPu).reciprocal(), 0);
        }
        return ratedPu == 0
                ? NONE
                : data.technology() == FaultSource.Technology.CONVERTER
                        ? new Infeed(Complex.ZERO, data.currentPu() * ratedPu)
                        : behind(1 / (data.currentPu() * ratedPu), data);
    }

    private static Infeed behind(double impedancePu, FaultSource data) {
        double rOverX = data.rOverX() > 0 ? data.rOverX() : USUAL_R_OVER_X;
        return new Infeed(
                new Complex(rOverX, 1)
                        .multiply(impedancePu / Math.hypot(rOverX, 1))
                        .reciprocal(),
                0);
    }
}
