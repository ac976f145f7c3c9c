package windroom.io.open;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import windroom.grid.Branch;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.equipment.Rating;
import windroom.grid.equipment.ShuntSteps;
import windroom.io.network.matpower.MatpowerWriter;
import windroom.testing.Cases;

/** The newer layouts of the formats that we read, those that we do not read, and what we write for others. */
class OtherLayoutsTest {
    @TempDir
    Path folder;

    private Network network(String text) {
        return ForeignFiles.network(Cases.write(folder, "network", text));
    }

    @Test
    void jsonGivesTheSameNetworkAsText() {
        assertThat(network(ForeignFiles.RAWX)).isEqualTo(network(ForeignFiles.RAW_33));
        assertThat(network(ForeignFiles.dgsAsJson(ForeignFiles.DGS).replace("ElmLod", "ElmLOD")))
                .isEqualTo(network(ForeignFiles.DGS));
    }

    @Test
    void revision36HasNamesRatingSetsAndABypass() {
        Network network = network(ForeignFiles.RAW_36);
        assertThat(network.loads().get(0).name()).isEqualTo("Town");
        assertThat(network.generators().get(0).name()).isEqualTo("Grid");
        assertThat(network.branches())
                .extracting(Branch::rating)
                .containsExactly(Rating.mva(80), Rating.amperes(1250), Rating.mva(40));
        assertThat(network(ForeignFiles.RAW_36.replace("3,'1',0,0,1,", "3,'1',1,0,1,"))
                        .shunts()
                        .get(0)
                        .steps())
                .extracting(ShuntSteps::levelsMvar)
                .isEqualTo(List.of(0.0, 4.0, 8.0));
        assertThat(network(ForeignFiles.RAW_36.replace("1,0,1,0\n", "1,1,1,0\n"))
                        .branches()
                        .get(0)
                        .impedance()
                        .isZero())
                .isTrue();
        // Here the 1 after the status is the metered end.
        assertThat(network(ForeignFiles.RAW_36.replace("1,0,1,0\n", "1,1,0.0\n")))
                .isEqualTo(network);
    }

    @Test
    void aFileThatOnlySaysItIsOf36IsReadAsWhatItIs() {
        assertThat(network(ForeignFiles.RAW_33.replace(" 33,", " 36,"))).isEqualTo(network(ForeignFiles.RAW_33));
        assertThat(network(ForeignFiles.RAW_35.replace(" 35,", " 36,").replace("0 /\n", "0 / END OF THIS DATA\n")))
                .isEqualTo(network(ForeignFiles.RAW_35));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "master.txt | New Circuit.Feeder basekv=12.47 | OpenDSS",
                "master.dss | Clear | OpenDSS",
                "buses.csv | name,v_nom,x,y | PyPSA",
                "lines.csv | name,bus0,bus1,x | PyPSA",
                "grid.nc | anything | PyPSA",
                "grid.xml | <iidm:network xmlns:iidm='http://www.powsybl.org/schema/iidm/1_12'/> | PowSyBl",
                "input.json | {\"version\": \"1.0\", \"is_batch\": false} | power-grid-model",
                "case.sav | anything | PSS/E saved case",
                "grid.pfd | anything | PowerFactory project"
            })
    void aFormatThatWeDoNotReadIsNamed(String name, String text, String format) {
        assertThatThrownBy(() -> ProjectSources.open(Cases.write(folder, name, text + "\n")))
                .hasMessageContainingAll(name, format, "does not read");
    }

    @Test
    void aHugeAttributeIsRefusedBeforeItIsUnpacked() {
        Map<String, String> profiles = CgmesFiles.profiles(CgmesFiles.EQ, CgmesFiles.TP, CgmesFiles.SSH);
        profiles.put(
                "model_EQ.xml",
                requireNonNull(profiles.get("model_EQ.xml"))
                        .replace("rdf:ID=\"_hill", "rdf:ID=\"_" + "a".repeat(3_000_000)));
        Path file = CgmesFiles.zip(folder.resolve("model.zip"), profiles);
        assertThatThrownBy(() -> ProjectSources.open(file)).hasMessageContainingAll("model_EQ.xml", "limit of 1 MB");
    }

    @Test
    void aWrittenCaseStartsBehindItsVectorGroupAndKeepsItsWindFarm() {
        Network drawn =
                network(ForeignFiles.TABLES + "Generator;Bus;Plant;P (MW);Min P (MW);Max P (MW)\n2;3;wind;0;0;9\n");
        Network shifted = drawn.withBranches(
                List.of(drawn.branches().get(0), drawn.branches().get(1).withShiftDeg(150)));
        Network read = network(new MatpowerWriter(shifted).write("shifted"));
        // The load of 0.2 pu turns the angle by about a further 4° over the 0.37 pu of line and transformer.
        assertThat(read.buses().get(2).startAngleDeg()).isCloseTo(-154, within(1.0));
        assertThat(read.generators().get(1))
                .extracting(Generator::plant, Generator::ratingMw)
                .containsExactly(Generator.Plant.WIND, 9.0);
    }
}
