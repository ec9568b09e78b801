package dev.understory.editor.ui.inspector;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.RuleState;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.SourceName;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.layout.VBox;

/** Gives the inspector its form for a biome or one of its growth layers. */
public record BiomeFormProvider(
        DocumentModel doc,
        SelectionState selection,
        RuleState rules,
        ViewportPane viewport,
        StatusMessages messages,
        Dialogs dialogs)
        implements FormProvider {
    @Override
    public Optional<Form> formFor(Selection selected, DocumentState state) {
        if (!state.ecology().vocabulary().biomes().contains(biomeOf(selected))) {
            return Optional.empty();
        }
        Biome biome = state.ecology().biome(biomeOf(selected));
        JsonForm form = new JsonForm(doc, rules, messages, SourceName.biome(biome.id()));
        Supplier<VBox> build = () -> selected instanceof Selection.OfLayer layer
                        && layer.index() < biome.layers().size()
                ? GrowthLayerForm.build(
                        form,
                        layer,
                        biome.layers().get(layer.index()),
                        state.ecology().catalog())
                : new BiomeForm(doc, selection, viewport, dialogs, form, biome).build(state);
        return Optional.of(new Form(
                List.of(JsonForm.outline(biome, state), WildlifeRows.outline(biome.id(), state)),
                build,
                form::refresh));
    }

    private static String biomeOf(Selection selected) {
        if (selected instanceof Selection.OfLayer layer) {
            return layer.biome();
        }
        return selected instanceof Selection.OfBiome biome ? biome.biome() : "";
    }
}
