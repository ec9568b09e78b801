package dev.understory.editor.ui.inspector;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.RuleState;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.procedural.biome.SourceName;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.Optional;

/** Gives the inspector its form for a material, a style, an emitter or a character. */
public record SurfaceFormProvider(
        DocumentModel doc,
        SelectionState selection,
        RuleState rules,
        ViewportPane viewport,
        StatusMessages messages,
        Dialogs dialogs)
        implements FormProvider {
    @Override
    public Optional<Form> formFor(Selection selected, DocumentState state) {
        if (selected instanceof Selection.OfSurface surface
                && state.ecology().sources().all().containsKey(surface.name())) {
            JsonForm form = new JsonForm(doc, rules, messages, surface.name());
            if (surface.name().kind() == SourceName.Kind.CHARACTER) {
                return Optional.of(CharacterForm.of(doc, form, surface.name(), state));
            }
            return Optional.of(new Form(
                    SurfaceForm.outline(surface.name(), state),
                    () -> new SurfaceForm(doc, selection, viewport, messages, dialogs, form, surface.name())
                            .build(state),
                    form::refresh));
        }
        return Optional.empty();
    }
}
