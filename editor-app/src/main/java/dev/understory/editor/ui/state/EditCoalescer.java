package dev.understory.editor.ui.state;

import dev.understory.editor.document.Document;
import dev.understory.editor.requests.Request;
import dev.understory.editor.tools.Session;
import dev.understory.runtime.io.InputException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sends edits that each replace the one before, such as a slider's. While one is under way only the newest waits. */
public final class EditCoalescer {
    private record Edit(Consumer<Document> work, Runnable then, Consumer<Throwable> otherwise) {}

    private final Session session;
    private final AtomicReference<@Nullable Edit> waiting = new AtomicReference<>();
    private int underWay;

    public EditCoalescer(Session session) {
        this.session = session;
    }

    /** The edit is queued at once, so a save that follows it always includes it. */
    public void send(Request request, Runnable then, Consumer<Throwable> otherwise) {
        sendWork(request::runIn, then, otherwise);
    }

    /** The same for what is no edit, such as a choice of what the view shows. */
    public void sendWork(Consumer<Document> work, Runnable then, Consumer<Throwable> otherwise) {
        if (waiting.getAndSet(new Edit(work, then, otherwise)) == null) {
            underWay++;
            session.ask(
                    this::perform,
                    outcome -> {
                        underWay--;
                        outcome.run();
                    },
                    error -> {
                        underWay--;
                        waiting.set(null);
                        otherwise.accept(error);
                    });
        }
    }

    public boolean isBusy() {
        return underWay > 0;
    }

    private Runnable perform(Document document) {
        Edit edit = Objects.requireNonNull(waiting.getAndSet(null));
        try {
            edit.work().accept(document);
            return edit.then();
        } catch (InputException e) {
            return () -> edit.otherwise().accept(e);
        }
    }
}
