package dev.understory.editor.ui.assets;

import dev.understory.editor.tools.Thumbnails;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.GridCell;
import org.controlsfx.control.GridView;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** A grid of cards, with a search box and a list of folders. Only the cards that show are made, so thousands cost little. */
final class AssetGrid extends BorderPane {
    private static final double PICTURE_SIDE = 76;
    private static final int MOST_PICTURES = 600;
    private static final String ALL = "";

    /**
     * One card.
     *
     * @param folder such as "rocks/large"
     * @param look equal for cards that have the same picture
     * @param picture is asked on another thread; null for a card that has an icon
     */
    record Card(
            String id,
            String folder,
            String tip,
            String icon,
            Object look,
            @Nullable Supplier<Thumbnails.Thumbnail> picture) {}

    private final GridView<Card> grid = new GridView<>();
    private final TextField search = new TextField();
    private final ListView<String> folders = Widgets.list((cell, folder) -> cell.setText(
            folder.equals(ALL)
                    ? "All"
                    : "   ".repeat(folder.split("/", -1).length - 1) + folder.replaceFirst(".*/", "")));
    private final Map<Object, CompletableFuture<Thumbnails.Thumbnail>> pictures = new LinkedHashMap<>();
    private List<Card> cards = List.of();

    /** {@code wire} gives each new card its handlers, which ask for the id that it shows by then. */
    AssetGrid(String name, ObservableList<String> chosen, BiConsumer<Label, Supplier<String>> wire) {
        grid.setCellWidth(PICTURE_SIDE + 20);
        grid.setCellHeight(PICTURE_SIDE + 34);
        grid.setHorizontalCellSpacing(2);
        grid.setVerticalCellSpacing(2);
        grid.setFocusTraversable(false);
        grid.setCellFactory(view -> new Cell(chosen, wire));
        grid.setMinSize(0, 0);
        search.setId(name + "-search");
        search.setPromptText("Search");
        search.textProperty().subscribe(this::filter);
        folders.setId(name + "-folders");
        folders.setFocusTraversable(false);
        folders.setMinHeight(0);
        folders.getSelectionModel().selectedItemProperty().subscribe(this::filter);
        VBox side = new VBox(4, search, folders);
        side.getStyleClass().add("panel");
        side.setPrefWidth(170);
        side.setMinHeight(0);
        VBox.setVgrow(folders, Priority.ALWAYS);
        setLeft(side);
        setCenter(grid);
    }

    void show(List<Card> latest) {
        cards = latest;
        String open = folders.getSelectionModel().getSelectedItem();
        Stream<String> paths = latest.stream()
                .map(Card::folder)
                .distinct()
                .flatMap(folder -> Stream.iterate(
                        folder,
                        path -> !path.isEmpty(),
                        path -> path.substring(0, Math.max(0, path.lastIndexOf('/')))));
        Widgets.keep(
                folders.getItems(),
                Stream.concat(
                                Stream.of(ALL),
                                paths.distinct()
                                        .sorted(Comparator.comparing(path ->
                                                path.toLowerCase(Locale.ROOT).replace('/', '\0'))))
                        .toList());
        folders.getSelectionModel().select(Math.max(0, folders.getItems().indexOf(open)));
        filter();
    }

    /** Every word must occur in a card's name or folder. */
    private void filter() {
        String folder = Objects.requireNonNullElse(folders.getSelectionModel().getSelectedItem(), ALL);
        List<String> words =
                List.of(search.getText().toLowerCase(Locale.ROOT).strip().split("[\\s_]+", -1));
        grid.getItems()
                .setAll(cards.stream()
                        .filter(card -> folder.equals(ALL) || (card.folder + "/").startsWith(folder + "/"))
                        .filter(card -> words.stream()
                                .allMatch((card.id + " " + card.folder.toLowerCase(Locale.ROOT))::contains))
                        .toList());
    }

    static void fit(ImageView view, Thumbnails.Thumbnail thumbnail, double side) {
        view.setImage(Widgets.image(thumbnail.side(), thumbnail.side(), thumbnail.pixels()));
        view.setFitWidth(side * Math.min(1, thumbnail.aspect()));
        view.setFitHeight(side / Math.max(1, thumbnail.aspect()));
    }

    private final class Cell extends GridCell<Card> {
        private final StackPane frame = new StackPane();
        private final Label label = new Label("", frame);
        private final ObservableList<String> chosen;
        private @Nullable Card shown;

        Cell(ObservableList<String> chosen, BiConsumer<Label, Supplier<String>> wire) {
            this.chosen = chosen;
            frame.getStyleClass().add("thumbnail");
            frame.setMinSize(PICTURE_SIDE + 8, PICTURE_SIDE + 8);
            label.setContentDisplay(ContentDisplay.TOP);
            label.setMnemonicParsing(false);
            label.setAlignment(Pos.CENTER);
            label.setPrefWidth(PICTURE_SIDE + 20);
            label.getStyleClass().add("asset-card");
            label.setTooltip(new Tooltip());
            wire.accept(label, () -> getItem().id);
            chosen.subscribe(this::showChosen);
        }

        private void showChosen() {
            label.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("chosen"), shown != null && chosen.contains(shown.id));
        }

        @Override
        protected void updateItem(@Nullable Card card, boolean isEmpty) {
            super.updateItem(card, isEmpty);
            setGraphic(card == null || isEmpty ? null : label);
            // The grid empties and fills its cells at every layout, and a picture's arrival causes one.
            if (card != null && !isEmpty && !card.equals(shown)) {
                shown = card;
                label.setText(Names.title(card.id));
                label.getTooltip().setText(card.id + "\n" + card.tip);
                frame.getChildren()
                        .setAll(
                                card.picture == null
                                        ? List.of(new FontIcon(card.icon))
                                        : List.of(pictureOf(card.look, card.picture)));
                showChosen();
            }
        }
    }

    private ImageView pictureOf(Object look, Supplier<Thumbnails.Thumbnail> maker) {
        if (pictures.size() > MOST_PICTURES) {
            pictures.remove(pictures.keySet().iterator().next());
        }
        ImageView view = new ImageView();
        var unused = pictures.computeIfAbsent(look, absent -> CompletableFuture.supplyAsync(maker))
                .thenAcceptAsync(thumbnail -> fit(view, thumbnail, PICTURE_SIDE), Platform::runLater);
        return view;
    }
}
