package windroom.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.testing.Cases;
import windroom.testing.Programs;
import windroom.text.Numbers;

class CoordinateSystemTest {
    /** Amersfoort is the origin that the Dutch Kadaster publishes. The Swiss points are swisstopo's own worked examples for LV95. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            28992 | 155000      | 463000      | 52.15517440 N, 5.38720621 E
            28992 | 128410.0958 | 445806.496  | 52 N, 5 E
            2056  | 2602030.740 | 1191775.030 | 46°52'37.540562" N, 7°27'54.983506" E
            2056  | 2617306.920 | 1268507.870 | 47°34'1.385301" N, 7°40'6.983077" E
            2056  | 2776668.590 | 1265372.250 | 47°30'55.172797" N, 9°47'3.697723" E
            """)
    void aNationalGridIsWithinAMetreOfPublishedPoints(String code, double east, double north, String published) {
        double metres = 1000
                * CoordinateSystem.named(code)
                        .place(new Xy(east, north))
                        .orElseThrow()
                        .kmTo(PlaceText.place(published, ""));

        assertThat(metres).isLessThan(1);
    }

    @ParameterizedTest
    @CsvSource({
        "25832, 500000, 5540000",
        "27700, 430000, 433000",
        "31467, 3500000, 5540000",
        "3006, 674000, 6580000",
        "2154, 652000, 6862000",
        "2263, 990000, 210000",
        "31370, 149000, 170000",
        "3857, 890000, 6440000",
        "2180, 637000, 486000",
        "5514, -742000, -1043000"
    })
    void otherGridsAgreeWithGdal(String code, double east, double north, @TempDir Path folder) throws Exception {
        Path file = Cases.write(
                folder, "point.csv", "id,WKT\n1,POINT (" + Numbers.plain(east) + " " + Numbers.plain(north) + ")\n");
        String converted = Programs.run(
                "ogr2ogr",
                "-f",
                "CSV",
                "/vsistdout/",
                file,
                "-s_srs",
                "EPSG:" + code,
                "-t_srs",
                "EPSG:4326",
                "-lco",
                "GEOMETRY=AS_XY");
        String[] figures = converted.lines().toList().get(1).split(",", -1);
        // GDAL may choose another of the register's datum shifts, which differ by a few metres.
        assertThat(CoordinateSystem.named(code)
                        .place(new Xy(east, north))
                        .orElseThrow()
                        .kmTo(new Place(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]))))
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:25832, 25832",
        "epsg 25832, 25832",
        "25832, 25832",
        "urn:ogc:def:crs:EPSG::25832, 25832",
        "urn:ogc:def:crs:EPSG:6.6:25832, 25832",
        "ETRS89 / UTM zone 32N, 25832",
        "british national grid, 27700",
        "urn:ogc:def:crs:OGC:1.3:CRS84, 4326",
        "WGS 84, 4326"
    })
    void aSystemIsKnownByItsCodeOrItsName(String text, String code) {
        assertThat(CoordinateSystem.named(text).code()).isEqualTo("EPSG:" + code);
    }

    @Test
    void aNameThatIsUnknownOrSharedIsRefused() {
        assertThatThrownBy(() -> CoordinateSystem.named("99999"))
                .hasMessageContaining("no coordinate system is known as");
        assertThatThrownBy(() -> CoordinateSystem.named("UTM zone 32N"))
                .hasMessageContainingAll("may be", "EPSG:25832", "EPSG:32632", "give one code");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "48.5, -7.25",
                "48,5; -7,25",
                "48,5 -7,25",
                "48.5,-7.25",
                "48.5N 7.25W",
                "7.25 W, 48.5 N",
                "N 48.5 W 7.25",
                "48°30′N 7°15′W",
                "48° 30' 0\" N, 7° 15' 0\" W",
                "48.50000 N, 7.25000 W"
            })
    void aPlaceIsReadAsPeopleWriteIt(String text) {
        assertThat(PlaceText.place(text, "")).isEqualTo(new Place(-7.25, 48.5));
    }

    @Test
    void aTypedPlaceMayBeInTheProjectsGrid() {
        assertThat(PlaceText.place("128410 445806", "EPSG:28992").kmTo(new Place(5, 52)))
                .isLessThan(0.002);
        assertThatThrownBy(() -> PlaceText.place("128410 445806", "")).hasMessageContaining("no national grid");
    }

    @Test
    void theProjectionKeepsDistancesNearItsOriginAndCanBeUndone() {
        var random = new Random(5);
        for (int trial = 0; trial < 300; trial++) {
            var origin = new Place(trial % 10 == 0 ? 179.99 : random.nextDouble(-180, 180), random.nextDouble(-70, 70));
            Projection projection = Projection.around(origin, 1);
            var point = new Xy(random.nextDouble(-10, 10), random.nextDouble(-10, 10));
            Place place = projection.place(point.x(), point.y());
            assertThat(projection.onPlane(place).distance(point)).isLessThan(1e-4);
            assertThat(place.kmTo(origin)).isCloseTo(point.distance(new Xy(0, 0)), withinPercentage(1));
        }
    }
}
