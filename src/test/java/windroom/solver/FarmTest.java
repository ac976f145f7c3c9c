package windroom.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import windroom.grid.equipment.WindMachine;

class FarmTest {
    @ParameterizedTest
    @CsvSource({"1, 1, 100, 0.208712", "0.5, 1, 100, 0.050510", "1, 0.95, 100, 0.233711", "1, 1, 0, 0.494426"})
    void inductionMachineAbsorbs(double loading, double voltagePu, double bankPercent, double expectedPu) {
        var absorbed = new Farm.Absorption();
        Farm.rated(0, new WindMachine.Asynchronous(0.2, 3.5, bankPercent), 3).absorb(3 * loading, voltagePu, absorbed);
        assertThat(absorbed.value / 3).isCloseTo(expectedPu, within(1e-6));
    }

    @Test
    void pullsOut() {
        Farm farm = Farm.sizedToOutput(0, WindMachine.Asynchronous.TYPICAL);
        assertThat(farm.pullOutVoltagePu(5)).isCloseTo(0.632456, within(1e-6));
        var absorbed = new Farm.Absorption();
        farm.absorb(5, 0.63, absorbed);
        assertThat(absorbed.value).isNaN();
    }
}
