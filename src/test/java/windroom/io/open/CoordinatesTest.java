package windroom.io.open;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.edit.ElementTable;
import windroom.edit.NetworkEdits;
import windroom.edit.update.NetworkUpdate;
import windroom.geo.Coordinates;
import windroom.geo.Geography;
import windroom.geo.Layer;
import windroom.geo.Place;
import windroom.geo.Xy;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.io.project.ProjectFile;
import windroom.project.NamedStudy;
import windroom.project.Project;
import windroom.testing.Cases;
import windroom.testing.Mapped;
import windroom.testing.Reference;
import windroom.testing.Schema;
import windroom.testing.Terminal;

/** Coordinates come with each format, and survive all that is done to a project. */
class CoordinatesTest {
    private static final List<Place> ROUTE =
            List.of(new Place(8.1, 50.1), new Place(8.15, 50.17), new Place(8.2, 50.2));

    private final Project ring = Mapped.ring();

    @TempDir
    Path folder;

    private Project open(String name, String text) {
        return ProjectSources.open(Cases.write(folder, name, text)).project();
    }

    private Project throughAWorkbook(Project project) {
        NetworkExport.WORKBOOK.write(project, folder.resolve("network.xlsx"));
        return ProjectSources.open(folder.resolve("network.xlsx")).project();
    }

    @Test
    void fromPandapowersOlderTables() {
        BiFunction<String, String, String> frame = (columns, data) -> "{\"columns\":[" + columns + "],\"index\":"
                + (data.contains("],[") && !data.contains("[[[") ? "[0,1]" : "[0]") + ",\"data\":" + data + "}";
        Project project = open(
                "old.json",
                "{\"_class\":\"pandapowerNet\",\"_object\":{\"bus\":" + frame.apply("\"vn_kv\"", "[[20],[20]]")
                        + ",\"ext_grid\":" + frame.apply("\"bus\",\"vm_pu\"", "[[0,1]]")
                        + ",\"line\":"
                        + frame.apply(
                                "\"from_bus\",\"to_bus\",\"length_km\",\"r_ohm_per_km\",\"x_ohm_per_km\"",
                                "[[0,1,14,0.1,0.1]]")
                        + ",\"bus_geodata\":" + frame.apply("\"x\",\"y\"", "[[8.1,50.1],[8.2,50.2]]")
                        + ",\"line_geodata\":" + frame.apply("\"coords\"", "[[[[8.1,50.1],[8.15,50.17],[8.2,50.2]]]]")
                        + "}}");
        assertThat(project.geography().places()).isEqualTo(Map.of("0", ROUTE.get(0), "1", ROUTE.get(2)));
        assertThat(project.geography().routes()).isEqualTo(Map.of("line-0", ROUTE));
    }

