package dev.understory.editor.ui.rules;

import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.RuleState;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.derive.Explanation;
import dev.understory.procedural.text.Names;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Lists each layer's terms at the place that was asked about. */
public final class ExplanationPanel extends StackPane {
    private final DocumentModel doc;
    private final SelectionState selection;
    private final VBox rows =
            new VBox(Widgets.note("Why is nothing growing here? In Growth mode, choose Why? and click the ground."));

    public ExplanationPanel(DocumentModel doc, SelectionState selection, RuleState rules) {
        this.doc = doc;
        this.selection = selection;
        rows.getStyleClass().add("panel");
        rows.setId("explanation");
        getChildren().add(Widgets.scrolling(rows));
        rules.explanation.listen(this::show);
    }

    private void show(Explanation explanation) {
        String biomes =
                explanation.biomes().stream().map(ExplanationPanel::describe).collect(Collectors.joining(", "));
        rows.getChildren()
                .setAll(Widgets.note(
                        biomes + (explanation.layers().isEmpty() ? ". No biome here has a growth layer." : ".")));
        for (Explanation.LayerTerms layer : explanation.layers()) {
            Hyperlink name = new Hyperlink(layer.layer());
            name.setMnemonicParsing(false);
            name.setOnAction(event -> select(layer.layer()));
            FlowPane terms = new FlowPane(6, 3, name);
            layer.terms().forEach(term -> terms.getChildren().add(chip(term)));
            terms.getChildren()
                    .add(new Label(
                            String.format(Locale.ROOT, "= %.0f a hectare: %s", layer.perHectare(), layer.verdict())));
            rows.getChildren().add(terms);
        }
    }

    private static String describe(Explanation.BiomeShare share) {
        String how = share.painted() > share.weight() / 2 ? "painted" : "unpainted";
        return String.format(Locale.ROOT, "%s %.0f%% (%s)", Names.title(share.biome()), 100 * share.weight(), how);
    }

    private static Label chip(Explanation.Term term) {
        Label chip = Widgets.label(String.format(Locale.ROOT, "%s  %.2f", term.term(), term.value()), "term");
        chip.pseudoClassStateChanged(PseudoClass.getPseudoClass("warning"), term.value() < 0.1);
        return chip;
    }

    private void select(String fullName) {
        for (Biome biome : doc.state.latest().orElseThrow().ecology().biomes()) {
            int index =
                    biome.layers().stream().map(GrowthLayer::fullName).toList().indexOf(fullName);
            if (index >= 0) {
                selection.current.set(new Selection.OfLayer(
                        biome.id(), index, biome.layers().get(index).id()));
            }
        }
    }
}
