package windroom.studies.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.grid.Network;
import windroom.grid.WindMachine;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.solver.flow.Newton;
import windroom.solver.flow.PowerFlow;
import windroom.solver.flow.SetPoints;
import windroom.study.Result;
import windroom.study.Table;
import windroom.study.Value;
import windroom.testing.Grids;

class MapStudyTest {
    private static MapStudy study(MapRules rules, WindMachine machine, @Nullable Double exportMw, boolean outages) {
        return MapStudy.USUAL.with(
                map -> map.rules(rules).machine(machine).mostExportMw(exportMw).singleOutages(outages));
    }

    private static void assertRoom(Result result, int row, double mw, String kind) {
        assertThat(result.table("buses").cell(row, "capacityMw").number())
                .isCloseTo(mw, within(Math.max(1e-3, 1e-4 * mw)));
        assertThat(result.table("buses").cell(row, "limitedBy.kind")).isEqualTo(new Value.Text(kind));
    }

    @Test
    void aResistiveLineRisesToItsVoltageLimit() {
        // P = V(V − 1)/r.
        Network network = new Grids(2, 0.9, 1.05).line(1, 2, 0.1, 0, 0).build();
        assertRoom(Grids.run(MapStudy.USUAL, network), 0, 52.5, "overvoltage");
        assertRoom(
                Grids.run(study(MapRules.Optimal.USUAL, WindMachine.Dfig.UNITY, null, false), network),
                0,
                52.5,
                "overvoltage");
        assertRoom(
                Grids.run(study(new MapRules.Fixed(1, 2.0), WindMachine.Dfig.UNITY, null, false), network),
                0,
                20.4,
                "voltage-step");
        assertThat(Grids.run(MapStudy.USUAL, network).warnings())
                .singleElement()
                .asString()
                .contains("no rating", "line 1–2");
    }

    @Test
    void aReactiveLineCollapsesAtOneOverTwoX() {
        assertRoom(
                Grids.run(
                        MapStudy.USUAL,
                        new Grids(2, 0.1, 2).line(1, 2, 0, 0.25, 0).build()),
                0,
                200,
                "collapse");
    }

    @Test
    void theExportLimitCountsTheLoad() {
        assertRoom(
                Grids.run(
                        study(MapRules.Fixed.USUAL, WindMachine.Dfig.UNITY, 7.0, false),
                        new Grids(2, 0.9, 1.1)
                                .line(1, 2, 0, 0.1, 0)
                                .load(2, 20, 0)
                                .build()),
                0,
                27,
                "reverse-flow");
    }

    @Test
    void theAnswerIsTheFirstLimitAndNotTheFarSideOfAHole() {
        Result result = Grids.run(
                study(MapRules.Fixed.USUAL, new WindMachine.Dfig(WindMachine.Reactive.ABSORB, 0.95), null, false),
                new Grids(2, 0.95, 1.05).line(1, 2, 0.15, 0.2, 0).build());
        assertThat(result.table("buses").cell(0, "capacityMw").number()).isCloseTo(93.2, within(0.05));
    }

    @Test
    void aLimitBrokenWithoutWindIsReportedOnceAndDoesNotZeroTheMap() {
        Result result = Grids.run(
                MapStudy.USUAL,
                new Grids(3, 0.9, 1.05)
                        .line(1, 2, 0.1, 0, 999)
                        .line(1, 3, 0, 0.01, 10)
                        .load(3, 20, 0)
                        .build());
        assertRoom(result, 0, 52.5, "overvoltage");
        // The flow may reverse until it is as large as it was, plus 1 % of the rating.
        assertRoom(result, 1, 40.1, "loading");
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .startsWith("Broken without wind: the 10 MVA rating of line 1–3");
    }

    @Test
    void outagesGiveTheLeastAndNameTheirCase() {
        Result result = Grids.run(
                study(MapRules.Fixed.USUAL, WindMachine.Dfig.UNITY, null, true),
                new Grids(3, 0.9, 1.05)
                        .line(1, 2, 0.1, 0, 999)
                        .line(1, 2, 0.05, 0, 999)
                        .line(2, 3, 0, 0, 30)
                        .build());
        assertRoom(result, 0, 52.5, "overvoltage");
        assertThat(result.table("buses").cell(0, "limitedBy.case")).isEqualTo(new Value.Text("outage 2"));
        assertRoom(result, 1, 30, "loading");
        assertThat(result.warnings()).singleElement().asString().contains("one circuit", "bus 3");
    }

    @Test
    void unsolvedIsNeverZero() {
        Result result = Grids.run(
                MapStudy.USUAL,
                new Grids(2, 0.9, 1.1).line(1, 2, 0, 0.3, 0).load(2, 170, 0).build());
        assertThat(result.solved()).isFalse();
        assertThat(result.table("buses").cell(0, "capacityMw")).isEqualTo(Value.none());
    }

    @Test
    void aFreeReactiveRangeFindsWhatTheOpfFinds() {
        Network network = new Grids(2, 0.95, 1.05).line(1, 2, 0.1, 0.15, 70).build();
        var machine = new WindMachine.Dfig(WindMachine.Reactive.RANGE, 0.9);
        double optimalMw = Grids.run(study(MapRules.Optimal.USUAL, machine, null, false), network)
                .table("buses")
                .cell(0, "capacityMw")
                .number();
        assertThat(Grids.run(study(MapRules.Fixed.USUAL, machine, null, false), network)
                        .table("buses")
                        .cell(0, "capacityMw")
                        .number())
                .isCloseTo(optimalMw, withinPercentage(0.01));
    }

    @ParameterizedTest
    @MethodSource("windroom.testing.Grids#seeds")
    void theMapEqualsPlainSteppingAndBisection(long seed) {
        Network network = Grids.random(seed);
        WindMachine machine = seed % 4 == 3
                ? WindMachine.Asynchronous.TYPICAL
                : new WindMachine.Dfig(List.of(WindMachine.Reactive.values()).get((int) seed % 4), 0.95);
        Table map = Grids.run(study(MapRules.Fixed.USUAL, machine, null, false), network)
                .table("buses");
        var grid = CompiledGrid.merging(network);
        for (int row = 0; row < map.rows().size(); row++) {
            Farm farm = Farm.sizedToOutput(grid.node(map.cell(row, "id").display(0)), machine);
            double goodPu = 0;
            for (double stepPu = 0.02; stepPu > 1e-7; ) {
                boolean holds = holds(grid, farm, goodPu + stepPu);
                goodPu += holds ? stepPu : 0;
                stepPu /= holds ? 1 : 2;
            }
            assertThat(map.cell(row, "capacityMw").number())
                    .isCloseTo(100 * goodPu, within(Math.max(1e-3, 1e-2 * goodPu)));
        }
    }

    private static boolean holds(CompiledGrid grid, Farm farm, double pPu) {
        var flow = new Newton(
                grid,
                new SetPoints(grid, 1),
                List.of(new SetPoints.Wind(farm, pPu, farm.qPerP().min())),
                1e-10);
        return PowerFlow.solve(flow, PowerFlow.Start.FLAT, true)
                && IntStream.range(0, grid.nodeCount)
                        .allMatch(node -> flow.state.vmPu[node] >= grid.minVoltagePu(node)
                                && flow.state.vmPu[node] <= grid.maxVoltagePu(node))
                && Arrays.stream(grid.lines).allMatch(line -> flow.loading(line) <= 1);
    }
}
