package windroom.studies.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.edit.ElementTable;
import windroom.edit.NetworkEdits;
import windroom.engine.Common;
import windroom.grid.Generator;
import windroom.grid.NamedCase;
import windroom.grid.Network;
import windroom.grid.equipment.Contract;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.Rating;
import windroom.input.BadInput;
import windroom.operation.firm.FarmInfeed;
import windroom.operation.rules.Rule;
import windroom.project.Project;
import windroom.result.Table;
import windroom.testing.Grids;

/** Two nearly lossless 10 MVA circuits to a 4 MW load, so that each capacity is a sum of ratings and loads. */
class CasesAndQueueTest {
    private static final Network TWIN = rated(new Grids(2, 0.9, 1.1)
            .line(1, 2, 0, 0.001, 10)
            .line(1, 2, 0, 0.001, 10)
            .load(2, 4, 0)
            .build());
    private static final MapStudy N_1 = Grids.overriding(MapStudy.USUAL, Rule.OUTAGES, true);

    private static Network rated(Network network) {
        return network.withBranches(network.branches().stream()
                .map(line -> line.withRating(new Rating(10, false, 12, line.id().equals("1") ? 13 : 11)))
                .toList());
    }

    private static void assertTakes(double mw, String reason, MapStudy study, Network network) {
        Table buses = Grids.run(study, network).table("buses");
        assertThat(buses.cell(0, "capacityMw").number()).isCloseTo(mw, withinPercentage(0.01));
        assertThat(buses.cell(0, "reason").display(0)).contains(reason);
    }

    @Test
    void namedCasesSetTheLoadTheSeasonAndTheSwitching() {
        NamedCase winter = NamedCase.atLoad("winter", 0.5).withWinter(true);
        assertTakes(24 + 2, "12 MVA", MapStudy.USUAL, TWIN.withCases(List.of(winter)));
        assertTakes(
                20 + 1,
                "in case summer",
                MapStudy.USUAL,
                TWIN.withCases(List.of(winter, NamedCase.atLoad("summer", 0.25))));
        assertTakes(
                10 + 4,
                "in case works",
                MapStudy.USUAL,
                TWIN.withCases(List.of(winter, NamedCase.atLoad("works", 1).withOpened(List.of("1")))));
        assertTakes(
                24 + 2,
                "",
                MapStudy.USUAL,
                TWIN.withCases(List.of(NamedCase.atLoad("cut off", 1).withOpened(List.of("1", "2")), winter)));
    }

    @Test
    void outagesMeetPostFaultRatingsAndFollowTheList() {
        assertTakes(11 + 4, "11 MVA", N_1, TWIN);
        assertTakes(
                13 + 4,
                "13 MVA",
                N_1,
                TWIN.withBranches(
                        List.of(TWIN.branches().get(0), TWIN.branches().get(1).withListedOutage(true))));
    }

    @Test
    void thePostFaultBandHoldsOnlyAfterAnOutage() {
        // Over a resistance r, the voltage V is reached at V·(V − 1)/r.
        Network resistive = new Grids(2, 0.9, 1.05)
                .line(1, 2, 0.2, 0, 0)
                .line(1, 2, 0.2, 0, 0)
                .build();
        assertTakes(
                100 * 1.08 * 0.08 / 0.2,
                "1.08 pu",
                N_1,
                resistive.withCases(List.of(NamedCase.atLoad("any", 1).withPostFaultPu(new Range(0.9, 1.08)))));
        assertTakes(
                100 * 1.05 * 0.05 / 0.1,
                "1.05 pu",
                N_1,
                resistive.withCases(List.of(NamedCase.atLoad("any", 1).withPostFaultPu(new Range(0.9, 1.2)))));
    }

    @Test
    void theQueueCountsAtItsContractAndNotAtTheSnapshot() {
        Generator queued = NetworkEdits.plantAt("2", "2", Generator.Plant.WIND)
                .withContract(new Contract(Contract.Status.ACCEPTED, 1, 7));
        assertTakes(20 + 4 - 7, "", MapStudy.USUAL, ElementTable.GENERATORS.plus(TWIN, List.of(queued)));
    }

    @Test
    void faultLimitsNeedTheirDataAndThenHold() {
        MapStudy study =
                Grids.overriding(MapStudy.USUAL, Rule.SWITCHGEAR, true).with(Common.INFEED, new FarmInfeed(true, 2.0));
        assertThatThrownBy(() -> Grids.run(study, TWIN))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("the technology (synchronous, or an external grid) of generator 1");
        Network known = TWIN.withGenerators(List.of(TWIN.generators()
                        .get(0)
                        .withPlant(Generator.Plant.EXTERNAL_GRID)
                        .withFault(FaultSource.grid(330, 50, 0.1))))
                .withBuses(List.of(
                        TWIN.buses().get(0).withSwitchgearKa(10), TWIN.buses().get(1)));
        assertTakes((Math.sqrt(3) * 20 * 10 - 330) / 2, "10 kA switchgear at bus 1", study, known);
        assertTakes(
                100
                        / new Complex(0.1, 1)
                                .multiply(2 / Math.hypot(0.1, 1))
                                .add(new Complex(0, 0.001))
                                .norm()
                        / 5,
                "ratio of 5",
                Grids.overriding(N_1, Rule.SHORT_CIRCUIT_RATIO, 5),
                known.withBuses(TWIN.buses()));
    }

    @Test
    void casesFollowABranchThatIsRenamedOrDeleted() {
        Project project = Project.around(
                "Twin", TWIN.withCases(List.of(NamedCase.atLoad("works", 1).withOpened(List.of("1")))));
        assertThat(NetworkEdits.change(
                                project,
                                ElementTable.LINES,
                                Map.of("1", TWIN.branches().get(0).withId("A")),
                                List.of())
                        .network()
                        .cases()
                        .get(0)
                        .opened())
                .containsExactly("A");
        assertThat(NetworkEdits.delete(project, ElementTable.LINES, Set.of("1"))
                        .network()
                        .cases()
                        .get(0)
                        .opened())
                .isEmpty();
        assertThat(NetworkEdits.delete(project, ElementTable.BUSES, Set.of("2"))
                        .network()
                        .cases()
                        .get(0)
                        .opened())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"base", "Base", "peak"})
    void theNameOfALoneDemandLevelMeansNothing(String name) {
        assertTakes(
                20 + 1,
                "",
                MapStudy.USUAL.withLevels(List.of(NamedCase.atLoad(name, 1))),
                TWIN.withCases(List.of(NamedCase.atLoad("summer", 0.25))));
    }
}
