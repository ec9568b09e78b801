package dev.understory.runtime.render.pass;

import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.WorldRect;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/** A volume to draw: the camera's, or a shadow map's. Its matrix takes positions relative to the camera's eye. */
public final class View {
    /** Left, right, bottom and top. The camera has no far plane, and a light takes casters from any distance. */
    private static final int PLANES = 4;

    public final Matrix4fc clip;

    /** The direction to the light if this is a shadow map. */
    public final @Nullable Vector3dc light;

    /** For a shadow map, the size of a texel; finer detail is not drawn. */
    public final double texelMetres;

    /** What is drawn into it. */
    public enum Casting {
        ALL,
        GROUND,
        ROOFS
    }

    public final Casting casting;

    private final Vector3dc eye;
    private final double[] planes = new double[4 * PLANES];

    public View(Vector3dc eye, Matrix4fc clip, @Nullable Vector3dc light, double texelMetres, Casting casting) {
        this.casting = casting;
        this.eye = eye;
        this.clip = clip;
        this.light = light;
        this.texelMetres = texelMetres;
        for (int index = 0; index < PLANES; index++) {
            Vector4f plane = clip.frustumPlane(index, new Vector4f());
            for (int part = 0; part < 4; part++) {
                planes[4 * index + part] = plane.get(part);
            }
        }
    }

    /** A frame's camera, for positions that are relative to any eye. */
    public static View of(Frame frame, Vector3dc eye) {
        Vector3f offset = new Vector3f().set(eye.sub(frame.camera().position(), new Vector3d()));
        return new View(eye, frame.clipFromEye().translate(offset), null, 0, Casting.ALL);
    }

    /** The volume that a part of its picture shows. */
    public View cropped(PixelRect part, int width, int height) {
        Matrix4f crop = new Matrix4f()
                .scale((float) width / part.width(), (float) height / part.height(), 1)
                .translate(
                        1 - (float) (part.left() + part.right()) / width,
                        1 - (float) (part.top() + part.bottom()) / height,
                        0);
        return new View(eye, crop.mul(clip), light, texelMetres, casting);
    }

    public boolean isParallel() {
        return clip.isAffine();
    }

    double[] planes() {
        return planes;
    }

    public boolean sees(WorldRect area, HeightRange heights) {
        for (int at = 0; at < planes.length; at += 4) {
            double x = (planes[at] > 0 ? area.maxX() : area.minX()) - eye.x();
            double y = (planes[at + 1] > 0 ? heights.highest() : heights.lowest()) - eye.y();
            double z = (planes[at + 2] > 0 ? area.maxZ() : area.minZ()) - eye.z();
            if (planes[at] * x + planes[at + 1] * y + planes[at + 2] * z + planes[at + 3] < 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether any of a tile, or of what grows on it, can be in the volume. */
    public boolean sees(Tile tile) {
        double tallestMetres = 80;
        HeightRange range = tile.range();
        return sees(
                tile.key().bounds().widened(tallestMetres / 2),
                new HeightRange(range.lowest(), range.highest() + tallestMetres));
    }
}
