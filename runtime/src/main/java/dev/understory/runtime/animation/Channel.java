package dev.understory.runtime.animation;

import dev.understory.runtime.io.InputException;
import java.util.Arrays;

/**
 * The keys of one value in a clip, as glTF defines them.
 *
 * @param target a joint, or for a weight a morph target
 * @param values for each key; of a cubic one its tangent in, its value and its tangent out
 */
public record Channel(int target, Kind kind, Interpolation interpolation, float[] seconds, float[] values) {
    /** What it moves. */
    public enum Kind {
        TRANSLATION(0, 3),
        ROTATION(3, 4),
        SCALE(7, 3),
        WEIGHT(0, 1);

        /** Within a joint's transform. */
        final int offset;

        public final int width;

        Kind(int offset, int width) {
            this.offset = offset;
            this.width = width;
        }
    }

    /** How it goes from key to key. */
    public enum Interpolation {
        STEP,
        LINEAR,
        CUBICSPLINE
    }

    public Channel {
        int perKey = kind.width * (interpolation == Interpolation.CUBICSPLINE ? 3 : 1);
        boolean isWhole = seconds.length > 0 && values.length == perKey * seconds.length;
        for (int key = 0; key < seconds.length; key++) {
            isWhole &= Float.isFinite(seconds[key]) && seconds[key] >= seconds[Math.max(0, key - 1)];
        }
        for (float value : values) {
            isWhole &= Float.isFinite(value);
        }
        if (!isWhole) {
            throw new InputException(
                    "it is damaged: an animation's keys are out of order, not finite, or not as many as its values");
        }
    }

    /** Before its first key and after its last it holds still. */
    void sample(float time, float[] out, int first) {
        int found = Arrays.binarySearch(seconds, time);
        int key = Math.max(0, found >= 0 ? found : -found - 2);
        int next = Math.min(seconds.length - 1, key + 1);
        float span = seconds[next] - seconds[key];
        float share = span > 0 && interpolation != Interpolation.STEP ? Math.max(0, (time - seconds[key]) / span) : 0;
        if (interpolation == Interpolation.CUBICSPLINE) {
            cubic(key, next, share, span, out, first);
        } else {
            linear(key * kind.width, next * kind.width, share, out, first);
        }
    }

    private void linear(int from, int to, float share, float[] out, int first) {
        float ofFrom = 1 - share;
        float ofTo = share;
        if (kind == Kind.ROTATION) {
            float cosine = 0;
            for (int part = 0; part < kind.width; part++) {
                cosine += values[from + part] * values[to + part];
            }
            // Between close keys a straight line is as good as the arc.
            if (Math.abs(cosine) < 0.995) {
                double angle = StrictMath.acos(Math.abs(cosine));
                ofFrom = (float) (StrictMath.sin(ofFrom * angle) / StrictMath.sin(angle));
                ofTo = (float) (StrictMath.sin(ofTo * angle) / StrictMath.sin(angle));
            }
            ofTo *= cosine < 0 ? -1 : 1;
        }
        for (int part = 0; part < kind.width; part++) {
            out[first + part] = ofFrom * values[from + part] + ofTo * values[to + part];
        }
    }

    private void cubic(int key, int next, float share, float span, float[] out, int first) {
        float rest = 1 - share;
        int width = kind.width;
        for (int part = 0; part < width; part++) {
            float from = values[(3 * key + 1) * width + part];
            float leaving = values[(3 * key + 2) * width + part] * span;
            float arriving = values[3 * next * width + part] * span;
            float to = values[(3 * next + 1) * width + part];
            out[first + part] = rest * rest * ((1 + 2 * share) * from + share * leaving)
                    + share * share * ((1 + 2 * rest) * to - rest * arriving);
        }
    }
}
