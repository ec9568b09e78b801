package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.way.PlacedDecal;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Ways and decals as JSON. Their files and the script lines that make them have the same fields. */
public final class LayoutJson {
    private LayoutJson() {}

    public static Way road(Fields fields) {
        return new Way(knots(fields, 4), roadKind(fields, 0));
    }

    public static Way.Road roadKind(Fields fields, double usualGradient) {
        return new Way.Road(
                fields.text("style", "dirt"),
                fields.number("smoothing", 4, 200, Way.Road.USUAL_SMOOTHING),
                fields.number("maxGradient", 0, 100, usualGradient));
    }

    public static Way river(Fields fields) {
        return new Way(knots(fields, 8), new Way.River(fields.number("depth", 0.1, 30, 1.2)));
    }

    /** {@code usualLevel} is for a lake that gives none. */
    public static Way lake(Fields fields, double usualLevel) {
        double most = WorldShape.HIGHEST_METRES;
        Way.Lake lake =
                new Way.Lake(fields.number("level", -most, most, usualLevel), fields.number("depth", 0, 100, 3));
        List<Way.Knot> shore = new ArrayList<>(knots(fields, 1));
        // Some programs close a ring by repeating its first point.
        if (shore.size() > 1 && shore.get(0).equals(shore.get(shore.size() - 1))) {
            shore.remove(shore.size() - 1);
        }
        return new Way(shore, lake);
    }

    /** A point that repeats the one before counts once. */
    private static List<Way.Knot> knots(Fields fields, double usualWidth) {
        List<WorldPoint> points = fields.points("points");
        double[] widths = new double[points.size()];
        Arrays.fill(widths, fields.number("width", Way.NARROWEST, Way.WIDEST, usualWidth));
        double[] each = fields.has("widths")
                ? fields.numbers("widths", points.size(), "a list with a width for each point")
                : widths;
        return IntStream.range(0, points.size())
                .filter(index -> index == 0 || !points.get(index).equals(points.get(index - 1)))
                .mapToObj(index -> new Way.Knot(points.get(index), each[index]))
                .toList();
    }

    /** {@code usualSize} gives a style's own. */
    public static PlacedDecal decal(Fields fields, ToDoubleFunction<String> usualSize) {
        String style = fields.text("style");
        return new PlacedDecal(
                style,
                fields.point("at"),
                fields.number("size", PlacedDecal.SMALLEST, PlacedDecal.LARGEST, usualSize.applyAsDouble(style)),
                fields.number("turn", -360, 360, 0));
    }

    public static ObjectNode of(Way way) {
        ObjectNode json = Json.object();
        if (way.kind() instanceof Way.Road road) {
            json.put("style", road.style())
                    .put("smoothing", road.smoothingMetres())
                    .put("maxGradient", road.steepestPercent());
        } else if (way.kind() instanceof Way.Lake lake) {
            json.put("level", lake.levelMetres()).put("depth", lake.depthMetres());
        } else {
            json.put("depth", ((Way.River) way.kind()).depthMetres());
        }
        for (Way.Knot knot : way.knots()) {
            json.withArrayProperty("points")
                    .addArray()
                    .add(knot.place().x())
                    .add(knot.place().z());
            if (!way.isClosed()) {
                json.withArrayProperty("widths").add(knot.widthMetres());
            }
        }
        return json;
    }

    public static ObjectNode of(PlacedDecal decal) {
        ObjectNode json = Json.object().put("style", decal.style());
        json.putArray("at").add(decal.place().x()).add(decal.place().z());
        return json.put("size", decal.sizeMetres()).put("turn", decal.turnDegrees());
    }
}
