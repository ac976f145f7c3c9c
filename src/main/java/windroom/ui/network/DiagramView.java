package windroom.ui.network;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Element;
import windroom.grid.Topology;
import windroom.project.Position;
import windroom.report.diagram.DiagramPainter;
import windroom.report.diagram.Geometry;
import windroom.report.diagram.Viewport;
import windroom.text.Words;
import windroom.ui.session.Selection;
import windroom.ui.session.Services;
import windroom.ui.widgets.Controls;
import windroom.ui.widgets.PictureCanvas;

/** The one-line diagram, with its mouse and keys. */
public final class DiagramView extends Pane {
    private static final double DRAG_FROM_PX = 4;
    private static final double READABLE_SCALE = 45;
    /** From this many buses, a moving view shifts the last frame and draws anew only when it rests. */
    private static final int HEAVY_BUSES = 1000;

    private final NetworkViewModel model;
    private final NetworkEditor editor;
    private final Services services;
    private final PictureCanvas canvas = new PictureCanvas();
    private final Viewport viewport = new Viewport();
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final Label tip = Controls.styled(Controls.label(""), "diagram-tip");
    private final Region box = Controls.styled(new Region(), "selection-box");
    private final Affine shift = new Affine();
    private final PauseTransition rest = new PauseTransition(javafx.util.Duration.millis(140));
    /** Until the user pans, zooms or draws, the diagram fits whatever room it has. */
    private boolean fitted = true;

    private Point2D pressed = Point2D.ZERO;
    private Point2D last = Point2D.ZERO;
    private Optional<Element> pressedOn = Optional.empty();
    private @Nullable Object drag;

    DiagramView(NetworkViewModel model, Services services) {
        this.model = model;
        this.services = services;
        editor = model.editor;
        setId("diagram");
        setFocusTraversable(true);
        setAccessibleText(
                "Network diagram. Arrow keys move between buses, Space marks a candidate, S switches and Delete deletes.");
        setMinSize(0, 0);
        var clip = new javafx.scene.shape.Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        canvas.setManaged(false);
        canvas.getTransforms().add(shift);
        tip.setWrapText(true);
        Stream.of(tip, box).forEach(overlay -> {
            overlay.setManaged(false);
            overlay.setVisible(false);
            overlay.setMouseTransparent(true);
        });
        getChildren().addAll(canvas, box, tip);
        dark.bind(services.dark());
        rest.setOnFinished(event -> requestLayout());
        Stream.<ObservableValue<?>>of(dark, model.diagramProperty(), model.document.selectionProperty(), editor.boxed)
                .forEach(source -> source.addListener((property, before, now) -> requestLayout()));
        model.document
                .selectionProperty()
                .addListener((property, before, now) ->
                        now.in(model.topology().network()).ifPresent(this::keepInView));
        setOnMousePressed(this::press);
        setOnMouseDragged(this::drag);
        setOnMouseReleased(this::release);
        setOnMouseMoved(this::hover);
        setOnMouseExited(event -> tip.setVisible(false));
        setOnScroll(event -> zoom(Math.pow(1.004, event.getDeltaY()), event.getX(), event.getY()));
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        setOnKeyPressed(this::key);
    }

    private Geometry geometry() {
        return model.diagramProperty().get().geometry();
    }

    private Stream<String> busIds() {
        return geometry().topology.network().buses().stream().map(Bus::id);
    }

    /** Painting with the layout pass makes one frame of any number of changes. */
    @Override
    protected void layoutChildren() {
        if (rest.getStatus() == Animation.Status.RUNNING) {
            return;
        }
        if (fitted) {
            viewport.fit(geometry(), getWidth(), getHeight());
        }
        Topology topology = geometry().topology;
        Set<Element> selected = Stream.concat(
                        model.document.selectionProperty().get().in(topology.network()).stream()
                                .flatMap(element -> element instanceof Branch
                                        ? Stream.of(element)
                                        : element.buses().stream().map(topology::bus)),
                        editor.boxed.get().stream().filter(topology::hasBus).map(topology::bus))
                .collect(Collectors.toSet());
        shift.setToIdentity();
        canvas.paint(
                getWidth(),
                getHeight(),
                graphics -> new DiagramPainter(
                                graphics,
                                getWidth(),
                                getHeight(),
                                model.diagramProperty().get(),
                                viewport,
                                services.palette())
                        .paint(selected, model.limiting().orElse(null)));
    }

    /** Where a bus is drawn, in this view's coordinates. */
    public Point2D pointOf(String bus) {
        Position at = requireNonNull(geometry().positions.get(bus));
        return new Point2D(viewport.screenX(at.x()), viewport.screenY(at.y()));
    }

    void fit() {
        fitted = true;
        requestLayout();
    }

    void zoom(double factor) {
        zoom(factor, getWidth() / 2, getHeight() / 2);
    }

    private void zoom(double factor, double atX, double atY) {
        double before = viewport.scale;
        viewport.zoom(factor, atX, atY);
        shift.prependScale(viewport.scale / before, viewport.scale / before, atX, atY);
        moving();
    }

