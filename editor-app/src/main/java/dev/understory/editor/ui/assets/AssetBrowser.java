package dev.understory.editor.ui.assets;

import dev.understory.editor.document.EntityJson;
import dev.understory.editor.requests.EntityRequests;
import dev.understory.editor.requests.SourceRequests;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.Thumbnails;
import dev.understory.editor.ui.inspector.GrowthLayerForm;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionActions;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.library.Species;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.kind.Registry;
import java.util.List;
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
public final class AssetBrowser extends StackPane {
    private static final double PICTURE_SIDE = 76;

    /** What a dragged card carries. The Place tool knows which asset it is. */
    public static final DataFormat ASSET = new DataFormat("application/x-understory-asset");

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

    private final DocumentModel doc;
    private final SelectionState selection;
    private final ToolState tools;
    private final StatusMessages messages;
    private final SelectionActions selectionActions;
    private final HBox cards = new HBox();
    private @Nullable Object shown;

    private AssetBrowser(
            DocumentModel doc,
            SelectionState selection,
            ToolState tools,
            StatusMessages messages,
            SelectionActions selectionActions) {
        this.doc = doc;
        this.selection = selection;
        this.tools = tools;
        this.messages = messages;
        this.selectionActions = selectionActions;
        cards.getStyleClass().add("panel");
        ScrollPane scroller = new ScrollPane(cards);
        scroller.setFitToHeight(true);
        cards.setMinWidth(USE_PREF_SIZE);
        getChildren().add(scroller);
    }

    public static AssetBrowser species(
            DocumentModel doc,
            SelectionState selection,
            ToolState tools,
            StatusMessages messages,
            SelectionActions selectionActions) {
        AssetBrowser browser = new AssetBrowser(doc, selection, tools, messages, selectionActions);
        browser.follow(state -> state.ecology().catalog().all().stream()
                .filter(each -> each.origin() != Species.Origin.KIT)
                .map(each -> browser.card(each, state.models())));
        return browser;
    }

    /** The world's own models come first. */
    public static AssetBrowser objects(
            DocumentModel doc,
            SelectionState selection,
            ToolState tools,
            StatusMessages messages,
            SelectionActions selectionActions) {
        AssetBrowser browser = new AssetBrowser(doc, selection, tools, messages, selectionActions);
        browser.follow(state -> {
            Function<Species.Origin, Stream<Node>> models = origin -> state.ecology().catalog().all().stream()
                    .filter(each -> each.origin() == origin)
                    .map(each -> browser.placeable(each.id(), picture(Thumbnails.of(each, state.models()))));
            Stream<Node> others = EntityJson.placeable().stream()
                    .map(kind ->
                            browser.placeable(kind, new FontIcon(ICONS.getOrDefault(kind, "mdi2p-puzzle-outline"))));
            return Stream.of(models.apply(Species.Origin.IMPORTED), models.apply(Species.Origin.KIT), others)
                    .flatMap(Function.identity());
        });
        return browser;
    }

    private void follow(Function<DocumentState, Stream<Node>> maker) {
        doc.state.listenOnceShown(this, state -> {
            List<Object> wanted = List.of(state.ecology().catalog(), Registry.revision());
            if (!wanted.equals(shown)) {
                shown = wanted;
                cards.getChildren().setAll(maker.apply(state).toList());
            }
        });
    }

    private Node placeable(String asset, Node picture) {
        return offering(card(asset, picture, "Drag it into the view, or click it and then the view.", () -> {}), asset);
    }

    private Label offering(Label card, String asset) {
        Runnable choose = () -> {
            tools.asset.set(asset);
            tools.choose("Place");
        };
        card.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (!(selection.current.get() instanceof Selection.OfLayer)) {
                choose.run();
            }
        });
        card.setOnDragDetected(event -> {
            choose.run();
            card.startDragAndDrop(TransferMode.COPY).setContent(Map.of(ASSET, asset));
        });
        tools.asset.subscribe(
                chosen -> card.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), asset.equals(chosen)));
        if (doc.state
                .latest()
                .filter(state -> state.ecology().sources().models().containsKey(asset))
                .isPresent()) {
            card.setContextMenu(new ContextMenu(
                    Widgets.item("Remove from the World", () -> doc.remove(EntityRequests.removeModel(asset)))));
        }
        return card;
    }

    public static AssetBrowser materials(
            DocumentModel doc,
            SelectionState selection,
            ToolState tools,
            StatusMessages messages,
            SelectionActions selectionActions) {
        AssetBrowser browser = new AssetBrowser(doc, selection, tools, messages, selectionActions);
        doc.state.listenOnceShown(browser, state -> browser.show(state.ecology().surfaces()));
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
                () -> selectionActions.paintWith(material));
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
        if (selection.current.get() instanceof Selection.OfLayer layer) {
            doc.session.issue(SourceRequests.set(
                    SourceName.biome(layer.biome()), layer.path() + "/species/-", GrowthLayerForm.speciesEntry(each)));
        } else {
            messages.warning.send("Select a growth layer in the outliner first; the species is added to that.");
        }
    }
}
