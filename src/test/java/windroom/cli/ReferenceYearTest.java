package windroom.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.engine.Common;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.Rating;
import windroom.io.JsonText;
import windroom.io.SourceFiles;
import windroom.io.open.ProjectSources;
import windroom.operation.rules.Rule;
import windroom.result.Table;
import windroom.studies.map.MapStudy;
import windroom.testing.Grids;
import windroom.testing.Reference;
import windroom.testing.Terminal;

/** Against power-grid-model's power flows and its bisection of every hour. */
@Tag("slow")
class ReferenceYearTest {
    private static JsonNode run(String command, String network, Object... more) {
        return Terminal.json(Stream.concat(
                        Stream.of(
                                command,
                                Reference.file("year/" + network + ".m"),
                                "--profiles",
                                Reference.file("year/profiles.csv"),
                                "--assign",
                                Reference.file("year/" + network + "-assignment.csv")),
                        Arrays.stream(more))
                .toArray());
    }

    private static JsonNode expected(String file) {
        return JsonText.parse(SourceFiles.readText(Reference.file("year/" + file + ".json"), 1));
    }

    private static void assertClose(JsonNode found, JsonNode wanted, double absolute, double share) {
        assertThat(found.asDouble(Double.NaN))
                .isCloseTo(wanted.doubleValue(), within(absolute + share * wanted.doubleValue()));
    }

    private static void forEach(JsonNode found, JsonNode wanted, BiConsumer<JsonNode, JsonNode> check) {
        Map<JsonNode, JsonNode> byId = found.valueStream().collect(Collectors.toMap(row -> row.get("id"), row -> row));
        assertThat(wanted).isNotEmpty().allSatisfy(row -> check.accept(byId.get(row.get("id")), row));
    }

    @ParameterizedTest
    @ValueSource(strings = {"feeder69", "sweden533"})
    void theYear(String network) {
        JsonNode found = run("year", network, "--as-stored");
        JsonNode wanted = expected(network + "-expected").get("year");

        assertClose(found.get("hours"), wanted.get("hours"), 0, 0);
        assertClose(found.get("lossesMwh"), wanted.get("lossesMwh"), 0, 1e-4);
        forEach(
                found.get("buses"),
                wanted.get("buses"),
                (own, other) -> Stream.of("minVmPu", "maxVmPu")
                        .forEach(key -> assertClose(own.get(key), other.get(key), 1e-6, 0)));
        forEach(
                found.get("branches"),
                wanted.get("branches"),
                (own, other) -> assertClose(own.get("maxLoadingPercent"), other.get("maxLoadingPercent"), 1e-6, 1e-4));
    }

    @ParameterizedTest
    @CsvSource({"feeder69,expected,--output=wind", "sweden533,expected,--output=wind", "feeder69,demand,--demand"})
    void theHourlyMap(String network, String file, String option) {
        JsonNode wanted = expected(network + "-" + file).at("/map/buses");
        JsonNode found = run(
                "map",
                network,
                "--as-stored",
                "--year",
                option,
                "--buses",
                wanted.valueStream().map(bus -> bus.get("id").textValue()).collect(joining(",")));

        forEach(found.get("buses"), wanted, (own, other) -> {
            assertClose(own.get("capacityMw"), other.get("capacityMw"), 0, 1e-3);
            assertClose(own.get("medianMw"), other.get("medianMw"), 0, 1e-2);
            assertThat(own.get("flexible")).hasSameSizeAs(other.get("flexible"));
            IntStream.range(0, other.get("flexible").size())
                    .mapToObj(level -> "/flexible/" + level + "/capacityMw")
                    .forEach(key -> assertClose(own.at(key), other.at(key), 0, 1e-2));
            IntStream.range(0, 12 * 24)
                    .mapToObj(cell -> "/byMonthAndHour/" + cell / 24 + "/" + cell % 24)
                    .forEach(key -> assertClose(own.at(key), other.at(key), 0, 1e-2));
            OffsetDateTime worst = OffsetDateTime.parse(own.get("worstHour").textValue());
            assertClose(
                    other.at("/byMonthAndHour/" + (worst.getMonthValue() - 1) + "/" + worst.getHour()),
                    other.get("capacityMw"),
                    1e-5,
                    1e-3);
        });
    }

