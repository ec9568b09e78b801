package dev.understory.editor.tools.place;

import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Placings;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.Entity;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Shows the path that an NPC would take between two clicks. */
public final class PathTool implements Tool {
    @Override
    public Info info() {
        return new Info(
                Mode.PLACE,
                "Path",
                "mdi2w-walk",
                "Click two places to see the path between them. It follows your edits.",
                Set.of(),
                List.of());
    }

    private static Optional<Vector3dc> aim(ToolContext context, Pointer pointer) {
        return context.placings()
                .pick(pointer.ray(), pointer.ground(), entity -> entity.kind() instanceof Entity.Prop)
                .map(Placings.Hit::point)
                .or(pointer::hit);
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer pointer) {
        aim(context, pointer).ifPresent(context.findings()::pickedPathEnd);
        return Optional.empty();
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        return aim(context, pointer)
                .map(point -> context.wire(List.of(point, point.add(0, 1.8, 0, new Vector3d())), 0xFFFFFF, 2))
                .stream()
                .toList();
    }
}
