package dev.understory.editor.ui.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A box to type in, over the entries that match. Enter or a click takes one, and Esc none. */
public final class SearchList<T> extends VBox {
    private final TextField box;
    private final ListView<T> list;
    private final Consumer<String> filter;
    private Function<T, String> aside = entry -> "";

    /** An entry matches if every typed word is in its title or in its {@code more}. Matches in the title come first. */
    public SearchList(
            String id,
            Supplier<List<T>> all,
            Function<T, String> title,
            Function<T, String> more,
            Consumer<Optional<T>> then) {
        super(4);
        box = FormFields.field(id, "");
        box.setPromptText("Search");
        list = Widgets.list((cell, entry) -> {
            HBox row = Widgets.row(
                    new Label(title.apply(entry)), Widgets.spacer(), Widgets.label(aside.apply(entry), "note"));
            row.prefWidthProperty().bind(cell.widthProperty().subtract(30));
            row.setMinHeight(22);
            cell.setGraphic(row);
        });
        list.setFocusTraversable(false);
        list.setMinHeight(0);
        Runnable take =
                () -> Optional.ofNullable(highlighted().getValue()).ifPresent(entry -> then.accept(Optional.of(entry)));
        list.setOnMouseClicked(event -> take.run());
        filter = typed -> {
            String lower = typed.strip().toLowerCase(Locale.ROOT);
            Predicate<String> matches = text ->
                    Pattern.compile(" +").splitAsStream(lower).allMatch(text.toLowerCase(Locale.ROOT)::contains);
            list.getItems()
                    .setAll(all.get().stream()
                            .filter(entry -> matches.test(title.apply(entry) + " " + more.apply(entry)))
                            .sorted(Comparator.<T, Boolean>comparing(entry -> !title.apply(entry)
                                            .toLowerCase(Locale.ROOT)
                                            .startsWith(lower))
                                    .thenComparing(entry -> !matches.test(title.apply(entry))))
                            .toList());
            highlight(0);
        };
        box.textProperty().subscribe(filter);
        box.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            switch (event.getCode()) {
                case DOWN -> highlight(list.getSelectionModel().getSelectedIndex() + 1);
                case UP -> highlight(list.getSelectionModel().getSelectedIndex() - 1);
                case ENTER -> take.run();
                case ESCAPE -> then.accept(Optional.empty());
                default -> {
                    return;
                }
            }
            event.consume();
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(box, list);
    }

    private void highlight(int wanted) {
        int index = Math.max(0, Math.min(list.getItems().size() - 1, wanted));
        list.getSelectionModel().select(index);
        list.scrollTo(Math.max(0, index - 3));
    }

    /** Quiet text at the right of each row. */
    public void showAside(Function<T, String> text) {
        aside = text;
    }

    public ObservableValue<T> highlighted() {
        return list.getSelectionModel().selectedItemProperty();
    }

    public void begin() {
        filter.accept("");
        box.clear();
        highlight(0);
        box.requestFocus();
    }
}
