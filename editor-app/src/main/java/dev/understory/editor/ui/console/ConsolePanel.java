package dev.understory.editor.ui.console;

import dev.understory.editor.ui.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Console's tab: what has been run, over a box for the next lines. */
public final class ConsolePanel extends VBox {
    private final TextArea input = new TextArea();
    private final List<String> typed = new ArrayList<>();
    private int recalled;

    public ConsolePanel(Console console, Macros macros) {
        super(4);
        getStyleClass().add("panel");
        TextArea log = new TextArea();
        log.setId("console-log");
        log.setEditable(false);
        log.setMinHeight(0);
        log.setPromptText("Replies show here. The command palette has a form for each operation.");
        console.log.subscribe(text -> {
            log.setText(text);
            // A text area scrolls only for what is appended.
            log.appendText("");
        });
        input.setId("console-input");
        input.setPrefRowCount(1);
        input.setMinHeight(USE_PREF_SIZE);
        input.setWrapText(true);
        input.setPromptText("{\"op\":\"layers\"}   Enter runs; Shift+Enter starts another line; ↑ recalls");
        input.addEventFilter(KeyEvent.KEY_PRESSED, event -> key(event, console));
        input.textProperty()
                .subscribe(text -> input.setPrefRowCount((int) Math.min(
                        4, 1 + text.chars().filter(letter -> letter == '\n').count())));
        Button record = new Button("", new FontIcon("mdi2r-record-circle-outline"));
        record.textProperty().bind(macros.isRecording.map(is -> is ? "Stop Recording" : "Record Macro"));
        record.setMinWidth(USE_PREF_SIZE);
        record.setFocusTraversable(false);
        record.setOnAction(event -> macros.toggleRecording());
        macros.isRecording.subscribe(is -> record.pseudoClassStateChanged(PseudoClass.getPseudoClass("recording"), is));
        HBox.setHgrow(input, Priority.ALWAYS);
        VBox.setVgrow(log, Priority.ALWAYS);
        getChildren()
                .addAll(
                        log,
                        Widgets.row(
                                input,
                                record,
                                Widgets.iconButton(
                                        "mdi2s-script-text-play-outline", "Run a script", console::browseScript),
                                Widgets.iconButton("mdi2b-broom", "Clear", () -> console.log.set(""))));
    }

    private void key(KeyEvent event, Console console) {
        boolean isOneLine = !input.getText().contains("\n");
        if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
            input.replaceSelection("\n");
        } else if (event.getCode() == KeyCode.ENTER) {
            submit(console);
        } else if (isOneLine && (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN)) {
            recalled = Math.max(0, Math.min(typed.size(), recalled + (event.getCode() == KeyCode.UP ? -1 : 1)));
            input.setText(recalled == typed.size() ? "" : typed.get(recalled));
            input.end();
        } else {
            return;
        }
        event.consume();
    }

    private void submit(Console console) {
        if (!input.getText().isBlank()) {
            typed.add(input.getText());
            recalled = typed.size();
            console.run(input.getText());
            input.clear();
        }
    }
}
