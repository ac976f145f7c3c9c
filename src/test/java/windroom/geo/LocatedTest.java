package windroom.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import windroom.grid.Branch;
import windroom.grid.Network;
import windroom.project.Project;
import windroom.testing.Mapped;

class LocatedTest {
    private final Project ring = Mapped.ring();
    private final Network network = ring.network();

    private Located with(String bus, Xy point) {
        Map<String, Xy> points = new HashMap<>(ring.geography().coordinates().buses());
        points.put(bus, point);
        return Located.of(new Coordinates("", points, Map.of()), network);
    }

    @Test
    void soundDegreesNeedNoWord() {
        Located found = with("3", new Xy(8.01, 50.01));
        assertThat(found.geography().places()).isEqualTo(ring.geography().places());
        assertThat(found.warningsWithDoubts(network)).isEmpty();
    }

    @Test
    void oneSwappedPointIsNamedAndExchanged() {
        Located found = with("4", new Xy(50.01, 8.02));
        assertThat(found.geography().places()).isEqualTo(ring.geography().places());
        assertThat(found.warningsWithDoubts(network)).singleElement().asString().contains("swapped", "Place E");
    }

    @ParameterizedTest
    @CsvSource({"8.02, 500.1, out of range", "0, 0, taken as missing"})
    void aPointThatCannotBeIsNamedAndLeftOut(double x, double y, String why) {
        Located found = with("4", new Xy(x, y));
        assertThat(found.warningsWithDoubts(network))
                .hasSize(2)
                .allMatch(warning -> warning.contains("Place E"))
                .first()
                .asString()
                .contains(why);
        assertThat(found.geography().places()).doesNotContainKey("4");
        assertThat(Spread.everywhere(network, found.geography().places())).containsEntry("4", new Place(8.02, 50.01));
    }

    @Test
    void aPointFarFromTheRestIsNamedAndKeptUnlessItsLineIsAsLong() {
        Located found = with("6", new Xy(9.04, 50.01));
        assertThat(found.warningsWithDoubts(network))
                .singleElement()
                .asString()
                .contains("far from the rest", "Place G at 50.01000 N, 9.04000 E");
        assertThat(found.geography().places()).containsEntry("6", new Place(9.04, 50.01));
        Network longer = network.withBranches(network.branches().stream()
                .map(line -> line.buses().contains("6") ? line.withLengthKm(80) : line)
                .toList());
        assertThat(MisplacedBuses.of(longer, found.geography())).isEmpty();
    }

    @Test
    void aWholeFileSwappedIsFoundByTheLengthsOfItsLines() {
        Project utility = Mapped.utility(1);
        Located found = Located.of(utility.geography().coordinates().swapped(), utility.network());
        assertThat(found.warningsWithDoubts(utility.network()))
                .singleElement()
                .asString()
                .contains("seem to be swapped throughout");
        Geography mended =
                Located.swapping(found.geography(), utility.network()).geography();
        assertThat(mended.places()).isEqualTo(utility.geography().places());
        assertThat(MisplacedBuses.of(utility.network(), mended)).isEmpty();
    }

    @Test
    void latitudesBeyondThePoleShowASwap() {
        Located found = Located.of(
                new Coordinates("4326", Map.of("2", new Xy(-33.9, 151.2), "3", new Xy(-33.91, 151.21)), Map.of()),
                network);
        assertThat(found.geography().places()).containsEntry("2", new Place(151.2, -33.9));
        assertThat(found.warnings()).singleElement().asString().contains("swapped throughout");
    }

    @Test
    void aDrawingIsNoMapAndAGridWaitsForItsName() {
        IntFunction<Coordinates> spaced = step -> new Coordinates(
                "",
                IntStream.rangeClosed(1, 10)
                        .boxed()
                        .collect(Collectors.toMap(
                                String::valueOf,
                                bus -> new Xy(
                                        step == 1 ? bus + 4 : 155_000 + step * (bus - 1), step == 1 ? 15 : 463_000))),
                Map.of());
        Located drawing = Located.of(spaced.apply(1), network);
        assertThat(drawing.geography().hasMap()).isFalse();
        assertThat(drawing.warnings()).isEmpty();

        Located grid = Located.of(spaced.apply(700), network);
        assertThat(grid.warnings()).singleElement().asString().contains("national grid");
        Geography named = Located.converting(grid.geography(), CoordinateSystem.named("28992"), false, network)
                .geography();
        assertThat(named.places().get("1").kmTo(new Place(5.38720621, 52.1551744)))
                .isLessThan(0.001);
        assertThat(named.unconverted().isEmpty()).isTrue();
        assertThat(named.system()).isEqualTo("EPSG:28992");
    }

    @Test
    void routesAlonePlaceTheirBusesWhicheverWayTheyRun() {
        var random = new Random(2);
        Map<String, Place> places = ring.geography().places();
        for (int trial = 0; trial < 20; trial++) {
            Map<String, List<Xy>> routes = network.branches().stream()
                    .filter(line -> line.lengthKm() > 0)
                    .collect(Collectors.toMap(
                            Branch::id,
                            line -> (random.nextBoolean()
                                            ? Stream.of(line.from(), line.to())
                                            : Stream.of(line.to(), line.from()))
                                    .map(bus -> places.get(bus).xy())
                                    .toList()));
            assertThat(Spread.withinSites(
                            network,
                            Located.of(new Coordinates("4326", Map.of(), routes), network)
                                    .geography()
                                    .places()))
                    .isEqualTo(places);
        }
    }
}
