package dev.understory.editor.tools.layout;

import dev.understory.editor.document.LayoutEdits;
import dev.understory.editor.requests.LayoutRequests;
import dev.understory.editor.tools.Focus;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Parameter;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.RequestDrag;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.procedural.way.PlacedDecal;
import dev.understory.runtime.mission.Setting;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.WorldPoint;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Places, moves and deletes free decals. */
final class DecalTool implements Tool {
    @Override
    public Info info() {
        return new Info(
                Mode.LAYOUT,
                "Decal",
                "mdi2s-sticker-outline",
                "Click to place a decal, or drag to size and turn it. Drag one to move it. Ctrl deletes, Shift overlaps.",
                Set.of(Setting.DECAL_STYLE),
                List.of(Parameter.DECAL_SIZE));
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer pointer) {
        Optional<String> picked = pick(context, pointer);
        if (pointer.isCtrlDown()) {
            picked.map(LayoutRequests::remove).ifPresent(context.session()::issue);
            return Optional.empty();
        }
        return pointer.place()
                .map(start -> picked.map(id -> move(context, pointer, id, start))
                        .orElseGet(() -> place(context, pointer, start)));
    }

    private static Gesture move(ToolContext context, Pointer pointer, String id, WorldPoint start) {
        context.findings().focused(Focus.on(id, Focus.LAST));
        PlacedDecal old = Objects.requireNonNull(context.layout().decals().get(id));
        return RequestDrag.overGround(context.session(), pointer, now -> {
            WorldPoint place = old.place().moved(now.x() - start.x(), now.z() - start.z());
            return LayoutRequests.put(
                    id, new PlacedDecal(old.style(), place.rounded(), old.sizeMetres(), old.turnDegrees()));
        });
    }

    private static Gesture place(ToolContext context, Pointer pointer, WorldPoint start) {
        String id = LayoutEdits.freshId(context.layout(), context.settings().decalStyle(), start);
        context.findings().focused(Focus.on(id, Focus.LAST));
        return RequestDrag.overGround(context.session(), pointer, start, now -> {
            boolean isClick = now.equals(start);
            double dragged = Math.max(
                    PlacedDecal.SMALLEST, Math.min(PlacedDecal.LARGEST, Math.rint(20 * start.distance(now)) / 10));
            // Clicks turn it by their place, so that a row of them does not line up.
            double turn = isClick
                    ? Math.floorMod(start.hashCode(), 180)
                    : Math.toDegrees(Math.atan2(now.x() - start.x(), start.z() - now.z()));
            double size = isClick ? context.settings().get(Parameter.DECAL_SIZE) : dragged;
            return LayoutRequests.put(
                    id, new PlacedDecal(context.settings().decalStyle(), start.rounded(), size, Math.rint(turn)));
        });
    }

    /** The smallest under the pointer. */
    private static Optional<String> pick(ToolContext context, Pointer pointer) {
        return pointer.place()
                .filter(place -> !pointer.isShiftDown())
                .flatMap(place -> context.layout().decals().entrySet().stream()
                        .filter(entry -> entry.getValue().place().distance(place)
                                < entry.getValue().sizeMetres() / 2)
                        .min(Comparator.comparingDouble(
                                entry -> entry.getValue().sizeMetres()))
                        .map(Map.Entry::getKey));
    }

    @Override
    public List<Overlay> marks(ToolContext context) {
        return ringAround(context, context.focus().id(), 0xFFC94D);
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        return pick(context, pointer)
                .map(id -> ringAround(context, id, pointer.isCtrlDown() ? 0xFF8A70 : 0xFFFFFF))
                .orElseGet(() -> pointer.place().stream()
                        .map(place ->
                                context.ring(place, context.settings().get(Parameter.DECAL_SIZE) / 2, 0x8BE08B, 1))
                        .toList());
    }

    private static List<Overlay> ringAround(ToolContext context, String id, int colour) {
        return Stream.ofNullable(context.layout().decals().get(id))
                .map(decal -> context.ring(decal.place(), decal.sizeMetres() / 2, colour, 1.5))
                .toList();
    }
}
