package dev.understory.editor.ui.view;

import dev.understory.editor.document.Bookmarks;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.stats.StatsOptions;
import dev.understory.editor.ui.stats.StatsOverlay;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.Widgets;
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
public final class ViewControls extends BorderPane {
    private final DocumentModel doc;
    private final ViewState view;
    private final Jobs jobs;
    private final StatusMessages messages;
    private final Dialogs dialogs;
    private final MenuButton bookmarks = new MenuButton("", new FontIcon("mdi2b-bookmark-outline"));

    public ViewControls(
            DocumentModel doc,
            ViewState view,
            StatsOptions stats,
            Jobs jobs,
            StatusMessages messages,
            Dialogs dialogs) {
        this.doc = doc;
        this.view = view;
        this.jobs = jobs;
        this.messages = messages;
        this.dialogs = dialogs;
        List<ViewMode> modes = List.of(ViewMode.values());
        ComboBox<String> mode =
                Widgets.choice(modes.stream().map(Names::of).map(Names::title).toList());
        mode.setId("view-mode");
        mode.setFocusTraversable(false);
        mode.setOnAction(event -> {
            view.viewport
                    .viewModeProperty()
                    .set(modes.get(mode.getSelectionModel().getSelectedIndex()));
            view.viewport.requestFocus();
        });
        view.viewport.viewModeProperty().subscribe(chosen -> {
            mode.getSelectionModel().select(modes.indexOf(chosen));
            doc.session.edit(document -> document.live().showBiomes(chosen == ViewMode.BIOME));
        });
        bookmarks.setId("bookmarks");
        bookmarks.setTooltip(new Tooltip("Camera bookmarks"));
        bookmarks.setFocusTraversable(false);
        bookmarks.setOnShown(event -> bookmarks.getItems().forEach(this::prefetchOnHover));
        doc.opening.listen(opened -> {
            view.viewport.viewModeProperty().set(ViewMode.LIT);
            list(new Bookmarks(List.of()));
            inFolder(Bookmarks::load);
        });
        BooleanProperty isAnimated = view.viewport.animatedProperty();
        Button animate = Widgets.choiceButton(
                "", "mdi2w-weather-windy", "Animate (Ctrl+R)", isAnimated, () -> isAnimated.set(!isAnimated.get()));
        animate.setId("animate");
        HBox left = new HBox(4, mode, bookmarks, animate);
        left.setPickOnBounds(false);
        VBox column = new VBox(6, left, new StatsOverlay(view, stats));
        column.setFillWidth(false);
        column.setPickOnBounds(false);
        setLeft(column);
        setRight(new Minimap(view));
        setPickOnBounds(false);
        getStyleClass().add("view-controls");
    }

    /** A menu item has no hover of its own, but the node that shows it does. */
    private void prefetchOnHover(MenuItem item) {
        if (item.getUserData() instanceof Camera camera && item.getStyleableNode() != null) {
            item.getStyleableNode().setOnMouseEntered(event -> view.renderThread.expect(camera.position()));
        }
    }

    private void inFolder(Function<Path, Bookmarks> work) {
        Path folder = doc.state.latest().orElseThrow().project().folder();
        jobs.runToEnd("Bookmarks", () -> work.apply(folder), this::list, messages::failed);
    }

    private void list(Bookmarks all) {
        Menu remove = new Menu("Remove");
        remove.setDisable(all.marks().isEmpty());
        bookmarks.getItems().clear();
        for (Bookmarks.Mark mark : all.marks()) {
            MenuItem go = Widgets.item(mark.name(), () -> view.viewport.moveCamera(camera -> mark.camera()));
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

    public void add() {
        TextField name = new TextField("View " + (bookmarks.getItems().size() - 2));
        Camera camera = view.viewport.cameraProperty().get();
        dialogs.form(
                "Bookmark this view",
                "Add",
                new VBox(Widgets.field("Name", name)),
                (close, refuse) -> {
                    String text = name.getText().strip();
                    if (text.isEmpty() || doc.state.latest().isEmpty()) {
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
