package dev.understory.editor.ui;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.ui.environment.TimeSlider;
import dev.understory.editor.ui.files.FileActions;
import dev.understory.editor.ui.play.PlayMode;
import dev.understory.editor.ui.state.Action;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Settings;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Quality;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;

/** The menus, the modes, and buttons for the commonest actions. */
final class TopBar extends HBox {
    /** In a narrower window the modes show only their icons. */
    private static final double WIDTH_FOR_NAMES = 1200;

    private final DocumentModel doc;
    private final ToolState tools;
    private final PlayMode play;
    private final ViewState view;
    private final Settings settings;
    private final Map<String, Menu> menus = new LinkedHashMap<>();

    TopBar(
            DocumentModel doc,
            ToolState tools,
            PlayMode play,
            ViewState view,
            Settings settings,
            StatusMessages messages,
            ActionTable actions,
            FileActions files) {
        this.doc = doc;
        this.tools = tools;
        this.play = play;
        this.view = view;
        this.settings = settings;
        Map<MenuItem, Action> items = new LinkedHashMap<>();
        for (Action action : actions.all()) {
            MenuItem item = new MenuItem(action.name());
            settings.current.subscribe(own -> item.setAccelerator(null));
            items.put(item, action);
            item.setOnAction(event -> action.work().run());
            menu(action.menu()).getItems().add(item);
            doc.state.listen(state -> item.setDisable(!isPossible(action, state)));
        }
        // Only once all are cleared, or a key that has moved to an earlier item would be taken off the scene again.
        settings.current.subscribe(own -> items.forEach(
                (item, action) -> settings.keysOf(action).stream().findFirst().ifPresent(item::setAccelerator)));
        menu("File").getItems().add(2, recentMenu(files));
        menu("View")
                .getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        qualityMenu(),
                        new Menu(
                                "Show",
                                null,
                                Arrays.stream(Feature.values())
                                        .map(this::featureItem)
                                        .toArray(MenuItem[]::new)));
        MenuBar bar = new MenuBar(menus.values().toArray(Menu[]::new));
        bar.setMinWidth(USE_PREF_SIZE);
        setMinWidth(0);
        getStyleClass().add("top-bar");
        getChildren()
                .addAll(
                        bar,
                        Widgets.spacer(),
                        modes(),
                        Widgets.spacer(),
                        playButtons(actions),
                        Widgets.spacer(),
                        new TimeSlider(doc, view, messages),
                        button(actions.named(ActionTable.PHOTO), "mdi2c-camera-outline"),
                        button(actions.named(ActionTable.UNDO), "mdi2u-undo"),
                        button(actions.named(ActionTable.REDO), "mdi2r-redo"),
                        button(actions.named(ActionTable.SAVE), "mdi2c-content-save"));
    }

    private Menu menu(String name) {
        return menus.computeIfAbsent(name, title -> new Menu(title));
    }

    private static boolean isPossible(Action action, DocumentState state) {
        return switch (action.name()) {
            case ActionTable.UNDO -> state.stepsDone() > 0;
            case ActionTable.REDO -> state.stepsDone() < state.steps().size();
            default -> true;
        };
    }

    private Button button(Action action, String icon) {
        Button button = Widgets.iconButton(icon, action.name(), action.work());
        settings.current.subscribe(
                own -> button.getTooltip().setText(action.name() + " (" + settings.keyText(action) + ")"));
        doc.state.listen(state -> button.setDisable(!isPossible(action, state)));
        return button;
    }

    private HBox playButtons(ActionTable actions) {
        Button start = button(actions.named(ActionTable.PLAY), "mdi2p-play");
        Button pause = button(actions.named(ActionTable.PAUSE), "mdi2p-pause");
        Button stop = Widgets.iconButton(
                "mdi2s-stop", "Stop (Esc)", actions.named(ActionTable.STOP).work());
        play.phase.subscribe(phase -> {
            Widgets.showIf(start, phase != PlayMode.Phase.PLAYING);
            Widgets.showIf(pause, phase == PlayMode.Phase.PLAYING);
            stop.setDisable(phase == PlayMode.Phase.EDITING);
        });
        HBox row = new HBox(start, pause, stop);
        row.setId("play");
        row.setAlignment(Pos.CENTER);
        return row;
    }

    private HBox modes() {
        HBox row = new HBox(4);
        row.setId("modes");
        row.setAlignment(Pos.CENTER);
        row.setMinWidth(USE_PREF_SIZE);
        for (Tool.Mode mode : Tool.Mode.values()) {
            String name = Names.title(Names.of(mode));
            Button button = Widgets.choiceButton(
                    name,
                    mode.icon(),
                    name + " mode (Shift+" + (row.getChildren().size() + 1) + ")",
                    tools.tool.map(tool -> tool.info().mode() == mode),
                    () -> tools.chooseMode(mode));
            button.contentDisplayProperty()
                    .bind(widthProperty()
                            .map(width -> width.doubleValue() < WIDTH_FOR_NAMES
                                    ? ContentDisplay.GRAPHIC_ONLY
                                    : ContentDisplay.LEFT));
            row.getChildren().add(button);
        }
        return row;
    }

    private Menu recentMenu(FileActions files) {
        Menu menu = new Menu("Open Recent");
        menu.setDisable(true);
        doc.recent.listen(folders -> {
            menu.getItems().clear();
            for (Path folder : folders) {
                MenuItem item = new MenuItem(folder.toString());
                item.setMnemonicParsing(false);
                item.setOnAction(event -> files.open(() -> folder));
                menu.getItems().add(item);
            }
            menu.setDisable(folders.isEmpty());
        });
        return menu;
    }

    private Menu qualityMenu() {
        Menu menu = new Menu("Quality");
        ToggleGroup group = new ToggleGroup();
        for (Quality quality : Quality.values()) {
            menu.getItems().add(radio(Names.title(Names.of(quality)), group, view.quality, quality));
        }
        return menu;
    }

    private static <T> RadioMenuItem radio(String name, ToggleGroup group, ObjectProperty<T> property, T value) {
        RadioMenuItem item = new RadioMenuItem(name);
        item.setToggleGroup(group);
        property.subscribe(now -> item.setSelected(now.equals(value)));
        item.setOnAction(event -> property.set(value));
        return item;
    }

    private CheckMenuItem featureItem(Feature feature) {
        CheckMenuItem item = new CheckMenuItem(Names.title(Names.of(feature)));
        item.setSelected(true);
        item.setOnAction(event -> view.viewport.setShown(feature, item.isSelected()));
        view.viewport
                .featuresOffProperty()
                .addListener((property, before, off) -> item.setSelected(!off.contains(feature)));
        return item;
    }
}
