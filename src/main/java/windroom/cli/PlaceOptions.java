package windroom.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import windroom.geo.CoordinateSystem;
import windroom.geo.Geography;
import windroom.geo.Located;
import windroom.grid.Network;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.places.PlaceFile;
import windroom.project.Project;
import windroom.project.TableMapping;

/** The options that put a network on the map. */
final class PlaceOptions {
    @Option(
            names = "--coordinates",
            paramLabel = "FILE",
            description = "A table or GeoJSON file of positions and routes, joined by id or name.")
    @Nullable
    Path file;

    @Option(
            names = "--crs",
            paramLabel = "CODE",
            description = "The system of coordinates that name none, such as EPSG:25832.")
    @Nullable
    String system;

    @Option(
            names = "--swap-xy",
            description = "The coordinates have latitude or northing in place of longitude or easting.")
    boolean swapped;

    Project addTo(Project project, ReadOption tables, Consumer<String> warn) {
        if (file == null && system == null && !swapped) {
            return project;
        }
        Network network = project.network();
        Geography known = project.geography();
        Optional<CoordinateSystem> named =
                Optional.ofNullable(system).map(code -> BadInput.inside("--crs", () -> CoordinateSystem.named(code)));
        Located located;
        if (file != null) {
            Path table = file;
            PlaceFile places = tables.read(
                    TableMapping.Kind.COORDINATES, table, guesses -> PlaceFile.read(table, network, guesses));
            Require.that(
                    named.isPresent() || !places.needsSystem(network),
                    file.toString(),
                    "does not say which coordinate system it is in; name that with --crs, such as --crs EPSG:25832");
            warn.accept(file.getFileName() + ": " + places.summary());
            located = BadInput.inside(file.toString(), () -> places.addTo(known, named, swapped, network));
        } else if (named.isEmpty()) {
            Require.that(known.hasMap(), "--swap-xy", "needs --crs or --coordinates");
            located = BadInput.inside("--swap-xy", () -> Located.swapping(known, network));
        } else {
            Require.that(
                    !known.unconverted().isEmpty(),
                    "--crs",
                    known.hasMap()
                            ? "is not needed, since the network's coordinates are in longitude and latitude already"
                            : "needs --coordinates, since the network has none");
            located = BadInput.inside("--crs", () -> Located.converting(known, named.get(), swapped, network));
        }
        located.warningsWithDoubts(network).forEach(warn);
        return project.withGeography(located.geography());
    }
}
