package dev.understory.editor.tools;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Command;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.document.SavedView;
import dev.understory.editor.operations.ScriptRunner;
import dev.understory.procedural.bake.Bake;
import dev.understory.procedural.bake.Shard;
import dev.understory.procedural.bake.TileDiskCache;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.TileStore;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.export.Export;
import dev.understory.procedural.export.Progress;
import dev.understory.procedural.export.SlowWork;
import dev.understory.procedural.layer.LayerId;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.device.GpuMemoryException;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.ShaderSources;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.history.Replay;
import dev.understory.runtime.io.FolderWatcher;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.stream.Ground;
import dev.understory.viewport.camera.CameraRig;
import dev.understory.viewport.loop.RenderThread;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds the open document on the GL thread. The window calls in without waiting, and hears back through a listener. */
public final class Session implements AutoCloseable {
    /** Is called on the window's thread. */
    public interface Listener {
        void opened(Ground ground, Camera view);

        void played(Theatre.Status status);

        void changed(DocumentState state);

        void checked(Verdict verdict);

        void failed(Throwable error);
    }

    private final RenderThread renderThread;
    private final Executor window;
    private final Listener listener;
    private final Owner watchers = new Owner();
    private final FlushQueue flushes = new FlushQueue();

    // These belong to the GL thread.
    private @Nullable Document document;
    private @Nullable Theatre theatre;
    private @Nullable Checker checker;
    private @Nullable DocumentState published;
    private Quality quality;
    private boolean isReloadDue;
    private boolean havePluginsChanged;
    private @Nullable ScriptRunner runner;

    public Session(RenderThread renderThread, Quality quality, Executor window, Listener listener) {
        this.renderThread = renderThread;
        this.quality = quality;
        // An edit is acknowledged by what the window is told next.
        this.window = work -> flushes.afterFlushes(() -> window.execute(work));
        this.listener = listener;
    }

    /** Replaces the document. If the new one cannot be opened, the old one stays. */
    public void open(Project project, Runnable then, Consumer<Throwable> otherwise) {
        Optional<Camera> saved = SavedView.load(project);
        post(otherwise, gpu -> {
            Document fresh = new Document(gpu, project);
            fresh.live().keepTilesIn(new TileDiskCache(fresh.live()));
            renderThread.pause();
            Theatre stage = new Theatre(fresh.live(), status -> window.execute(() -> listener.played(status)));
            Ground ground = renderThread.show(gpu, fresh.live(), quality, stage);
            theatre = stage;
            closeDocument();
            document = fresh;
            checker = new Checker(
                    fresh,
                    renderThread,
                    found -> window.execute(() -> listener.checked(found)),
                    error -> window.execute(() -> listener.failed(error)));
            // Only now, since the old document may have held this very project's lock.
            fresh.keeper().takeCharge(text -> window.execute(() -> listener.failed(new InputException(text))), flushes);
            watchFiles(project);

            publish();
            window.execute(() -> {
                listener.opened(ground, saved.orElseGet(() -> CameraRig.overview(ground)));
                then.run();
            });
        });
    }

    public void setQuality(Quality wanted) {
        post(listener::failed, gpu -> {
            quality = wanted;
            if (document != null && theatre != null) {
                renderThread.show(gpu, document.live(), wanted, theatre);
            }
        });
    }

    public void edit(Consumer<Document> work) {
        post(listener::failed, gpu -> Optional.ofNullable(document).ifPresent(work));
    }

    /** Works on the game, and on what else the view shows beside the world. */
    public void stage(Consumer<Theatre> work) {
        post(listener::failed, gpu -> Optional.ofNullable(theatre).ifPresent(work));
    }

    public <T> void askStage(Function<Theatre, T> question, Consumer<T> then) {
        askStage(question, then, listener::failed);
    }

    public <T> void askStage(Function<Theatre, T> question, Consumer<T> then, Consumer<Throwable> otherwise) {
        ask(open -> question.apply(Objects.requireNonNull(theatre)), then, otherwise);
    }

    /** Goes on in the new folder. */
    public void saveAs(Path folder, Runnable then, Consumer<Throwable> otherwise) {
        ask(
                open -> {
                    open.keeper().saveAs(folder);
                    isReloadDue = true;
                    return folder;
                },
                saved -> then.run(),
                otherwise);
    }

    /** Has validation play the kept recordings too. */
    public void replayTests() {
        post(listener::failed, gpu -> Optional.ofNullable(checker).ifPresent(each -> each.start(true)));
    }

    /** Plays a recording between frames. */
    public void replay(Recording recording, Watcher<Replay> watcher) {
        inBackground(
                (gpu, open) ->
                        new ReplayJob(new Replay(Objects.requireNonNull(theatre).game(), recording)),
                watcher);
    }

    /** Runs a script line in the open world. {@code then} gets the fields of its reply. */
    public void run(ObjectNode line, Consumer<ObjectNode> then) {
        script(runner -> runner.run(line), then, listener::failed);
    }

    /** Works with the open world's runner of scripts, which keeps its game from one call to the next. */
    @Internal
    public <T> void script(Function<ScriptRunner, T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
        ask(
                open -> {
                    if (open.isEditing()) {
                        throw new InputException("end the drag first");
                    }
                    ScriptRunner own =
                            runner != null && runner.document().equals(open) ? runner : new ScriptRunner(open);
                    runner = own;
                    Path folder = open.project().folder();
                    try {
                        return work.apply(own);
                    } finally {
                        isReloadDue |= !folder.equals(open.project().folder());
                    }
                },
                then,
                otherwise);
    }

