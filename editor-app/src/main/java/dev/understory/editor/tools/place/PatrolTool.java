package dev.understory.editor.tools.place;

import dev.understory.editor.requests.EntityRequests;
import dev.understory.editor.tools.EntityMarks;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Placings;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Draws the route of the selected NPC. */
public final class PatrolTool implements Tool {
    @Override
    public Info info() {
        return new Info(
                Mode.PLACE,
                "Patrol",
                "mdi2m-map-marker-path",
                "Click an NPC, and then each point of its route. Ctrl+click removes the nearest point.",
                Set.of(),
                List.of());
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer pointer) {
        Placings placings = context.placings();
        Optional<Placings.Hit> npc =
                placings.pick(pointer.ray(), pointer.ground(), entity -> entity.kind() instanceof Entity.Npc);
        if (npc.isPresent()) {
            context.findings().selected(List.of(npc.get().entity().id()));
            return Optional.empty();
        }
        String id = placings.selected().stream()
                .filter(entity -> entity.kind() instanceof Entity.Npc)
                .findFirst()
                .orElseThrow(() -> new InputException("select an NPC first"))
                .id();
        pointer.place()
                .ifPresent(place -> context.session().issue(EntityRequests.patrol(id, old -> {
                    List<WorldPoint> route = new ArrayList<>(old);
                    if (pointer.isCtrlDown()) {
                        old.stream()
                                .min(Comparator.comparingDouble(place::distance))
                                .ifPresent(route::remove);
                    } else {
                        route.add(place.rounded());
                    }
                    return route;
                })));
        return Optional.empty();
    }

    @Override
    public List<Overlay> marks(ToolContext context) {
        return new EntityMarks(context).all();
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        return List.of(
                context.handles(pointer.place().stream().toList(), pointer.isCtrlDown() ? 0xFF8A70 : 0x8BE08B, 8));
    }
}
