package windroom.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import windroom.grid.FaultSource;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.solver.fault.Extreme;
import windroom.solver.fault.FaultLevels;
import windroom.text.Words;

/** The figure that tells machines apart: the highest fault level at any of the farms' buses, with all of them there. */
public final class FaultFigure {
    public static final Field LEVEL = Field.number("faultMva", "Fault level with the wind", "MVA", 0);

    private FaultFigure() {}

    /** Where the network's fault data is missing, it is the farms' own infeed. */
    public static List<Figure> of(Network network, Map<String, FaultSource> farmByBus) {
        if (farmByBus.isEmpty()) {
            return List.of();
        }
        if (!FaultLevels.missing(network, Extreme.GREATEST).isEmpty()) {
            return List.of(Field.number("faultInfeedMva", "Fault infeed of the wind", "MVA", 0)
                    .is(farmByBus.values().stream()
                            .mapToDouble(farm -> farm.ratedMva() * farm.currentPu())
                            .sum()));
        }
        Stream<Generator> farms = farmByBus.entrySet().stream()
                .map(farm -> Generator.of(
                                Words.unused(
                                        "farm at " + farm.getKey(),
                                        network.generators().stream().map(Generator::id)),
                                farm.getKey(),
                                Generator.Control.FIXED,
                                0,
                                0,
                                1)
                        .withFault(farm.getValue()));
        var levels = new FaultLevels(
                network.withGenerators(Stream.concat(
                                network.generators().stream(),
                                farms.filter(farm -> farm.fault().ratedMva() > 0))
                        .toList()),
                Extreme.GREATEST);
        return List.of(LEVEL.is(network.buses().stream()
                .filter(bus -> farmByBus.containsKey(bus.id()))
                .mapToDouble(levels::mva)
                .max()
                .orElseThrow()));
    }
}
