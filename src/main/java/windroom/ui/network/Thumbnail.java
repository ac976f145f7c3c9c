package windroom.ui.network;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import windroom.grid.Topology;
import windroom.project.Project;
import windroom.studies.capacity.CapacityStudy;
import windroom.ui.session.Selection;

/** A small picture of a project's network. */
public final class Thumbnail {
    private Thumbnail() {}

    public static Node of(Project project, double width, double height, boolean dark) {
        var canvas = new Canvas(width, height);
        var diagram = new Diagram(
                new Topology(project.network()),
                project.positions(),
                Colouring.CAPACITY,
                MapState.starting(""),
                project.studies().stream()
                        .limit(1)
                        .flatMap(named -> named.study() instanceof CapacityStudy plan
                                ? plan.candidates().stream()
                                : Stream.empty())
                        .collect(Collectors.toSet()),
                Map.of());
        var viewport = new Viewport();
        viewport.fit(diagram, width, height - 20);
        viewport.pan(0, 10);
        new DiagramPainter(canvas, diagram, viewport, dark ? Ink.DARK : Ink.LIGHT)
                .paint(Selection.NOTHING, Selection.NOTHING);
        return canvas;
    }
}
