package dev.understory.editor.ui;

import dev.understory.editor.document.SetValue;
import dev.understory.editor.tools.Thumbnails;
import dev.understory.procedural.library.Species;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.asset.ModelLibrary;
import java.util.Arrays;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** The species with their pictures. A double click adds one to the selected growth layer. */
final class AssetBrowser extends StackPane {
    private static final double PICTURE_SIDE = 76;

    private final Editor editor;

    AssetBrowser(Editor editor) {
        this.editor = editor;
        HBox cards = new HBox();
        cards.getStyleClass().add("panel");
        ScrollPane scroller = new ScrollPane(cards);
        scroller.setFitToHeight(true);
        getChildren().add(scroller);
        editor.models.listen(library -> cards.getChildren()
                .setAll(Arrays.stream(Species.values())
                        .map(species -> card(species, library))
                        .toList()));
    }

    private Node card(Species species, ModelLibrary library) {
        Thumbnails.Thumbnail thumbnail = Thumbnails.of(species, library);
        ImageView picture = new ImageView(Widgets.image(thumbnail.side(), thumbnail.side(), thumbnail.pixels()));
        picture.setFitWidth(PICTURE_SIDE * Math.min(1, thumbnail.aspect()));
        picture.setFitHeight(PICTURE_SIDE / Math.max(1, thumbnail.aspect()));
        StackPane frame = new StackPane(picture);
        frame.getStyleClass().add("thumbnail");
        frame.setMinSize(PICTURE_SIDE + 8, PICTURE_SIDE + 14);
        Label card = new Label(Names.title(Names.of(species)), frame);
        card.setContentDisplay(ContentDisplay.TOP);
        card.setTooltip(
                new Tooltip(species.variants() + " variants. Double-click to add it to the selected growth layer."));
        card.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                add(species);
            }
        });
        return card;
    }

    private void add(Species species) {
        if (editor.selection.get() instanceof Selection.OfLayer layer) {
            editor.session.execute(
                    new SetValue(layer.biome(), layer.path() + "/species/-", LayerForm.speciesEntry(species)));
        } else {
            editor.warning.send("Select a growth layer in the outliner first; the species is added to that.");
        }
    }
}
