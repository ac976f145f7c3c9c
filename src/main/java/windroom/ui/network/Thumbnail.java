package windroom.ui.network;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Node;
import windroom.grid.Topology;
import windroom.project.Project;
import windroom.report.diagram.Diagram;
import windroom.report.diagram.DiagramPainter;
import windroom.report.diagram.Geometry;
import windroom.report.diagram.Viewport;
import windroom.report.look.Palette;
import windroom.ui.widgets.PictureCanvas;

/** A small picture of a project's network. */
public final class Thumbnail {
    private Thumbnail() {}

    public static Node of(Project project, double width, double height, Palette palette) {
        var geometry = new Geometry(new Topology(project.network()), project.positions());
        Set<String> candidates = project.studies().stream()
                .limit(1)
                .flatMap(named -> named.study().candidates().stream())
                .collect(Collectors.toSet());
        var viewport = new Viewport();
        viewport.fit(geometry, width + 60, height - 8);
        viewport.pan(-30, 4);
        viewport.mostRadiusPx = 4;
        var canvas = new PictureCanvas();
        canvas.paint(
                width,
                height,
                graphics -> new DiagramPainter(
                                graphics,
                                width,
                                height,
                                Diagram.plain(geometry, candidates, Map.of()),
                                viewport,
                                palette)
                        .paint(Set.of(), null));
        return canvas;
    }
}
