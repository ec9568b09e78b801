package dev.understory.editor.tools.growth;

import dev.understory.editor.requests.EntityRequests;
import dev.understory.editor.requests.Request;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.Session;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.viewport.picking.InstancePicker;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A tool that acts on the one plant that is clicked. */
public enum PlantTool implements Tool {
    DELETE(
            "Delete",
            "mdi2a-axe",
            "Click a plant to delete it. Ctrl+click brings back those deleted in the ring.",
            0xFF8A70) {
        @Override
        Request requestAt(WorldPoint plant) {
            return EntityRequests.deletePlant(plant);
        }
    },
    PIN(
            "Pin",
            "mdi2p-pin",
            "Click a plant to keep it whatever is painted. Click a pinned one to release it.",
            0xFFD866) {
        @Override
        Request requestAt(WorldPoint plant) {
            return EntityRequests.togglePin(plant);
        }
    };

    private static final double RESTORE_RADIUS_METRES = 10;

    private final String title;
    private final String icon;
    private final String hint;
    private final int colour;

    PlantTool(String title, String icon, String hint, int colour) {
        this.title = title;
        this.icon = icon;
        this.hint = hint;
        this.colour = colour;
    }

    abstract Request requestAt(WorldPoint plant);

    @Override
    public Info info() {
        return new Info(Mode.GROWTH, title, icon, hint, Set.of(), List.of());
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer pointer) {
        Session session = context.session();
        if (restores(pointer)) {
            pointer.place()
                    .ifPresent(place -> session.issue(EntityRequests.restorePlants(place, RESTORE_RADIUS_METRES)));
        } else {
            pick(context, pointer).ifPresent(hit -> session.issue(requestAt(hit.place())));
        }
        return Optional.empty();
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        Optional<Overlay> ring = restores(pointer)
                ? pointer.place().map(place -> context.ring(place, RESTORE_RADIUS_METRES, 0x8BE08B, 2))
                : pick(context, pointer).map(hit -> context.ring(hit.place(), hit.radiusMetres(), colour, 2.5));
        return ring.stream().toList();
    }

    private boolean restores(Pointer pointer) {
        return this == DELETE && pointer.isCtrlDown();
    }

    private static Optional<InstancePicker.Hit> pick(ToolContext context, Pointer pointer) {
        return InstancePicker.pick(pointer.ray(), pointer.ground(), context.models());
    }
}
