package dev.understory.editor.tools;

import dev.understory.procedural.derive.Explanation;
import dev.understory.procedural.way.Layout;
import dev.understory.procedural.way.Route;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Pusher;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.viewport.gizmo.GroundRing;
import dev.understory.viewport.gizmo.Handles;
import dev.understory.viewport.gizmo.Wire;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3dc;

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
        Placings placings,
        Plotting plotting,
        Ground ground,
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

        /** The ids of some entities. */
        void selected(List<String> ids);

        /** What a gesture wants shown while it lasts. */
        void sketched(List<Overlay> overlays);

        void pickedPathEnd(Vector3dc point);

        /** Ids in the mission that is being edited; none for the mission itself. */
        void selectedTasks(List<String> ids);

        void pickedTarget();
    }

    /** A line through some points. Here and below, a colour is 0xRRGGBB and a width is in the window's pixels. */
    public Overlay wire(List<Vector3dc> points, int colour, double width) {
        return new Wire(points, colour, width * outputScale);
    }

    /** Where one would stand under the pointer: on a prop's floor, or on the ground. */
    public Optional<Vector3dc> standingUnder(Pointer pointer) {
        return placings.pick(pointer.ray(), pointer.ground(), entity -> entity.kind() instanceof Entity.Prop)
                .filter(Placings.Hit::isFloor)
                .map(Placings.Hit::point)
                .or(pointer::hit);
    }

    /** A dot on the ground at each place. */
    public Overlay handles(List<WorldPoint> places, int colour, double width) {
        return new Handles(places, colour, width * outputScale);
    }

    /** A circle that lies on the ground. */
    public Overlay ring(WorldPoint centre, double radiusMetres, int colour, double width) {
        return new GroundRing(centre, radiusMetres, colour, width * outputScale);
    }
}
