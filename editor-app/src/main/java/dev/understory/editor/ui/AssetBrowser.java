package dev.understory.editor.ui;

import dev.understory.editor.document.SetValue;
import dev.understory.editor.tools.Thumbnails;
import dev.understory.procedural.ground.Surfaces;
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
import org.jspecify.annotations.Nullable;

/** A row of pictures: of the species, or of the ground's materials. */
final class AssetBrowser extends StackPane {
    private static final double PICTURE_SIDE = 76;

    private final Editor editor;
    private final HBox cards = new HBox();
    private @Nullable Surfaces shown;

    private AssetBrowser(Editor editor) {
        this.editor = editor;
        cards.getStyleClass().add("panel");
        ScrollPane scroller = new ScrollPane(cards);
        scroller.setFitToHeight(true);
        getChildren().add(scroller);
    }

    static AssetBrowser species(Editor editor) {
        AssetBrowser browser = new AssetBrowser(editor);
        editor.models.listen(library -> browser.cards
                .getChildren()
                .setAll(Arrays.stream(Species.values())
                        .map(each -> browser.card(each, library))
                        .toList()));
        return browser;
    }

    static AssetBrowser materials(Editor editor) {
        AssetBrowser browser = new AssetBrowser(editor);
        editor.state.listen(state -> browser.show(state.ecology().surfaces()));
        return browser;
    }

    /** The GL thread has painted the textures by the time that a world is open. */
    private void show(Surfaces surfaces) {
        if (!surfaces.equals(shown)) {
            shown = surfaces;
            cards.getChildren()
                    .setAll(surfaces.materialIds().stream()
                            .map(id -> card(id, surfaces))
                            .toList());
        }
    }

    private Node card(Species each, ModelLibrary library) {
        String tip = each.variants() + " variants. Double-click to add it to the selected growth layer.";
        return card(Names.of(each), Thumbnails.of(each, library), tip, () -> add(each));
    }

    private Node card(String material, Surfaces surfaces) {
        Thumbnails.Thumbnail thumbnail = Thumbnails.of(surfaces.palette(), surfaces.indexOf(material));
        return card(
                material,
                thumbnail,
                "A ground material. Double-click to paint with it. Drop an image here to add your own.",
                () -> editor.paintWith(material));
    }

    private static Node card(String name, Thumbnails.Thumbnail thumbnail, String tip, Runnable use) {
        ImageView picture = new ImageView(Widgets.image(thumbnail.side(), thumbnail.side(), thumbnail.pixels()));
        picture.setFitWidth(PICTURE_SIDE * Math.min(1, thumbnail.aspect()));
        picture.setFitHeight(PICTURE_SIDE / Math.max(1, thumbnail.aspect()));
        StackPane frame = new StackPane(picture);
        frame.getStyleClass().add("thumbnail");
        frame.setMinSize(PICTURE_SIDE + 8, PICTURE_SIDE + 14);
        Label card = new Label(Names.title(name), frame);
        card.setContentDisplay(ContentDisplay.TOP);
        card.setTooltip(new Tooltip(tip));
        card.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                use.run();
            }
        });
        return card;
    }

    private void add(Species each) {
        if (editor.selection.get() instanceof Selection.OfLayer layer) {
            editor.session.execute(
                    new SetValue(layer.biome(), layer.path() + "/species/-", LayerForm.speciesEntry(each)));
        } else {
            editor.warning.send("Select a growth layer in the outliner first; the species is added to that.");
        }
    }
}
