package dev.understory.editor.ui;

import dev.understory.editor.document.Bookmarks;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.ViewMode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** What floats over the viewport: the view mode, the camera's bookmarks and the minimap. */
final class ViewControls extends BorderPane {
    private final Editor editor;
    private final Dialogs dialogs;
    private final MenuButton bookmarks = new MenuButton("", new FontIcon("mdi2b-bookmark-outline"));

    ViewControls(Editor editor, Dialogs dialogs) {
        this.editor = editor;
        this.dialogs = dialogs;
        List<ViewMode> modes = List.of(ViewMode.values());
        ComboBox<String> mode =
                Widgets.choice(modes.stream().map(Names::of).map(Names::title).toList());
        mode.setId("view-mode");
        mode.setFocusTraversable(false);
        mode.setOnAction(event -> {
            editor.viewport
                    .viewModeProperty()
                    .set(modes.get(mode.getSelectionModel().getSelectedIndex()));
            editor.viewport.requestFocus();
        });
        editor.viewport.viewModeProperty().subscribe(chosen -> {
            mode.getSelectionModel().select(modes.indexOf(chosen));
            editor.session.edit(document -> document.live().showBiomes(chosen == ViewMode.BIOME));
        });
        bookmarks.setId("bookmarks");
        bookmarks.setTooltip(new Tooltip("Camera bookmarks"));
        bookmarks.setFocusTraversable(false);
        bookmarks.setOnShown(event -> bookmarks.getItems().forEach(this::prefetchOnHover));
        editor.opening.listen(opened -> {
            editor.viewport.viewModeProperty().set(ViewMode.LIT);
            list(new Bookmarks(List.of()));
            inFolder(Bookmarks::load);
        });
        BooleanProperty isAnimated = editor.viewport.animatedProperty();
        Button animate = Widgets.choiceButton(
                "", "mdi2w-weather-windy", "Animate (Ctrl+R)", isAnimated, () -> isAnimated.set(!isAnimated.get()));
        animate.setId("animate");
        HBox left = new HBox(4, mode, bookmarks, animate);
        left.setPickOnBounds(false);
        VBox column = new VBox(6, left, new StatsOverlay(editor));
        column.setFillWidth(false);
        column.setPickOnBounds(false);
        setLeft(column);
        setRight(new Minimap(editor));
        setPickOnBounds(false);
        getStyleClass().add("view-controls");
    }

    /** A menu item has no hover of its own, but the node that shows it does. */
    private void prefetchOnHover(MenuItem item) {
        if (item.getUserData() instanceof Camera camera && item.getStyleableNode() != null) {
            item.getStyleableNode().setOnMouseEntered(event -> editor.renderThread.expect(camera.position()));
        }
    }

    private void inFolder(Function<Path, Bookmarks> work) {
        Path folder = editor.state.latest().orElseThrow().project().folder();
        editor.jobs.runToEnd("Bookmarks", () -> work.apply(folder), this::list, editor::failed);
    }

    private void list(Bookmarks all) {
        Menu remove = new Menu("Remove");
        remove.setDisable(all.marks().isEmpty());
        bookmarks.getItems().clear();
        for (Bookmarks.Mark mark : all.marks()) {
            MenuItem go = Widgets.item(mark.name(), () -> editor.viewport.moveCamera(camera -> mark.camera()));
            go.setUserData(mark.camera());
            bookmarks.getItems().add(go);
            remove.getItems()
                    .add(Widgets.item(
                            mark.name(),
                            () -> inFolder(folder -> Bookmarks.load(folder)
                                    .with(mark.name(), null)
                                    .store(folder))));
        }
        bookmarks.getItems().addAll(new SeparatorMenuItem(), Widgets.item("Bookmark This View…", this::add), remove);
    }

    void add() {
        TextField name = new TextField("View " + (bookmarks.getItems().size() - 2));
        Camera camera = editor.viewport.cameraProperty().get();
        dialogs.form(
                "Bookmark this view",
                "Add",
                new VBox(Widgets.field("Name", name)),
                (close, refuse) -> {
                    String text = name.getText().strip();
                    if (text.isEmpty() || editor.state.latest().isEmpty()) {
                        throw new InputException("a bookmark needs a name and an open world");
                    }
                    close.run();
                    inFolder(folder -> Bookmarks.load(folder).with(text, camera).store(folder));
                },
                () -> {});
        name.requestFocus();
        name.selectAll();
    }
}
