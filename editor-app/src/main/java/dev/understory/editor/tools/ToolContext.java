package dev.understory.editor.tools;

import dev.understory.procedural.derive.Explanation;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.viewport.gizmo.GroundRing;
import java.util.function.Consumer;

/**
 * What a tool works with.
 *
 * @param outputScale real pixels for each of the window's
 */
public record ToolContext(
        Session session,
        ToolSettings settings,
        ModelLibrary models,
        double outputScale,
        Consumer<Explanation> onExplained) {
    Overlay ring(WorldPoint centre, double radiusMetres, int colour, double width) {
        return new GroundRing(centre, radiusMetres, colour, width * outputScale);
    }
}
