package dev.understory.editor.ui.help;

import dev.understory.editor.document.RecentWorlds;
import dev.understory.editor.ui.files.FileActions;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.Settings;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.ModalDialog;
import dev.understory.editor.ui.widgets.Widgets;
import java.nio.file.Path;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** What greets a user who named no world: the recent ones, the ways to begin, and the tour. */
public record WelcomePage(
        ViewState view, Settings settings, Jobs jobs, StatusMessages messages, Dialogs dialogs, FileActions files) {
    private static final int MOST_RECENT = 6;

    public void show() {
        HBox columns = new HBox(24);
        CheckBox again = new CheckBox("Show this page at start");
        again.setSelected(settings.current.get().showsWelcome());
        again.setOnAction(event -> settings.set("welcome", again.isSelected()));
        ModalDialog dialog = dialogs.open(
                "Welcome to Understory",
                new VBox(
                        14,
                        Widgets.note(
                                "Paint the ground, and the world grows under your brush. What you see in the view is the game."),
                        columns,
                        again));
        dialog.add("Close", dialog::close).setDefaultButton(true);
        VBox begin = new VBox(
                4,
                Widgets.heading("Begin"),
                entry(dialog, "Take the tour", "mdi2c-compass-outline", () -> new Tour(view, dialogs.host).show()),
                entry(dialog, "New world…", "mdi2p-plus-box-outline", files::create),
                entry(dialog, "Import a heightmap…", "mdi2i-image-filter-hdr", () -> files.importHeightmap("")),
                entry(dialog, "Open…", "mdi2f-folder-open-outline", files::browse),
                entry(dialog, "The sample island", "mdi2i-island", () -> files.open(RecentWorlds::sample)));
        begin.setMinWidth(200);
        VBox recent = new VBox(4, Widgets.heading("Recent worlds"));
        HBox.setHgrow(recent, Priority.ALWAYS);
        columns.getChildren().addAll(begin, recent);
        jobs.runToEnd(
                "Looking",
                RecentWorlds::list,
                folders -> {
                    for (Path folder : folders.subList(0, Math.min(MOST_RECENT, folders.size()))) {
                        Button button = entry(
                                dialog,
                                folder.getFileName() + "   —   " + folder.getParent(),
                                "mdi2e-earth",
                                () -> files.open(() -> folder));
                        button.setTooltip(new Tooltip(folder.toString()));
                        recent.getChildren().add(button);
                    }
                    if (folders.isEmpty()) {
                        recent.getChildren()
                                .add(Widgets.note(
                                        "None yet. Your own copy of the sample island is opening behind this page."));
                    }
                },
                messages::failed);
    }

    private static Button entry(ModalDialog dialog, String text, String icon, Runnable work) {
        Button button = new Button(text, new FontIcon(icon));
        button.setMnemonicParsing(false);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setAlignment(Pos.CENTER_LEFT);
        button.setGraphicTextGap(8);
        button.setOnAction(event -> {
            dialog.close();
            work.run();
        });
        return button;
    }
}
