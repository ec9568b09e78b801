package dev.understory.editor.ui;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.RuleAddress;
import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.GrowthLayer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Shows the form for the selection. It is rebuilt only when its rows change, so a slider survives its own edits. */
final class Inspector extends StackPane {
    private final Editor editor;
    private final Dialogs dialogs;
    private final ScrollPane scroller = Widgets.scrolling(new VBox());
    private Consumer<DocumentState> refresh = state -> {};
    private List<Object> shownOutline = List.of();

    Inspector(Editor editor, Dialogs dialogs) {
        this.editor = editor;
        this.dialogs = dialogs;
        getChildren().add(scroller);
        editor.state.listen(this::show);
        editor.selection.addListener((property, before, selection) -> editor.state
                .latest()
                .ifPresent(state -> {
                    show(state);
                    follow(selection, state.ecology());
                }));
    }

    /** Points the rule editor and the brushes at what was selected. */
    private void follow(Selection selection, Ecology ecology) {
        if (selection instanceof Selection.OfLayer layer) {
            GrowthLayer chosen = ecology.biome(layer.biome()).layers().get(layer.index());
            editor.rule.set(LayerForm.densityAddress(layer, chosen));
            editor.tools.growthLayer.set(chosen.fullName());
        } else if (selection instanceof Selection.OfBiome biome) {
            editor.tools.biome.set(biome.biome());
        } else if (selection instanceof Selection.OfRule rule) {
            editor.rule.set(new RuleAddress.Named(rule.name()));
        }
    }

    private void show(DocumentState state) {
        Selection selection = editor.selection.get();
        Optional<Biome> biome = state.ecology().biomes().stream()
                .filter(each -> each.id().equals(biomeOf(selection)))
                .findFirst();
        List<Object> outline = List.of(
                selection,
                state.project().folder(),
                biome.<Object>map(each -> JsonForm.outline(each, state)).orElse(state));
        if (!outline.equals(shownOutline)) {
            shownOutline = outline;
            VBox rows = build(selection, biome, state);
            rows.getStyleClass().add("panel");
            scroller.setContent(rows);
        }
        refresh.accept(state);
    }

    private static String biomeOf(Selection selection) {
        if (selection instanceof Selection.OfLayer layer) {
            return layer.biome();
        }
        return selection instanceof Selection.OfBiome biome ? biome.biome() : "";
    }

    private VBox build(Selection selection, Optional<Biome> biome, DocumentState state) {
        refresh = latest -> {};
        if (biome.isPresent()) {
            JsonForm form = new JsonForm(editor, biome.get().id());
            refresh = form::refresh;
            return selection instanceof Selection.OfLayer layer
                            && layer.index() < biome.get().layers().size()
                    ? LayerForm.build(form, layer, biome.get().layers().get(layer.index()))
                    : new BiomeForm(editor, dialogs, form, biome.get()).build(state);
        }
        if (selection instanceof Selection.OfRule rule) {
            return SimpleForms.rule(editor, rule.name(), state);
        }
        if (selection instanceof Selection.OfPin pin
                && state.design().overrides().pins().containsKey(pin.id())) {
            return SimpleForms.pin(editor, pin.id(), state);
        }
        return SimpleForms.world(editor, state);
    }
}
