package dev.understory.editor.tools.brush;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Document;
import dev.understory.editor.requests.LiveStrokes;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Pointer;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One drag of a brush, as one transaction. The window's thread notes the path, and the GL thread applies whatever has
 * gathered each time that it comes round, so a slow frame delays the stroke but never changes it.
 */
public final class StrokeGesture implements Gesture {
    /** A moving mouse reports more often than this. After a longer silence it has stood still, and only then moved. */
    private static final double SILENCE_SECONDS = 0.06;

    /** A part of the path; no line means that the pointer is off the ground. */
    private record Piece(@Nullable ObjectNode line, PathPoint point) {}

    private final Consumer<Consumer<Document>> editor;
    private final Function<Pointer, ObjectNode> lineAt;
    private final Queue<Piece> gathered = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean isPosted = new AtomicBoolean();
    private final double beganSeconds;
    private Piece last;

    // These belong to the GL thread.
    private final LiveStrokes strokes = new LiveStrokes();
    private boolean isOver;

    /** {@code editor} runs work on the document's thread. {@code lineAt} gives a stroke's line without its path. {@code start} must be on the ground. */
    public StrokeGesture(Consumer<Consumer<Document>> editor, Function<Pointer, ObjectNode> lineAt, Pointer start) {
        this.editor = editor;
        this.lineAt = lineAt;
        beganSeconds = start.seconds();
        last = new Piece(
                lineAt.apply(start), new PathPoint(rounded(start.place().orElseThrow()), 0));
        add(last);
    }

    @Override
    public void update(Pointer pointer) {
        rest(pointer.seconds());
        Optional<WorldPoint> place = pointer.place();
        PathPoint point = new PathPoint(
                place.map(StrokeGesture::rounded).orElse(last.point().place()),
                Math.max(last.point().seconds(), sinceStart(pointer.seconds())));
        add(new Piece(place.isPresent() ? lineAt.apply(pointer) : null, point));
    }

    @Override
    public void rest(double seconds) {
        stayUntil(seconds - SILENCE_SECONDS);
    }

    @Override
    public void end(double seconds) {
        stayUntil(seconds);
        editor.accept(document -> guarded(() -> {
            strokes.commit();
            isOver = true;
        }));
    }

    @Override
    public void cancel() {
        gathered.clear();
        editor.accept(document -> rollBack());
    }

    /** Places and times are kept as short as a recorded macro writes them. */
    private static WorldPoint rounded(WorldPoint place) {
        return new WorldPoint(Math.rint(1000 * place.x()) / 1000, Math.rint(1000 * place.z()) / 1000);
    }

    private double sinceStart(double clockSeconds) {
        return Math.rint(10_000 * (clockSeconds - beganSeconds)) / 10_000;
    }

    private void stayUntil(double clockSeconds) {
        double seconds = sinceStart(clockSeconds);
        if (seconds > last.point().seconds()) {
            add(new Piece(last.line(), new PathPoint(last.point().place(), seconds)));
        }
    }

    private void add(Piece piece) {
        last = piece;
        gathered.add(piece);
        // One task at a time, so that the dabs between two pictures share one wait for the GPU.
        if (!isPosted.getAndSet(true)) {
            editor.accept(document -> {
                isPosted.set(false);
                guarded(() -> applyGathered(document));
            });
        }
    }

    private void applyGathered(Document document) {
        List<PathPoint> points = new ArrayList<>();
        ObjectNode line = null;
        for (Piece piece = gathered.poll(); piece != null; piece = gathered.poll()) {
            if (!Objects.equals(piece.line(), line)) {
                extend(document, line, points);
                points = new ArrayList<>();
                line = piece.line();
            }
            points.add(piece.point());
        }
        extend(document, line, points);
    }

    private void extend(Document document, @Nullable ObjectNode line, List<PathPoint> points) {
        if (line != null) {
            strokes.extend(document, line, points);
        } else if (!points.isEmpty()) {
            strokes.lift();
        }
    }

    /** A stroke that fails is taken back whole, and the rest of its drag is ignored. */
    private void guarded(Runnable work) {
        try {
            if (!isOver) {
                work.run();
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            rollBack();
            throw e;
        }
    }

    private void rollBack() {
        isOver = true;
        strokes.cancel();
    }
}
