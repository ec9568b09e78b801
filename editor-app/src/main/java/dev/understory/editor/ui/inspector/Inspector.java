package dev.understory.editor.ui.inspector;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.RuleAddress;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.RuleState;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.biome.SourceName;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Shows the form for the selection. It is rebuilt only when its rows change, so a slider survives its own edits. */
public final class Inspector extends StackPane {
    private final DocumentModel doc;
    private final SelectionState selection;
    private final ToolState tools;
    private final RuleState rules;
    private final List<FormProvider> providers;
    private final ScrollPane scroller = Widgets.scrolling(new VBox());
    private Consumer<DocumentState> refresh = state -> {};
    private List<Object> shownOutline = List.of();

    /** The first of the providers that has a form for the selection gives it. */
    public Inspector(
            DocumentModel doc,
            SelectionState selection,
            ToolState tools,
            RuleState rules,
            List<FormProvider> providers) {
        this.doc = doc;
        this.selection = selection;
        this.tools = tools;
        this.rules = rules;
        this.providers = providers;
        getChildren().add(scroller);
        doc.state.listen(this::show);
        selection.focus.subscribe(() -> doc.state.latest().ifPresent(this::show));
        selection.current.addListener((property, before, selected) -> doc.state
                .latest()
                .ifPresent(state -> {
                    show(state);
                    follow(selected, state.ecology());
                }));
    }

    /** Points the rule editor and the brushes at what was selected. */
    private void follow(Selection selected, Ecology ecology) {
        if (selected instanceof Selection.OfLayer layer) {
            GrowthLayer chosen = ecology.biome(layer.biome()).layers().get(layer.index());
            rules.edited.set(GrowthLayerForm.densityAddress(layer, chosen));
            tools.growthLayer.set(chosen.fullName());
        } else if (selected instanceof Selection.OfBiome biome) {
            tools.biome.set(biome.biome());
        } else if (selected instanceof Selection.OfRule rule) {
            rules.edited.set(new RuleAddress.Named(rule.name()));
        } else if (selected instanceof Selection.OfSurface surface
                && surface.name().kind() == SourceName.Kind.MATERIAL) {
            tools.material.set(surface.name().id());
            if (ecology.surfaces().grassIds().contains(surface.name().id())) {
                tools.grass.set(surface.name().id());
            }
        }
    }

    private void show(DocumentState state) {
        FormProvider.Form form = formFor(selection.current.get(), state);
        List<Object> outline = List.of(selection.current.get(), state.project().folder(), form.outline());
        if (!outline.equals(shownOutline)) {
            shownOutline = outline;
            refresh = form.refresh();
            VBox rows = form.build().get();
            rows.getStyleClass().add("panel");
            scroller.setContent(rows);
        }
        refresh.accept(state);
    }

    private FormProvider.Form formFor(Selection selected, DocumentState state) {
        return providers.stream()
                .flatMap(provider -> provider.formFor(selected, state).stream())
                .findFirst()
                .orElseGet(() -> FormProvider.Form.rebuilt(state, () -> new WorldForm(doc).build(state)));
    }
}
