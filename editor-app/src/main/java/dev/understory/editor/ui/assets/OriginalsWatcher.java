package dev.understory.editor.ui.assets;

import java.nio.file.Path;
import dev.understory.editor.ui.state.DocumentModel;
import java.util.concurrent.TimeUnit;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import dev.understory.editor.tools.DocumentState;
import org.jspecify.annotations.Nullable;
import java.util.Map;
import dev.understory.editor.document.Originals;
import javafx.application.Platform;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.ScheduledExecutorService;

/** Looks once a second whether a file that a model was added from has been saved again. They may lie anywhere, on a share too. */
final class OriginalsWatcher {
    private final DocumentModel doc;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread own = new Thread(work, "originals");
        own.setDaemon(true);
        return own;
    });
    private volatile @Nullable DocumentState latest;
    // These belong to its thread.
    private @Nullable Path folder;
    private @Nullable Originals originals;

    /** {@code reimport} gets the line that adds a model again, on the window's thread. */
    OriginalsWatcher(DocumentModel doc, Consumer<ObjectNode> reimport) {
        this.doc = doc;
        doc.state.listen(state -> latest = state);
        var unused = thread.scheduleWithFixedDelay(() -> Optional.ofNullable(latest).ifPresent(state -> of(state).takeSaved(state.design()).forEach(line -> Platform.runLater(() -> {
            if (doc.state.latest().filter(now -> now.project().folder().equals(state.project().folder())).isPresent()) { reimport.accept(line); }
        }))), 1, 1, TimeUnit.SECONDS);
    }

    private Originals of(DocumentState state) {
        if (originals == null || !state.project().folder().equals(folder)) {
            folder = state.project().folder();
            originals = new Originals(folder);
        }
        return originals;
    }

    void note(Map<String, Path> files) {
        doc.state.latest().filter(state -> !files.isEmpty()).ifPresent(state -> thread.execute(() -> of(state).note(files, state.design())));
    }

    void close() { thread.shutdownNow(); }
}
