package dev.understory.editor.tools.brush;

import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.editor.tools.ToolSettings;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Effect;
import dev.understory.runtime.render.Overlay;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A tool that strokes with a brush. It only has to say which effect the settings and the held keys mean. */
record BrushTool(Info info, EffectChooser chooser) implements Tool {
    private static final int USUAL = 0xFFFFFF;
    private static final int INVERTED = 0xFF8A70;
    private static final int SHIFTED = 0x7CC4FF;

    /** {@code start} is the pointer that began the stroke, and is on the ground. */
    interface EffectChooser {
        Effect choose(ToolSettings settings, Pointer start, Pointer now);
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer start) {
        ToolSettings settings = context.settings();
        Function<Pointer, Brush> brushAt =
                now -> settings.brush(chooser.choose(settings, start, now), settings.strength());
        return start.place().map(place -> new StrokeGesture(context.session()::edit, brushAt, start));
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        return rings(context, pointer);
    }

    static List<Overlay> rings(ToolContext context, Pointer pointer) {
        double radius = context.settings().radiusMetres();
        int colour = pointer.isShiftDown() ? SHIFTED : pointer.isCtrlDown() ? INVERTED : USUAL;
        return pointer.place()
                .map(place ->
                        List.of(context.ring(place, radius, colour, 2), context.ring(place, radius / 2, colour, 0.6)))
                .orElse(List.of());
    }
}
