package dev.understory.editor.extension;

import dev.understory.procedural.brush.Effect;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.List;

/**
 * A tool of the operation "sculpt". Each is one record, whose components are its settings. A plug-in's also gets a button in the Sculpt mode.
 *
 * <p>Its compute shader lies beside its class and is named as it is, such as dunes.comp. Each number, flag or enum of the record sets the
 * uniform of that name. The shader starts with {@code #include "brushes/dab.glsl"}, and runs once for each sample of each dab.
 */
public interface SculptBrush {
    /** A stroke as it begins. */
    interface Start {
        WorldShape shape();

        /** Its path as far as that is known, which is at least one point. */
        List<WorldPoint> points();

        double radiusMetres();

        /** The ground's height at a point, or at the world's edge nearest to it. */
        double heightNear(WorldPoint point);

        /** The effect that runs the brush's own shader. */
        Effect ownShader();
    }

    /** Override this to use one of the built-in effects in place of a shader. */
    default Effect effect(Start start) {
        return start.ownShader();
    }
}
