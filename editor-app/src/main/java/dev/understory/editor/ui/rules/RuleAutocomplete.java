package dev.understory.editor.ui.rules;

import dev.understory.editor.tools.Completion;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.widgets.Widgets;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;

/** Offers words in a list above the text, while typing and on Ctrl+Space. */
final class RuleAutocomplete {
    private final RuleCodeArea area;
    private final DocumentModel doc;
    private final Popup popup = new Popup();
    private final ListView<Completion> list = Widgets.list((cell, completion) -> cell.setGraphic(row(completion)));

    RuleAutocomplete(RuleCodeArea area, DocumentModel doc) {
        this.area = area;
        this.doc = doc;
    }

    /** As wide as the list, so that a long summary is shortened and no scroll bar appears. */
    private static HBox row(Completion completion) {
        Label signature = Widgets.label(completion.signature(), "signature");
        signature.setMinWidth(Region.USE_PREF_SIZE);
        HBox row = Widgets.row(signature, Widgets.label(completion.summary(), "note"));
        row.setPrefWidth(665);
        return row;
    }

    void install() {
        list.getStyleClass().add("completions");
        list.setFocusTraversable(false);
        list.setOnMouseClicked(event -> accept());
        popup.getContent().add(list);
        popup.setAutoHide(true);
        popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_BOTTOM_LEFT);
        // A popup sees keys before its owner does.
        popup.addEventFilter(KeyEvent.KEY_PRESSED, this::steer);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.SPACE && event.isControlDown()) {
                offer(true);
                event.consume();
            }
        });
        area.addEventHandler(KeyEvent.KEY_TYPED, event -> {
            if (!event.isControlDown() && event.getCharacter().matches("[ -~\b]")) {
                Platform.runLater(() -> offer(false));
            }
        });
        area.focusedProperty().subscribe(popup::hide);
    }

    private void offer(boolean wasAsked) {
        String before = area.getText(0, area.getCaretPosition());
        String prefix = Completion.prefix(before);
        List<Completion> found = doc.state
                .latest()
                .map(state -> Completion.after(before, state.ecology().vocabulary(), state.masks()))
                .orElse(List.of());
        boolean isComplete = found.stream().anyMatch(each -> each.insert().equals(prefix));
        if (found.isEmpty() || (!wasAsked && (prefix.isEmpty() || isComplete))) {
            popup.hide();
            return;
        }
        list.getItems().setAll(found);
        list.getSelectionModel().selectFirst();
        list.setPrefSize(700, Math.min(found.size(), 8) * 24 + 4);
        Bounds box = area.localToScreen(area.getBoundsInLocal());
        popup.show(area, box.getMinX(), box.getMinY() - 2);
    }

    private void steer(KeyEvent event) {
        switch (event.getCode()) {
            case UP -> list.getSelectionModel().selectPrevious();
            case DOWN -> list.getSelectionModel().selectNext();
            case ENTER, TAB -> accept();
            case LEFT, RIGHT, HOME, END -> {
                popup.hide();
                return;
            }
            default -> {
                return;
            }
        }
        list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 4));
        event.consume();
    }

    private void accept() {
        Completion chosen = list.getSelectionModel().getSelectedItem();
        int caret = area.getCaretPosition();
        popup.hide();
        area.replaceText(caret - Completion.prefix(area.getText(0, caret)).length(), caret, chosen.insert());
    }
}
