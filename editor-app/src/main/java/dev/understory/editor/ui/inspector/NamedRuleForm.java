package dev.understory.editor.ui.inspector;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.SourceName;
import java.util.Optional;
import javafx.scene.layout.VBox;

/** The inspector's form for a named rule. */
public record NamedRuleForm(DocumentModel doc) implements FormProvider {
    @Override
    public Optional<Form> formFor(Selection selected, DocumentState state) {
        return selected instanceof Selection.OfRule rule
                ? Optional.of(Form.rebuilt(state, () -> build(rule.name(), state)))
                : Optional.empty();
    }

    private VBox build(String name, DocumentState state) {
        return new VBox(
                Widgets.heading("Rule " + name, JsonForm.removal(doc, SourceName.rule(name), state)),
                Widgets.note("Any other rule can use it by name. Edit it in the Rule tab below the viewport."));
    }
}
