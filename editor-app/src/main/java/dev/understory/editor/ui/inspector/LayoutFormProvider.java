package dev.understory.editor.ui.inspector;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionActions;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.way.Way;
import java.util.List;
import java.util.Optional;

/** Gives the inspector its form for a road, a river, a lake or a placed decal. */
public record LayoutFormProvider(
        DocumentModel doc,
        SelectionState selection,
        ViewState view,
        StatusMessages messages,
        SelectionActions selectionActions)
        implements FormProvider {
    @Override
    public Optional<Form> formFor(Selection selected, DocumentState state) {
        if (selected instanceof Selection.OfLaid laid && state.design().layout().has(laid.id())) {
            LayoutForm form = new LayoutForm(doc, selection, view, messages, selectionActions, laid.id());
            Optional<String> noun = Optional.ofNullable(
                            state.design().layout().ways().get(laid.id()))
                    .map(Way::noun);
            Object outline = List.of(noun, state.ecology().sources().ids(SourceName.Kind.STYLE));
            return Optional.of(new Form(outline, () -> form.build(state), form::refresh));
        }
        return Optional.empty();
    }
}
