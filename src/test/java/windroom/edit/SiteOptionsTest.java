package windroom.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import windroom.geo.Place;
import windroom.grid.LineType;
import windroom.progress.Progress;
import windroom.project.Project;
import windroom.studies.capacity.CapacityStudy;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.ConnectionTerm;
import windroom.studies.connection.check.ConnectionOption;
import windroom.testing.Mapped;

class SiteOptionsTest {
    private static final Place SITE = new Place(8.04, 50.02);

    private final Project ring = Mapped.ring();

    @Test
    void theNearestBusesComeWithTheSubstationAndTheFirstThatTakesTheFarm() {
        SiteOptions found = SiteOptions.around(SITE, 6, ring, Map.of("6", 2.0, "7", 8.0, "2", 5.0));
        assertThat(found.points())
                .extracting(point -> point.bus().id())
                .containsExactly("6", "5", "4", "3", "10", "2", "7");
        // A hundredth of a degree of latitude at 50° N.
        assertThat(found.points().get(0).km()).isCloseTo(1.1123, within(1e-4));
        ConnectionOption option = found.points().get(0).option();
        assertThat(option.lengthKm()).isEqualTo(1.45);
        LineType cable = ring.network().pipeline().conductor(option.lineType()).orElseThrow();
        assertThat(cable.mvaAt(20)).isGreaterThan(6);
        assertThat(option.cost()).isCloseTo(ConnectionTerm.BAY_COST.usual + 1.45 * cable.costPerKm(), within(1e-6));
        assertThat(found.best().orElseThrow().bus().id()).isEqualTo("7");
    }

    @Test
    @Tag("slow")
    void aRequestAndAPlanStartThereAndRun() {
        SiteOptions found = SiteOptions.around(SITE, 4, ring, Map.of());
        ConnectionStudy request = found.requestAt(List.of("6", "2"));
        assertThat(request.requestMw()).isEqualTo(4);
        assertThat(request.candidates()).containsExactly("6", "2");
        assertThat(request.run(ring.inputs(), 1, Progress.silent()).solved()).isTrue();
        CapacityStudy plan = found.planAt(List.of("6"), ring.inputs());
        assertThat(plan.rulesAt("6").connectionCost())
                .isEqualTo(found.points().get(0).option().cost());
        assertThat(plan.run(ring.inputs(), 1, Progress.silent()).solved()).isTrue();
    }

    @Test
    void aBusTakesNoMoreThanTheLargestLineCarries() {
        SiteOptions found = SiteOptions.around(SITE, 40, ring, Map.of("6", 90.0));
        ConnectionOption option = found.points().get(0).option();
        assertThat(found.points().get(0).capacityMw())
                .contains(ring.network()
                        .pipeline()
                        .conductor(option.lineType())
                        .orElseThrow()
                        .mvaAt(20));
        assertThat(found.best()).isEmpty();
    }

    @Test
    void swappedCoordinatesAreNoSite() {
        assertThatThrownBy(() -> SiteOptions.around(new Place(50, 8), 4, ring, Map.of()))
                .hasMessageContaining("the latitude comes first");
    }
}
