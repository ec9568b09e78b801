package dev.understory.editor.ui.assets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Originals;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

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
        var unused = thread.scheduleWithFixedDelay(
                () -> Optional.ofNullable(latest)
                        .ifPresent(state -> of(state)
                                .takeSaved(state.design())
                                .forEach(line -> Platform.runLater(() -> {
                                    if (doc.state
                                            .latest()
                                            .filter(now -> now.project()
                                                    .folder()
                                                    .equals(state.project().folder()))
                                            .isPresent()) {
                                        reimport.accept(line);
                                    }
                                }))),
                1,
                1,
                TimeUnit.SECONDS);
    }

    private Originals of(DocumentState state) {
        if (originals == null || !state.project().folder().equals(folder)) {
            folder = state.project().folder();
            originals = new Originals(folder);
        }
        return originals;
    }

    void note(Map<String, Path> files) {
        doc.state
                .latest()
                .filter(state -> !files.isEmpty())
                .ifPresent(state -> thread.execute(() -> of(state).note(files, state.design())));
    }

    void close() {
        thread.shutdownNow();
    }
}
