package dev.understory.editor.ui.inspector;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionActions;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.runtime.world.Entity;
import java.util.List;
import java.util.Optional;

/** Gives the inspector its form for entities. */
public record EntityFormProvider(
        DocumentModel doc,
        SelectionState selection,
        ViewState view,
        StatusMessages messages,
        SelectionActions selectionActions)
        implements FormProvider {
    @Override
    public Optional<Form> formFor(Selection selected, DocumentState state) {
        List<Entity> entities = selection.entities();
        if (entities.isEmpty()) {
            return Optional.empty();
        }
        EntityForm form = new EntityForm(doc, selection, view, messages, selectionActions, selection.entityIds());
        Object outline = List.of(entities.size(), EntityForm.outline(entities, state));
        return Optional.of(new Form(outline, form::build, form::refresh));
    }
}
