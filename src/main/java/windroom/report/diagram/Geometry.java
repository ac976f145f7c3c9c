package windroom.report.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Bus;
import windroom.grid.Contract;
import windroom.grid.Generator;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.Request;
import windroom.grid.Shunt;
import windroom.grid.Topology;
import windroom.project.Position;

/** Where everything in a network is drawn, by its row. It depends on no result. */
public final class Geometry {
    /** What hangs on a bus. */
    enum Attachment {
        GENERATOR,
        SLACK,
        EXTERNAL_GRID,
        WIND,
        SOLAR,
        LOAD,
        SHUNT
    }

    public final Topology topology;
    public final Map<String, Position> positions;
    final double[] x;
    final double[] y;
    /** Sideways, in steps, so that parallel branches all show. */
    final double[] lane;

    final List<Set<Attachment>> attachments;
    /** By bus: the power that is accepted there, and the power that is only applied for. */
    final double[] acceptedMw;

    final double[] appliedMw;

    /** The length of a short branch, which sets how large buses may be drawn. */
    final double spacing;

    private final List<List<Integer>> neighbours;

    public Geometry(Topology topology, Map<String, Position> positions) {
        this.topology = topology;
        this.positions = positions;
        Network network = topology.network();
        x = network.buses().stream()
                .mapToDouble(bus -> requireNonNull(positions.get(bus.id())).x())
                .toArray();
        y = network.buses().stream()
                .mapToDouble(bus -> requireNonNull(positions.get(bus.id())).y())
                .toArray();
        neighbours =
                Stream.<List<Integer>>generate(ArrayList::new).limit(x.length).toList();
        attachments = Stream.<Set<Attachment>>generate(() -> EnumSet.noneOf(Attachment.class))
                .limit(x.length)
                .toList();
        lane = new double[network.branches().size()];
        for (int row = 0; row < lane.length; row++) {
            int from = topology.fromRow(row);
            int to = topology.toRow(row);
            int before = Collections.frequency(neighbours.get(from), to);
            lane[row] = (from < to ? 1 : -1) * (before % 2 == 0 ? -before / 2.0 : (before + 1) / 2.0);
            neighbours.get(from).add(to);
            neighbours.get(to).add(from);
        }
        double[] lengths = IntStream.range(0, lane.length)
                .mapToDouble(row -> Math.hypot(
                        x[topology.fromRow(row)] - x[topology.toRow(row)],
                        y[topology.fromRow(row)] - y[topology.toRow(row)]))
                .sorted()
                .toArray();
        spacing = lengths.length == 0 ? 1 : Math.max(0.2, Math.min(1, lengths[lengths.length / 4]));
        network.generators().stream()
                .filter(unit -> unit.inService() && !unit.contract().isQueued())
                .forEach(unit -> attach(
                        unit.bus(),
                        switch (unit.plant()) {
                            case EXTERNAL_GRID -> Attachment.EXTERNAL_GRID;
                            case WIND -> Attachment.WIND;
                            case SOLAR -> Attachment.SOLAR;
                            case CONVENTIONAL, DC_LINK, COMPENSATOR ->
                                unit.control() == Generator.Control.SLACK ? Attachment.SLACK : Attachment.GENERATOR;
                        }));
        acceptedMw = new double[x.length];
        appliedMw = new double[x.length];
        network.generators().stream()
                .filter(unit -> unit.inService() && unit.contract().isQueued())
                .forEach(unit -> queue(
                        unit.bus(),
                        unit.contract().status() == Contract.Status.ACCEPTED,
                        unit.contract().mw() > 0 ? unit.contract().mw() : unit.ratingMw()));
        network.desk().requests().stream()
                .filter(request -> request.isQueued() && topology.hasBus(request.site()))
                .forEach(request -> queue(request.site(), request.status() == Request.Status.ACCEPTED, request.mw()));
        network.loads().stream().filter(Load::inService).forEach(load -> attach(load.bus(), Attachment.LOAD));
        network.shunts().stream().filter(Shunt::inService).forEach(shunt -> attach(shunt.bus(), Attachment.SHUNT));
    }

    private void queue(String bus, boolean accepted, double mw) {
        (accepted ? acceptedMw : appliedMw)[topology.busRow(bus)] += mw;
    }

    /** What the marks of the queue mean; empty where there are none. */
    public String queueNote() {
        return IntStream.range(0, x.length).anyMatch(bus -> acceptedMw[bus] + appliedMw[bus] > 0)
                ? "A triangle marks the queue: filled if accepted."
                : "";
    }

    private void attach(String bus, Attachment attachment) {
        attachments.get(topology.busRow(bus)).add(attachment);
    }

    /** The directions in which a bus's branches leave it. */
    List<Double> branchAngles(int bus) {
        return neighbours.get(bus).stream()
                .map(other -> Math.atan2(y[other] - y[bus], x[other] - x[bus]))
                .toList();
    }

    Bus bus(int row) {
        return topology.network().buses().get(row);
    }
}
