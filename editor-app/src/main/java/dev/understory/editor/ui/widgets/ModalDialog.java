package dev.understory.editor.ui.widgets;

import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A dialog inside the window, over everything else. Unlike a window of its own, it behaves alike on every desktop. */
public final class ModalDialog extends StackPane {
    private final Pane host;
    private final HBox buttons = new HBox(8);
    private final @Nullable Node focusedBefore;
    private Runnable onClosed = () -> {};

    /** Shows itself as the last child of {@code host}, and disables the others until it is closed. */
    ModalDialog(Pane host, String title, Node content) {
        this.host = host;
        focusedBefore = host.getScene().getFocusOwner();
        buttons.setAlignment(Pos.CENTER_RIGHT);

        VBox card = new VBox(Widgets.label(title, "title"), content, buttons);
        card.getStyleClass().add("card");
        card.setMaxHeight(USE_PREF_SIZE);
        getStyleClass().add("sheet");
        getChildren().add(card);
        addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        host.getChildren().forEach(child -> child.setDisable(true));
        host.getChildren().add(this);
        Platform.runLater(() -> {
            // What a control holds joins the scene only with its skin.
            applyCss();
            firstBox(content).orElse(this).requestFocus();
        });
    }

    /** The first to type words in; a slider's box does not count. */
    private static Optional<Node> firstBox(Node node) {
        if (node instanceof TextField && !node.getStyleClass().contains("number")) {
            return Optional.of(node);
        }

        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> firstBox(child).stream())
                        .findFirst()
                : Optional.empty();
    }

    /** Adds a button at the right. Enter presses the one that is marked as the default. */
    public Button add(String name, Runnable work) {
        Button button = new Button(name);
        button.setMinWidth(80);
        button.setOnAction(event -> work.run());
        buttons.getChildren().add(button);
        return button;
    }

    /** One that closes the dialog, and then does its work. */
    public Button addClosing(String name, Runnable work) {
        return add(name, () -> {
            close();
            work.run();
        });
    }

    void onClosed(Runnable work) {
        onClosed = work;
    }

    public void close() {
        if (host.getChildren().remove(this)) {
            // Down to the next dialog, which still covers what is beneath it.
            for (int index = host.getChildren().size() - 1; index >= 0; index--) {
                host.getChildren().get(index).setDisable(false);
                if (host.getChildren().get(index) instanceof ModalDialog) {
                    break;
                }
            }
            Optional.ofNullable(focusedBefore).ifPresent(Node::requestFocus);
            onClosed.run();
        }
    }

    /** Keeps the window's shortcuts from acting behind it. */
    private void key(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            close();
        }
        if (event.getCode() != KeyCode.TAB && event.getCode() != KeyCode.ENTER) {
            event.consume();
        }
    }
}
