package dev.understory.editor.ui.assets;

import dev.understory.editor.document.EntityJson;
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
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.cook.CookedModel;
import dev.understory.procedural.cook.ModelSource;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.library.Catalog;
import dev.understory.procedural.library.OwnModel;
import dev.understory.procedural.library.Species;
import dev.understory.runtime.kind.Registry;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;

/** Makes the browsers: of the species, of what can be placed, and of the ground's materials. */
public record AssetBrowser(
        DocumentModel doc,
        SelectionState selection,
        ToolState tools,
        StatusMessages messages,
        SelectionActions selectionActions) {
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
            "mdi2m-map-marker-radius-outline",
            "cloth",
            "mdi2f-flag-variant",
            "sound",
            "mdi2v-volume-high");

    public Node species() {
        AssetGrid grid = new AssetGrid("species", tools.assets, (card, id) -> {
            offer(card, id);
            onDoubleClick(card, () -> grow(id.get()));
        });
        return following(
                grid,
                AssetBrowser::modelsOf,
                state -> Stream.of(Species.Origin.IMPORTED, Species.Origin.FLORA)
                        .flatMap(origin -> cards(
                                state,
                                origin,
                                "Double-click to add it to the selected growth layer, or drag one into the view.")));
    }

    /** The world's own models come first. */
    public Node objects() {
        String tip = "Drag it into the view, or click it and then the view. Ctrl+click chooses several to scatter.";
        return following(
                new AssetGrid("objects", tools.assets, this::offer),
                AssetBrowser::modelsOf,
                state -> Stream.of(
                                cards(state, Species.Origin.IMPORTED, tip),
                                cards(state, Species.Origin.KIT, tip),
                                EntityJson.placeable().stream()
                                        .map(kind -> new AssetGrid.Card(
                                                kind,
                                                "Built in/Components",
                                                tip,
                                                ICONS.getOrDefault(kind, "mdi2p-puzzle-outline"),
                                                kind,
                                                null)),
                                cards(state, Species.Origin.FLORA, tip))
                        .flatMap(Function.identity()));
    }

    /** The GL thread has painted the textures by the time that a world is open. */
    public Node materials() {
        AssetGrid grid = new AssetGrid(
                "materials",
                FXCollections.observableArrayList(),
                (card, id) -> onDoubleClick(card, () -> selectionActions.paintWith(id.get())));
        return following(grid, state -> state.ecology().surfaces(), state -> {
            Surfaces surfaces = state.ecology().surfaces();
            return surfaces.materialIds().stream()
                    .map(id -> new AssetGrid.Card(
                            id,
                            Sources.isBuiltIn(SourceName.material(id)) ? "Built in" : "Own",
                            "A ground material. Double-click to paint with it. Drop an image here to add your own.",
                            "",
                            List.of(id, surfaces),
                            () -> Thumbnails.of(surfaces.palette(), surfaces.indexOf(id))));
        });
    }

    private static Object modelsOf(DocumentState state) {
        return List.of(state.ecology().catalog(), Registry.revision());
    }

    /** The cards are listed again whenever {@code subject} changes. */
    private Node following(
            AssetGrid grid,
            Function<DocumentState, Object> subject,
            Function<DocumentState, Stream<AssetGrid.Card>> cards) {
        doc.state.listenOnceShown(grid, state -> {
            if (!subject.apply(state).equals(grid.getUserData())) {
                grid.setUserData(subject.apply(state));
                grid.show(cards.apply(state).toList());
            }
        });
        return grid;
    }

    private static Stream<AssetGrid.Card> cards(DocumentState state, Species.Origin origin, String tip) {
        Catalog catalog = state.ecology().catalog();
        return catalog.all().stream()
                .filter(species -> species.origin() == origin)
                .map(species -> {
                    Optional<OwnModel> own = Optional.ofNullable(
                            state.ecology().sources().models().get(species.id()));
                    String folder =
                            switch (origin) {
                                case FLORA -> "Built in/Plants";
                                case KIT -> "Built in/Kit";
                                case IMPORTED ->
                                    own.map(OwnModel::source)
                                            .map(ModelSource::folder)
                                            .filter(path -> !path.isEmpty())
                                            .orElse("Own");
                            };
                    Object look = catalog.cooked(species.id())
                            .<Object>map(CookedModel::key)
                            .or(() -> own)
                            .orElse(species.id());
                    return new AssetGrid.Card(
                            species.id(), folder, tip, "", look, () -> Thumbnails.of(species, state.models()));
                });
    }

    private static void onDoubleClick(Label card, Runnable work) {
        card.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getClickCount() == 2) {
                work.run();
            }
        });
    }

    /** While a growth layer is selected, a click leaves it so, for a double click to add to it. */
    private void offer(Label card, Supplier<String> id) {
        card.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.isShortcutDown()) {
                tools.toggleAsset(id.get());
                tools.choose("Scatter");
            } else if (!(selection.current.get() instanceof Selection.OfLayer)) {
                tools.chooseAsset(id.get());
                tools.choose(tools.tool.get().info().name().equals("Scatter") ? "Scatter" : "Place");
                selection.current.set(new Selection.OfModel(id.get()));
            }
        });
        card.setOnDragDetected(event -> {
            tools.chooseAsset(id.get());
            tools.choose("Place");
            card.startDragAndDrop(TransferMode.COPY).setContent(Map.of(ASSET, id.get()));
        });
    }

    private void grow(String id) {
        if (selection.current.get() instanceof Selection.OfLayer layer) {
            Species species =
                    doc.state.latest().orElseThrow().ecology().catalog().species(id);
            doc.session.issue(SourceRequests.set(
                    SourceName.biome(layer.biome()),
                    layer.path() + "/species/-",
                    GrowthLayerForm.speciesEntry(species)));
        } else {
            messages.warning.send("Select a growth layer in the outliner first; the species is added to that.");
        }
    }
}
