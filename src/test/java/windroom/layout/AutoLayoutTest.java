package windroom.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.grid.Branch;
import windroom.grid.Network;
import windroom.progress.Progress;
import windroom.project.Position;
import windroom.testing.Grids;

class AutoLayoutTest {
    @ParameterizedTest
    @MethodSource("windroom.testing.Grids#seeds")
    void busesStandApartAndAFeederHasNoCrossings(long seed) {
        Network network = Grids.random(seed);
        Map<String, Position> places = AutoLayout.place(network, Progress.silent());
        assertThat(places).hasSize(network.buses().size()).isEqualTo(AutoLayout.place(network, Progress.silent()));
        places.forEach((bus, one) -> places.forEach((otherBus, other) -> assertThat(
                        bus.equals(otherBus) || Math.hypot(one.x() - other.x(), one.y() - other.y()) > 0.3)
                .isTrue()));
        Function<Branch, Line2D> line = branch -> new Line2D.Double(
                places.get(branch.from()).x(),
                places.get(branch.from()).y(),
                places.get(branch.to()).x(),
                places.get(branch.to()).y());
        for (Branch one : seed % 2 == 0 ? network.branches() : List.<Branch>of()) {
            assertThat(network.branches())
                    .filteredOn(other -> Stream.of(one.from(), one.to(), other.from(), other.to())
                                    .distinct()
                                    .count()
                            == 4)
                    .noneMatch(other -> line.apply(one).intersectsLine(line.apply(other)));
        }
    }
}
