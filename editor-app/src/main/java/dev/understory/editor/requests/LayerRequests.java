package dev.understory.editor.requests;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.operations.Operations;
import dev.understory.procedural.terrain.HeightLayer;

/** Requests that change the stack of height layers. */
public final class LayerRequests {
    private LayerRequests() {}

    private static ObjectNode line(String action, String id) {
        return Operations.line("layer").put("action", action).put("id", id);
    }

    public static Request add(HeightLayer layer) {
        return Request.of(Operations.line("layer")
                        .put("action", "add")
                        .put("newId", layer.id())
                        .put("name", layer.name()))
                .labelled("Add " + layer.name());
    }

    public static Request rename(HeightLayer layer, String name) {
        return Request.of(line("set", layer.id()).put("name", name)).labelled("Rename " + layer.name());
    }

    public static Request setStrength(HeightLayer layer, double strength) {
        return Request.of(line("set", layer.id()).put("strength", strength))
                .labelled("Set the strength of " + layer.name());
    }

    public static Request toggleVisible(HeightLayer layer) {
        return Request.of(line("set", layer.id()).put("visible", !layer.isVisible()));
    }

    public static Request toggleLocked(HeightLayer layer) {
        return Request.of(line("set", layer.id()).put("locked", !layer.isLocked()));
    }

    /** To a place in the stack, counted from 0 at the bottom. */
    public static Request move(HeightLayer layer, int index) {
        return Request.of(line("move", layer.id()).put("index", index));
    }

    public static Request mergeDown(HeightLayer layer) {
        return Request.of(line("merge_down", layer.id()));
    }

    public static Request remove(HeightLayer layer) {
        return Request.of(line("remove", layer.id()));
    }
}
