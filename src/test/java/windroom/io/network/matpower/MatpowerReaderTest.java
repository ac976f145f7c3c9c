package windroom.io.network.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.grid.Branch;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.equipment.BranchFaultData;
import windroom.grid.equipment.Cost;
import windroom.grid.equipment.Impedance;
import windroom.input.BadInput;
import windroom.io.network.NetworkDraft;
import windroom.testing.Cases;

class MatpowerReaderTest {
    private static final String CASE = Cases.THREE_BUSES;

    private static Network read(String text) {
        return MatpowerReader.read(text).network();
    }

    @Test
    void readsEngineeringUnits() {
        Network network = read(CASE);
        assertThat(network.branches().get(1).impedance()).isEqualTo(new Impedance.Ohms(0.8, 1.2, 0, 0));
        assertThat(network.branches().get(1).to()).isEqualTo("7");
        assertThat(network.loads()).containsExactly(new Load("2", "2", 2, 1), new Load("7", "7", 3, 1));
        assertThat(network.generators().get(0).cost()).isEqualTo(new Cost.Polynomial(List.of(0.0, 30.0)));
    }

    @Test
    void aTransformerKeepsItsEndsRatioAndShift() {
        Branch branch = read(CASE.replace("2 7 0.02 0.03 0  6 0 0 0 0", "7 2 0.02 0.03 0 Inf 0 0 0.97 30"))
                .branches()
                .get(1);
        assertThat(branch)
                .isEqualTo(Branch.of("2", Branch.Kind.TRANSFORMER, "7", "2", new Impedance.Percent(10, 2, 3, 0, 0))
                        .withRatio(0.97)
                        .withShiftDeg(30)
                        .withFault(BranchFaultData.SYSTEM_PER_UNIT));
    }

    static Stream<String> sameNetwork() {
        return Stream.of(
                CASE.replace("\n", "\r\n"),
                CASE.replace("\n", "\r"),
                CASE.replace(";\n", "\n"),
                CASE.replace("mpc", "grid"),
                CASE.replace("mpc = three", "[baseMVA, bus, gen, branch, areas, gencost] = three")
                        .replace("mpc.", ""),
                CASE.replace("2 1 2 1 0", "2, 1, 4/2, sqrt(1), 1 - 1"),
                CASE.replace("0.01 0.02", "1e-2 ... the rest\n +.02"),
                CASE.replace("20 -20 1", "2^2*5 -(4)*5 1"),
                CASE + "%{\nmpc.baseMVA = 1;\n%}\n# mpc.baseMVA = 2;\nmpc.note = 'it''s 100 % fine';\nend\n",
                CASE
                        + "fixed = 0;\nif fixed\n for k = 1:3, x(end) = 1; end\nelseif fixed > 1\n mpc.baseMVA = 3;\nelse\n y = 1;\nend\n",
                CASE.replace("2 1 2 1", "2 1 2000 1000")
                                .replace("7 1 3 1", "7 1 3000 1000")
                                .replace("0.01 0.02", "0.4 0.8")
                                .replace("0.02 0.03", "0.8 1.2")
                        + """
                [~, ~, ~, ~, ~, ~, P, Q] = idx_bus;
                define_constants;
                ohms = (mpc.bus(1, BASE_KV) * 1e3)^2 / (mpc.baseMVA * 1e6);
                mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, BR_R:BR_X) / ohms;
                mpc.bus(2:end, [P, Q]) = mpc.bus(2:end, [P, Q]) ./ 1e3;
                """,
                CASE.replace("0  6 0", "0 0 0") + "mpc.branch(mpc.branch(:, 6) == 0, 6) = 6;");
    }

    @ParameterizedTest
    @MethodSource
    void sameNetwork(String text) {
        assertThat(read(text)).isEqualTo(read(CASE));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments(
                        CASE.substring(0, CASE.indexOf("0.03")),
                        "line 14: the file ends inside the table that starts on line 12"),
                arguments(CASE.substring(0, CASE.indexOf("mpc.branch")), "mpc.branch is missing"),
                arguments(
                        CASE.replace("2 7 0.02", "2 9 0.02"),
                        "line 14, branch 2: is connected to bus 9, which does not exist"),
                arguments(CASE.replace("1 3 0 0", "1 2 0 0"), "line 5, mpc.bus: there is no slack"),
                arguments(
                        CASE.replace("1 10 1 20", "1 10 0 20"),
                        "line 5, bus 1: is the slack (type 3), but has no generator"),
                arguments(CASE.replace("7 1 3 1", "2 1 3 1"), "line 7, bus 2: appears twice"),
                arguments(CASE.replace("7 1 3 1", "7 1 3,5 1"), "line 7: this row has 14 values"),
                arguments(CASE.replace("7 1 3 1", "7 1 NaN 1"), "line 7: column 3 is not a number"),
                arguments(CASE.replace("7 1 3 1", "7 1 3.1.2"), "line 7: \"3.1.2\" is not a number"),
                arguments(CASE.replaceFirst("\\];", ""), "line 9: the table above is not closed"),
                arguments(CASE + "mpc = scale_load(2, mpc);", "line 17: the function \"scale_load\" is not supported"),
                arguments(
                        CASE + "for k = 1:2\nend", "line 17: the statement that starts with \"for\" is not supported"),
                arguments(CASE + "mpc.branch(2, :) = [];", "line 17: deleting rows"),
                arguments(CASE + "x = 1:1e12;", "line 17: a matrix has more than"));
    }

    @ParameterizedTest
    @MethodSource
    void refusals(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(BadInput.class).hasMessageContaining(message);
    }

    @Test
    void whatIsLeftOutIsSaid() {
        NetworkDraft draft =
                MatpowerReader.read(CASE.replace("2 0 0 2 30 0", "9 0 0 2 30 0") + "mpc.reserves.req = [10 20];");
        assertThat(draft.network().generators()).allMatch(unit -> unit.cost() == null);
        assertThat(draft.report("", draft.network()).lines())
                .anyMatch(line -> line.startsWith("The generators' costs are left out"))
                .anyMatch(line -> line.contains("\"mpc.reserves.req\" is left out"));
    }
}
