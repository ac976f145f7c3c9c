package windroom.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import windroom.grid.Overrides;
import windroom.grid.WindMachine;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.studies.map.FaultRules;
import windroom.studies.map.MapRules;
import windroom.studies.map.MapStudy;
import windroom.studies.map.OperatingPoint;
import windroom.study.Study;

@Command(
        name = "map",
        sortOptions = false,
        description = "Finds the wind that each bus takes on its own, and the limit that stops more.")
final class MapCommand extends NetworkCommand {
    @Option(names = "--buses", split = ",", paramLabel = "ID", description = "Default: all but the slack.")
    List<String> buses = new ArrayList<>();

    @Option(names = "--dispatch", paramLabel = "fixed|optimal", description = "Default: fixed.")
    String dispatch = "fixed";

    @Option(names = "--generator", paramLabel = "dfig|asynchronous", description = "Default: dfig.")
    String generator = "dfig";

    @Option(
            names = "--reactive",
            paramLabel = "unity|inject|absorb|range",
            description = "What a DFIG does. Default: unity.")
    String reactive = "unity";

    @Option(names = "--power-factor", paramLabel = "X", description = "For inject, absorb and range. Default: 0.95.")
    @Nullable
    Double powerFactor;

    @Option(names = "--vmin", paramLabel = "PU", description = "The lowest voltage, at every bus.")
    @Nullable
    Double minVoltagePu;

    @Option(names = "--vmax", paramLabel = "PU", description = "The highest voltage, at every bus.")
    @Nullable
    Double maxVoltagePu;

    @Option(names = "--rating-mva", paramLabel = "MVA", description = "The rating of every branch; 0 is unlimited.")
    @Nullable
    Double ratingMva;

    @Option(
            names = "--allowance",
            paramLabel = "PERCENT",
            description = "How much worse a limit may get that is broken without wind. Default: 1.")
    double allowancePercent = MapRules.Fixed.USUAL.allowancePercent();

    @Option(
            names = "--voltage-step",
            paramLabel = "PERCENT",
            description = "The most any voltage may jump when the farm trips.")
    @Nullable
    Double voltageStepPercent;

    @Option(names = "--max-export-mw", paramLabel = "MW", description = "The most that may flow back into the slack.")
    @Nullable
    Double mostExportMw;

    @Option(
            names = "--n-1",
            description = "The least over the outage of each listed branch or, without a list, of every branch.")
    boolean singleOutages;

    @Option(
            names = "--operating-points",
            split = ",",
            paramLabel = "[NAME=]X",
            description = "The least over several load levels, each a multiple of --load-scale.")
    List<String> points = new ArrayList<>();

    @Option(names = "--joint", description = "Also the most that the --buses take together.")
    boolean joint;

    @Option(names = "--switchgear", description = "Keep fault levels within each bus's switchgear.")
    boolean switchgear;

    @Option(names = "--min-scr", paramLabel = "X", description = "The least short-circuit ratio at the farm's bus.")
    @Nullable
    Double leastRatio;

    @Override
    Study study() {
        boolean fixed = Choices.of("--dispatch", dispatch, MapRules.Dispatching.values()) == MapRules.Dispatching.FIXED;
        Require.that(fixed || voltageStepPercent == null, "--voltage-step", "needs --dispatch fixed");
        return new MapStudy(
                buses.stream().map(String::strip).distinct().toList(),
                fixed ? new MapRules.Fixed(allowancePercent, voltageStepPercent) : MapRules.Optimal.USUAL,
                machine(),
                Map.of(),
                (points.isEmpty()
                                ? Stream.of(OperatingPoint.BASE)
                                : points.stream()
                                        .map(text -> BadInput.inside(
                                                "--operating-points", () -> OperatingPoint.parse(text))))
                        .map(point -> new OperatingPoint(point.name(), point.loadScale() * loadScale))
                        .toList(),
                new Overrides(minVoltagePu, maxVoltagePu, ratingMva, 0),
                mostExportMw,
                singleOutages,
                joint,
                new FaultRules(switchgear, leastRatio, false, null));
    }

    private WindMachine machine() {
        var dfig = new WindMachine.Dfig(
                Choices.of("--reactive", reactive, WindMachine.Reactive.values()),
                Objects.requireNonNullElse(powerFactor, WindMachine.Dfig.UNITY.powerFactor()));
        boolean isDfig = Choices.of("--generator", generator, WindMachine.Type.values()) == WindMachine.Type.DFIG;
        boolean unity = dfig.reactive() == WindMachine.Reactive.UNITY;
        if (!isDfig && (!unity || powerFactor != null)) {
            warn(List.of("--reactive and --power-factor apply to a DFIG only, and are not used."));
        } else if (unity && powerFactor != null) {
            warn(List.of("--power-factor is not used without --reactive inject, absorb or range."));
        }
        return isDfig ? dfig : WindMachine.Asynchronous.TYPICAL;
    }
}
