package dev.understory.viewport.bridge;

import dev.understory.viewport.camera.CameraRig;
import java.util.EnumSet;
import java.util.Set;
import javafx.animation.AnimationTimer;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.joml.Vector3d;

/** Flies the camera with W, A, S, D, Q and E while the right button is held. */
final class Flight extends AnimationTimer {
    private static final Set<KeyCode> KEYS = Set.of(KeyCode.W, KeyCode.A, KeyCode.S, KeyCode.D, KeyCode.Q, KeyCode.E);
    private static final double SPRINT = 4;

    private final ViewportPane pane;
    private final Set<KeyCode> down = EnumSet.noneOf(KeyCode.class);
    private boolean isOn;
    private double speedFactor = 1;
    private long lastNanos;

    Flight(ViewportPane pane) {
        this.pane = pane;
    }

    boolean isOn() {
        return isOn;
    }

    @Override
    public void start() {
        isOn = true;
        lastNanos = System.nanoTime();
        super.start();
    }

    @Override
    public void stop() {
        isOn = false;
        down.clear();
        super.stop();
    }

    void key(KeyEvent event) {
        if (event.getEventType() == KeyEvent.KEY_RELEASED) {
            down.remove(event.getCode());
        } else if (isOn && event.getEventType() == KeyEvent.KEY_PRESSED) {
            down.add(event.getCode());
        }
        if (isOn && KEYS.contains(event.getCode())) {
            event.consume();
        }
    }

    void changeSpeed(double notches) {
        speedFactor = Math.max(0.03, Math.min(30, speedFactor * Math.pow(1.25, notches)));
    }

    @Override
    public void handle(long pulse) {
        long now = System.nanoTime();
        double seconds = Math.min(0.25, (now - lastNanos) / 1e9);
        lastNanos = now;
        Vector3d way = new Vector3d(axis(KeyCode.D, KeyCode.A), axis(KeyCode.E, KeyCode.Q), axis(KeyCode.W, KeyCode.S));
        if (way.lengthSquared() > 0) {
            pane.moveCamera(camera -> {
                // Speed grows with height, so the ground seems to pass at the same pace.
                double clearance = pane.ground().orElseThrow().clearance(camera.position());
                way.normalize(
                        (10 + 0.8 * clearance) * speedFactor * (down.contains(KeyCode.SHIFT) ? SPRINT : 1) * seconds);
                return CameraRig.fly(camera, way.x, way.y, way.z);
            });
        }
    }

    private double axis(KeyCode positive, KeyCode negative) {
        return (down.contains(positive) ? 1 : 0) - (down.contains(negative) ? 1 : 0);
    }
}
