package dev.understory.editor.tools.brush;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.editor.tools.ToolSettings;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.render.Overlay;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A tool that strokes with a brush. It only has to say which stroke the settings and the held keys mean. */
record BrushTool(Info info, LineChooser chooser) implements Tool {
    private static final int USUAL = 0xFFFFFF;
    private static final int INVERTED = 0xFF8A70;
    private static final int SHIFTED = 0x7CC4FF;

    /** {@code start} is the pointer that began the stroke, and is on the ground. */
    interface LineChooser {
        ObjectNode choose(ToolSettings settings, Pointer start, Pointer now);
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer start) {
        ToolSettings settings = context.settings();
        ObjectNode shared = sharedFields(settings, settings.strength());
        Function<Pointer, ObjectNode> lineAt = now -> completed(chooser.choose(settings, start, now), shared, settings);
        return start.place().map(place -> new StrokeGesture(context.session()::edit, lineAt, start));
    }

    /** The panel's radius, falloff and mask. Throws {@link InputException} if the mask's rule has a mistake. */
    static ObjectNode sharedFields(ToolSettings settings, double strength) {
        ObjectNode fields = Json.object().put("radius", settings.radiusMetres()).put("strength", strength);
        Optional.ofNullable(settings.falloff()).ifPresent(falloff -> fields.put("falloff", Names.of(falloff)));
        if (!settings.where().isBlank()) {
            Parser.expression("the brush's rule", settings.where());
            fields.put("where", settings.where());
        }
        return fields;
    }

    static ObjectNode completed(ObjectNode line, ObjectNode shared, ToolSettings settings) {
        boolean takesLayer =
                settings.heightLayer() != null && line.path("op").asText().equals("sculpt");
        return (takesLayer ? line.put("layer", settings.heightLayer()) : line).setAll(shared);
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
