package dev.understory.editor.tools.brush;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Stroke;
import dev.understory.editor.document.Transaction;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.editor.tools.ToolSettings;
import dev.understory.runtime.render.Overlay;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A tool whose edit is made once, and follows the pointer until the button is released. */
record PlacingTool(Info info, Placer placer) implements Tool {
    /** Both pointers are on the ground. It is asked on the GL thread. */
    interface Placer {
        Stroke place(ToolSettings settings, Pointer start, Pointer now);
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer start) {
        return start.place().map(place -> new Placing(context, start));
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        return BrushTool.rings(context, pointer);
    }

    /** Each move takes the last try back and makes another. */
    private final class Placing implements Gesture {
        private final ToolContext context;
        private final Pointer start;
        private final AtomicReference<@Nullable Pointer> latest = new AtomicReference<>();

        /** Belongs to the GL thread. */
        private @Nullable Transaction transaction;

        Placing(ToolContext context, Pointer start) {
            this.context = context;
            this.start = start;
            update(start);
        }

        @Override
        public void update(Pointer pointer) {
            if (pointer.place().isPresent() && latest.getAndSet(pointer) == null) {
                context.session().edit(this::retry);
            }
        }

        private void retry(Document document) {
            Pointer now = Objects.requireNonNull(latest.getAndSet(null));
            rollBack();
            Stroke stroke = placer.place(context.settings(), start, now);
            Transaction fresh = document.begin(stroke.label());
            transaction = fresh;
            try {
                stroke.apply(fresh);
            } catch (RuntimeException e) {
                rollBack();
                throw e;
            }
        }

        private void rollBack() {
            Optional.ofNullable(transaction).ifPresent(Transaction::close);
        }

        @Override
        public void rest(double seconds) {
            // Time makes no difference to it.
        }

        @Override
        public void end(double seconds) {
            context.session().edit(document -> Optional.ofNullable(transaction).ifPresent(Transaction::commit));
        }

        @Override
        public void cancel() {
            context.session().edit(document -> rollBack());
        }
    }
}
