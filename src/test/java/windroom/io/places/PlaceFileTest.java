package windroom.io.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.geo.CoordinateSystem;
import windroom.geo.Geography;
import windroom.geo.Place;
import windroom.grid.Network;
import windroom.input.BadInput;
import windroom.io.importing.Guesses;
import windroom.io.open.Content;
import windroom.io.open.ProjectSources;
import windroom.project.Project;
import windroom.testing.Cases;
import windroom.testing.Mapped;
import windroom.testing.Terminal;

class PlaceFileTest {
    private final Project ring = Mapped.ring();

    @TempDir
    Path folder;

    private PlaceFile read(String text) {
        return PlaceFile.read(
                Cases.write(folder, "places.txt", text.replace("|", "\n")), ring.network(), new Guesses(Map.of()));
    }

    private Geography joined(String text) {
        return read(text)
                .addTo(Geography.NONE, Optional.empty(), false, ring.network())
                .geography();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,lon,lat|3,8.125,50.25|4,8.13,50.26",
                "Survey of 2024||BUS;Latitude (°);Longitude (°)|3,0;50,250;8,125||4;50,26;8,13|",
                "Name\tLat\tLng|place d\t50°15′N\t8°7′30″E|PLACE  E\t50.26\t8.13",
                "id,name,WKT|1,Place D,POINT (8.125 50.25)|2,Place E,Point Z (8.13 50.26 112)",
                "kV,Station,X,Y|2,Place D,8.125,50.25|5,Place E,8.13,50.26",
                "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"id\":3,\"geometry\":{\"type\":\"Point\",\"coordinates\":[8.125,50.25,90]}},{\"type\":\"Feature\",\"properties\":{\"id\":\"4\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[8.12,50.25],[8.14,50.25],[8.14,50.27],[8.12,50.27],[8.12,50.25]]]}}]}"
            })
    void placesAreJoinedHoweverTheyAreSaved(String text) {
        assertThat(joined(text).places()).isEqualTo(Map.of("3", new Place(8.125, 50.25), "4", new Place(8.13, 50.26)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Line;WKT|L4;LINESTRING (8 50, 8.01 50.02, 8.02 50)",
                "Line,Order,Lon,Lat|L4,1,8,50|L4,2,8.01,50.02|L4,3,8.02,50",
                "{\"type\":\"Feature\",\"properties\":{\"ref\":\"L4\"},\"geometry\":{\"type\":\"MultiLineString\",\"coordinates\":[[[8,50],[8.01,50.02]],[[8.02,50]]]}}"
            })
    void routesAreJoinedToo(String text) {
        Geography found = read(text)
                .addTo(ring.geography(), Optional.of(CoordinateSystem.named("4326")), false, ring.network())
                .geography();
        assertThat(found.routes())
                .containsEntry("L4", List.of(new Place(8, 50), new Place(8.01, 50.02), new Place(8.02, 50)));
        assertThat(found.places()).isEqualTo(ring.geography().places());
    }

    @Test
    void anAccentMatchesHoweverItIsEncoded() {
        Network network = ring.network()
                .withBuses(ring.network().buses().stream()
                        .map(bus -> bus.withName("Mühle " + bus.id()))
                        .toList());
        assertThat(PlaceFile.read(
                                Cases.write(folder, "mac.csv", "Name,Lon,Lat\nMu\u0308hle\u00a03,8.1,50.2\n"),
                                network,
                                new Guesses(Map.of()))
                        .coordinates()
                        .buses())
                .containsOnlyKeys("3");
    }

    @Test
    void whatIsNotJoinedIsNamed() {
        PlaceFile file = read("Bus,Lon,Lat|3,8.1,50.2|3,8.2,50.2|Nowhere,8.1,50.3|4,,");
        assertThat(file.summary()).isEqualTo("The file matches 1 bus, by its column \"Bus\".");
        assertThat(String.join(" ", file.warnings()))
                .contains("\"Nowhere\"", "several different places is taken for Place D", "no coordinates in line 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Bus,Lon,Lat|3,8.1,north  # line 2: a coordinate must be a number, not "north"
            Bus,Lon,Lat|3,8.1,       # line 2: one of the two coordinates is missing
            Bus,Lon,Lat|Far,8.1,50   # none of its columns holds the id or the name
            Bus,Load|3,8.1           # needs a header with Longitude and Latitude
            Line;WKT|L4;CIRCLE (1 2) # line 2: a geometry must be written as
            """)
    void aFaultNamesTheFileAndThePlace(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("places.txt", message);
    }

    @Test
    void aGridIsAskedForUnlessTheFileNamesIt() {
        Path table = Cases.write(
                folder, "grid.csv", "Bus;Easting (m);Northing (m)\n2;155.000,00;463.000,00\n3;155.400,00;463.100,50\n");
        Path project = Mapped.saved(ring.withGeography(Geography.NONE), folder);
        Path target = folder.resolve("out.windroom");
        assertThat(Content.of(table)).isEqualTo(Content.COORDINATES);
        assertThat(Terminal.run("convert", project, target, "--coordinates", table)
                        .err())
                .contains("grid.csv", "--crs");
        assertThat(target).doesNotExist();
        Terminal.json("convert", project, target, "--coordinates", table, "--crs", "EPSG:28992");
        Place amersfoort =
                ProjectSources.open(target).project().geography().places().get("2");
        assertThat(amersfoort.kmTo(new Place(5.38720621, 52.1551744))).isLessThan(0.001);
        assertThat(joined(
                                "{\"type\":\"Feature\",\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::28992\"}},\"id\":2,\"geometry\":{\"type\":\"Point\",\"coordinates\":[155000,463000]}}")
                        .places())
                .containsEntry("2", amersfoort);
    }

    @Test
    void aDamagedFileIsReadOrRefusedInWords() {
        var random = new Random(8);
        String features =
                "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"properties\":{\"name\":\"L4\"},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[8,50],[8.1,50.1]]}}]}";
        for (int trial = 0; trial < 300; trial++) {
            Path file = Cases.write(
                    folder,
                    "damaged.txt",
                    Cases.damaged(
                            trial % 2 == 0
                                    ? features
                                    : "Bus;Lon;Lat;WKT\n3;8,1;50,2;\nL4;;;LINESTRING (8 50, 8.1 50.1)\n",
                            random));
            for (Runnable reading : List.<Runnable>of(
                    () -> PlaceFile.read(file, ring.network(), new Guesses(Map.of()))
                            .addTo(Geography.NONE, Optional.empty(), false, ring.network()),
                    () -> GeoJson.layer(file, "", warning -> {}))) {
                assertThat(catchThrowable(reading::run))
                        .satisfiesAnyOf(
                                none -> assertThat(none).isNull(),
                                fault -> assertThat(fault).isInstanceOf(BadInput.class));
            }
        }
    }
}
