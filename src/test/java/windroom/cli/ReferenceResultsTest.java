package windroom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static windroom.testing.Reference.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.testing.Grids;
import windroom.testing.Reference;
import windroom.testing.Terminal;

/** The command line against MATPOWER and IPOPT, at the tolerances that the reference data states. */
@Tag("slow")
class ReferenceResultsTest {
    private static final String FEEDER = "--vmin 0.9 --vmax 1.05 --rating-mva ";
    private static final String OPTIMAL =
            "--dispatch optimal --vmin 0.95 --vmax 1.05 --rating-mva 50 --buses 4,14,19,24,28,29";

    @Test
    void everyPowerFlowFromBothStarts() {
        List<Map<String, String>> cases =
                Reference.rows("expected/powerflow/summary.csv").stream().toList();

        assertThat(cases).hasSize(22);
        for (Map<String, String> summary : cases) {
            boolean limits = Boolean.parseBoolean(summary.get("qLimits"));
            List<Map<String, String>> expected = Reference.rows("expected/powerflow/"
                    + summary.get("network").replaceFirst("\\.\\w+$", limits ? "-q-limits.csv" : ".csv"));
            for (boolean flat : List.of(false, true)) {
                JsonNode result = Terminal.json(
                        "powerflow",
                        Reference.network(summary.get("network")),
                        "--q-limits=" + limits,
                        "--flat-start=" + flat);
                assertThat(result.get("lossesMw").asDouble())
                        .as("%s", summary)
                        .isCloseTo(number(summary, "lossesMw"), withinPercentage(1e-3));
                assertThat(result.get("buses")).hasSize(expected.size());
                for (int row = 0; row < expected.size(); row++) {
                    JsonNode bus = result.get("buses").get(row);
                    assertThat(bus.get("id").textValue())
                            .isEqualTo(expected.get(row).get("id"));
                    assertThat(bus.get("vmPu").asDouble()).isCloseTo(number(expected.get(row), "vmPu"), within(1e-6));
                    assertThat(bus.get("vaDeg").asDouble()).isCloseTo(number(expected.get(row), "vaDeg"), within(1e-4));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"case14", "case30", "case33bw", "case300"})
    void branchFlows(String name) {
        JsonNode branches =
                Terminal.json("powerflow", Reference.network(name + ".m")).get("branches");
        for (Map<String, String> row : Reference.rows("expected/powerflow/" + name + "-branches.csv")) {
            JsonNode branch = branches.get(Integer.parseInt(row.get("row")) - 1);
            assertThat(List.of(
                            branch.get("id").textValue(),
                            branch.get("from").textValue(),
                            branch.get("to").textValue()))
                    .containsExactly(row.get("row"), row.get("from"), row.get("to"));
            assertThat(branch.get("pFromMw").asDouble()).isCloseTo(number(row, "pFromMw"), within(1e-5));
            assertThat(branch.get("qFromMvar").asDouble()).isCloseTo(number(row, "qFromMvar"), within(1e-5));
        }
    }

    @Test
    void everyOpfCost() {
        assertThat(Reference.rows("expected/opf.csv"))
                .hasSize(20)
                .allSatisfy(row -> assertThat(Terminal.json("opf", Reference.network(row.get("network")))
                                .get("cost")
                                .asDouble())
                        .isCloseTo(number(row, "cost"), withinPercentage(1e-3)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "case33bw | " + FEEDER + "6",
                "case33bw-absorb | " + FEEDER + "6 --reactive absorb --power-factor 0.95",
                "case33bw-asynchronous | " + FEEDER + "6 --generator asynchronous",
                "case33bw-droop | " + FEEDER + "6 --reactive droop --buses 6,10,14,18,22,25,33",
                "case33bw-restored | " + FEEDER + "6 --load-scale 0.3 --n-1 --restore --buses 6,18,22,25",
                "case33bw-collapse | --vmin 0.1 --vmax 5 --buses 6,18,22,25,33",
                "case69 | " + FEEDER + "5",
                "case30 | --dispatch fixed",
                "case30-light-load | --load-scale 0.8",
                "case118 | --buses 2,10,21,30,44,53,76,86,95,117",
                "case30-optimal | " + OPTIMAL,
                "case_ieee30-optimal | " + OPTIMAL
            })
    void maps(String name, String options) {
        List<Map<String, String>> expected = Reference.rows("expected/map/" + name + ".csv");
        JsonNode buses = Terminal.json(Stream.concat(
                                Stream.of(
                                        "map",
                                        Reference.network(name.split("-", -1)[0] + ".m"),
                                        "--as-stored",
                                        "--allowance",
                                        "0"),
                                Arrays.stream(options.split(" ")))
                        .toArray())
                .get("buses");
        assertThat(buses).hasSize(expected.size());
        for (int index = 0; index < expected.size(); index++) {
            Map<String, String> row = expected.get(index);
            JsonNode limit = buses.get(index).get("limitedBy");
            assertThat(buses.get(index).get("id").textValue()).isEqualTo(row.get("id"));
            assertThat(buses.get(index).get("capacityMw").asDouble())
                    .isCloseTo(number(row, "capacityMw"), within(Math.max(2e-3, 2e-4 * number(row, "capacityMw"))));
            if (row.containsKey("closed")) {
                assertThat(List.of(
                                limit.get("outage").textValue(),
                                limit.get("closed").textValue()))
                        .containsExactly(row.get("outage"), row.get("closed"));
            }
            String accepted = row.containsKey("binding")
                    ? row.get("binding")
                    : row.get("kind") + ":" + row.get("element") + " " + row.get("alsoAccept");
            assertThat(accepted.split(" "))
                    .contains(limit.get("kind").textValue() + ":"
                            + limit.get("element").textValue());
        }
    }

    @Test
    void theSamplesPlans() {
        List<Map<String, String>> expected = Reference.rows("expected/plan.csv");
        JsonNode studies = Terminal.json("run", Grids.SAMPLE).get("studies");
        assertThat(studies)
                .filteredOn(study -> study.get("kind").textValue().equals("capacity"))
                .hasSize(12)
                .allMatch(study -> study.get("verified").booleanValue());
        assertThat(expected).hasSize(36);
        for (Map<String, String> row : expected) {
            JsonNode option = studies.get(row.get("generator").equals("dfig") ? 0 : 1)
                    .get("options")
                    .valueStream()
                    .filter(found -> found.get("bus").textValue().equals(row.get("bus"))
                            && found.get("turbine").textValue().equals(row.get("turbine")))
                    .findFirst()
                    .orElseThrow();
            assertThat(option.get("netBenefit").asDouble()).isCloseTo(number(row, "netBenefit"), withinPercentage(0.3));
            assertThat(option.get("count").asDouble())
                    .isCloseTo(number(row, "count"), within(Math.max(1, 0.02 * number(row, "count"))));
        }
    }

    @Test
    void oberrheinWithItsSolarPlantsRunning() {
        JsonNode buses = Terminal.json(
                        "map",
                        Reference.network("mv_oberrhein.json"),
                        "--as-stored",
                        "--load-scale",
                        0.2,
                        "--existing-percent",
                        100,
                        "--buses",
                        "42,171,159")
                .get("buses");
        assertThat(buses.valueStream()
                        .mapToDouble(bus -> bus.get("capacityMw").asDouble())
                        .toArray())
                .containsExactly(new double[] {9.377, 12.189, 5.578}, within(0.002));
    }
}
