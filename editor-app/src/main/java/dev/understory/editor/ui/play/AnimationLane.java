package dev.understory.editor.ui.play;

import dev.understory.runtime.history.AnimationTrack;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/** Draws a character's row of the timeline: its clips stacked by their weights, over a line for each foot where that is down. */
record AnimationLane(GraphicsContext pen, double top, double height, LongToDoubleFunction xOf, double leftmost) {
    private static final double FEET_SHARE = 0.3;
    private static final double PIXELS_PER_LETTER = 6.6;

    void draw(AnimationTrack track, long lastTick) {
        List<AnimationTrack.Key> keys = track.keys();
        double clipsHeight = (1 - FEET_SHARE) * height;
        double footHeight = (FEET_SHARE * height - 1) / track.feet();
        for (int index = 0; index < keys.size(); index++) {
            double left = Math.max(leftmost, xOf.applyAsDouble(keys.get(index).tick()));
            double width = Math.rint(xOf.applyAsDouble(
                            index + 1 < keys.size() ? keys.get(index + 1).tick() : lastTick))
                    - Math.rint(left);
            if (width <= 0 || left > pen.getCanvas().getWidth()) {
                continue;
            }
            double above = top;
            for (AnimationTrack.Weight clip : keys.get(index).clips().stream()
                    .sorted(Comparator.comparing(AnimationTrack.Weight::clip))
                    .toList()) {
                pen.setFill(Color.hsb(Math.floorMod(clip.clip().hashCode() * 47, 360), 0.5, 0.55));
                pen.fillRect(Math.rint(left), above, width, clip.weight() * clipsHeight);
                above += clip.weight() * clipsHeight;
            }
            pen.setFill(Color.web("#e6c384"));
            for (int foot = 0; foot < track.feet(); foot++) {
                pen.fillRect(
                        Math.rint(left),
                        top + clipsHeight + 1 + foot * footHeight,
                        (keys.get(index).contacts() >> foot & 1) * width,
                        footHeight);
            }
        }
        label(keys, lastTick);
    }

    /** Each stretch in which one clip is the strongest has its name, if there is room. */
    private void label(List<AnimationTrack.Key> keys, long lastTick) {
        pen.setFill(Color.WHITE);
        int first = 0;
        for (int next = 1; next <= keys.size(); next++) {
            String name = strongestOf(keys.get(first));
            if (next == keys.size() || !strongestOf(keys.get(next)).equals(name)) {
                double left =
                        Math.max(leftmost, xOf.applyAsDouble(keys.get(first).tick())) + 4;
                if (xOf.applyAsDouble(next < keys.size() ? keys.get(next).tick() : lastTick) - left
                        > PIXELS_PER_LETTER * name.length()) {
                    pen.fillText(name, left, top + 9.5);
                }
                first = next;
            }
        }
    }

    private static String strongestOf(AnimationTrack.Key key) {
        return key.clips().isEmpty() ? "" : key.clips().get(0).clip().replaceFirst("^[^|]*\\|", "");
    }
}
