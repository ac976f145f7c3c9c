package windroom.report.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.engine.Common;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.Pipeline;
import windroom.grid.Request;
import windroom.io.JsonText;
import windroom.operation.rules.Rules;
import windroom.progress.Progress;
import windroom.project.NamedStudy;
import windroom.project.Project;
import windroom.result.Table;
import windroom.studies.hourlymap.HourlyMapStudy;
import windroom.studies.hourlymap.HourlyMapTerm;
import windroom.testing.Cases;
import windroom.testing.Mapped;
import windroom.testing.Programs;
import windroom.testing.Reference;
import windroom.testing.Terminal;
import windroom.text.Numbers;

class PublishTest {
    static final String HOSTILE =
            "<script>document.title='taken'</script><img src=x onerror=\"document.title='taken'\">";

    @TempDir
    Path folder;

    /** With names that would do harm as markup or as a formula, and a queue. */
    static Project project() {
        Project ring = Mapped.ring();
        Map<String, String> names = Map.of("4", HOSTILE, "5", "=1+1", "6", "Mühle & Söhne \u0007]]>");
        Network network = ring.network();
        return ring.withName("{{method}} <b>Ring</b>")
                .withNetwork(network.withBuses(network.buses().stream()
                                .map(bus -> bus.withName(names.getOrDefault(bus.id(), bus.name())))
                                .toList())
                        .withPipeline(Pipeline.NONE.withRequests(List.of(
                                Request.open("Ref-77", "5", 1.27, Request.Technology.WIND)
                                        .withApplicant("Secret Wind Ltd")
                                        .withStatus(Request.Status.ACCEPTED),
                                Request.open("Ref-78", "9", 2, Request.Technology.STORAGE)
                                        .withApplicant("Secret Storage Ltd")))));
    }

    private Path publish(Project project, Object... options) {
        Path out = folder.resolve("site");
        JsonNode printed = Terminal.json(
                Stream.concat(Stream.of("publish", Mapped.saved(project, folder), "--out", out), Stream.of(options))
                        .toArray());
        printed.get("files").forEach(file -> assertThat(Path.of(file.asText())).isNotEmptyFile());
        return out;
    }

    private static Map<String, JsonNode> buses(Path site) throws IOException {
        return JsonText.parse(Files.readString(site.resolve("capacity.geojson")))
                .get("features")
                .valueStream()
                .collect(Collectors.toMap(
                        feature -> feature.at("/properties/id").asText(), feature -> feature.get("properties")));
    }

    private static String allText(Path site) throws IOException {
        var all = new StringBuilder();
        try (Stream<Path> files = Files.walk(site);
                var pdf = Loader.loadPDF(site.resolve("map.pdf").toFile())) {
            for (Path file : files.filter(path -> path.toString().matches(".*(html|data\\.js|json|kml|csv)"))
                    .toList()) {
                all.append(Files.readString(file));
            }
            return all + new PDFTextStripper().getText(pdf);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 2})
    void everyBusIsTheStudysFigureRoundedDown(double stepMw) throws IOException {
        Path site = publish(project(), "--round-mw", stepMw);
        JsonNode study = Terminal.json("map", folder.resolve("mapped.windroom")).get("buses");
        Map<String, JsonNode> published = buses(site);
        assertThat(published).hasSize(study.size());
        for (JsonNode bus : study) {
            JsonNode own = published.get(bus.get("id").asText());
            assertThat(bus.get("capacityMw").asDouble() - own.get("capacityMw").asDouble())
                    .isGreaterThanOrEqualTo(0)
                    .isLessThan(stepMw);
            assertThat(Math.IEEEremainder(own.get("capacityMw").asDouble(), stepMw))
                    .isCloseTo(0, within(1e-9));
            assertThat(own.get("limitedBy")).isEqualTo(bus.at("/limitedBy/kind"));
        }
    }

    @Test
    void roundingNeverGoesUpAndLeavesARoundFigure() {
        var tenths = Disclosure.USUAL;
        IntStream.range(0, 3000).forEach(count -> {
            assertThat(tenths.roundedDown(count / 10.0)).isEqualTo(count / 10.0);
            assertThat(tenths.roundedDown(Math.nextDown((count + 1) / 10.0))).isEqualTo(count / 10.0);
        });
    }

    @Test
    void demandCapacityIsTheLoadThatJustKeepsTheLimits() throws IOException {
        Project ring = Mapped.ring();
        Project bare = ring.withNetwork(ring.network().withCases(List.of()))
                .withInputs(ring.inputs()
                        .withRules(Rules.AS_STORED)
                        .withNetwork(ring.network().withCases(List.of())));
        JsonNode bus = buses(publish(bare, "--demand", "--round-mw", 0.001)).get("6");
        Network network = bare.network();
        Path loaded = Mapped.saved(
                bare.withNetwork(network.withLoads(Stream.concat(
                                network.loads().stream(),
                                Stream.of(
                                        new Load("new", "6", bus.get("demandMw").asDouble(), 0)))
                        .toList())),
                folder);
        JsonNode flow = Terminal.json("powerflow", loaded);
        assertThat(bus.get("demandLimitedBy").asText()).isEqualTo("undervoltage");
        assertThat(flow.get("buses")
                        .valueStream()
                        .mapToDouble(one -> one.get("vmPu").asDouble())
                        .min()
                        .orElseThrow())
                .isBetween(0.94, 0.9401);
    }

