package dev.understory.editor.ui;

import dev.understory.editor.document.RecentWorlds;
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
record WelcomePage(Editor editor, Dialogs dialogs, FileFlows files) {
    private static final int MOST_RECENT = 6;

    void show() {
        HBox columns = new HBox(24);
        CheckBox again = new CheckBox("Show this page at start");
        again.setSelected(editor.settings.current.get().showsWelcome());
        again.setOnAction(event -> editor.settings.set("welcome", again.isSelected()));
        Sheet sheet = dialogs.sheet(
                "Welcome to Understory",
                new VBox(
                        14,
                        Widgets.note(
                                "Paint the ground, and the world grows under your brush. What you see in the view is the game."),
                        columns,
                        again));
        sheet.add("Close", sheet::close).setDefaultButton(true);
        VBox begin = new VBox(
                4,
                Widgets.heading("Begin"),
                entry(sheet, "Take the tour", "mdi2c-compass-outline", () -> new Tour(editor, dialogs.host).show()),
                entry(sheet, "New world…", "mdi2p-plus-box-outline", files::create),
                entry(sheet, "Import a heightmap…", "mdi2i-image-filter-hdr", () -> files.importHeightmap("")),
                entry(sheet, "Open…", "mdi2f-folder-open-outline", files::browse),
                entry(sheet, "The sample island", "mdi2i-island", () -> files.open(RecentWorlds::sample)));
        begin.setMinWidth(200);
        VBox recent = new VBox(4, Widgets.heading("Recent worlds"));
        HBox.setHgrow(recent, Priority.ALWAYS);
        columns.getChildren().addAll(begin, recent);
        editor.jobs.runToEnd(
                "Looking",
                RecentWorlds::list,
                folders -> {
                    for (Path folder : folders.subList(0, Math.min(MOST_RECENT, folders.size()))) {
                        Button button = entry(
                                sheet,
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
                editor::failed);
    }

    private static Button entry(Sheet sheet, String text, String icon, Runnable work) {
        Button button = new Button(text, new FontIcon(icon));
        button.setMnemonicParsing(false);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setAlignment(Pos.CENTER_LEFT);
        button.setGraphicTextGap(8);
        button.setOnAction(event -> {
            sheet.close();
            work.run();
        });
        return button;
    }
}
