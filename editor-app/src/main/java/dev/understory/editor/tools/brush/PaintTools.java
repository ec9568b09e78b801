package dev.understory.editor.tools.brush;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.requests.StrokeLines;
import dev.understory.editor.tools.Parameter;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolSettings;
import java.util.EnumSet;
import java.util.List;

/** The brushes of the Paint and Growth modes. */
public final class PaintTools {
    private PaintTools() {}

    public static List<Tool> all() {
        return List.of(
                new BrushTool(
                        info(
                                Tool.Mode.PAINT,
                                "Biome",
                                "mdi2f-forest",
                                "Drag to paint the biome. Ctrl erases.",
                                Tool.Setting.BIOME),
                        (settings, start, now) ->
                                now.isCtrlDown() ? StrokeLines.eraseBiomes() : StrokeLines.biome(settings.biome())),
                new BrushTool(
                        info(
                                Tool.Mode.PAINT,
                                "Erase",
                                "mdi2e-eraser",
                                "Drag to remove biome paint, so that the rules choose again.",
                                Tool.Setting.BRUSH),
                        (settings, start, now) -> StrokeLines.eraseBiomes()),
                new BrushTool(
                        info(
                                Tool.Mode.PAINT,
                                "Mask",
                                "mdi2s-selection-drag",
                                "Drag to paint a mask that rules can read. Ctrl erases.",
                                Tool.Setting.MASK),
                        (settings, start, now) -> StrokeLines.mask(settings.mask(), now.isCtrlDown())),
                new BrushTool(
                        info(
                                Tool.Mode.PAINT,
                                "Material",
                                "mdi2t-texture-box",
                                "Drag to paint the material over what the biomes choose. Ctrl erases.",
                                Tool.Setting.MATERIAL),
                        (settings, start, now) -> now.isCtrlDown()
                                ? StrokeLines.eraseMaterials()
                                : StrokeLines.material(settings.material())),
                new BrushTool(
                        new Tool.Info(
                                Tool.Mode.PAINT,
                                "Grass",
                                "mdi2g-grass",
                                "Drag to set the grass's type and height. Ctrl mows it, and Shift gives it back to the rules.",
                                EnumSet.of(Tool.Setting.BRUSH, Tool.Setting.STRENGTH, Tool.Setting.GRASS),
                                List.of(Parameter.GRASS_HEIGHT)),
                        PaintTools::grass),
                density(
                        "Thin",
                        "mdi2m-minus-circle-outline",
                        "Drag to thin the layer. Ctrl thickens, Shift resets.",
                        -1),
                density(
                        "Thicken",
                        "mdi2p-plus-circle-outline",
                        "Drag to thicken the layer. Ctrl thins, Shift resets.",
                        1));
    }

    private static ObjectNode grass(ToolSettings settings, Pointer start, Pointer now) {
        if (now.isShiftDown()) {
            return StrokeLines.eraseGrass();
        }
        return now.isCtrlDown()
                ? StrokeLines.grass("", 0)
                : StrokeLines.grass(settings.grass(), settings.get(Parameter.GRASS_HEIGHT));
    }

    private static Tool.Info info(Tool.Mode mode, String name, String icon, String hint, Tool.Setting setting) {
        return new Tool.Info(
                mode, name, icon, hint, EnumSet.of(Tool.Setting.BRUSH, Tool.Setting.STRENGTH, setting), List.of());
    }

    private static Tool density(String name, String icon, String hint, int target) {
        return new BrushTool(
                info(Tool.Mode.GROWTH, name, icon, hint, Tool.Setting.GROWTH_LAYER),
                (settings, start, now) -> StrokeLines.density(
                        settings.growthLayer(), now.isShiftDown() ? 0 : now.isCtrlDown() ? -target : target));
    }
}
