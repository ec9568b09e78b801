package dev.understory.editor.ui.widgets;

import atlantafx.base.theme.Styles;
import dev.understory.procedural.library.Rgb;
import dev.understory.runtime.io.InputException;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls that several panels use. */
public final class Widgets {
    private Widgets() {}

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static Label label(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        return label;
    }

    /** Quiet text that wraps and is never cut short. */
    public static Label note(String text) {
        Label label = label(text, "note");
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A panel's or a section's heading, with any buttons at its right. */
    public static HBox heading(String text, Node... buttons) {
        Label title = label(text, "heading");
        HBox.setHgrow(title, Priority.ALWAYS);
        title.setMaxWidth(Double.MAX_VALUE);
        HBox row = new HBox(title);
        row.getChildren().addAll(buttons);
        row.getStyleClass().add("heading-row");
        return row;
    }

    public static HBox row(Node... nodes) {
        HBox row = new HBox(6, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** A name in the left column, and a control that takes the rest. */
    public static HBox field(String name, Region control) {
        control.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(control, Priority.ALWAYS);
        return row(label(name, "field-name"), control);
    }

    /** A name in the left column, and a value that cannot be edited. */
    public static HBox fact(String name, String value) {
        return field(name, new Label(value));
    }

    public static Button iconButton(String icon, String tip, Runnable work) {
        Button button = new Button("", new FontIcon(icon));
        button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON);
        button.setTooltip(new Tooltip(tip));
        button.setAccessibleText(tip);
        button.setFocusTraversable(false);
        button.setOnAction(event -> work.run());
        return button;
    }

    /** One of several buttons of which exactly one is chosen. */
    public static Button choiceButton(
            String name, String icon, String tip, ObservableValue<Boolean> isChosen, Runnable choose) {
        Button button = new Button(name, new FontIcon(icon));
        button.getStyleClass().add("choice");
        button.setTooltip(new Tooltip(tip));
        button.setFocusTraversable(false);
        button.setOnAction(event -> choose.run());
        isChosen.subscribe(chosen -> button.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), chosen));
        return button;
    }

    public static MenuItem item(String text, Runnable work) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> work.run());
        return item;
    }

    /** With the first entry chosen. */
    public static ComboBox<String> choice(List<String> entries) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(entries));
        box.getSelectionModel().selectFirst();
        box.setMinWidth(0);
        return box;
    }

    public static WritableImage image(int width, int height, int[] argb) {
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        return image;
    }

    public static Region swatch(Rgb colour) {
        Region swatch = new Region();
        swatch.getStyleClass().add("swatch");
        swatch.setStyle("-fx-background-color: " + colour.hex());
        return swatch;
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Hands on the first of the files that are dropped on a node. */
    public static void acceptDrops(Node node, Consumer<Path> take) {
        node.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        node.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .map(File::toPath)
                    .ifPresent(take);
            event.setDropCompleted(true);
            event.consume();
        });
    }

    /** Leaves a list alone if it holds these already, so that its selection stays. */
    public static <T> void keep(ObservableList<T> list, List<T> items) {
        if (!list.equals(items)) {
            list.setAll(items);
        }
    }

    public static void showIf(Node node, boolean isShown) {
        node.setVisible(isShown);
        node.setManaged(isShown);
    }

    /** A list whose cells are filled in by {@code fill}. */
    public static <T> ListView<T> list(BiConsumer<ListCell<T>, T> fill) {
        ListView<T> list = new ListView<>();
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(T item, boolean isEmpty) {
                super.updateItem(item, isEmpty);
                setText(null);
                setGraphic(null);
                setOpacity(1);
                if (!isEmpty) {
                    fill.accept(this, item);
                }
            }
        });
        return list;
    }

    /** Reads a number with a decimal point or a decimal comma. */
    public static double parseNumber(String what, String text) {
        try {
            return new BigDecimal(text.strip().replace(',', '.')).doubleValue();
        } catch (NumberFormatException e) {
            throw new InputException(what + " must be a number, not '" + text + "'");
        }
    }
}
