package windroom.io.open;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static windroom.io.open.ForeignFiles.DGS;
import static windroom.io.open.ForeignFiles.loadPu;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.Rating;
import windroom.grid.equipment.ShuntSteps;
import windroom.testing.Cases;

class DgsFilesTest {
    private static final String CUBICLES = "$$StaCubic;ID(a:40);fold_id(p);obj_bus(i);obj_id(p)\n";

    private static final String SECTIONS = """
$$TypLne;ID(a:40);loc_name(a:40);sline(r);rline(r);xline(r);rtemp(r)
30;Thin;0.2;0.3;0.4;160
$$ElmLnesec;ID(a:40);fold_id(p);typ_id(p);dline(r)
31;7;6;10
32;7;30;20
""";

    private static final String MOTOR = """
$$TypAsmo;ID(a:40);sgn(r);ugn(r);aiazn(r);rtox(r)
40;2500;20;6;0.15
$$ElmAsm;ID(a:40);loc_name(a:40);fold_id(p);typ_id(p);i_mot(i);pgini(r);qgini(r)
41;Mill;2;40;1;2;1
""" + CUBICLES + "42;5;0;41\n";

    private static final String PLANTS = """
$$ElmGenstat;ID(a:40);loc_name(a:40);fold_id(p);ngnum(i);pgini(r);sgn(r);cCategory(a)
50;Farm;2;5;2;3;Wind
$$ElmPvsys;ID(a:40);loc_name(a:40);fold_id(p);pgini(r)
51;Roof;2;500
$$ElmLodlv;ID(a:40);loc_name(a:40);fold_id(p);slini(r);coslini(r)
52;Street;2;500;0.8
""" + CUBICLES + "53;5;0;50\n54;5;0;51\n55;5;0;52\n";

    private static final String CONTROLS = """
$$ElmShnt;ID(a:40);loc_name(a:40);fold_id(p);shtype(i);ushnm(r);qcapn(r);ncapx(i);ncapa(i);iswitch(i);usetp_mn(r);usetp_mx(r)
60;Bank;2;2;20;2;3;0;1;0.98;1.02
$$IntQlim;ID(a:40);cap_P(p);cap_Qmn:SIZEROW(i);cap_Qmn:0(r);cap_Qmn:1(r);cap_Qmx:SIZEROW(i);cap_Qmx:0(r);cap_Qmx:1(r)
61;v1;2;-8;-4;2;9;5
$$VecDouble;FID(a:40);VecRow(i);Val(r)
v1;0;0
v1;1;10
$$ElmStactrl;ID(a:40);rembar(p);usetp(r);i_ctrl(i)
62;4;1.01;0
$$ElmSym;ID(a:40);loc_name(a:40);fold_id(p);pgini(r);c_pstac(p);pQlimType(p)
63;Hydro;2;4;62;61
""" + CUBICLES + "64;5;0;60\n65;5;0;63\n";

    static final String RICH = DGS + SECTIONS + MOTOR + PLANTS + CONTROLS;

    @TempDir
    Path folder;

    private Network network(String text) {
        return ForeignFiles.network(Cases.write(folder, "a.dgs", text));
    }

    private void assertLoadAt(String text, double voltagePu) {
        assertThat(ForeignFiles.solvedLoadPu(Cases.write(folder, "a.dgs", text)))
                .isCloseTo(voltagePu, within(1e-6));
    }

    @Test
    void busesKeepTheirIdsAndGetTheirNames() {
        assertThat(network(DGS).buses())
                .extracting(Bus::id, Bus::name)
                .containsExactly(tuple("VL3_0", "1"), tuple("VL4_0", "2"), tuple("VL5_0", "3"));
    }

