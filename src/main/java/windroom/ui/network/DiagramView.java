package windroom.ui.network;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import windroom.text.Words;
import windroom.ui.session.Selection;
import windroom.ui.widgets.Controls;

/** The one-line diagram, with its mouse and keys. */
public final class DiagramView extends Pane {
    private static final double DRAG_FROM_PX = 4;
    private static final double READABLE_SCALE = 45;

    private final NetworkViewModel model;
    private final Canvas canvas = new Canvas();
    private final Viewport viewport = new Viewport();
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final Label tip = Controls.styled(Controls.label(""), "diagram-tip");
    private final Region box = Controls.styled(new Region(), "selection-box");
    /** Until the user pans or zooms, the diagram fits whatever room it has. */
    private boolean fitted = true;

    private Point2D pressed = Point2D.ZERO;
    private Point2D last = Point2D.ZERO;
    private Selection pressedOn = Selection.NOTHING;
    private @Nullable Object drag;

    DiagramView(NetworkViewModel model, ObservableBooleanValue darkTheme) {
        this.model = model;
        setId("diagram");
        setFocusTraversable(true);
        setAccessibleText("Network diagram. Arrow keys move between buses, and Space marks a candidate.");
        setMinSize(0, 0);
        canvas.setManaged(false);
        tip.setWrapText(true);
        Stream.of(tip, box).forEach(overlay -> {
            overlay.setManaged(false);
            overlay.setVisible(false);
            overlay.setMouseTransparent(true);
        });
        getChildren().addAll(canvas, box, tip);
        dark.bind(darkTheme);
        Stream.<ObservableValue<?>>of(
                        dark, model.diagramProperty(), model.document().selectionProperty())
                .forEach(source -> source.addListener((property, before, now) -> requestLayout()));
        model.document().selectionProperty().addListener((property, before, now) -> keepInView(now));
        setOnMousePressed(this::press);
        setOnMouseDragged(this::drag);
        setOnMouseReleased(this::release);
        setOnMouseMoved(this::hover);
        setOnMouseExited(event -> tip.setVisible(false));
        setOnScroll(event -> zoom(Math.pow(1.004, event.getDeltaY()), event.getX(), event.getY()));
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        setOnKeyPressed(this::key);
    }

    private Diagram diagram() {
        return model.diagramProperty().get();
    }

    /** Painting with the layout pass makes one frame of any number of changes. */
    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        if (fitted) {
            viewport.fit(diagram(), getWidth(), getHeight());
        }
        new DiagramPainter(canvas, diagram(), viewport, dark.get() ? Ink.DARK : Ink.LIGHT)
                .paint(model.document().selectionProperty().get(), model.limiting());
    }

    /** Where a bus is drawn, in this view's coordinates. */
    public Point2D pointOf(String bus) {
        int row = diagram().topology.busRow(bus);
        return new Point2D(viewport.screenX(diagram().x[row]), viewport.screenY(diagram().y[row]));
    }

    void fit() {
        fitted = true;
        requestLayout();
    }

    void zoom(double factor) {
        zoom(factor, getWidth() / 2, getHeight() / 2);
    }

    private void zoom(double factor, double atX, double atY) {
        viewport.zoom(factor, atX, atY);
        moved();
    }

    private void moved() {
        fitted = false;
        tip.setVisible(false);
        requestLayout();
    }

    /** Selects a bus and brings it close enough to read. */
    void reveal(String bus) {
        model.select(Selection.bus(bus));
        if (viewport.scale < READABLE_SCALE / 2) {
            viewport.scale = READABLE_SCALE;
            centreOn(bus);
        }
    }

    private void keepInView(Selection selection) {
        if (selection.kind() == Selection.Kind.BUS
                && diagram().topology.hasBus(selection.id())
                && !fitted
                && !getLayoutBounds().contains(pointOf(selection.id()))) {
            centreOn(selection.id());
        }
    }

    private void centreOn(String bus) {
        int row = diagram().topology.busRow(bus);
        viewport.centre(diagram().x[row], diagram().y[row], getWidth(), getHeight());
        moved();
    }

    private void press(MouseEvent event) {
        requestFocus();
        pressed = new Point2D(event.getX(), event.getY());
        last = pressed;
        pressedOn = viewport.elementAt(diagram(), event.getX(), event.getY());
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
        } else if (pressedOn.kind() == Selection.Kind.BUS
                && event.isPrimaryButtonDown()
                && viewport.scale > READABLE_SCALE / 3) {
            moved();
            model.moveBus(drag, pressedOn.id(), viewport.worldX(now.getX()), viewport.worldY(now.getY()));
        } else {
            viewport.pan(now.getX() - last.getX(), now.getY() - last.getY());
            moved();
        }
        last = now;
    }

    private void release(MouseEvent event) {
        if (box.isVisible()) {
            box.setVisible(false);
            model.setCandidates(
                    IntStream.range(0, diagram().x.length)
                            .mapToObj(diagram()::busId)
                            .filter(bus -> box.getBoundsInParent().contains(pointOf(bus)))
                            .toList(),
                    true);
        } else if (drag == null && event.getButton() == MouseButton.PRIMARY) {
            model.click(pressedOn);
        } else if (drag == null) {
            model.select(pressedOn);
        }
    }

    private void hover(MouseEvent event) {
        Selection under = viewport.elementAt(diagram(), event.getX(), event.getY());
        setCursor(under.equals(Selection.NOTHING) ? Cursor.DEFAULT : Cursor.HAND);
        tip.setVisible(under.kind() == Selection.Kind.BUS);
        if (tip.isVisible()) {
            tip.setText(Words.capitalised(diagram().topology.bus(under.id()).label()) + "\n" + model.room(under.id()));
            tip.applyCss();
            double width = Math.min(280, tip.prefWidth(-1));
            double height = tip.prefHeight(width);
            tip.resizeRelocate(
                    Math.max(0, Math.min(event.getX() + 16, getWidth() - width)),
                    event.getY() + 20 + height > getHeight() ? event.getY() - 20 - height : event.getY() + 20,
                    width,
                    height);
        }
    }

    private void key(KeyEvent event) {
        Selection selection = model.document().selectionProperty().get();
        switch (event.getCode()) {
            case LEFT -> step(selection, new Point2D(-1, 0));
            case RIGHT -> step(selection, new Point2D(1, 0));
            case UP -> step(selection, new Point2D(0, -1));
            case DOWN -> step(selection, new Point2D(0, 1));
            case PLUS, ADD, EQUALS -> zoom(1.3);
            case MINUS, SUBTRACT -> zoom(1 / 1.3);
            case HOME -> fit();
            case ESCAPE -> model.select(Selection.NOTHING);
            case SPACE ->
                Optional.of(selection)
                        .filter(chosen -> chosen.kind() == Selection.Kind.BUS)
                        .map(Selection::id)
                        .ifPresent(model::toggleCandidate);
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** Selects the nearest bus that lies roughly in a direction. */
    private void step(Selection from, Point2D direction) {
        if (from.kind() != Selection.Kind.BUS) {
            model.select(Selection.bus(diagram().busId(0)));
            return;
        }
        Point2D origin = pointOf(from.id());
        IntStream.range(0, diagram().x.length)
                .mapToObj(diagram()::busId)
                .filter(bus -> pointOf(bus).subtract(origin).angle(direction) < 55)
                .min(Comparator.comparingDouble(bus -> pointOf(bus).distance(origin)
                        * (1 + pointOf(bus).subtract(origin).angle(direction) / 45)))
                .ifPresent(bus -> model.select(Selection.bus(bus)));
    }
}
