package windroom.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.LineType;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.Rating;
import windroom.grid.equipment.TapChanger;

/** Synthetic 20 kV networks of real cable types: a substation, and two feeders with an open point between their ends. */
public final class Feeders {
    private Feeders() {}

    /** The source is bus 1 and the busbar bus 2. Each feeder has so many buses, and the first one's are numbered from 3. */
    public static Network of(Random random, int each, boolean named) {
        List<Bus> buses = new ArrayList<>();
        List<Branch> branches = new ArrayList<>(
                List.of(Branch.of("T", Branch.Kind.TRANSFORMER, "1", "2", new Impedance.Percent(25, 0.4, 12, 0, 0))
                        .withRating(Rating.mva(25))
                        .withTaps(TapChanger.TYPICAL.withRegulates(false))));
        List<Load> loads = new ArrayList<>();
        for (int bus = 1; bus <= 2 + 2 * each; bus++) {
            buses.add(new Bus(
                    "" + bus,
                    named ? "Place " + (char) ('A' + bus) : "",
                    bus == 1 ? 110 : 20,
                    new Range(0.94, bus == 1 ? 1.1 : 1.05),
                    1,
                    0,
                    true));
            if (bus > 2) {
                branches.add(cable("L" + bus, (bus - 3) % each == 0 ? 2 : bus - 1, bus, random));
                loads.add(new Load("D" + bus, "" + bus, random.nextInt(1, 8) / 10.0, 0.05));
            }
        }
        branches.add(cable("Tie", 2 + each, 2 + 2 * each, random).withInService(false));
        return new Network(
                100,
                buses,
                branches,
                List.of(Generator.of("Grid", "1", Generator.Control.SLACK, 0, 0, 1.01)
                        .withPlant(Generator.Plant.EXTERNAL_GRID)
                        .withFault(FaultSource.grid(2000, 1500, 0.1))),
                loads,
                List.of());
    }

    private static Branch cable(String id, int from, int to, Random random) {
        return LineType.named(random.nextBoolean() ? "Al 95 mm² XLPE, 20 kV" : "Al 185 mm² XLPE, 20 kV")
                .orElseThrow()
                .applyTo(Branch.of(id, Branch.Kind.CABLE, "" + from, "" + to, Impedance.ZERO)
                        .withLengthKm(random.nextInt(5, 60) / 10.0));
    }
}