    @Test
    void aLineIsTheSumOfItsSectionsAndAsStrongAsTheWeakest() {
        assertLoadAt(DGS + SECTIONS, loadPu(20, 5, 1 + 6, 4 + 8, 1.05));
        assertThat(network(DGS + SECTIONS).branches().get(0))
                .extracting(
                        Branch::rating, Branch::lengthKm, line -> line.fault().endTemperatureCelsius())
                .containsExactly(Rating.amperes(200), 30.0, 160.0);
        assertThat(network(DGS).branches())
                .extracting(Branch::rating)
                .containsExactly(Rating.amperes(400), Rating.mva(40).withAsCurrent(true));
    }

    @Test
    void aLoadIsScaled() {
        assertLoadAt(DGS.replace("qlini(r)", "qlini(r);scale0(r)").replace("20;5\n", "20;5;0,5\n"), loadPu(10, 2.5));
    }

    @Test
    void aMotorDrawsPowerAndFeedsFaults() {
        assertLoadAt(DGS + MOTOR, loadPu(22, 6));
        assertThat(network(DGS + MOTOR).loads().get(1).fault())
                .isEqualTo(FaultSource.byCurrent(FaultSource.Technology.ASYNCHRONOUS, 2.5, 6)
                        .withROverX(0.15)
                        .withRatedKv(20));
    }

    @Test
    void parallelUnitsCountAndSmallElementsAreInKilowatts() {
        assertLoadAt(DGS + PLANTS, loadPu(20 - 10 - 0.5 + 0.4, 5.3));
        assertThat(network(DGS + PLANTS).generators())
                .extracting(Generator::plant, Generator::ratingMw)
                .contains(tuple(Generator.Plant.WIND, 15.0), tuple(Generator.Plant.SOLAR, 0.5));
    }

    @Test
    void aDeadLoadLeavesItsNamesakeAlone() {
        assertLoadAt(
                DGS + "$$ElmLod;ID(a:40);loc_name(a:40);fold_id(p);plini(r);outserv(i)\n20;Town;2;9;1\n" + CUBICLES
                        + "21;5;0;20\n",
                loadPu(20, 5));
    }

    @Test
    void controlsAndCurvesAreRead() {
        Network network = network(DGS + CONTROLS);
        assertThat(network.shunts().get(0).steps())
                .isEqualTo(new ShuntSteps(List.of(0.0, 2.0, 4.0, 6.0), "", new Range(0.98, 1.02)));
        assertThat(network.generators().get(0))
                .extracting(unit -> unit.remote().bus(), Generator::voltagePu, unit -> unit.qLimitsMvarAt(5))
                .containsExactly("VL4_0", 1.01, new Range(-6, 7));
    }

    @Test
    void aMeasuredTapTableGivesTheWindingsVoltage() {
        String table = IntStream.range(0, 5)
                .mapToObj(row -> "t;" + row + ";0;" + (100 + 3 * row) + "\nt;" + row + ";1;0\n")
                .collect(joining());
        assertLoadAt(
                DGS.replace("nntap(i)", "nntap(i);mTaps(p)").replace("9;T;2;8;0", "9;T;2;8;2;t")
                        + "$$Matrix;FID(a:40);MatRow(i);MatColumn(i);Val(r)\n" + table,
                loadPu(20, 5, 4, 16, 112.0 / 110));
    }

    @ParameterizedTest
    @CsvSource({"5.0, windows-1252, ID", "6.0, UTF-16, ID", "7.0, UTF-8, FID"})
    void everyVersionAndEncodingKeepsTheGrid(String version, String encoding, String key) throws IOException {
        String text = DGS.replace("Version;5.0", "Version;" + version)
                .replace(";ID(", ";" + key + "(")
                .replace(";Grid;", ";\"Süd; 1\";")
                .replace("qgini(r);outserv(i)", "qgini(r);outserv(i);snss(r)")
                .replace("1.02;0;0;0", "1.02;0;0;0;2500");
        assertThat(ForeignFiles.network(Files.writeString(folder.resolve("a.dgs"), text, Charset.forName(encoding)))
                        .generators())
                .extracting(
                        Generator::name,
                        Generator::control,
                        unit -> unit.fault().mostGridMva())
                .containsExactly(tuple("Süd; 1", Generator.Control.SLACK, 2500.0));
    }
}
