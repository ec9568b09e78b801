package dev.understory.editor.ui.state;

import dev.understory.editor.tools.Focus;
import dev.understory.runtime.world.Entity;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What is selected. */
public final class SelectionState {
    public final ObjectProperty<Selection> current = new SimpleObjectProperty<>(new Selection.WholeWorld());

    /** The same selection as the layout tools see it, with their point and their sketch. */
    public final ObjectProperty<Focus> focus = new SimpleObjectProperty<>(Focus.NONE);

    private final DocumentModel doc;

    public SelectionState(DocumentModel doc) {
        this.doc = doc;
        current.subscribe(chosen -> {
            String id = chosen instanceof Selection.OfLaid laid ? laid.id() : "";
            focus.set(id.equals(focus.get().id()) ? focus.get() : Focus.on(id, Focus.LAST));
        });
    }

    /** Those of the selection that exist. */
    public List<Entity> entities() {
        return current.get() instanceof Selection.OfEntities chosen ? doc.findEntities(chosen.ids()) : List.of();
    }

    public List<String> entityIds() {
        return entities().stream().map(Entity::id).toList();
    }

    public void selectEntities(List<String> ids) {
        current.set(ids.isEmpty() ? new Selection.WholeWorld() : new Selection.OfEntities(ids));
    }

    public void focusOn(Focus wanted) {
        focus.set(wanted);
        if (!wanted.id().isEmpty()) {
            current.set(new Selection.OfLaid(wanted.id()));
        } else if (current.get() instanceof Selection.OfLaid) {
            current.set(new Selection.WholeWorld());
        }
    }

    /** Keeps the focus on its point, without what a layout tool has sketched. */
    public void dropSketch() {
        focus.set(Focus.on(focus.get().id(), focus.get().knot()));
    }
}
