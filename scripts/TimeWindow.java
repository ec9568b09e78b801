import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * Times the real window from outside, by watching the screen: java scripts/TimeWindow.java ./understory WORLD
 *
 * <p>It needs a screen of 1600 by 900 to itself, and a copy of the sample island that has been opened before.
 */
final class TimeWindow {
    /** A strip of the viewport that the stroke crosses. */
    private static final Rectangle STRIP = new Rectangle(500, 500, 600, 4);

    private static final int STROKE_Y = 520;
    private static final long STROKE_MILLIS = 3000;
    /** A picture is final once it has stayed for this long. */
    private static final long REST_MILLIS = 3000;

    private final Robot robot;
    private int[] seen = new int[0];

    private TimeWindow(Robot robot) {
        this.robot = robot;
    }

    public static void main(String[] command) throws Exception {
        TimeWindow watch = new TimeWindow(new Robot());
        watch.robot.mouseMove(5, 895);
        watch.hasChanged();
        long launched = now();
        Process editor = new ProcessBuilder(command).inheritIO().start();
        try {
            while (editor.isAlive() && !(watch.hasChanged() && watch.showsLand())) {
                watch.robot.delay(20);
            }
            long land = now() - launched;
            long opened = watch.awaitRest() - launched;
            long released = watch.stroke();
            System.out.printf(
                    "{\"firstLandMs\":%d,\"openFinalMs\":%d,\"finalMs\":%d}%n",
                    land, opened, watch.awaitRest() - released);
            watch.undoAndQuit();
            editor.waitFor(30, TimeUnit.SECONDS);
        } finally {
            editor.destroy();
        }
    }

    private static long now() {
        return System.nanoTime() / 1_000_000;
    }

    private boolean hasChanged() {
        int[] before = seen;
        seen = robot.createScreenCapture(STRIP).getRGB(0, 0, STRIP.width, STRIP.height, null, 0, STRIP.width);
        return !Arrays.equals(before, seen);
    }

    /** The window's own colours are all bluer than they are green. */
    private boolean showsLand() {
        return IntStream.of(seen)
                        .filter(rgb -> (rgb >> 8 & 255) > (rgb & 255) + 10)
                        .count()
                > seen.length / 2;
    }

    /** Returns when the picture last changed. */
    private long awaitRest() {
        long changed = now();
        while (now() - changed < REST_MILLIS) {
            robot.delay(20);
            changed = hasChanged() ? now() : changed;
        }
        return changed;
    }

    /** With the tool that the editor starts with. Returns when the button was released. */
    private long stroke() {
        robot.mouseMove(690, STROKE_Y);
        robot.delay(500);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        long pressed = now();
        while (now() - pressed < STROKE_MILLIS) {
            robot.mouseMove((int) (690 + 220 * (now() - pressed) / STROKE_MILLIS), STROKE_Y);
            robot.delay(16);
        }
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        return now();
    }

    private void undoAndQuit() {
        for (int key : new int[] {KeyEvent.VK_Z, KeyEvent.VK_Q}) {
            robot.keyPress(KeyEvent.VK_CONTROL);
            robot.keyPress(key);
            robot.keyRelease(key);
            robot.keyRelease(KeyEvent.VK_CONTROL);
            robot.delay(1000);
        }
    }
}
