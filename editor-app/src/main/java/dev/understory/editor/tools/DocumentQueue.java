package dev.understory.editor.tools;

import dev.understory.procedural.export.SlowWork;
import dev.understory.runtime.device.GpuMemoryException;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.io.InputException;
import dev.understory.viewport.loop.RenderThread;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs work on the GL thread, and tells the window how it went and what the document is then like. */
final class DocumentQueue {
    final FlushQueue flushes = new FlushQueue();
    /** An edit is acknowledged by what the window is told next, so that waits for the journal. */
    final Executor window;

    private final RenderThread renderThread;
    private final Session.Listener listener;
    // These belong to the GL thread.
    private @Nullable OpenWorld world;
    private @Nullable DocumentState published;

    DocumentQueue(RenderThread renderThread, Executor window, Session.Listener listener) {
        this.renderThread = renderThread;
        this.window = work -> flushes.afterFlushes(() -> window.execute(work));
        this.listener = listener;
    }

    Optional<OpenWorld> world() {
        return Optional.ofNullable(world);
    }

    OpenWorld requireWorld() {
        return world().orElseThrow(() -> new InputException("no world is open"));
    }

    /** Closes the one that was open. */
    void replaceWorld(@Nullable OpenWorld fresh) {
        OpenWorld old = world;
        world = fresh;
        flushes.await();
        Optional.ofNullable(old).ifPresent(OpenWorld::close);
    }

    /** With no world open, it does nothing. */
    void tell(Consumer<OpenWorld> work) {
        post(gpu -> world().ifPresent(work));
    }

    /** Exactly one of {@code then} and {@code otherwise} runs, on the window's thread. */
    <T> void ask(Function<OpenWorld, T> question, Consumer<T> then, Consumer<Throwable> otherwise) {
        post(otherwise, gpu -> {
            T answer = question.apply(requireWorld());
            publish();
            window.execute(() -> then.accept(answer));
        });
    }

    /** Runs slow work in slices between frames, so that the user can go on editing. */
    <T> void inBackground(BiFunction<Gpu, OpenWorld, SlowWork<T>> begin, Watcher<T> watcher) {
        post(
                watcher::failed,
                gpu -> new SlicedJob<>(begin.apply(gpu, requireWorld()), renderThread, window, watcher).queue());
    }

    void post(Consumer<Gpu> work) {
        post(listener::failed, work);
    }

    void post(Consumer<Throwable> otherwise, Consumer<Gpu> work) {
        renderThread.post(gpu -> {
            try {
                work.accept(gpu);
                world().ifPresent(OpenWorld::catchUp);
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

    void publish() {
        if (world == null) {
            return;
        }
        world.checker.follow();
        DocumentState state = DocumentState.of(world.document);
        if (!state.equals(published)) {
            published = state;
            window.execute(() -> listener.changed(state));
        }
    }
}