    private void moving() {
        if (geometry().positions.size() >= HEAVY_BUSES) {
            rest.playFromStart();
        }
        moved();
    }

    private void moved() {
        fitted = false;
        tip.setVisible(false);
        requestLayout();
    }

    /** Selects a bus and brings it close enough to read. */
    void reveal(String bus) {
        editor.select(Selection.bus(bus));
        if (viewport.scale < READABLE_SCALE / 2) {
            viewport.scale = READABLE_SCALE;
            centreOn(bus);
        }
    }

    private void keepInView(Element element) {
        if (!fitted
                && !element.buses().isEmpty()
                && element.buses().stream().noneMatch(bus -> getLayoutBounds().contains(pointOf(bus)))
                && pressedOn.filter(element::equals).isEmpty()) {
            centreOn(element.buses().get(0));
        }
    }

    private void centreOn(String bus) {
        viewport.centre(requireNonNull(geometry().positions.get(bus)), getWidth(), getHeight());
        moved();
    }

    private void press(MouseEvent event) {
        requestFocus();
        pressed = new Point2D(event.getX(), event.getY());
        last = pressed;
        pressedOn = viewport.elementAt(geometry(), event.getX(), event.getY());
        drag = null;
    }

    private void drag(MouseEvent event) {
        var now = new Point2D(event.getX(), event.getY());
        if (drag == null && now.distance(pressed) < DRAG_FROM_PX) {
            return;
        }
        drag = Objects.requireNonNullElseGet(drag, Object::new);
        if (event.isShiftDown() || box.isVisible()) {
            box.setVisible(true);
            box.resizeRelocate(
                    Math.min(pressed.getX(), now.getX()),
                    Math.min(pressed.getY(), now.getY()),
                    Math.abs(now.getX() - pressed.getX()),
                    Math.abs(now.getY() - pressed.getY()));
        } else if (pressedOn.orElse(null) instanceof Bus bus
                && event.isPrimaryButtonDown()
                && viewport.scale > READABLE_SCALE / 3) {
            moved();
            editor.moveBus(drag, bus.id(), viewport.world(now.getX(), now.getY()));
        } else {
            viewport.pan(now.getX() - last.getX(), now.getY() - last.getY());
            shift.prependTranslation(now.getX() - last.getX(), now.getY() - last.getY());
            moving();
        }
        last = now;
    }

    private void release(MouseEvent event) {
        if (box.isVisible()) {
            box.setVisible(false);
            editor.box(busIds().filter(bus -> box.getBoundsInParent().contains(pointOf(bus)))
                    .toList());
        } else if (drag == null && event.getButton() == MouseButton.PRIMARY) {
            fitted &= editor.tool.get() != NetworkEditor.Tool.DRAW;
            editor.click(pressedOn, viewport.world(event.getX(), event.getY()));
        } else if (drag == null) {
            editor.select(pressedOn.map(Selection::of).orElse(Selection.NOTHING));
        }
    }

    private void hover(MouseEvent event) {
        Optional<Element> under = viewport.elementAt(geometry(), event.getX(), event.getY());
        setCursor(
                under.isPresent()
                        ? Cursor.HAND
                        : editor.tool.get() == NetworkEditor.Tool.DRAW ? Cursor.CROSSHAIR : Cursor.DEFAULT);
        tip.setVisible(under.isPresent());
        under.ifPresent(element -> {
            tip.setText(Words.capitalised(model.topology().names().of(element))
                    + (element instanceof Bus ? "\n" + model.room(element.id()) : ""));
            tip.applyCss();
            double width = Math.min(280, tip.prefWidth(-1));
            double height = tip.prefHeight(width);
            tip.resizeRelocate(
                    Math.max(0, Math.min(event.getX() + 16, getWidth() - width)),
                    event.getY() + 20 + height > getHeight() ? event.getY() - 20 - height : event.getY() + 20,
                    width,
                    height);
        });
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> step(new Point2D(-1, 0));
            case RIGHT -> step(new Point2D(1, 0));
            case UP -> step(new Point2D(0, -1));
            case DOWN -> step(new Point2D(0, 1));
            case PLUS, ADD, EQUALS -> zoom(1.3);
            case MINUS, SUBTRACT -> zoom(1 / 1.3);
            case HOME -> fit();
            case ESCAPE -> editor.select(Selection.NOTHING);
            case SPACE -> editor.selectedBus().ifPresent(editor::toggleCandidate);
            case S -> editor.switchSelected();
            case DELETE, BACK_SPACE -> editor.deleteSelected();
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** Selects the nearest bus that lies roughly in a direction. */
    private void step(Point2D direction) {
        editor.selectedBus()
                .map(this::pointOf)
                .map(origin -> busIds().filter(
                                bus -> pointOf(bus).subtract(origin).angle(direction) < 55)
                        .min(Comparator.comparingDouble(bus -> pointOf(bus).distance(origin)
                                * (1 + pointOf(bus).subtract(origin).angle(direction) / 45))))
                .orElseGet(() -> busIds().findFirst())
                .map(Selection::bus)
                .ifPresent(editor::select);
    }
}
