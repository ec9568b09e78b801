package dev.understory.editor.tools.place;

import dev.understory.editor.requests.EntityRequests;
import dev.understory.editor.tools.EntityMarks;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Moves;
import dev.understory.editor.tools.Parameter;
import dev.understory.editor.tools.Placings;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.RequestDrag;
import dev.understory.editor.tools.Snapping;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Footing;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.viewport.picking.Ray;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Selects entities, and moves, turns or scales them. */
public record TransformTool(Gizmo.Kind kind, Info info) implements Tool {
    private static final String SELECTING =
            " Click or drag a box to select; Shift adds, and Ctrl picks within a group.";

    public static List<Tool> all() {
        return List.of(
                of(
                        Gizmo.Kind.MOVE,
                        "mdi2c-cursor-move",
                        "Drag a thing over the ground, or by an arrow.",
                        Parameter.GRID),
                of(Gizmo.Kind.ROTATE, "mdi2r-rotate-3d-variant", "Drag a ring.", Parameter.ANGLE_STEP),
                of(Gizmo.Kind.SCALE, "mdi2r-resize", "Drag a handle outwards or inwards.", Parameter.SCALE_STEP));
    }

    private static Tool of(Gizmo.Kind kind, String icon, String hint, Parameter step) {
        return new TransformTool(
                kind,
                new Info(Mode.PLACE, Names.title(Names.of(kind)), icon, hint + SELECTING, Set.of(), List.of(step)));
    }

    private Optional<Gizmo> gizmo(ToolContext context) {
        return Optional.of(context.placings())
                .filter(placings -> !placings.selected().isEmpty())
                .map(placings -> Gizmo.of(kind, placings, context.ground()));
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer pointer) {
        Optional<Gesture> byHandle = gizmo(context)
                .flatMap(gizmo -> gizmo.pick(pointer.ray()).map(axis -> dragHandle(context, pointer, gizmo, axis)));
        if (byHandle.isPresent()) {
            return byHandle;
        }
        Placings placings = context.placings();
        Optional<Placings.Hit> hit = placings.pick(pointer.ray(), pointer.ground(), entity -> true);
        if (hit.isEmpty()) {
            return Optional.of(new BoxSelection(context, pointer));
        }
        List<String> ids = chosen(placings, hit.get().entity(), pointer);
        context.findings().selected(ids);
        List<Entity> moved = ids.stream()
                .flatMap(id -> placings.entities().find(id).stream())
                .toList();
        return kind == Gizmo.Kind.MOVE && !pointer.isShiftDown()
                ? Optional.of(dragOverGround(context, pointer, moved, hit.get().point()))
                : Optional.empty();
    }

    private static List<String> chosen(Placings placings, Entity clicked, Pointer pointer) {
        List<String> before = placings.selected().stream().map(Entity::id).toList();
        List<String> own = pointer.isCtrlDown() ? List.of(clicked.id()) : placings.withGroups(List.of(clicked));
        if (!pointer.isShiftDown()) {
            return before.contains(clicked.id()) && !pointer.isCtrlDown() ? before : own;
        }
        Set<String> toggled = new LinkedHashSet<>(before);
        if (before.contains(clicked.id())) {
            own.forEach(toggled::remove);
        } else {
            toggled.addAll(own);
        }
        return List.copyOf(toggled);
    }

    /** The point that was grabbed keeps its height, and stays under the pointer. */
    private static Gesture dragOverGround(ToolContext context, Pointer start, List<Entity> moved, Vector3dc grabbed) {
        Snapping snapping = new Snapping(context.placings(), context.settings().get(Parameter.GRID));
        WorldPoint first = moved.get(0).place();
        double above = Math.max(0, grabbed.y() - start.ground().heightAt(grabbed.x(), grabbed.z()));
        return RequestDrag.following(context.session(), start, pointer -> {
            Optional<List<Entity>> joined =
                    moved.size() == 1 ? snapping.join(moved.get(0), pointer).map(List::of) : Optional.empty();
            Ray lowered = new Ray(
                    pointer.ray().origin().sub(0, above, 0, new Vector3d()),
                    pointer.ray().direction());
            return joined.or(() -> lowered.hit(pointer.ground())
                            .or(pointer::hit)
                            .map(point -> {
                                WorldPoint to = snapping.onGrid(
                                        first.x() + point.x - grabbed.x(), first.z() + point.z - grabbed.z());
                                return new Moves(unjoined(moved, to))
                                        .by(new Vector3d(to.x() - first.x(), 0, to.z() - first.z()));
                            }))
                    .map(entities -> EntityRequests.put("Move", entities));
        });
    }

    /** A lone piece that is dragged well away from what it was joined to comes down to its own ground. */
    private static List<Entity> unjoined(List<Entity> moved, WorldPoint to) {
        Entity first = moved.get(0);
        WorldPoint anchor = first.pose().footing().anchor();
        boolean leaves =
                moved.size() == 1 && anchor != null && !anchor.equals(first.place()) && to.distance(first.place()) > 4;
        return leaves ? List.of(first.with(first.pose().with(Footing.above(first.place(), 0)))) : moved;
    }

    private Gesture dragHandle(ToolContext context, Pointer start, Gizmo gizmo, int axis) {
        Moves moves = new Moves(context.placings().selected());
        double step = context.settings().get(info.parameters().get(0));
        return RequestDrag.following(context.session(), start, pointer -> {
            double metres = gizmo.along(axis, pointer.ray()) - gizmo.along(axis, start.ray());
            List<Entity> changed =
                    switch (kind) {
                        case MOVE -> moves.by(new Vector3d(gizmo.axes().get(axis)).mul(Snapping.stepped(metres, step)));
                        case ROTATE ->
                            moves.turned(
                                    gizmo.pivot(),
                                    axis,
                                    Snapping.stepped(gizmo.around(axis, start.ray(), pointer.ray()), step));
                        case SCALE ->
                            moves.scaled(gizmo.pivot(), Snapping.stepped(Math.pow(2, metres / gizmo.metres()), step));
                    };
            return Optional.of(EntityRequests.put(info.name(), changed));
        });
    }

    @Override
    public List<Overlay> marks(ToolContext context) {
        Stream<Overlay> handles = gizmo(context).stream()
                .flatMap(gizmo -> Stream.of(0, 1, 2).flatMap(axis -> gizmo.draw(context, axis, false)));
        return Stream.concat(new EntityMarks(context).all().stream(), handles).toList();
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        return gizmo(context)
                .flatMap(gizmo -> gizmo.pick(pointer.ray())
                        .map(axis -> gizmo.draw(context, axis, true).toList()))
                .or(() -> context.placings()
                        .pick(pointer.ray(), pointer.ground(), entity -> true)
                        .map(hit -> List.of(new EntityMarks(context).outline(hit.entity(), 0xFFFFFF, 0.8))))
                .orElse(List.of());
    }
}
