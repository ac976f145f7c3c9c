package windroom.io.network.powsybl;

import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.VoltageDependence;
import windroom.io.network.SourceRow;
import windroom.text.Numbers;

/** What PowSyBl leaves behind of a CGMES object: its fault data, and how a load varies with voltage. */
final class CimData {
    private CimData() {}

    static VoltageDependence dependence(SourceRow response) {
        if (response.flag("exponentModel", false)) {
            return VoltageDependence.ofExponents(
                    response.number("pVoltageExponent", 0), response.number("qVoltageExponent", 0));
        }
        ToDoubleBiFunction<String, String> percent = (power, part) -> {
            double sum = Stream.of("Current", "Impedance", "Power")
                    .mapToDouble(any -> response.number(power + "Constant" + any, 0))
                    .sum();
            return sum == 0 ? 0 : Numbers.tidy(100 * response.number(power + "Constant" + part, 0) / sum);
        };
        return new VoltageDependence(
                percent.applyAsDouble("p", "Current"),
                percent.applyAsDouble("p", "Impedance"),
                percent.applyAsDouble("q", "Current"),
                percent.applyAsDouble("q", "Impedance"));
    }

    static FaultSource fault(SourceRow object, double busKv) {
        ToDoubleFunction<String> ratio = attribute -> FaultSource.statedROverX(object.number(attribute, Double.NaN));
        ToDoubleFunction<String> gridMva = extreme ->
                Numbers.tidy(Math.sqrt(3) * busKv * object.positive(extreme + "InitialSymShCCurrent", 0) / 1000);
        return switch (object.table.name) {
            case "ExternalNetworkInjection" ->
                FaultSource.grid(
                                gridMva.applyAsDouble("max"),
                                gridMva.applyAsDouble("min"),
                                ratio.applyAsDouble("maxR1ToX1Ratio"))
                        .withLeastROverX(ratio.applyAsDouble("minR1ToX1Ratio"));
            case "SynchronousMachine" -> synchronous(object, busKv);
            case "AsynchronousMachine" ->
                FaultSource.byCurrent(
                                FaultSource.Technology.ASYNCHRONOUS,
                                object.positive("ratedS", 0),
                                object.positive("iaIrRatio", 0))
                        .withROverX(ratio.applyAsDouble("rxLockedRotorRatio"))
                        .withRatedKv(object.positive("ratedU", 0));
            case "EquivalentInjection", "EnergySource" -> {
                var ohms = new Complex(object.positive("r", 0), object.positive("x", 0));
                Complex power = ohms.conjugate().reciprocal().multiply(busKv * busKv);
                yield ohms.getImaginary() > 0
                        ? FaultSource.equivalent(power.getReal(), power.getImaginary())
                        : FaultSource.UNKNOWN;
            }
            default -> FaultSource.UNKNOWN;
        };
    }

    private static FaultSource synchronous(SourceRow machine, double busKv) {
        double mva = machine.positive("ratedS", 0);
        double kv = machine.positive("ratedU", busKv);
        double reactancePu = machine.positive("satDirectSubtransX", 0);
        return FaultSource.synchronous(
                        mva,
                        Numbers.tidy(100 * reactancePu),
                        Math.min(1, machine.positive("ratedPowerFactor", 0)),
                        reactancePu == 0 ? 0 : Numbers.tidy(machine.positive("r", 0) * mva / (kv * kv) / reactancePu))
                .withRatedKv(kv)
                .withVoltageRangePercent(Math.min(50, machine.positive("voltageRegulationRange", 0)));
    }
}
