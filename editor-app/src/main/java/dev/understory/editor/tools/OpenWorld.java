package dev.understory.editor.tools;

import dev.understory.editor.document.Document;
import dev.understory.editor.operations.ScriptRunner;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.TileStore;
import dev.understory.procedural.layer.LayerId;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.ShaderSources;
import dev.understory.runtime.io.FolderWatcher;
import dev.understory.runtime.io.InputException;
import dev.understory.viewport.loop.RenderThread;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A document that the viewport shows, with its game, its checks and the watch on its files. It belongs to the GL thread. */
final class OpenWorld implements AutoCloseable {
    final Document document;
    final Theatre theatre;
    final Checker checker;
    private final RenderThread renderThread;
    private final Consumer<Consumer<Gpu>> queue;
    private final Consumer<Throwable> report;
    private final Owner watchers = new Owner();
    private @Nullable ScriptRunner runner;
    private @Nullable Path watched;
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private boolean isReloadDue;
    private boolean havePluginsChanged;
    private boolean isClosed;

    /** {@code queue} runs work on the GL thread, and {@code window} on the listener's. */
    OpenWorld(
            Document document,
            Theatre theatre,
            RenderThread renderThread,
            Consumer<Consumer<Gpu>> queue,
            Executor window,
            Session.Listener listener) {
        this.document = document;
        this.theatre = theatre;
        this.renderThread = renderThread;
        this.queue = queue;
        report = error -> window.execute(() -> listener.failed(error));
        checker = new Checker(document, renderThread, found -> window.execute(() -> listener.checked(found)), report);
    }

    /** Takes the project's lock, and begins its journal. */
    void takeCharge(FlushQueue flushes) {
        document.keeper().takeCharge(text -> report.accept(new InputException(text)), flushes);
        watchFiles();
    }

    /** It keeps its game from one call to the next. */
    ScriptRunner runner() {
        runner = runner == null ? new ScriptRunner(document) : runner;
        return runner;
    }

    /** It runs at the next {@link #catchUp} outside a stroke. */
    void whenIdle(Runnable work) {
        waiting.add(work);
    }

    void pluginsChanged() {
        havePluginsChanged = true;
    }

    /** Takes in the plug-ins and files that have changed. During a stroke they wait for its end. */
    void catchUp() {
        if (document.isEditing()) {
            return;
        }
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
        if (havePluginsChanged) {
            havePluginsChanged = false;
            document.keeper().followPlugins();
            checker.start(false);
            renderThread.redraw();
        }
        // After Save As, the world is in another folder.
        isReloadDue |= !document.project().folder().equals(watched);
        if (isReloadDue && !document.showsBefore()) {
            isReloadDue = false;
            // A folder that has only now appeared needs watching too.
            watchFiles();
            document.keeper().reload();
        }
    }

    private void watchFiles() {
        watchers.close();
        watched = document.project().folder();
        try {
            watchers.own(
                    new FolderWatcher(document.project().folders(), () -> queue.accept(gpu -> isReloadDue = true)));
            watchers.own(new FolderWatcher(ShaderSources.locate().folders(), () -> queue.accept(this::reloadShaders)));
        } catch (IOException e) {
            report.accept(new InputException("changed files will not be noticed: " + e.getMessage()));
        }
    }

    private void reloadShaders(Gpu gpu) {
        List<String> errors = gpu.programs().reload();
        if (!isClosed) {
            LiveWorld live = document.live();
            // The cache's fingerprints are of the shaders that the program began with.
            live.keepTilesIn(TileStore.NONE);
            live.changed(LayerId.Kind.HEIGHT, live.shape().bounds());
        }
        renderThread.redraw();
        if (!errors.isEmpty()) {
            throw new InputException(errors.get(0));
        }
    }

    @Override
    public void close() {
        isClosed = true;
        watchers.close();
        checker.close();
        document.close();
    }
}
