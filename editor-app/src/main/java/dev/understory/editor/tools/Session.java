package dev.understory.editor.tools;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Command;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.document.SavedView;
import dev.understory.editor.operations.ScriptRunner;
import dev.understory.editor.requests.HistoryRequests;
import dev.understory.editor.requests.Request;
import dev.understory.procedural.bake.Bake;
import dev.understory.procedural.bake.Shard;
import dev.understory.procedural.bake.TileDiskCache;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.export.Export;
import dev.understory.procedural.export.Progress;
import dev.understory.procedural.library.Catalog;
import dev.understory.procedural.library.Turntable;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.audio.AudioDevice;
import dev.understory.runtime.audio.GameAudio;
import dev.understory.runtime.cast.Action;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.history.Replay;
import dev.understory.runtime.input.PlaySettings;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.stream.Ground;
import dev.understory.viewport.camera.CameraRig;
import dev.understory.viewport.loop.RenderThread;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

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
    private final Listener listener;
    private final DocumentQueue queue;
    private final GameAudio audio;
    /** Belongs to the GL thread. */
    private Quality quality;

    public Session(RenderThread renderThread, Quality quality, Executor window, Listener listener) {
        this.renderThread = renderThread;
        this.quality = quality;
        this.listener = listener;
        queue = new DocumentQueue(renderThread, window, listener);
        audio = new GameAudio(
                AudioDevice::speakers, notice -> window.execute(() -> listener.failed(new InputException(notice))));
    }

    @Internal
    public void setVolumes(PlaySettings.Volumes volumes) {
        audio.setVolumes(volumes.master(), volumes.effects(), volumes.ambience(), volumes.voices());
    }

    /** Replaces the document. If the new one cannot be opened, the old one stays. */
    public void open(Project project, Runnable then, Consumer<Throwable> otherwise) {
        Optional<Camera> saved = SavedView.load(project);
        queue.post(otherwise, gpu -> {
            Document document = new Document(gpu, project);
            document.live().keepTilesIn(new TileDiskCache(document.live()));
            renderThread.pause();
            audio.stop();
            Theatre theatre =
                    new Theatre(document.live(), audio, status -> queue.window.execute(() -> listener.played(status)));
            Ground ground = renderThread.show(gpu, document.live(), quality, theatre);
            OpenWorld world = new OpenWorld(document, theatre, renderThread, queue::post, queue.window, listener);
            queue.replaceWorld(world);
            // Only now, since the old document may have held this very project's lock.
            world.takeCharge(queue.flushes);
            queue.publish();
            queue.window.execute(() -> {
                listener.opened(ground, saved.orElseGet(() -> CameraRig.overview(ground)));
                then.run();
            });
        });
    }

    public void setQuality(Quality wanted) {
        queue.post(gpu -> {
            quality = wanted;
            queue.world().ifPresent(world -> renderThread.show(gpu, world.document.live(), wanted, world.theatre));
        });
    }

    /** Runs a script line in the open world. {@code then} gets the fields of its reply. A recorded macro repeats it. */
    public void run(ObjectNode line, Consumer<ObjectNode> then) {
        script(runner -> runner.run(line), then, listener::failed);
    }

    @Internal
    public void issue(Request request) {
        edit(request::runIn);
    }

    @Internal
    public void issue(Request request, Consumer<ObjectNode> then) {
        ask(request::runIn, then);
    }

    @Internal
    public void issue(Request request, Consumer<ObjectNode> then, Consumer<Throwable> otherwise) {
        ask(request::runIn, then, otherwise);
    }

    /** For what ends in the background, when a stroke may be under way. It is dropped if another world is opened first. */
    @Internal
    public void issueWhenIdle(Request request, Consumer<ObjectNode> then, Consumer<Throwable> otherwise) {
        queue.post(
                otherwise,
                gpu -> queue.requireWorld().whenIdle(() -> {
                    try {
                        ObjectNode reply = request.runIn(queue.requireWorld().document);
                        queue.publish();
                        queue.window.execute(() -> then.accept(reply));
                    } catch (InputException e) {
                        queue.window.execute(() -> otherwise.accept(e));
                    }
                }));
    }

    /** Works with the open world's runner of scripts, which keeps its game from one call to the next. */
    @Internal
    public <T> void script(Function<ScriptRunner, T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
        queue.ask(
                world -> {
                    if (world.document.isEditing()) {
                        throw new InputException("end the drag first");
                    }
                    return work.apply(world.runner());
                },
                then,
                otherwise);
    }

    /** A macro cannot repeat this; prefer {@link #run}. */
    public void execute(Command command) {
        edit(open -> open.execute(command));
    }

    public void edit(Consumer<Document> work) {
        queue.tell(world -> work.accept(world.document));
    }

    public <T> void ask(Function<Document, T> question, Consumer<T> then) {
        ask(question, then, listener::failed);
    }

    /** Exactly one of {@code then} and {@code otherwise} runs, on the window's thread. */
    public <T> void ask(Function<Document, T> question, Consumer<T> then, Consumer<Throwable> otherwise) {
        queue.ask(world -> question.apply(world.document), then, otherwise);
    }

    /** Works on the game, and on what else the view shows beside the world. */
    public void stage(Consumer<Theatre> work) {
        queue.tell(world -> work.accept(world.theatre));
    }

    public <T> void askStage(Function<Theatre, T> question, Consumer<T> then) {
        askStage(question, then, listener::failed);
    }

    public <T> void askStage(Function<Theatre, T> question, Consumer<T> then, Consumer<Throwable> otherwise) {
        queue.ask(world -> question.apply(world.theatre), then, otherwise);
    }

    /** Goes on in the new folder. */
    public void saveAs(Path folder, Runnable then, Consumer<Throwable> otherwise) {
        issue(HistoryRequests.saveAs(folder), reply -> then.run(), otherwise);
    }

    /** Says that the kinds which plug-ins add have changed. A stroke that is under way ends first. */
    @Internal
    public void followPlugins() {
        queue.tell(OpenWorld::pluginsChanged);
    }

    /** Has validation play the kept recordings too. */
    public void replayTests() {
        queue.tell(world -> world.checker.start(true));
    }

    /** Plays a recording between frames. */
    public void replay(Recording recording, Watcher<Replay> watcher) {
        queue.inBackground((gpu, world) -> new ReplayJob(new Replay(world.theatre.game(), recording)), watcher);
    }

    /** Bakes between frames, so that the user can go on editing. */
    public void bake(Path out, Watcher<Bake.Result> watcher) {
        queue.inBackground((gpu, world) -> Baking.begin(world.document, out, Shard.WHOLE), watcher);
    }

    /** Gives work for another thread, which exports the world as it is now. */
    @Internal
    public void prepareExport(
            Export export, Progress progress, Consumer<Supplier<ObjectNode>> then, Consumer<Throwable> otherwise) {
        ask(open -> Exporting.prepare(open.live(), export, progress), then, otherwise);
    }

    /** Takes pictures of the world as it is now, with a renderer of their own. */
    public void shoot(Quality wanted, Function<Renderer, Shoot> begin, Watcher<List<Path>> watcher) {
        queue.inBackground(
                (gpu, world) -> {
                    LiveWorld copy = world.document.live().snapshot();
                    return begin.apply(new Renderer(gpu, copy, wanted)).closing(copy);
                },
                watcher);
    }

    /** Pictures of a model from all around. */
    @Internal
    public void drawTurntable(String id, Consumer<List<Thumbnails.Thumbnail>> then) {
        queue.post(gpu -> {
            Catalog catalog = queue.requireWorld().document.live().ecology().catalog();
            if (catalog.assetIds().contains(id)) {
                List<Thumbnails.Thumbnail> pictures =
                        Thumbnails.of(catalog.species(id), Turntable.draw(gpu, catalog, catalog.species(id)));
                queue.window.execute(() -> then.accept(pictures));
            }
        });
    }

    /** {@code clip} is a clip's name, or an action. */
    @Internal
    public void previewClip(String character, Action action, double yaw, Consumer<ClipPreview> then) {
        queue.post(gpu -> ClipPreview.draw(
                        gpu, queue.requireWorld().document.live().characters(), character, action, yaw)
                .ifPresent(preview -> queue.window.execute(() -> then.accept(preview))));
    }

    /** Queues the release of everything; closing the render thread then waits for it. */
    @Override
    public void close() {
        renderThread.post(gpu -> {
            renderThread.pause();
            audio.close();
            try {
                queue.world().ifPresent(world -> world.document.live().storeTiles());
            } finally {
                queue.replaceWorld(null);
            }
        });
    }
}