    /** The 118-bus grid, with a share of each of its largest loads moved into a copy of the 533-bus one. */
    private static Network utility(int copies) {
        Network grid = ProjectSources.open(Reference.file("networks/case118.m"))
                .project()
                .network();
        Network feeders = ProjectSources.open(Reference.file("networks/case533mt_hi.m"))
                .project()
                .network();
        Map<String, Double> solvedPu = Terminal.json("powerflow", Reference.network("case118.m"), "--q-limits")
                .get("buses")
                .valueStream()
                .collect(Collectors.toMap(
                        bus -> bus.get("id").textValue(), bus -> bus.get("vmPu").doubleValue()));
        var ofFeeders = new Topology(feeders);
        List<Bus> buses = new ArrayList<>(grid.buses());
        List<Branch> branches = new ArrayList<>(grid.branches());
        List<Load> loads = new ArrayList<>(grid.loads());
        List<Load> largest = grid.loads().stream()
                .sorted(Comparator.comparingDouble(load -> -load.pMw()))
                .toList();
        for (int copy = 1; copy <= copies; copy++) {
            Load host = largest.get(copy - 1);
            int offset = 1000 * copy;
            double scale = 3 * (0.5 + 0.01 * copy);
            UnaryOperator<String> id =
                    bus -> bus.equals("1") ? host.bus() : String.valueOf(offset + Integer.parseInt(bus));
            double angleDeg = new Topology(grid).bus(host.bus()).startAngleDeg();
            feeders.buses().stream()
                    .skip(1)
                    .forEach(bus -> buses.add(bus.withId(id.apply(bus.id())).withStartAngleDeg(angleDeg)));
            for (Branch branch : feeders.branches()) {
                Impedance.PerUnit z = branch.perUnit(
                        feeders.baseMva(), ofFeeders.bus(branch.to()).nominalKv());
                boolean atTheRoot = branch.buses().contains("1");
                branches.add(branch.with(moved -> moved.id("" + (branches.size() + 1))
                        .from(id.apply(atTheRoot ? "1" : branch.from()))
                        .to(id.apply(branch.to().equals("1") ? branch.from() : branch.to()))
                        .ratio(atTheRoot ? solvedPu.get(host.bus()) : branch.ratio())
                        .impedance(z.inPercent(3 * feeders.baseMva()))
                        .rating(Rating.mva(3 * branch.rating().value()))));
            }
            List<Load> own = feeders.loads().stream()
                    .filter(load -> !load.bus().equals("1"))
                    .map(load -> new Load(
                            offset + "-" + load.id(), id.apply(load.bus()), scale * load.pMw(), scale * load.qMvar()))
                    .toList();
            loads.addAll(own);
            loads.add(new Load(
                    "less " + copy,
                    host.bus(),
                    -own.stream().mapToDouble(Load::pMw).sum(),
                    -own.stream().mapToDouble(Load::qMvar).sum()));
        }
        return grid.with(network -> network.buses(buses).branches(branches).loads(loads));
    }

    @Test
    void aUtilityOfTwentyThousandBuses() {
        List<Map<String, String>> wanted = Reference.rows("expected/map/utility38.csv");
        Table found = Grids.run(
                        Grids.overriding(
                                MapStudy.USUAL.with(
                                        Common.BUSES,
                                        wanted.stream()
                                                .map(row -> row.get("id"))
                                                .toList()),
                                Rule.ALLOWANCE,
                                0.0),
                        utility(38))
                .table("buses");

        assertThat(wanted)
                .isNotEmpty()
                .allSatisfy(row -> assertThat(found.byId("capacityMw").get(row.get("id")))
                        .isCloseTo(Reference.number(row, "capacityMw"), withinPercentage(0.1)));
    }
}
