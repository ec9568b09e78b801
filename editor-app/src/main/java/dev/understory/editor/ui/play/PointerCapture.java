package dev.understory.editor.ui.play;

import java.util.Objects;
import javafx.animation.AnimationTimer;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.layout.Region;
import javafx.scene.robot.Robot;
import org.jspecify.annotations.Nullable;

/** Hides the pointer and keeps it in the middle of a node, and tells how far the mouse moves. JavaFX has no capture of its own. */
final class PointerCapture {
    /** Hears of the mouse's moves. */
    interface Listener {
        void moved(double rightPixels, double downPixels);
    }

    private final Region node;
    private final Listener listener;
    /** A quick move can take the pointer out of the window, where it sends no events. */
    private final AnimationTimer timer = new AnimationTimer() {
        @Override
        public void handle(long now) {
            follow();
        }
    };

    private @Nullable Robot robot;
    private @Nullable Cursor cursorBefore;
    private Point2D last = Point2D.ZERO;
    private boolean isOn;

    PointerCapture(Region node, Listener listener) {
        this.node = node;
        this.listener = listener;
    }

    boolean isOn() {
        return isOn;
    }

    void capture() {
        if (!isOn) {
            robot = Objects.requireNonNullElseGet(robot, Robot::new);
            cursorBefore = node.getCursor();
            node.setCursor(Cursor.NONE);
            recentre(robot);
            timer.start();
            isOn = true;
        }
    }

    void release() {
        if (isOn) {
            timer.stop();
            node.setCursor(cursorBefore);
            isOn = false;
        }
    }

    /** It asks where the pointer is, since an event may date from before the last recentring. */
    void follow() {
        if (isOn && robot != null) {
            Point2D move = robot.getMousePosition().subtract(last);
            if (move.magnitude() > 0) {
                listener.moved(move.getX(), move.getY());
                recentre(robot);
            }
        }
    }

    private void recentre(Robot mover) {
        mover.mouseMove(node.localToScreen(node.getWidth() / 2, node.getHeight() / 2));
        // The system may round the place, or refuse to move the pointer.
        last = mover.getMousePosition();
    }
}
