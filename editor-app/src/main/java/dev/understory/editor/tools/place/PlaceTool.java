package dev.understory.editor.tools.place;

import dev.understory.editor.document.EntityEdits;
import dev.understory.editor.document.EntityJson;
import dev.understory.editor.requests.EntityRequests;
import dev.understory.editor.tools.EntityMarks;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Parameter;
import dev.understory.editor.tools.Placings;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.RequestDrag;
import dev.understory.editor.tools.Snapping;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Pose;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Puts down the asset that is chosen in the browser. */
public final class PlaceTool implements Tool {

    @Override
    public Info info() {
        return new Info(
                Mode.PLACE,
                "Place",
                "mdi2h-home-plus-outline",
                "Click to place what is chosen under Objects, or drag to turn it. Pieces snap to sockets near the pointer, unless Ctrl is held.",
                Set.of(),
                List.of(Parameter.GRID, Parameter.ROTATION));
    }

    private static Optional<Entity> under(ToolContext context, Pointer pointer) {
        Placings placings = context.placings();
        Entity fresh = EntityJson.fresh("", placings.asset(), new WorldPoint(0, 0));
        Entity turned =
                fresh.with(new Pose(fresh.pose().footing(), context.settings().get(Parameter.ROTATION), 0, 0, 1));
        return new Snapping(placings, context.settings().get(Parameter.GRID)).drop(turned, pointer);
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer pointer) {
        return under(context, pointer).map(entity -> {
            Placings placings = context.placings();
            String id = EntityEdits.freshId(
                    each -> placings.entities().isTaken(each)
                            || context.layout().has(each),
                    placings.asset(),
                    entity.place());
            Entity named = entity.withId(id).inGroup("");
            context.findings().selected(List.of(id));
            return RequestDrag.following(
                            context.session(),
                            pointer,
                            now -> now.place()
                                    .filter(place -> place.distance(named.place()) > 1)
                                    .map(place -> Snapping.stepped(
                                            Math.toDegrees(Math.atan2(
                                                    place.x() - named.place().x(),
                                                    place.z() - named.place().z())),
                                            context.settings().get(Parameter.ANGLE_STEP)))
                                    .map(yaw -> EntityRequests.place(named.with(new Pose(
                                            named.pose().footing(),
                                            yaw,
                                            0,
                                            0,
                                            named.pose().scale())))))
                    .startingWith(() -> EntityRequests.place(named));
        });
    }

    @Override
    public List<Overlay> marks(ToolContext context) {
        return new EntityMarks(context).all();
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        return under(context, pointer).map(entity -> new EntityMarks(context).outline(entity, 0x8BE08B, 1.2)).stream()
                .toList();
    }
}
