package dev.understory.editor.tools;

import dev.understory.editor.checks.Problem;
import dev.understory.editor.checks.Subject;
import dev.understory.editor.checks.Validation;
import dev.understory.editor.document.Document;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.mission.Campaign;
import dev.understory.runtime.cast.PlaySetup;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.world.Entity;
import dev.understory.viewport.loop.RenderThread;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Validates a document on a thread of its own, a moment after each edit. Its methods are for the GL thread. */
final class Checker implements AutoCloseable {
    private static final long PAUSE_MILLIS = 700;

    /** The view goes first, for up to this long. */
    private static final long LONGEST_PAUSE_MILLIS = 20_000;

    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread own = new Thread(work, "checker");
        own.setDaemon(true);
        return own;
    });

    private final Document document;
    private final RemoteWorld world;
    private final RenderThread renderThread;
    private final Consumer<Verdict> listener;
    private final Consumer<Throwable> otherwise;
    private Future<?> running = CompletableFuture.completedFuture(true);
    private List<Object> checked = List.of();

    // These belong to its own thread.
    private final Map<Validation, List<Problem>> found = new EnumMap<>(Validation.class);
    private @Nullable Game game;

    Checker(Document document, RenderThread renderThread, Consumer<Verdict> listener, Consumer<Throwable> otherwise) {
        this.document = document;
        this.renderThread = renderThread;
        this.listener = listener;
        this.otherwise = otherwise;
        world = new RemoteWorld(document.live(), renderThread);
    }

    /** Checks again if the document has changed. */
    void follow() {
        List<Object> now = List.of(document.revision(), document.problems());
        if (document.isEditing()) {
            running.cancel(true);
            checked = List.of();
        } else if (!now.equals(checked)) {
            checked = now;
            start(false);
        }
    }

    void start(boolean replays) {
        running.cancel(true);
        Design design = document.live().design();
        List<String> files = document.problems();
        running = thread.submit(() -> check(design, files, replays));
    }

    private void check(Design design, List<String> files, boolean replays) {
        try {
            Subject subject = new Subject(
                    design,
                    files,
                    () -> Objects.requireNonNull(game),
                    () -> world.wayFaults(design.layout().joinsWays()));
            boolean isPlayed = !design.campaign().withSetup(PlaySetup.USUAL).equals(Campaign.NONE)
                    || !design.layout().ways().isEmpty()
                    || Validation.registry().entries().stream()
                            .anyMatch(entry -> !entry.provider().isBuiltIn())
                    || design.entities().all().anyMatch(entity -> entity.has(Entity.Respawn.class));
            found.keySet().removeIf(group -> !isPlayed || group == Validation.REPLAYS);
            tell(Validation.DATA, subject, isPlayed);
            if (isPlayed) {
                Thread.sleep(replays ? 0 : PAUSE_MILLIS);
                renderThread.awaitRest(replays ? 0 : LONGEST_PAUSE_MILLIS);
                world.refresh();
                game = Objects.requireNonNullElseGet(
                        game, () -> new Game(world, design.climate().environment(), List.of()));
                game.sync(
                        design.climate().environment(),
                        design.campaign().missions().values());
                tell(Validation.GROUND, subject, replays);
            }
            if (replays && isPlayed) {
                tell(Validation.REPLAYS, subject, false);
            }
        } catch (InterruptedException | CancellationException outdated) {
            // A newer check is on its way.
        } catch (RuntimeException e) {
            otherwise.accept(e);
        }
    }

    private void tell(Validation group, Subject subject, boolean hasMore) {
        found.put(group, group.run(subject));
        listener.accept(new Verdict(
                Validation.sorted(found.values().stream().flatMap(List::stream)),
                hasMore,
                found.containsKey(Validation.REPLAYS)));
    }

    @Override
    public void close() {
        world.close();
        thread.shutdownNow();
    }
}
