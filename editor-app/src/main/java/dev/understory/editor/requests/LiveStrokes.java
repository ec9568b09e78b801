package dev.understory.editor.requests;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.LiveStroke;
import dev.understory.editor.document.Transaction;
import dev.understory.editor.operations.ParsedLine;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.PathPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stroke operations of one drag, done as their paths arrive, in one transaction. It belongs to the document's thread. */
public final class LiveStrokes {
    private record Open(ObjectNode line, LiveStroke stroke, List<PathPoint> path) {}

    private @Nullable Transaction transaction;
    private @Nullable Open open;

    /** Goes on along some points. A line that differs from the last begins another stroke. It lacks only its path. */
    public void extend(Document document, ObjectNode line, List<PathPoint> points) {
        if (open == null || !open.line.equals(line)) {
            lift();
            Brush brush =
                    ParsedLine.of(StrokeLines.along(line, points.subList(0, 1))).brushIn(document.live());
            transaction = transaction == null ? document.begin(brush.effect().label()) : transaction;
            open = new Open(
                    line, new LiveStroke(transaction, brush, points.get(0).place()), new ArrayList<>());
        }
        open.path.addAll(points);
        open.stroke.extend(points);
    }

    /** Ends the stroke that is under way. */
    public void lift() {
        if (open != null) {
            open.stroke.finish();
            Objects.requireNonNull(transaction).note(StrokeLines.along(open.line, open.path));
            open = null;
        }
    }

    public void commit() {
        lift();
        Optional.ofNullable(transaction).ifPresent(Transaction::commit);
    }

    public void cancel() {
        Optional.ofNullable(transaction).ifPresent(Transaction::close);
    }
}
