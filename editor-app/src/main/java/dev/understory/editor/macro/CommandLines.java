package dev.understory.editor.macro;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Command;
import dev.understory.editor.document.LayerEdits;
import dev.understory.editor.document.LayoutEdits;
import dev.understory.editor.document.PlantEdits;
import dev.understory.editor.document.Rename;
import dev.understory.editor.document.Scripted;
import dev.understory.editor.document.SetValue;
import dev.understory.editor.operations.Operations;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.world.WorldPoint;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The script lines of the commands whose results do not tell what was done: they move paint, read files, or name a plant. */
final class CommandLines {
    /** A plant's own place finds that plant. */
    private static final double EXACTLY_METRES = 0.001;

    private CommandLines() {}

    static Optional<ObjectNode> of(Command command) {
        return Optional.ofNullable(lineOf(command));
    }

    private static @Nullable ObjectNode lineOf(Command command) {
        if (command instanceof Scripted scripted) {
            return scripted.line();
        }
        if (command instanceof SetValue set) {
            ObjectNode line = Operations.line("set")
                    .put(Names.of(set.name().kind()), set.name().id())
                    .put("path", set.path());
            return set.value() == null ? line.put("remove", true) : line.set("value", set.value());
        }
        if (command instanceof Rename rename) {
            return renaming(rename.id(), rename.newId()).put("kind", Names.of(rename.kind()));
        }
        if (command instanceof LayoutEdits.Rename rename) {
            return renaming(rename.id(), rename.newId());
        }
        if (command instanceof LayerEdits.Move move) {
            return layer("move", move.id()).put("index", move.index());
        }
        if (command instanceof LayerEdits.Remove remove) {
            return layer("remove", remove.id());
        }
        if (command instanceof LayerEdits.MergeDown merge) {
            return layer("merge_down", merge.id());
        }
        if (command instanceof PlantEdits.Delete delete) {
            return at("delete", delete.plant().place()).put("within", EXACTLY_METRES);
        }
        if (command instanceof PlantEdits.Pin pin) {
            return at("pin", pin.plant().place()).put("within", EXACTLY_METRES);
        }
        return command instanceof PlantEdits.Restore restore
                ? at("restore", restore.centre()).put("radius", restore.radiusMetres())
                : null;
    }

    private static ObjectNode renaming(String id, String newId) {
        return Operations.line("rename").put("id", id).put("to", newId);
    }

    private static ObjectNode layer(String action, String id) {
        return Operations.line("layer").put("action", action).put("id", id);
    }

    private static ObjectNode at(String operation, WorldPoint place) {
        return Operations.line(operation).set("at", StrokeLines.point(place));
    }
}
