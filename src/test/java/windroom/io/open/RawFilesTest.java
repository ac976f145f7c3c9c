package windroom.io.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static windroom.io.open.ForeignFiles.RAW_33;
import static windroom.io.open.ForeignFiles.loadPu;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.ShuntSteps;
import windroom.grid.equipment.TapChanger;
import windroom.testing.Cases;
import windroom.testing.Terminal;

class RawFilesTest {
    private static final String LINK = "'Link',1,10,10,100,0,0\n2,1,0,0,0,0,200,1,1\n3,1,0,0,0,0,200,1,1\n";
    private static final String BANK = "3,1,0,1,1.02,0.98,0,100,'',0,1,-3,2,4\n";
    private static final String CORRECTION = "1,0.95,1,1.15,2\n";
    private static final String TAPPED = "115.5,0,0,40,0,0,1,-1,121,99,1.03,1.01,21,1";

    static final String RICH =
            with(LINK, CORRECTION, "'Statcom',3,0,1,0,0,0.97,5\n", BANK).replace("115.5,0,0,40", TAPPED);

    @TempDir
    Path folder;

    private static String with(String dcLines, String corrections, String facts, String switchedShunts) {
        return RAW_33.replace(
                "Q\n",
                "0\n" + dcLines + "0\n0\n" + corrections + "0\n".repeat(6) + facts + "0\n" + switchedShunts + "0\nQ\n");
    }

    private Path file(String text) {
        return Cases.write(folder, "a.raw", text);
    }

    @Test
    void aDoubledApostropheIsOne() {
        assertThat(ForeignFiles.network(file(RAW_33.replace("'B'", "'O'' HARE'").replace("'C'", "'JONES'''")))
                        .buses())
                .extracting(Bus::name)
                .containsExactly("A/1", "O' HARE", "JONES'");
    }

    @Test
    void anArmOfAlmostNoImpedanceStillCarriesTheLoad() {
        String text = ForeignFiles.RAW_35.replace("0,0.1,40,0,0.03,10,0,0.06,10", "0,0.1,40,0,0.055,10,0,0.03,10");
        assertThat(ForeignFiles.solvedLoadPu(file(text))).isCloseTo(loadPu(20, 5), within(1e-6));
    }

    @Test
    void aLoadVariesWithVoltageAndAPositiveYqIsACapacitor() {
        double voltagePu = ForeignFiles.solvedLoadPu(file(RAW_33.replace("1,20,5", "1,10,5,6,1,4,3")));
        assertThat(voltagePu)
                .isCloseTo(
                        loadPu(
                                10 + 6 * voltagePu + 4 * voltagePu * voltagePu,
                                5 + voltagePu - 3 * voltagePu * voltagePu),
                        within(1e-6));
    }

    @Test
    void aDcLineIsAnInjectionAtEachEnd() {
        // 10 MW at the rectifier, and 100 kV at the inverter behind 10 Ω.
        double ka = (Math.sqrt(100 * 100 + 4 * 10 * 10) - 100) / 20;
        List<Generator> ends =
                ForeignFiles.network(file(with(LINK, "", "", ""))).generators().subList(1, 3);
        assertThat(ends.stream().mapToDouble(Generator::pMw).toArray())
                .containsExactly(new double[] {-10, 100 * ka}, within(1e-9));
        assertThat(ends.get(1).qMvar())
                .isCloseTo(-100 * ka * Math.tan(Math.acos(100 / (3 * Math.sqrt(2) / Math.PI * 200))), within(1e-9));
    }

    @Test
    void controlsAndTablesAreRead() {
        Network network = ForeignFiles.network(file(RICH));
        assertThat(network.shunts().get(0).steps())
                .isEqualTo(new ShuntSteps(List.of(-3.0, 0.0, 4.0, 8.0), "", new Range(0.98, 1.02)));
        assertThat(network.branches().get(1).taps())
                .extracting(TapChanger::heldBus, TapChanger::holdsFromBus, TapChanger::lowest, TapChanger::highest)
                .containsExactly("1", true, -10, 10);
        // Half way between the table's points.
        assertThat(network.branches().get(1).perUnit(100, 20).x()).isCloseTo(0.25 * 1.5, within(1e-12));
        assertThat(network.generators().get(3))
                .extracting(Generator::plant, Generator::qLimitsMvar)
                .containsExactly(Generator.Plant.COMPENSATOR, new Range(-5, 5));
    }

    @Test
    void aGeneratorHoldsAnotherBus() {
        String text = RAW_33.replace("3,'C',20,1", "3,'C',20,2")
                .replace("-99,1.02\n", "-99,1.02\n3,'1',0,0,99,-99,1.015,2\n");
        assertThat(Terminal.json("powerflow", file(text))
                        .get("buses")
                        .get(1)
                        .get("vmPu")
                        .asDouble())
                .isCloseTo(1.015, within(1e-7));
    }

    @Test
    void aStepUpReactanceLowersTheFaultLevel() {
        DoubleUnaryOperator ka = stepUpPu -> Terminal.json(
                        "faults", file(RAW_33.replace("-99,1.02", "-99,1.02,0,250,0,0.2,0," + stepUpPu)))
                .get("buses")
                .get(0)
                .get("ikssKa")
                .asDouble();
        assertThat(ka.applyAsDouble(0.1) / ka.applyAsDouble(0)).isCloseTo(0.2 / 0.3, within(1e-6));
    }

    @Test
    void aSwingBusWithoutAMachineGetsAGrid() {
        assertThat(ForeignFiles.solvedLoadPu(file(RAW_33.replace("1,'1',0,0,99,-99,1.02\n", ""))))
                .isCloseTo(loadPu(20, 5), within(1e-6));
    }
}
