package windroom.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import windroom.geo.Geography;
import windroom.geo.Place;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.LineType;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.Rating;
import windroom.io.project.ProjectFile;
import windroom.layout.AutoLayout;
import windroom.progress.Progress;
import windroom.project.Project;

/** Synthetic networks with places. */
public final class Mapped {
    private static final int FEEDERS = 8;
    private static final int BUSES_ON_A_FEEDER = 62;

    private Mapped() {}

    /** The ring of {@link Feeders}: its substation at 50° N, 8° E, and its two feeders running east, a bus every 0.01°. */
    public static Project ring() {
        Network drawn = Feeders.of(new Random(3), 4, true);
        Network network = drawn.withBranches(drawn.branches().stream()
                .map(branch -> branch.kind() == Branch.Kind.TRANSFORMER ? branch : branch.withLengthKm(2.5))
                .toList());
        Map<String, Place> places = new HashMap<>(Map.of("1", new Place(8, 50), "2", new Place(8, 50)));
        IntStream.range(0, 8)
                .forEach(step ->
                        places.put("" + (3 + step), new Place(8.01 + 0.01 * (step % 4), step < 4 ? 50.01 : 49.99)));
        return AutoLayout.completed(
                        Grids.withYumenWind(Project.around("Ring", network).asNew()), Progress.silent())
                .withGeography(Geography.NONE
                        .withPlaces(places)
                        .withRoutes(Map.of("L4", List.of(new Place(8.013, 50.014), new Place(8.017, 50.014)))));
    }

    /** Substations of 498 buses each, side by side. Every line has two bends. */
    public static Project utility(int substations) {
        var random = new Random(1);
        LineType cable = LineType.named("Al 185 mm² XLPE, 20 kV").orElseThrow();
        List<Bus> buses = new ArrayList<>();
        List<Branch> branches = new ArrayList<>();
        List<Generator> grids = new ArrayList<>();
        List<Load> loads = new ArrayList<>();
        Map<String, Place> places = new HashMap<>();
        Map<String, List<Place>> routes = new HashMap<>();
        var limitsPu = new Range(0.9, 1.1);
        for (int station = 0; station < substations; station++) {
            var site = new Place(8 + 0.3 * (station % 8), 50 + 0.2 * Math.floorDiv(station, 8));
            String busbar = "S" + station;
            buses.add(new Bus("G" + station, "", 110, limitsPu, 1, 0, true));
            buses.add(new Bus(busbar, "Substation " + station, 20, limitsPu, 1, 0, true));
            places.put(busbar, site);
            grids.add(Generator.of(busbar, "G" + station, Generator.Control.SLACK, 0, 0, 1));
            branches.add(Branch.of(
                            busbar,
                            Branch.Kind.TRANSFORMER,
                            "G" + station,
                            busbar,
                            new Impedance.Percent(40, 0.4, 12, 0, 0))
                    .withRating(Rating.mva(40)));
            for (int feeder = 0; feeder < FEEDERS; feeder++) {
                List<String> laid = new ArrayList<>(List.of(busbar));
                for (int step = 0; step < BUSES_ON_A_FEEDER; step++) {
                    String from = laid.get(laid.size() - 1 - random.nextInt(Math.max(1, Math.min(3, step))));
                    String id = String.valueOf(buses.size());
                    Place start = places.get(from);
                    double angle = 2 * Math.PI * feeder / FEEDERS + 0.7 * random.nextGaussian();
                    DoubleFunction<Place> along = share -> new Place(
                            start.longitudeDeg() + 0.0055 * share * Math.cos(angle + 0.6 * (1 - share)),
                            start.latitudeDeg() + 0.0036 * share * Math.sin(angle + 0.6 * (1 - share)));
                    buses.add(new Bus(id, "Place " + id, 20, limitsPu, 1, 0, true));
                    places.put(id, along.apply(1));
                    routes.put(id, List.of(along.apply(0.3), along.apply(0.7)));
                    branches.add(cable.applyTo(Branch.of(id, Branch.Kind.CABLE, from, id, Impedance.ZERO)
                            .withLengthKm(0.45)));
                    loads.add(new Load(id, id, 0.03, 0.01));
                    laid.add(id);
                }
            }
        }
        return Project.around("Synthetic utility", new Network(100, buses, branches, grids, loads, List.of()))
                .withGeography(Geography.NONE.withPlaces(places).withRoutes(routes));
    }

    public static Path saved(Project project, Path folder) {
        Path file = folder.resolve("mapped.windroom");
        ProjectFile.save(project, file);
        return file;
    }
}
