package dev.understory.editor.tools.brush;

import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.editor.tools.ToolSettings;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** A brush that Ctrl+click loads with something from the ground, as an eyedropper does. */
record SamplingTool(
        Tool brush,
        BiConsumer<ToolContext.Findings, Vector3d> sample,
        Function<ToolSettings, Optional<WorldPoint>> marked)
        implements Tool {
    private static final int SOURCE_COLOUR = 0x8BE08B;

    @Override
    public Info info() {
        return brush.info();
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer pointer) {
        if (!pointer.isCtrlDown()) {
            return brush.press(context, pointer);
        }
        pointer.hit().ifPresent(hit -> sample.accept(context.findings(), hit));
        return Optional.empty();
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        Optional<WorldPoint> source = pointer.isCtrlDown() ? pointer.place() : marked.apply(context.settings());
        Stream<Overlay> ring = source.stream()
                .map(place -> context.ring(place, context.settings().radiusMetres(), SOURCE_COLOUR, 1.5));
        return Stream.concat(ring, pointer.isCtrlDown() ? Stream.empty() : brush.cursor(context, pointer).stream())
                .toList();
    }
}
