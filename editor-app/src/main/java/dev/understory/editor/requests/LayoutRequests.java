package dev.understory.editor.requests;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.LayoutJson;
import dev.understory.editor.document.NameKind;
import dev.understory.editor.operations.Operations;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.way.Layout;
import dev.understory.procedural.way.PlacedDecal;
import dev.understory.procedural.way.Way;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/** Requests that change roads, rivers, lakes and decals, or the id of anything. */
public final class LayoutRequests {
    private LayoutRequests() {}

    /** Adds a way, or replaces the one of its kind that has that id. */
    public static Request put(String id, Function<LiveWorld, Way> way) {
        return Request.from(live -> laying(id, way.apply(live)));
    }

    private static ObjectNode laying(String id, Way way) {
        return Operations.line(way.noun()).put("id", id).setAll(LayoutJson.of(way));
    }

    public static Request change(String id, String verb, UnaryOperator<Way> change) {
        return put(id, live -> change.apply(live.design().layout().way(id))).labelled(verb + " " + id);
    }

    public static Request put(String id, PlacedDecal decal) {
        return Request.of(Operations.line("decal").put("id", id).setAll(LayoutJson.of(decal)));
    }

    /** Of whatever has that id. */
    public static Request remove(String id) {
        return Request.of(removing(id));
    }

    private static ObjectNode removing(String id) {
        return Operations.line("remove").put("id", id);
    }

    /** Deletes a way's point. A way that would be left with too few goes whole, as a decal does. */
    public static Request deletePoint(String id, Layout layout, ToIntFunction<Way> index) {
        Way way = layout.ways().get(id);
        return way == null || way.knots().size() == Way.fewestKnots(way.kind())
                ? remove(id)
                : change(
                        id,
                        "Delete a point of",
                        latest -> latest.changing(knots -> knots.remove(index.applyAsInt(latest))));
    }

    public static Request joinWays(boolean isOn) {
        return Request.of(Operations.line("join_ways").put("on", isOn));
    }

    public static Request rename(NameKind kind, String id, String newId) {
        return Request.of(Operations.line("rename")
                .put("kind", Names.of(kind))
                .put("id", id)
                .put("to", newId));
    }
}