    @Test
    void fromTheGlProfileOfCgmes() {
        Map<String, String> files = CgmesFiles.profiles(CgmesFiles.EQ, CgmesFiles.TP, CgmesFiles.SSH);
        files.put("model_GL.xml", CgmesFiles.profile("GeographicalLocation/2/1", "00", """
                CoordinateSystem wgs CoordinateSystem.crsUrn=urn:ogc:def:crs:EPSG::4326
                Location atHill Location.PowerSystemResources=#hill Location.CoordinateSystem=#wgs
                Location atTown Location.PowerSystemResources=#town Location.CoordinateSystem=#wgs
                Location way Location.PowerSystemResources=#line Location.CoordinateSystem=#wgs
                PositionPoint p1 PositionPoint.Location=#atHill PositionPoint.xPosition=8.1 PositionPoint.yPosition=50.1
                PositionPoint p2 PositionPoint.Location=#atTown PositionPoint.xPosition=8.2 PositionPoint.yPosition=50.2
                PositionPoint p3 PositionPoint.Location=#way PositionPoint.sequenceNumber=10 PositionPoint.xPosition=8.2 PositionPoint.yPosition=50.2
                PositionPoint p4 PositionPoint.Location=#way PositionPoint.sequenceNumber=1 PositionPoint.xPosition=8.1 PositionPoint.yPosition=50.1
                PositionPoint p5 PositionPoint.Location=#way PositionPoint.sequenceNumber=2 PositionPoint.xPosition=8.15 PositionPoint.yPosition=50.17
                """));
        files.forEach((name, text) -> Cases.write(folder, name, text));
        Geography found =
                ProjectSources.open(folder.resolve("model_EQ.xml")).project().geography();
        assertThat(found.places()).isEqualTo(Map.of("A", ROUTE.get(0), "B", ROUTE.get(2), "C", ROUTE.get(2)));
        assertThat(found.routes().values()).containsExactly(ROUTE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GPScoords:SIZEROW(i);GPScoords:SIZECOL(i);GPScoords:0:0(r);GPScoords:0:1(r);GPScoords:1:0(r);GPScoords:1:1(r);GPScoords:2:0(r);GPScoords:2:1(r)\n5;Line;1;6;14;3;2;50,1;8,1;50,17;8,15;50,2;8,2",
                "GPScoords(p)\n5;Line;1;6;14;20\n$$Matrix;ID(a:40);MatRow(i);MatColumn(i);Val(r)\n20;0;0;50.1\n20;0;1;8.1\n20;2;0;50.2\n20;2;1;8.2\n20;1;0;50.17\n20;1;1;8.15"
            })
    void fromDgs(String route) {
        Geography found = open("grid.dgs", """
                $$ElmNet;ID(a:40);loc_name(a:40)
                1;Grid
                $$ElmSubstat;ID(a:40);loc_name(a:40);fold_id(p);GPSlat(r);GPSlon(r)
                2;Hill;1;50.1;8.1
                $$ElmTerm;ID(a:40);loc_name(a:40);fold_id(p);uknom(r);GPSlat(r);GPSlon(r)
                3;Bar;2;20;0;0
                4;End;1;20;50.2;8.2
                $$TypLne;ID(a:40);loc_name(a:40);rline(r);xline(r)
                6;Cable;0.1;0.1
                $$ElmXnet;ID(a:40);loc_name(a:40);fold_id(p);bustp(a:2)
                7;Source;1;SL
                $$StaCubic;ID(a:40);fold_id(p);obj_bus(i);obj_id(p)
                8;3;0;5
                9;4;1;5
                10;3;0;7
                $$ElmLne;ID(a:40);loc_name(a:40);fold_id(p);typ_id(p);dline(r);""" + route).geography();
        assertThat(found.places().values()).containsExactlyInAnyOrder(ROUTE.get(0), ROUTE.get(2));
        assertThat(found.routes().values()).containsExactly(ROUTE);
    }

    @Test
    void fromTheSubstationsOfARawFile() {
        Project project = open("grid.raw", """
                0, 100.0, 34, 0, 0, 50.0
                Synthetic

                1,'A',110,3,1,1,1,1,0
                2,'B',110,1,1,1,1,1,0
                0 / END OF BUS DATA
                0
                0
                1,'1',0,0,99,-99,1,0,100
                0
                1,2,'1',0.01,0.1,0
                """ + "0\n".repeat(15) + """
                0 / END OF INDUCTION MACHINE DATA, BEGIN SUBSTATION DATA
                1,'HILL',50.1,8.1,0.1
                1,'BAR',1,1
                2,'BAY',1,1
                0 / END OF SUBSTATION NODE DATA
                1,2,'1','BREAKER',2,1,1,0.0001
                0 / END OF SUBSTATION SWITCHING DEVICE DATA
                0 / END OF SUBSTATION TERMINAL DATA
                2,'TOWN',50.2,8.2,0.1
                0 / BEGIN SUBSTATION NODE DATA
                1,'BAR',2,1
                0
                0
                0
                0 / END OF SUBSTATION DATA
                Q
                """);
        assertThat(project.geography().places()).isEqualTo(Map.of("1", ROUTE.get(0), "2", ROUTE.get(2)));
        assertThat(project.importReport().lines()).anyMatch(line -> line.contains("substation switching device"));
    }

    @Test
    @Tag("slow")
    void realFilesGiveAMapOnlyWhereTheyHaveOne() {
        Project simBench = ProjectSources.open(
                        Reference.file("public/cgmes/SimBench_1-HVMV-mixed-1.105-0-sw_modified.zip"))
                .project();
        assertThat(simBench.geography().places())
                .hasSameSizeAs(simBench.network().buses());
        Project cigre = ProjectSources.open(Reference.file("public/pandapower/cigre_mv_shunt_table.json"))
                .project();
        assertThat(cigre.geography().hasMap()).isFalse();
        assertThat(cigre.positions()).hasSameSizeAs(cigre.network().buses());
    }