    /** Says that the kinds which plug-ins add have changed. A stroke that is under way ends first. */
    @Internal
    public void followPlugins() {
        post(listener::failed, gpu -> havePluginsChanged = true);
    }

    public void execute(Command command) {
        edit(open -> open.execute(command));
    }

    public <T> void ask(Function<Document, T> question, Consumer<T> then) {
        ask(question, then, listener::failed);
    }

    /** Exactly one of {@code then} and {@code otherwise} runs, on the window's thread. */
    public <T> void ask(Function<Document, T> question, Consumer<T> then, Consumer<Throwable> otherwise) {
        post(otherwise, gpu -> {
            if (document == null) {
                throw new InputException("no world is open");
            }
            T answer = question.apply(document);
            publish();
            window.execute(() -> then.accept(answer));
        });
    }

    /** Bakes between frames, so that the user can go on editing. */
    public void bake(Path out, Watcher<Bake.Result> watcher) {
        inBackground((gpu, open) -> Baking.begin(open, out, Shard.WHOLE), watcher);
    }

    /** Gives work that exports the world as it is now. It is for another thread, and has a GL context of its own. */
    @Internal
    public void prepareExport(
            Export export, Progress progress, Consumer<Supplier<ObjectNode>> then, Consumer<Throwable> otherwise) {
        ask(
                open -> {
                    World live = open.live().world();
                    World copy =
                            new World(live.shape(), live.seed(), live.layers().copy());
                    Design design = open.live().design();
                    return () -> {
                        try (Gpu gpu = Gpu.open();
                                LiveWorld world = new LiveWorld(gpu, copy, design)) {
                            return export.run(world, progress);
                        }
                    };
                },
                then,
                otherwise);
    }

    /** Takes pictures of the world as it is now, with a renderer of their own. */
    public void shoot(Quality wanted, Function<Renderer, Shoot> begin, Watcher<List<Path>> watcher) {
        inBackground(
                (gpu, open) -> {
                    LiveWorld copy = open.live().snapshot();
                    return begin.apply(new Renderer(gpu, copy, wanted)).closing(copy);
                },
                watcher);
    }

    private <T> void inBackground(BiFunction<Gpu, Document, SlowWork<T>> begin, Watcher<T> watcher) {
        post(watcher::failed, gpu -> {
            if (document == null) {
                throw new InputException("no world is open");
            }
            new SlicedJob<>(begin.apply(gpu, document), renderThread, window, watcher).queue();
        });
    }

    private void post(Consumer<Throwable> otherwise, Consumer<Gpu> work) {
        renderThread.post(gpu -> {
            try {
                work.accept(gpu);
                reloadIfDue();
            } catch (RuntimeException | Error e) {
                window.execute(() -> otherwise.accept(e));
                if (e instanceof GpuMemoryException) {
                    // So that there is room when the user tries again.
                    renderThread.post(renderThread::stepDown);
                }
            }
            publish();
        });
    }

    private void publish() {
        Optional.ofNullable(checker).ifPresent(Checker::follow);
        DocumentState state = document == null ? null : DocumentState.of(document);
        if (state != null && !state.equals(published)) {
            published = state;
            window.execute(() -> listener.changed(state));
        }
    }

    /** Files that change during a stroke wait for its end. */
    private void reloadIfDue() {
        if (havePluginsChanged && document != null && !document.isEditing()) {
            havePluginsChanged = false;
            document.keeper().followPlugins();
            Optional.ofNullable(checker).ifPresent(each -> each.start(false));
            renderThread.redraw();
        }
        if (isReloadDue && document != null && !document.isEditing() && !document.showsBefore()) {
            isReloadDue = false;
            // A folder that has only now appeared needs watching too.
            watchFiles(document.project());
            document.keeper().reload();
        }
    }

    private void watchFiles(Project project) {
        watchers.close();
        try {
            watchers.own(new FolderWatcher(project.folders(), () -> post(listener::failed, gpu -> isReloadDue = true)));
            watchers.own(new FolderWatcher(
                    ShaderSources.locate().folders(), () -> post(listener::failed, this::reloadShaders)));
        } catch (IOException e) {
            window.execute(
                    () -> listener.failed(new InputException("changed files will not be noticed: " + e.getMessage())));
        }
    }

    private void reloadShaders(Gpu gpu) {
        List<String> errors = gpu.programs().reload();
        Optional.ofNullable(document).map(Document::live).ifPresent(live -> {
            // The cache's fingerprints are of the shaders that the program began with.
            live.keepTilesIn(TileStore.NONE);
            live.changed(LayerId.Kind.HEIGHT, live.shape().bounds());
        });
        renderThread.redraw();
        if (!errors.isEmpty()) {
            throw new InputException(errors.get(0));
        }
    }

    /** Queues the release of everything; closing the render thread then waits for it. */
    @Override
    public void close() {
        renderThread.post(gpu -> {
            renderThread.pause();
            watchers.close();
            try {
                Optional.ofNullable(document).ifPresent(open -> open.live().storeTiles());
            } finally {
                closeDocument();
            }
        });
    }

    private void closeDocument() {
        Optional.ofNullable(checker).ifPresent(Checker::close);
        flushes.await();
        Optional.ofNullable(document).ifPresent(Document::close);
        runner = null;
        checker = null;
        document = null;
    }
}
