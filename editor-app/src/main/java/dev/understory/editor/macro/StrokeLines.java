package dev.understory.editor.macro;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Stamps;
import dev.understory.editor.document.Stroke;
import dev.understory.editor.operations.Operations;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The script line that repeats a stroke, dab for dab. */
final class StrokeLines {
    private StrokeLines() {}

    static ObjectNode of(Stroke stroke) {
        Brush brush = stroke.brush();
        ObjectNode line = brush.effect() instanceof Sculpt sculpt ? sculpting(sculpt) : painting(brush.effect());
        line.put("radius", brush.radiusMetres())
                .put("strength", brush.strength())
                .put("falloff", Names.of(brush.falloff()));
        Optional.ofNullable(brush.mask())
                .ifPresent(mask -> line.put("where", mask.span().source()));
        Optional.ofNullable(brush.layer())
                .filter(layer -> brush.effect() instanceof Sculpt)
                .ifPresent(layer -> line.put("layer", layer));
        if (brush.effect() instanceof Sculpt.Placed) {
            ArrayNode points =
                    line.putArray("points").add(point(stroke.path().get(0).place()));
            if (brush.effect() instanceof Sculpt.Ramp ramp) {
                points.add(point(ramp.end()));
            }
            return line;
        }
        stroke.path().forEach(point -> line.withArrayProperty("points").add(point(point.place())));
        stroke.path().forEach(point -> line.withArrayProperty("pointTimes").add(point.seconds()));
        return line;
    }

    static JsonNode point(WorldPoint place) {
        return Json.tree(List.of(place.x(), place.z()));
    }

    private static ObjectNode tool(String name) {
        return Operations.line("sculpt").put("tool", name);
    }

    private static ObjectNode sculpting(Sculpt effect) {
        if (effect instanceof Sculpt.Shaded shaded) {
            return tool(shaded.name()).setAll(Json.parse(shaded.settings()));
        }
        if (effect instanceof Sculpt.Raise raise) {
            return tool(raise.direction() > 0 ? "raise" : "lower");
        }
        if (effect instanceof Sculpt.Flatten flatten) {
            ObjectNode line = tool("flatten");
            flatten.heightMetres().ifPresent(height -> line.put("height", height));
            return line;
        }
        if (effect instanceof Sculpt.Terrace terrace) {
            return tool("terrace").put("step", terrace.stepMetres());
        }
        if (effect instanceof Sculpt.Noise noise) {
            return tool("noise").put("size", noise.sizeMetres()).put("invert", noise.direction() < 0);
        }
        if (effect instanceof Sculpt.Clone clone) {
            return tool("clone")
                    .set(
                            "sourceOffset",
                            Json.tree(List.of(clone.eastMetres(), clone.southMetres(), clone.liftMetres())));
        }
        if (effect instanceof Sculpt.Thermal thermal) {
            return tool("thermal").put("angle", thermal.angleDegrees());
        }
        if (effect instanceof Sculpt.Ramp ramp) {
            return tool("ramp").set("heights", Json.tree(List.of(ramp.startHeight(), ramp.endHeight())));
        }
        if (effect instanceof Sculpt.Stamp stamp) {
            ObjectNode line = tool("stamp").put("height", stamp.heightMetres()).put("rotation", stamp.turnDegrees());
            return stamp.image().equals(Stamps.mountain())
                    ? line
                    : line.put(
                            "image",
                            Stamps.fileOf(stamp.image())
                                    .orElseThrow(() -> new NoLineException("a stamp's image came from no file"))
                                    .toString());
        }
        if (effect.getClass().getRecordComponents().length == 0) {
            return tool(effect.getClass().getSimpleName().toLowerCase(Locale.ROOT));
        }
        throw new NoLineException("no line makes " + effect.label());
    }

    private static ObjectNode painting(Effect effect) {
        if (effect instanceof Effect.PaintBiome paint) {
            return Operations.line("paint").put("biome", paint.biome());
        }
        if (effect instanceof Effect.PaintMaterial paint) {
            return Operations.line("material").put("material", paint.material());
        }
        if (effect instanceof Effect.EraseBiomes || effect instanceof Effect.EraseMaterials) {
            return Operations.line(effect instanceof Effect.EraseBiomes ? "paint" : "material")
                    .put("erase", true);
        }
        if (effect instanceof Effect.PaintGrass grass && grass.type() != null) {
            return Operations.line("grass").put("type", grass.type()).put("height", grass.heightScale());
        }
        if (effect.equals(new Effect.PaintGrass(null, 1))) {
            return Operations.line("grass").put("erase", true);
        }
        if (effect instanceof Effect.Approach approach) {
            return approaching(approach.layer(), approach.target());
        }
        throw new NoLineException("no line makes " + effect.label());
    }

    private static ObjectNode approaching(LayerId layer, double target) {
        if (layer.equals(LayerId.GRASS_HEIGHT)) {
            return Operations.line("grass").put("height", target + 1);
        }
        if (layer.equals(LayerId.HOLES)) {
            return tool("holes").put("erase", target == 0);
        }
        if (layer.kind() == LayerId.Kind.MASK) {
            return Operations.line("mask").put("mask", layer.name()).put("erase", target == 0);
        }
        if (layer.kind() == LayerId.Kind.DENSITY) {
            return Operations.line("density")
                    .put("layer", layer.name())
                    .put("tool", target < 0 ? "thin" : target > 0 ? "thicken" : "reset");
        }
        throw new NoLineException("no line paints the layer " + layer.name());
    }
}
