package dev.understory.editor.ui;

import dev.understory.editor.document.AddModel;
import dev.understory.editor.document.EntityJson;
import dev.understory.editor.document.NameKind;
import dev.understory.editor.document.SetValue;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.Thumbnails;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.library.Species;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.asset.ModelLibrary;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** A row of pictures: of the species, of what can be placed, or of the ground's materials. */
final class AssetBrowser extends StackPane {
    private static final double PICTURE_SIDE = 76;

    /** What a dragged card carries. The Place tool knows which asset it is. */
    static final DataFormat ASSET = new DataFormat("application/x-understory-asset");

    private static final Map<String, String> ICONS = Map.of(
            "light",
            "mdi2l-lightbulb-on-outline",
            "emitter",
            "mdi2f-fire",
            "marker",
            "mdi2f-flag-outline",
            "trigger",
            "mdi2c-cube-outline",
            "npc",
            "mdi2a-account",
            "respawn",
            "mdi2m-map-marker-radius-outline");

    private final Editor editor;
    private final HBox cards = new HBox();
    private @Nullable Object shown;

    private AssetBrowser(Editor editor) {
        this.editor = editor;
        cards.getStyleClass().add("panel");
        ScrollPane scroller = new ScrollPane(cards);
        scroller.setFitToHeight(true);
        cards.setMinWidth(USE_PREF_SIZE);
        getChildren().add(scroller);
    }

    static AssetBrowser species(Editor editor) {
        AssetBrowser browser = new AssetBrowser(editor);
        browser.follow(state -> state.ecology().catalog().all().stream()
                .filter(each -> each.origin() != Species.Origin.KIT)
                .map(each -> browser.card(each, state.models())));
        return browser;
    }

    /** The world's own models come first. */
    static AssetBrowser objects(Editor editor) {
        AssetBrowser browser = new AssetBrowser(editor);
        browser.follow(state -> {
            Function<Species.Origin, Stream<Node>> models = origin -> state.ecology().catalog().all().stream()
                    .filter(each -> each.origin() == origin)
                    .map(each -> browser.placeable(each.id(), picture(Thumbnails.of(each, state.models()))));
            Stream<Node> others =
                    EntityJson.OTHER_KINDS.stream().map(kind -> browser.placeable(kind, new FontIcon(ICONS.get(kind))));
            return Stream.of(models.apply(Species.Origin.IMPORTED), models.apply(Species.Origin.KIT), others)
                    .flatMap(Function.identity());
        });
        return browser;
    }

    private void follow(Function<DocumentState, Stream<Node>> maker) {
        editor.state.listenOnceShown(this, state -> {
            if (!state.ecology().catalog().equals(shown)) {
                shown = state.ecology().catalog();
                cards.getChildren().setAll(maker.apply(state).toList());
            }
        });
    }

    private Node placeable(String asset, Node picture) {
        return offering(card(asset, picture, "Drag it into the view, or click it and then the view.", () -> {}), asset);
    }

    private Label offering(Label card, String asset) {
        Runnable choose = () -> {
            editor.tools.asset.set(asset);
            editor.tools.choose("Place");
        };
        card.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (!(editor.selection.get() instanceof Selection.OfLayer)) {
                choose.run();
            }
        });
        card.setOnDragDetected(event -> {
            choose.run();
            card.startDragAndDrop(TransferMode.COPY).setContent(Map.of(ASSET, asset));
        });
        editor.tools.asset.subscribe(
                chosen -> card.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), asset.equals(chosen)));
        if (editor.state
                .latest()
                .filter(state -> state.ecology().sources().models().containsKey(asset))
                .isPresent()) {
            card.setContextMenu(new ContextMenu(Widgets.item(
                    "Remove from the World", () -> editor.remove(NameKind.MODEL, asset, new AddModel.Remove(asset)))));
        }
        return card;
    }

    static AssetBrowser materials(Editor editor) {
        AssetBrowser browser = new AssetBrowser(editor);
        editor.state.listenOnceShown(
                browser, state -> browser.show(state.ecology().surfaces()));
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
        String tip = each.variants()
                + " variants. Double-click to add it to the selected growth layer, or drag one into the view.";
        return offering(card(each.id(), picture(Thumbnails.of(each, library)), tip, () -> add(each)), each.id());
    }

    private Node card(String material, Surfaces surfaces) {
        Thumbnails.Thumbnail thumbnail = Thumbnails.of(surfaces.palette(), surfaces.indexOf(material));
        return card(
                material,
                picture(thumbnail),
                "A ground material. Double-click to paint with it. Drop an image here to add your own.",
                () -> editor.paintWith(material));
    }

    private static Node picture(Thumbnails.Thumbnail thumbnail) {
        ImageView picture = new ImageView(Widgets.image(thumbnail.side(), thumbnail.side(), thumbnail.pixels()));
        picture.setFitWidth(PICTURE_SIDE * Math.min(1, thumbnail.aspect()));
        picture.setFitHeight(PICTURE_SIDE / Math.max(1, thumbnail.aspect()));
        return picture;
    }

    private static Label card(String name, Node picture, String tip, Runnable use) {
        StackPane frame = new StackPane(picture);
        frame.getStyleClass().add("thumbnail");
        frame.setMinSize(PICTURE_SIDE + 8, PICTURE_SIDE + 14);
        Label card = new Label(Names.title(name), frame);
        card.setContentDisplay(ContentDisplay.TOP);
        card.getStyleClass().add("asset-card");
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
