package windroom.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import windroom.grid.Network;
import windroom.operation.firm.BusCapacity;
import windroom.operation.firm.Dispatching;
import windroom.operation.firm.MapSettings;
import windroom.operation.rules.Rule;
import windroom.operation.rules.Rules;
import windroom.solver.Limit;
import windroom.testing.Grids;

/** Over a resistance r from a source at 1 pu, the voltage V is reached at a net injection of V·(V − 1)/r. */
class CriteriaTest {
    private static final Network RESISTIVE =
            new Grids(2, 0.9, 1.1).line(1, 2, 0.1, 0, 999).build();

    private static double mwAt(double pu) {
        return 100 * pu * (pu - 1) / 0.1;
    }

    private static double puAt(double mw) {
        return (1 + Math.sqrt(1 + 4 * 0.1 * mw / 100)) / 2;
    }

    @ParameterizedTest
    @EnumSource(Dispatching.class)
    void theRiseCountsEveryPlantAndTheStepOnlyTheNewOne(Dispatching dispatch) {
        Network queued = Grids.withQueuedWind(RESISTIVE, "2", 8);
        MapSettings settings = MapSettings.USUAL.withDispatch(dispatch);
        BusCapacity byRise = Firm.at("2", queued, Rules.AS_STORED.with(Rule.VOLTAGE_RISE, 2), settings);
        assertThat(byRise.mw()).isCloseTo(mwAt(1.02) - 8, withinPercentage(0.02));
        assertThat(byRise.limit().kind()).isEqualTo(Limit.Kind.VOLTAGE_RISE);
        assertThat(Firm.at("2", queued, Rules.AS_STORED.with(Rule.VOLTAGE_STEP, 2), settings)
                        .mw())
                .isCloseTo(mwAt(puAt(8) + 0.02) - 8, withinPercentage(0.02));
    }

    @Test
    void theRiseIsFromTheVoltageUnderLoad() {
        Network loaded =
                new Grids(2, 0.9, 1.1).line(1, 2, 0.1, 0, 999).load(2, 30, 0).build();
        assertThat(Firm.at("2", loaded, Rules.AS_STORED.with(Rule.VOLTAGE_RISE, 2))
                        .mw())
                .isCloseTo(mwAt(puAt(-30) + 0.02) + 30, withinPercentage(0.02));
    }

    @Test
    void aRiseThatIsBrokenAlreadyIsReportedAndMayGrowByTheAllowance() {
        Network queued = Grids.withQueuedWind(RESISTIVE, "2", 30);
        Rules rules = Rules.AS_STORED.with(Rule.VOLTAGE_RISE, 2).with(Rule.ALLOWANCE, 10.0);
        assertThat(Firm.at("2", queued, rules).mw()).isCloseTo(mwAt(puAt(30) + 0.002) - 30, withinPercentage(0.1));
        assertThat(Firm.warnings(queued, rules))
                .singleElement()
                .asString()
                .contains("Broken before anything is added", "voltage rise");
    }

    @Test
    void theTightestCriterionDecides() {
        Rules rules = Rules.AS_STORED
                .with(Rule.VOLTAGE_RISE, 4)
                .with(Rule.VOLTAGE_STEP, 3)
                .with(Rule.MAX_VOLTAGE, 1.05)
                .with(Rule.EXPORT, 60);
        Map.of(
                        rules,
                        Limit.Kind.VOLTAGE_STEP,
                        rules.with(Rule.VOLTAGE_RISE, 1),
                        Limit.Kind.VOLTAGE_RISE,
                        rules.with(Rule.MAX_VOLTAGE, 1.01),
                        Limit.Kind.OVERVOLTAGE,
                        rules.with(Rule.EXPORT, 5),
                        Limit.Kind.REVERSE_FLOW,
                        rules.with(Rule.RATING, 5),
                        Limit.Kind.LOADING)
                .forEach((set, kind) ->
                        assertThat(Firm.at("2", RESISTIVE, set).limit().kind()).isEqualTo(kind));
    }
}
