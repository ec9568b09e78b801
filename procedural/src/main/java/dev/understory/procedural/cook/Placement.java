package dev.understory.procedural.cook;

import dev.understory.procedural.scene.Geometry;
import dev.understory.procedural.scene.SourceScene;
import dev.understory.runtime.asset.Box;
import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** What takes a file's axes and units to a model's: metres, with y up and the pivot at the origin. */
record Placement(Matrix4dc matrix, double scale) {
    private static final double LARGEST_METRES = 200;
    /** A file with no units that is larger than this was most likely made in centimetres. */
    private static final double LARGEST_LIKELY_UNITS = 100;

    static Placement of(SourceScene scene, List<SourceScene.Part> shown, ImportSettings settings) {
        Matrix4d turn = settings.up() == ImportSettings.UpAxis.Z
                ? new Matrix4d(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1)
                : new Matrix4d();
        Box box = boxOf(shown, turn);
        Vector3d size = box.size();
        double longest = size.get(size.maxComponent());
        if (!(size.isFinite() && longest > 0 && longest < 1e9)) {
            throw new InputException("its vertices are all in one place, or are not finite");
        }
        double scale = Objects.requireNonNullElse(
                settings.scale(), longest > (scene.hasUnits ? LARGEST_METRES : LARGEST_LIKELY_UNITS) ? 0.01 : 1);
        if (settings.scale() == null && scale != 1) {
            scene.warnings.add("it is " + Math.round(longest)
                    + " units long, so those were taken for centimetres; give a scale to change that");
        }
        InputException.requireRange("its longest side in metres", longest * scale, 0.01, LARGEST_METRES);
        Vector3d middle = box.least().lerp(box.most(), 0.5, new Vector3d());
        Vector3d pivot =
                switch (settings.pivot()) {
                    case FILE -> new Vector3d();
                    case BOTTOM -> middle.setComponent(1, box.least().y());
                    case CENTRE -> middle;
                };
        if (settings.pivot() == ImportSettings.Pivot.FILE && middle.length() > 3 * longest) {
            scene.warnings.add("it lies " + Math.round(scale * middle.length())
                    + " m from its file's origin; set its pivot to 'bottom' to place it by its foot");
        }
        return new Placement(
                new Matrix4d().scaling(scale).translate(pivot.negate()).mul(turn), scale);
    }

    static Box boxOf(List<SourceScene.Part> parts, Matrix4dc matrix) {
        Vector3d least = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d most = new Vector3d(Double.NEGATIVE_INFINITY);
        for (SourceScene.Part part : parts) {
            for (int vertex : part.geometry().indices()) {
                Vector3d place =
                        matrix.transformPosition(Geometry.vector(part.geometry().positions(), 3 * vertex));
                if (!place.isFinite()) {
                    throw new InputException("its vertices are all in one place, or are not finite");
                }
                least.min(place);
                most.max(place);
            }
        }
        return new Box(least, most);
    }

    Geometry apply(Geometry geometry) {
        return geometry.moved(vertex -> matrix);
    }
}
