package dev.understory.editor.tools;

import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Effect;
import dev.understory.runtime.render.Overlay;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A tool that strokes with a brush. It only has to say which effect the settings and the held keys mean. */
record BrushTool(Info info, EffectChooser chooser) implements Tool {
    private static final int USUAL = 0xFFFFFF;
    private static final int INVERTED = 0xFF8A70;
    private static final int SHIFTED = 0x7CC4FF;

    /** {@code start} is the pointer that began the stroke. */
    interface EffectChooser {
        Effect choose(ToolSettings settings, Pointer start, Pointer now);
    }

    static List<Tool> all() {
        return List.of(
                sculpt("Raise", "mdi2a-arrow-up-bold", "Drag to raise. Ctrl lowers, Shift smooths.", raising(1)),
                sculpt("Lower", "mdi2a-arrow-down-bold", "Drag to lower. Ctrl raises, Shift smooths.", raising(-1)),
                sculpt(
                        "Smooth",
                        "mdi2w-waves",
                        "Drag to even out bumps.",
                        (settings, start, now) -> new Effect.Smooth()),
                sculpt(
                        "Flatten",
                        "mdi2a-arrow-collapse-vertical",
                        "Drag to level to the height where you start. Shift smooths.",
                        (settings, start, now) -> new Effect.Flatten(start.ray().hit(start.ground()).stream()
                                .mapToDouble(point -> point.y)
                                .findFirst())),
                new BrushTool(
                        info(
                                Mode.PAINT,
                                "Biome",
                                "mdi2f-forest",
                                "Drag to paint the biome. Ctrl erases.",
                                Setting.BIOME),
                        (settings, start, now) ->
                                now.isCtrlDown() ? new Effect.EraseBiomes() : new Effect.PaintBiome(settings.biome())),
                new BrushTool(
                        info(
                                Mode.PAINT,
                                "Erase",
                                "mdi2e-eraser",
                                "Drag to remove biome paint, so that the rules choose again.",
                                Setting.BRUSH),
                        (settings, start, now) -> new Effect.EraseBiomes()),
                new BrushTool(
                        info(
                                Mode.PAINT,
                                "Mask",
                                "mdi2s-selection-drag",
                                "Drag to paint a mask that rules can read. Ctrl erases.",
                                Setting.MASK),
                        (settings, start, now) -> Effect.mask(settings.mask(), now.isCtrlDown())),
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

    private static Info info(Mode mode, String name, String icon, String hint, Setting setting) {
        return new Info(mode, name, icon, hint, EnumSet.of(Setting.BRUSH, setting));
    }

    private static Tool sculpt(String name, String icon, String hint, EffectChooser chooser) {
        return new BrushTool(
                info(Mode.SCULPT, name, icon, hint, Setting.BRUSH),
                (settings, start, now) ->
                        now.isShiftDown() ? new Effect.Smooth() : chooser.choose(settings, start, now));
    }

    private static EffectChooser raising(int direction) {
        return (settings, start, now) -> new Effect.Raise(now.isCtrlDown() ? -direction : direction);
    }

    private static Tool density(String name, String icon, String hint, int target) {
        return new BrushTool(
                info(Mode.GROWTH, name, icon, hint, Setting.GROWTH_LAYER),
                (settings, start, now) -> Effect.density(
                        settings.growthLayer(), now.isShiftDown() ? 0 : now.isCtrlDown() ? -target : target));
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer start) {
        ToolSettings settings = context.settings();
        Function<Pointer, Brush> brushAt =
                now -> new Brush(chooser.choose(settings, start, now), settings.radiusMetres(), settings.strength());
        return start.place().map(place -> new StrokeGesture(context.session()::edit, brushAt, start));
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        double radius = context.settings().radiusMetres();
        int colour = pointer.isShiftDown() ? SHIFTED : pointer.isCtrlDown() ? INVERTED : USUAL;
        return pointer.place()
                .map(place ->
                        List.of(context.ring(place, radius, colour, 2), context.ring(place, radius / 2, colour, 0.6)))
                .orElse(List.of());
    }
}
