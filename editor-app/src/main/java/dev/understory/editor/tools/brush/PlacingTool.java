package dev.understory.editor.tools.brush;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.requests.Request;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.RequestDrag;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.editor.tools.ToolSettings;
import dev.understory.runtime.render.Overlay;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A tool whose edit is made once, and follows the pointer until the button is released. */
record PlacingTool(Info info, Placer placer) implements Tool {
    /** Both pointers are on the ground. It gives a stroke's line with its points. */
    interface Placer {
        ObjectNode place(ToolSettings settings, Pointer start, Pointer now);
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer start) {
        ToolSettings settings = context.settings();
        ObjectNode shared = BrushTool.sharedFields(settings, 1);
        Function<Pointer, Request> requestAt =
                now -> Request.of(BrushTool.completed(placer.place(settings, start, now), shared, settings));
        return start.place()
                .map(first -> RequestDrag.following(
                                context.session(), start, now -> now.place().map(place -> requestAt.apply(now)))
                        .startingWith(() -> requestAt.apply(start)));
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        return BrushTool.rings(context, pointer);
    }
}
