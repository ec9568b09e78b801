package dev.understory.editor.ui.outliner;

import dev.understory.editor.tools.EntitySearch;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionActions;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.FormFields;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Every entity, with a search. Only the rows that show are built, and the search runs off the window's thread. */
public final class EntityList extends VBox {
    private final DocumentModel doc;
    private final SelectionState selection;
    private final StatusMessages messages;
    private final TextField search = FormFields.field("entity-search", "");
    private final Label count = Widgets.label("", "note");
    private final ListView<Entity> list = Widgets.list((cell, entity) ->
            cell.setText(entity.group().isEmpty() ? entity.id() : entity.group() + " / " + entity.id()));
    private List<Object> asked = List.of();
    private boolean isSearching;
    private boolean isShowing;

    public EntityList(
            DocumentModel doc,
            SelectionState selection,
            ViewState view,
            StatusMessages messages,
            SelectionActions selectionActions) {
        this.doc = doc;
        this.selection = selection;
        this.messages = messages;
        search.setPromptText("Search");
        HBox.setHgrow(search, Priority.ALWAYS);
        count.setMinWidth(USE_PREF_SIZE);
        list.setId("entities");
        list.setPlaceholder(Widgets.note("Drag things from the Objects tab into the view."));
        list.getSelectionModel().setSelectionMode(javafx.scene.control.SelectionMode.MULTIPLE);
        list.getSelectionModel().getSelectedItems().subscribe(() -> {
            if (!isShowing) {
                isShowing = true;
                selectionActions.select(new Selection.OfEntities(list.getSelectionModel().getSelectedItems().stream()
                        .map(Entity::id)
                        .toList()));
                isShowing = false;
            }
        });
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                view.lookAt(selection.entities());
            }
        });
        search.textProperty().subscribe(this::refresh);
        doc.state.listen(state -> refresh());
        selection.current.subscribe(() -> reveal(true));
        VBox.setVgrow(list, Priority.ALWAYS);
        getStyleClass().add("panel");
        getChildren().addAll(Widgets.row(search, count), list);
    }

    private void refresh() {
        Entities entities = doc.entities();
        String words = search.getText();
        if (isSearching || asked.equals(List.of(entities, words))) {
            return;
        }
        asked = List.of(entities, words);
        isSearching = true;
        CompletableFuture.supplyAsync(() -> EntitySearch.find(entities, words))
                .thenAcceptAsync(
                        found -> {
                            isSearching = false;
                            isShowing = true;
                            list.getSelectionModel().clearSelection();
                            list.getItems().setAll(found);
                            isShowing = false;
                            count.setText(String.format(Locale.ROOT, "%,d", found.size()));
                            reveal(false);
                            refresh();
                        },
                        Platform::runLater)
                .exceptionally(error -> {
                    Platform.runLater(() -> messages.failed(error));
                    return null;
                });
    }

    private void reveal(boolean scrolls) {
        if (isShowing) {
            return;
        }
        Set<String> ids = new HashSet<>(selection.entityIds());
        int[] rows = IntStream.range(0, list.getItems().size())
                .filter(row -> ids.contains(list.getItems().get(row).id()))
                .toArray();
        isShowing = true;
        list.getSelectionModel().clearSelection();
        if (rows.length > 0) {
            list.getSelectionModel().selectIndices(rows[0], rows);
        }
        if (rows.length > 0 && scrolls) {
            list.scrollTo(Math.max(0, rows[0] - 2));
        }
        isShowing = false;
    }
}
