package dev.understory.editor.ui.state;

import dev.understory.editor.requests.EntityRequests;
import dev.understory.editor.requests.LayoutRequests;
import dev.understory.editor.tools.Focus;
import dev.understory.editor.tools.Tool;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.way.Way;
import java.util.List;

/** Selecting a thing together with the tool that edits it, and deleting whatever is selected. */
public final class SelectionActions {
    private final DocumentModel doc;
    private final SelectionState selection;
    private final ToolState tools;
    private final MissionState missions;

    public SelectionActions(DocumentModel doc, SelectionState selection, ToolState tools, MissionState missions) {
        this.doc = doc;
        this.selection = selection;
        this.tools = tools;
        this.missions = missions;
    }

    /** Selects something, and takes up the tool that edits it if it is laid out on the ground. */
    public void select(Selection chosen) {
        if (chosen instanceof Selection.OfTasks tasks) {
            missions.open(tasks.mission(), "");
        }
        selection.current.set(chosen);
        if (chosen instanceof Selection.OfLaid laid) {
            Way way = doc.layout().ways().get(laid.id());
            tools.choose(way == null ? "Decal" : Names.title(way.noun()));
        } else if (chosen instanceof Selection.OfEntities && tools.mode() != Tool.Mode.PLACE) {
            tools.choose("Move");
        }
    }

    public void placeWith(String asset) {
        tools.chooseAsset(asset);
        tools.choose("Place");
        selection.current.set(new Selection.OfModel(asset));
    }

    public void paintWith(String material) {
        tools.choose("Material");
        selection.current.set(new Selection.OfSurface(SourceName.material(material)));
    }

    public void deleteFocused() {
        List<String> ids = selection.entityIds();
        Focus focus = selection.focus.get();
        if (!missions.tasks().isEmpty()) {
            missions.deleteTasks();
        } else if (!ids.isEmpty()) {
            doc.remove(EntityRequests.delete(ids));
        } else if (doc.layout().has(focus.id())) {
            doc.session.issue(LayoutRequests.deletePoint(focus.id(), doc.layout(), focus::knotIn));
        }
    }
}
