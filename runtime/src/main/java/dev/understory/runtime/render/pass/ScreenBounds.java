package dev.understory.runtime.render.pass;

import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import org.joml.Matrix4fc;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4f;

/** Finds the pixels that a box covers. */
public final class ScreenBounds {
    private static final int MARGIN_PIXELS = 3;

    private ScreenBounds() {}

    /** Of a box in the world, in a frame. */
    public static PixelRect of(Frame frame, Vector3dc least, Vector3dc most) {
        return of(frame.clipFromEye(), frame.camera().position(), least, most, frame.width(), frame.height());
    }

    public static PixelRect of(
            Matrix4fc clipFromEye, Vector3dc eye, Vector3dc least, Vector3dc most, int width, int height) {
        Vector2d topLeft = new Vector2d(Double.POSITIVE_INFINITY);
        Vector2d bottomRight = new Vector2d(Double.NEGATIVE_INFINITY);
        int behind = 0;
        for (int index = 0; index < 8; index++) {
            Vector3d corner = new Vector3d(
                            (index & 1) == 0 ? least.x() : most.x(),
                            (index & 2) == 0 ? least.y() : most.y(),
                            (index & 4) == 0 ? least.z() : most.z())
                    .sub(eye);
            Vector4f seen =
                    clipFromEye.transform(new Vector4f((float) corner.x, (float) corner.y, (float) corner.z, 1));
            behind += seen.w < Camera.NEAR_METRES ? 1 : 0;
            Vector2d pixel = new Vector2d(seen.x, seen.y).div(seen.w).add(1, 1).mul(width / 2.0, height / 2.0);
            topLeft.min(pixel);
            bottomRight.max(pixel);
        }
        PixelRect whole = PixelRect.whole(width, height);
        if (behind > 0) {
            // A box that reaches behind the eye can show anywhere.
            return behind == 8 ? PixelRect.EMPTY : whole;
        }
        return new PixelRect(
                        (int) (topLeft.x - MARGIN_PIXELS),
                        (int) (topLeft.y - MARGIN_PIXELS),
                        (int) (bottomRight.x + MARGIN_PIXELS),
                        (int) (bottomRight.y + MARGIN_PIXELS))
                .intersection(whole);
    }
}
