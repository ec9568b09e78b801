package dev.understory.editor.tools.growth;

import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Parameter;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.Pusher;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Wades through the grass as a character would, to see how it parts and springs back. It changes nothing. */
public final class TrampleTool implements Tool {
    @Override
    public Info info() {
        return new Info(
                Mode.GROWTH,
                "Trample",
                "mdi2s-shoe-print",
                "Drag through grass near the camera to see it part and spring back. Nothing is changed.",
                Set.of(),
                List.of(Parameter.BODY_RADIUS));
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer start) {
        Gesture wading = new Wading(context);
        wading.update(start);
        return Optional.of(wading);
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        return pointer.place().stream()
                .map(place -> context.ring(place, context.settings().get(Parameter.BODY_RADIUS), 0xFFFFFF, 1))
                .toList();
    }

    private record Wading(ToolContext context) implements Gesture {
        @Override
        public void update(Pointer pointer) {
            double radius = context.settings().get(Parameter.BODY_RADIUS);
            context.findings()
                    .pushes(pointer.place().stream()
                            .map(place -> new Pusher(place, radius))
                            .toList());
        }

        @Override
        public void rest(double seconds) {
            // The grass stays down for as long as it is stood on.
        }

        @Override
        public void end(double seconds) {
            cancel();
        }

        @Override
        public void cancel() {
            context.findings().pushes(List.of());
        }
    }
}
