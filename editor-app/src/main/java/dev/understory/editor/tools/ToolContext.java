package dev.understory.editor.tools;

import dev.understory.procedural.derive.Explanation;
import dev.understory.procedural.way.Layout;
import dev.understory.procedural.way.Route;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.Pusher;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.viewport.gizmo.GroundRing;
import dev.understory.viewport.gizmo.Handles;
import java.util.List;

/**
 * What a tool works with.
 *
 * @param outputScale real pixels for each of the window's
 */
public record ToolContext(
        Session session,
        ToolSettings settings,
        ModelLibrary models,
        Layout layout,
        Focus focus,
        double outputScale,
        Findings findings) {
    /** Takes what a tool has picked up from the world. */
    public interface Findings {
        void explained(Explanation explanation);

        void pickedHeight(double metres);

        void pickedCloneSource(WorldPoint place);

        void focused(Focus focus);

        void wantsRoute(Route route);

        void pushes(List<Pusher> pushers);
    }

    Overlay handles(List<WorldPoint> places, int colour, double width) {
        return new Handles(places, colour, width * outputScale);
    }

    Overlay ring(WorldPoint centre, double radiusMetres, int colour, double width) {
        return new GroundRing(centre, radiusMetres, colour, width * outputScale);
    }
}
