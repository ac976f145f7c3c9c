package windroom.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import windroom.grid.Generator;
import windroom.grid.NamedCase;
import windroom.grid.Network;
import windroom.input.BadInput;
import windroom.operation.firm.Situations;
import windroom.operation.rules.Overrides;
import windroom.operation.rules.Rule;
import windroom.operation.rules.Rules;
import windroom.testing.Grids;

class RulesTest {
    private static final Network FEEDER = Grids.withQueuedWind(Grids.feeder(0), "5", 2);

    @Test
    void anOverrideWinsAndCanTurnALimitOff() {
        Rules rules = Rules.USUAL.with(
                Overrides.NONE.with(Rule.VOLTAGE_STEP, Optional.empty()).with(Rule.EXPORT, 0.0));
        assertThat(rules.has(Rule.VOLTAGE_STEP)).isFalse();
        assertThat(rules.has(Rule.EXPORT)).as("an export limit of 0 is a limit").isTrue();
        assertThat(rules.has(Rule.RESTORE)).isTrue();
    }

    @Test
    void valuesThatMakeNoSenseAreRefusedByName() {
        assertThatThrownBy(() -> Rules.AS_STORED.with(Rule.MIN_VOLTAGE, 1.05).with(Rule.MAX_VOLTAGE, 1))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("lowest voltage is above the highest");
        assertThatThrownBy(() -> Rules.AS_STORED.with(Rule.VOLTAGE_RISE, -1)).hasMessageContaining("Voltage rise");
        assertThatThrownBy(() -> Rules.AS_STORED.with(Rule.INTEREST, Double.NaN))
                .hasMessageContaining("Discount rate");
    }

    @ParameterizedTest
    @CsvSource({"11, 3, WWW.......WW", "6, 8, .....WWW....", "4, 4, ...W........"})
    void winterRunsFromOneMonthToAnother(int from, int to, String months) {
        Rules rules = Rules.AS_STORED.with(Rule.WINTER_FROM, from).with(Rule.WINTER_TO, to);
        assertThat(IntStream.range(0, 12)
                        .mapToObj(month -> rules.isWinter(month) ? "W" : ".")
                        .collect(Collectors.joining()))
                .isEqualTo(months);
    }

    @Test
    void withoutALoadSeriesDemandRunsFromTheLightestCaseToTheFullLoad() {
        var typical = IntStream.range(0, 8760)
                .mapToDouble(Rules.USUAL.demandByHour(FEEDER))
                .summaryStatistics();
        assertThat(typical.getMin()).isCloseTo(0.3, within(1e-9));
        assertThat(typical.getMax()).isCloseTo(1, within(1e-9));
        assertThat(Rules.USUAL.with(Rule.STEADY_DEMAND, 60).demandByHour(FEEDER).applyAsDouble(99))
                .isEqualTo(0.6);
    }

    @Test
    void aCaseSetsExistingAndQueuedPlantsAsAShareOfTheirRating() {
        double solarMw = FEEDER.generators().get(1).pLimitsMw().max();
        assertThat(outputsMw(Rules.AS_STORED)).containsOnly(List.of(solarMw, 2.0), List.of(0.0, 0.0));
        assertThat(outputsMw(Rules.AS_STORED.with(Rule.EXISTING, 50))).containsOnly(List.of(solarMw / 2, 1.0));
    }

    private static List<List<Double>> outputsMw(Rules rules) {
        var situations = new Situations(FEEDER, rules);
        return situations.intact.stream()
                .map(state -> situations.network(state).generators().stream()
                        .skip(1)
                        .map(Generator::pMw)
                        .toList())
                .toList();
    }

    @Test
    void aTransmissionGridsOwnGeneratorsFollowTheUsualLowDemand() {
        assertThat(NamedCase.usualFor(FEEDER)).extracting(NamedCase::loadScale).containsExactly(0.3, 1.0, 1.0);
        Network grid = Grids.sample().network();
        NamedCase low = NamedCase.usualFor(grid).get(0);
        assertThat(low.applyTo(grid, false).generators().get(1).pMw())
                .isPositive()
                .isEqualTo(low.loadScale() * grid.generators().get(1).pMw());
    }
}