    @Test
    void theySurviveSaving() {
        Project project = ring.withGeography(ring.geography()
                .corrected(Map.of("3", ROUTE.get(0)), Map.of("L3", ROUTE))
                .withSystem("EPSG:25832")
                .withSite("Capacity plan", ROUTE.get(1))
                .withUnconverted(
                        new Coordinates("", Map.of("4", new Xy(4e5, 5.5e6)), Map.of("L5", List.of(new Xy(1, 2)))))
                .withLayers(List.of(new Layer(
                        "Forest",
                        "Synthetic",
                        List.of(new Layer.Feature(Layer.Kind.AREA, "Oak wood", List.of(ROUTE, ROUTE)))))));
        assertThat(Schema.faults(ProjectFile.write(project))).isEmpty();
        assertThat(project.withStudy("Capacity plan", plan -> new NamedStudy("Hill", plan.study(), null))
                        .geography()
                        .sites())
                .containsOnlyKeys("Hill");
        assertThat(ProjectFile.read(ProjectFile.write(project))).isEqualTo(project);
    }

    @Test
    void theySurviveTheWorkbookWithARouteTooLongForOneCell() {
        List<Place> winding = IntStream.range(0, 4000)
                .mapToObj(step -> new Place(8.0300001 + step * 1.1e-6, 50.0100001 + 1e-4 * (step % 7)))
                .toList();
        Geography own = ring.geography()
                .withRoutes(Map.of("L4", ring.geography().routes().get("L4"), "L6", winding));
        Project read = throughAWorkbook(ring.withGeography(own));
        assertThat(read.geography()).isEqualTo(own);
        assertThat(read.positions())
                .isEqualTo(throughAWorkbook(ring.withGeography(Geography.NONE)).positions());
        assertThat(read.importReport().lines()).noneMatch(line -> line.contains("not used"));
    }

    @Test
    void anUpdateFollowsTheExportButKeepsTheUsersOwnPlaces() {
        Project mine = ring.withLastImport(ring.network().equipment())
                .withGeography(ring.geography().corrected(Map.of("3", ROUTE.get(0)), Map.of()));
        Map<String, Bus> renumbered =
                ring.network().buses().stream().collect(Collectors.toMap(Bus::id, bus -> bus.withId("n" + bus.id())));
        Project export = NetworkEdits.change(ring, ElementTable.BUSES, renumbered, List.of());
        export = export.withGeography(export.geography().corrected(Map.of("n4", ROUTE.get(1)), Map.of()));

        NetworkUpdate.Outcome outcome = new NetworkUpdate(mine, export).merged(key -> Optional.empty());
        assertThat(outcome.project().geography().places())
                .hasSize(10)
                .containsEntry("3", ROUTE.get(0))
                .containsEntry("4", ROUTE.get(1))
                .containsEntry("5", ring.geography().places().get("5"));
        assertThat(outcome.warnings()).contains("The export moves Place E on the map.");
        assertThat(new NetworkUpdate(mine, ring.withGeography(Geography.NONE))
                        .merged(key -> Optional.empty())
                        .project()
                        .geography())
                .isEqualTo(mine.geography());
    }

    @Test
    void aProjectFromTheCommandLineKeepsThemAndItsImport() {
        Project export = throughAWorkbook(ring);
        Terminal.json(
                "new", folder.resolve("job.windroom"), "--network", folder.resolve("network.xlsx"), "--study", "map");
        Project made = ProjectSources.open(folder.resolve("job.windroom")).project();
        assertThat(made.geography()).isEqualTo(ring.geography());
        assertThat(made.lastImport()).isNotNull().isEqualTo(export.lastImport());
    }

    @Test
    void theNextExportIsInTheGridThatWasNamed() {
        Project export = throughAWorkbook(ring.withGeography(
                Geography.NONE.withUnconverted(new Coordinates("", Map.of("2", new Xy(155_000, 463_000)), Map.of()))));
        NetworkUpdate.Outcome outcome = new NetworkUpdate(
                        ring.withGeography(Geography.NONE.withSystem("EPSG:28992")), export)
                .merged(key -> Optional.empty());
        assertThat(outcome.project().geography().places().get("2").kmTo(new Place(5.38720621, 52.1551744)))
                .isLessThan(0.001);
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("RD New"));
    }

    @Test
    void aRouteFollowsItsLineUntilThatJoinsOtherBuses() {
        Branch line = ring.network().branches().stream()
                .filter(branch -> branch.id().equals("L4"))
                .findFirst()
                .orElseThrow();
        Function<Branch, Set<String>> routed =
                changed -> NetworkEdits.change(ring, ElementTable.LINES, Map.of("L4", changed), List.of())
                        .geography()
                        .routes()
                        .keySet();
        assertThat(routed.apply(line.withId("Main"))).containsExactly("Main");
        assertThat(routed.apply(line.withFrom("7"))).isEmpty();
        Geography without =
                NetworkEdits.delete(ring, ElementTable.BUSES, Set.of("4")).geography();
        assertThat(without.places()).hasSize(9);
        assertThat(without.routes()).isEmpty();
    }
}
