package windroom.studies.map;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.grid.FaultSource;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.WindMachine;
import windroom.input.Require;
import windroom.solver.fault.Extreme;
import windroom.solver.fault.FaultLevels;
import windroom.study.Assumptions;
import windroom.study.Field;
import windroom.study.Figure;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * What a new farm feeds into a fault, and the limits that fault levels set on it.
 *
 * @param switchgear whether the greatest fault level must stay within each bus's switchgear
 * @param leastRatio the least short-circuit ratio; null for no limit
 * @param fullConverter whether a machine that is not asynchronous has a full converter, and is no DFIG
 * @param currentPu as a multiple of the current at rated power; null for what is usual of the machine
 */
@RecordBuilder
public record FaultRules(
        boolean switchgear,
        @Nullable Double leastRatio,
        boolean fullConverter,
        @Nullable Double currentPu) implements FaultRulesBuilder.With {
    public static final FaultRules NONE = new FaultRules(false, null, false, null);
    private static final double USUAL_DFIG_PU = 3;
    private static final double USUAL_CONVERTER_PU = 1.2;

    public FaultRules {
        if (leastRatio != null) {
            Require.positive("", "the short-circuit ratio", leastRatio);
        }
        if (currentPu != null) {
            Require.between("", "the farm's fault current", currentPu, 0.1, 20);
        }
    }

    boolean limits() {
        return switchgear || leastRatio != null;
    }

    public FaultSource source(WindMachine machine, double mw) {
        double usualPu = machine instanceof WindMachine.Asynchronous induction
                ? 1 / induction.leakagePu()
                : fullConverter ? USUAL_CONVERTER_PU : USUAL_DFIG_PU;
        return FaultSource.byCurrent(
                machine instanceof WindMachine.Asynchronous
                        ? FaultSource.Technology.ASYNCHRONOUS
                        : fullConverter ? FaultSource.Technology.CONVERTER : FaultSource.Technology.DFIG,
                mw,
                Objects.requireNonNullElse(currentPu, usualPu));
    }

    public void describe(WindMachine machine, Assumptions into) {
        FaultSource farm = source(machine, 1);
        into.put(
                        "Fault infeed of the farm",
                        Words.capitalised(farm.technology().key()).replace("Dfig", "DFIG") + ", "
                                + Numbers.brief(farm.currentPu()) + " × its rated current")
                .put("Switchgear", switchgear ? "Must hold the three-phase fault level of IEC 60909" : "")
                .put("Least short-circuit ratio", leastRatio == null ? "" : Numbers.brief(leastRatio));
    }

    /** The row that tells machines apart: the highest fault level at any of the farms' buses, with all of them there. */
    public static List<Figure> figures(Network network, Map<String, FaultSource> farmByBus) {
        Field level = Field.number("faultMva", "Fault level with the wind", "MVA", 0);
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
        return List.of(level.is(network.buses().stream()
                .filter(bus -> farmByBus.containsKey(bus.id()))
                .mapToDouble(levels::mva)
                .max()
                .orElseThrow()));
    }
}