    @Test
    void anHourlyStudyAddsFlexibleCapacityInBothDirections() throws IOException {
        Project ring = Mapped.ring();
        var hourly = HourlyMapStudy.usualFor(ring.inputs())
                .with(Common.BUSES, List.of("6"))
                .with(HourlyMapTerm.CURTAILED, List.of(3.0));
        JsonNode bus = buses(publish(ring.withStudies(List.of(new NamedStudy("Year", hourly, null))), "--demand"))
                .get("6");
        Table study = hourly.run(ring.inputs(), 1, Progress.silent()).table("buses");
        assertThat(study.cell(0, "flexible3Mw").number()
                        - bus.get("flexible3Mw").asDouble())
                .isBetween(0.0, 0.1);
        assertThat(bus.get("flexible3Mw").asDouble())
                .isGreaterThan(bus.get("capacityMw").asDouble());
        assertThat(bus.get("demandFlexible3Mw").asDouble())
                .isGreaterThan(bus.get("demandMw").asDouble());
    }

    @Test
    void theQueueIsShownButNoApplicantAndNoEquipment() throws IOException {
        Path site = publish(project());
        assertThat(buses(site).get("5").get("queuedMw").asDouble()).isEqualTo(1.2);
        assertThat(buses(site).get("9").get("queuedDemandMw").asDouble()).isEqualTo(2);
        assertThat(allText(site))
                .contains("Place K")
                .doesNotContain("Secret", "Ref-7", "XLPE", "Ω", " A rating", "Tie");
        assertThat(Files.readString(site.resolve("capacity.csv"))).contains("5,'=1+1,");
        assertThat(Files.readString(site.resolve("index.html")))
                .contains("<title>{{method}} &lt;b&gt;Ring")
                .doesNotContain("://");
    }

    @Test
    void whatIsWithheldIsInNoFileEvenOfAnEarlierPublication() throws IOException {
        assertThat(allText(publish(project()))).contains("50.014", "49.99", "Place D");
        Path site = publish(project(), "--substations-only", "--no-routes");
        assertThat(buses(site)).containsOnlyKeys("2");
        assertThat(buses(site).get("2").get("queuedMw").asDouble()).isEqualTo(3.2);
        assertThat(allText(site)).doesNotContain("50.01", "49.99", "Place D");
    }

    @Test
    void aNetworkWithoutCoordinatesPublishesItsSchematicAndSaysSo() throws IOException {
        Path site = folder.resolve("site");
        assertThat(Terminal.run("publish", Cases.write(folder, "three.m", Cases.THREE_BUSES), "--out", site)
                        .err())
                .contains("no coordinates, so its schematic is published");
        for (String file : List.of("index.html", "capacity.geojson", "capacity.kml")) {
            assertThat(Files.readString(site.resolve(file))).contains("This is a schematic, not a map");
        }
        assertThat(Reference.csv(site.resolve("capacity.csv")))
                .hasSize(2)
                .allMatch(row -> row.get("longitude").isEmpty());
    }

    @Test
    void gdalReadsTheGeoJsonAndTheKml() throws Exception {
        Path site = publish(project());
        for (String file : List.of("capacity.geojson", "capacity.kml")) {
            assertThat(Programs.run("ogrinfo", "-ro", site.resolve(file), "capacity"))
                    .doesNotContain("ERROR", "Warning")
                    .contains(
                            "Feature Count: 9",
                            "POINT (8.02 50.01)",
                            HOSTILE,
                            "Mühle & Söhne",
                            "capacityMw (Real) = "
                                    + Numbers.plain(buses(site)
                                            .get("6")
                                            .get("capacityMw")
                                            .asDouble()));
        }
        assertThat(Programs.run("ogrinfo", "-ro", "-al", site.resolve("routes.geojson")))
                .contains("LINESTRING (8.01 50.01,8.013 50.014,8.017 50.014,8.02 50.01)");
    }

    @Test
    @Tag("slow")
    void bothReportsOfOberrheinListEveryBus() throws IOException {
        String network = Reference.network("mv_oberrhein.json");
        Terminal.json("publish", network, "--out", folder);
        Terminal.json("map", network, "--out", folder);
        assertThat(buses(folder)).hasSize(177);
        for (String file : List.of("map.pdf", "map-report.pdf")) {
            try (var pdf = Loader.loadPDF(folder.resolve(file).toFile())) {
                String text = new PDFTextStripper().getText(pdf);
                buses(folder)
                        .values()
                        .forEach(bus ->
                                assertThat(text).containsPattern(bus.get("name").asText() + " \\d"));
            }
        }
    }

    @Test
    void aStudyOfAnotherKindIsRefusedAndNothingIsWritten() {
        Terminal refused = Terminal.run(
                "publish",
                Mapped.saved(project(), folder),
                "--study",
                "Capacity plan",
                "--out",
                folder.resolve("site"));
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("is no capacity map; choose \"Capacity map\"");
        assertThat(folder.resolve("site")).doesNotExist();
    }
}
