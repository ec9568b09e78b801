package dev.understory.editor.tools.growth;

import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Answers "why is nothing growing here?" for the place that is clicked. */
public final class ExplainTool implements Tool {
    @Override
    public Info info() {
        return new Info(
                Mode.GROWTH,
                "Why?",
                "mdi2h-help-circle-outline",
                "Click the ground to see why things do or do not grow there.",
                Set.of(),
                List.of());
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer pointer) {
        pointer.place()
                .ifPresent(place -> context.session()
                        .ask(document -> document.live().explain(place), context.findings()::explained));
        return Optional.empty();
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        return pointer.hit().stream()
                .map(hit -> context.ring(
                        new WorldPoint(hit.x, hit.z), hit.distance(pointer.ray().origin()) / 80, 0x7CC4FF, 2))
                .toList();
    }
}
