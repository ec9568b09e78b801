package dev.understory.editor.ui.outliner;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.EntityEdits;
import dev.understory.editor.document.EntityJson;
import dev.understory.editor.requests.EntityRequests;
import dev.understory.editor.tools.Moves;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.view.ViewportInput;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Footing;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Copying, pasting, duplicating and grouping the selected entities. */
public record EntityActions(DocumentModel doc, SelectionState selection, StatusMessages messages, ViewportInput input) {
    /** As JSON, so that it can be pasted into another world, or read. */
    public void copy() {
        List<Entity> selected = selection.entities();
        if (!selected.isEmpty()) {
            ObjectNode json = Json.object();
            json.putArray("entities")
                    .addAll(selected.stream().map(EntityJson::of).toList());
            ClipboardContent content = new ClipboardContent();
            content.putString(Json.pretty(json));
            Clipboard.getSystemClipboard().setContent(content);
            messages.news.send("Copied " + selected.size() + (selected.size() == 1 ? " entity." : " entities."));
        }
    }

    /** Under the pointer, or else where the originals stood. */
    public void paste() {
        try {
            String text =
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
            List<Entity> copied = text.contains("\"entities\"")
                    ? new Fields(Json.parse(text))
                            .objects("entities").stream()
                                    .map(fields -> EntityJson.read("copy", fields))
                                    .toList()
                    : List.of();
            if (copied.isEmpty()) {
                throw new InputException("the clipboard holds no entities");
            }
            WorldPoint first = copied.get(0).place();
            add(
                    "Paste",
                    copied,
                    input.hover
                            .latest()
                            .flatMap(Function.identity())
                            .map(point -> new Vector3d(point.x - first.x(), 0, point.z - first.z()))
                            .orElseGet(Vector3d::new));
        } catch (InputException e) {
            messages.failed(e);
        }
    }

    /** Beside the originals, so that it shows. */
    public void duplicate() {
        add("Duplicate", selection.entities(), new Vector3d(2, 0, 2));
    }

    private void add(String verb, List<Entity> originals, Vector3dc offset) {
        doc.session.ask(
                document -> {
                    // A lone piece does not take its building's anchor to another place.
                    List<Entity> loose = originals.size() == 1
                                    && offset.length() > 4
                                    && originals.get(0).pose().footing().anchor() != null
                            ? List.of(originals
                                    .get(0)
                                    .with(originals
                                            .get(0)
                                            .pose()
                                            .with(Footing.above(
                                                    originals.get(0).place(),
                                                    originals
                                                            .get(0)
                                                            .pose()
                                                            .footing()
                                                            .heightMetres()))))
                            : originals;
                    List<Entity> copies = EntityEdits.copies(document.live().design(), new Moves(loose).by(offset));
                    EntityRequests.put(verb, copies).runIn(document);
                    return copies.stream().map(Entity::id).toList();
                },
                selection::selectEntities);
    }

    public void group() {
        List<Entity> selected = selection.entities();
        if (selected.size() < 2) {
            messages.warning.send("Select two or more entities to group.");
            return;
        }
        Set<String> taken = doc.entities().all().map(Entity::group).collect(Collectors.toSet());
        doc.session.issue(EntityRequests.group(
                selection.entityIds(),
                EntityEdits.freshId(taken::contains, "group", selected.get(0).place())));
    }

    public void ungroup() {
        doc.session.issue(EntityRequests.group(selection.entityIds(), ""));
    }
}
