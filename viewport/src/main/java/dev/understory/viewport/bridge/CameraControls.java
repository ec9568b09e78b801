package dev.understory.viewport.bridge;

import dev.understory.runtime.render.Camera;
import dev.understory.viewport.camera.CameraRig;
import dev.understory.viewport.picking.Ray;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Turns the mouse and the keys into camera moves. It takes its events before any tool sees them. */
final class CameraControls {
    private static final double LOOK_RADIANS_PER_PIXEL = 0.004;
    private static final double ORBIT_RADIANS_PER_PIXEL = 0.006;
    private static final double ZOOM_PER_NOTCH = 0.82;

    /** What a held button does with the pointer's moves, in pixels. */
    private interface Drag {
        Camera move(Camera camera, double right, double down);
    }

    private record Held(MouseButton button, Drag drag) {}

    private final ViewportPane pane;
    private final Flight flight;
    private @Nullable Held held;
    private double lastX;
    private double lastY;

    CameraControls(ViewportPane pane) {
        this.pane = pane;
        flight = new Flight(pane);
    }

    void install() {
        pane.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        pane.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
        pane.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (held != null && held.button() == event.getButton()) {
                release();
                event.consume();
            }
        });
        pane.addEventFilter(ScrollEvent.SCROLL, this::scroll);
        pane.addEventFilter(KeyEvent.ANY, flight::key);
        pane.focusedProperty().addListener((property, was, is) -> {
            if (!is) {
                release();
            }
        });
    }

    boolean isNavigating() {
        return held != null;
    }

    private void press(MouseEvent event) {
        pane.requestFocus();
        boolean isForTool = event.getButton() == MouseButton.PRIMARY && !event.isAltDown();
        if (held != null) {
            event.consume();
        } else if (!isForTool) {
            lastX = event.getX();
            lastY = event.getY();
            held = new Held(event.getButton(), dragFor(event));
            event.consume();
        }
    }

    private Drag dragFor(MouseEvent event) {
        if (event.getButton() == MouseButton.SECONDARY) {
            flight.start();
            return (camera, right, down) -> CameraRig.look(
                    camera,
                    right * pane.look().x() * LOOK_RADIANS_PER_PIXEL,
                    -down * pane.look().y() * LOOK_RADIANS_PER_PIXEL);
        }
        Vector3d grabbed = pointAt(event.getX(), event.getY());
        // Some window managers keep Alt with the left button for themselves.
        if (event.getButton() == MouseButton.PRIMARY || event.isShiftDown()) {
            return (camera, right, down) ->
                    CameraRig.orbit(camera, grabbed, right * ORBIT_RADIANS_PER_PIXEL, -down * ORBIT_RADIANS_PER_PIXEL);
        }
        return (camera, right, down) ->
                CameraRig.pan(camera, grabbed, right / pane.getHeight(), down / pane.getHeight());
    }

    private void drag(MouseEvent event) {
        if (held != null) {
            Drag drag = held.drag();
            pane.moveCamera(camera -> drag.move(camera, event.getX() - lastX, event.getY() - lastY));
            lastX = event.getX();
            lastY = event.getY();
            event.consume();
        }
    }

    private void release() {
        held = null;
        flight.stop();
    }

    private void scroll(ScrollEvent event) {
        double notches = event.getDeltaY() / (event.getMultiplierY() > 1 ? event.getMultiplierY() : 40);
        if (flight.isOn()) {
            flight.changeSpeed(notches);
        } else if (notches != 0) {
            Vector3d target = pointAt(event.getX(), event.getY());
            pane.moveCamera(camera -> CameraRig.zoom(camera, target, Math.pow(ZOOM_PER_NOTCH, notches)));
        }
        event.consume();
    }

    /** The ground under the pointer; over the sky, a point about as far away as the ground is. */
    private Vector3d pointAt(double x, double y) {
        Ray ray = pane.rayAt(x, y);
        double clearance =
                pane.ground().map(ground -> ground.clearance(ray.origin())).orElse(0.0);
        return pane.ground().flatMap(ray::hit).orElseGet(() -> ray.at(30 + 3 * clearance));
    }
}
