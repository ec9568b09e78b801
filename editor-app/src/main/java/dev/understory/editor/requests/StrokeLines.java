package dev.understory.editor.requests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.extension.SculptBrush;
import dev.understory.editor.operations.BrushType;
import dev.understory.editor.operations.Operations;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.kind.RecordType;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;

/** The lines of brush strokes, with what they do but with no size or path yet. */
public final class StrokeLines {
    private StrokeLines() {}

    public static ObjectNode sculpt(SculptBrush settings) {
        RecordType<SculptBrush> type = BrushType.of(settings).record();
        return Operations.line("sculpt").put("tool", type.name()).setAll(type.write(settings));
    }

    public static ObjectNode biome(String id) {
        return Operations.line("paint").put("biome", id);
    }

    public static ObjectNode eraseBiomes() {
        return Operations.line("paint").put("erase", true);
    }

    public static ObjectNode material(String id) {
        return Operations.line("material").put("material", id);
    }

    public static ObjectNode eraseMaterials() {
        return Operations.line("material").put("erase", true);
    }

    /** An empty type keeps whichever is there. */
    public static ObjectNode grass(String type, double heightScale) {
        ObjectNode line = Operations.line("grass").put("height", heightScale);
        return type.isEmpty() ? line : line.put("type", type);
    }

    public static ObjectNode eraseGrass() {
        return Operations.line("grass").put("erase", true);
    }

    public static ObjectNode mask(String name, boolean erases) {
        return Operations.line("mask").put("mask", name).put("erase", erases);
    }

    /** Thins below 0, thickens above it, and resets at 0. */
    public static ObjectNode density(String layer, int direction) {
        return Operations.line("density")
                .put("layer", layer)
                .put("tool", direction < 0 ? "thin" : direction > 0 ? "thicken" : "reset");
    }

    /** A copy of a line with a timed path. */
    static ObjectNode along(ObjectNode line, List<PathPoint> path) {
        return at(line, path.stream().map(PathPoint::place).toList())
                .set(
                        "pointTimes",
                        Json.tree(path.stream().map(PathPoint::seconds).toList()));
    }

    /** A copy of a line with the points of a stroke that is placed once. */
    public static ObjectNode at(ObjectNode line, List<WorldPoint> places) {
        return line.deepCopy()
                .set("points", Json.tree(places.stream().map(StrokeLines::point).toList()));
    }

    static JsonNode point(WorldPoint place) {
        return Json.tree(List.of(place.x(), place.z()));
    }
}
