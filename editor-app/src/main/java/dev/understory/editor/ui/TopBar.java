package dev.understory.editor.ui;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.Tool;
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

    private final Editor editor;
    private final Map<String, Menu> menus = new LinkedHashMap<>();

    TopBar(Editor editor, Actions actions, FileFlows files) {
        this.editor = editor;
        Map<MenuItem, Action> items = new LinkedHashMap<>();
        for (Action action : actions.all()) {
            MenuItem item = new MenuItem(action.name());
            editor.settings.current.subscribe(own -> item.setAccelerator(null));
            items.put(item, action);
            item.setOnAction(event -> action.work().run());
            menu(action.menu()).getItems().add(item);
            editor.state.listen(state -> item.setDisable(!isPossible(action, state)));
        }
        // Only once all are cleared, or a key that has moved to an earlier item would be taken off the scene again.
        editor.settings.current.subscribe(own -> items.forEach((item, action) ->
                editor.settings.keysOf(action).stream().findFirst().ifPresent(item::setAccelerator)));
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
                        new TimeSlider(editor),
                        button(actions.named(Actions.PHOTO), "mdi2c-camera-outline"),
                        button(actions.named(Actions.UNDO), "mdi2u-undo"),
                        button(actions.named(Actions.REDO), "mdi2r-redo"),
                        button(actions.named(Actions.SAVE), "mdi2c-content-save"));
    }

    private Menu menu(String name) {
        return menus.computeIfAbsent(name, title -> new Menu(title));
    }

    private static boolean isPossible(Action action, DocumentState state) {
        return switch (action.name()) {
            case Actions.UNDO -> state.stepsDone() > 0;
            case Actions.REDO -> state.stepsDone() < state.steps().size();
            default -> true;
        };
    }

    private Button button(Action action, String icon) {
        Button button = Widgets.iconButton(icon, action.name(), action.work());
        editor.settings.current.subscribe(
                own -> button.getTooltip().setText(action.name() + " (" + editor.settings.keyText(action) + ")"));
        editor.state.listen(state -> button.setDisable(!isPossible(action, state)));
        return button;
    }

    private HBox playButtons(Actions actions) {
        Button play = button(actions.named(Actions.PLAY), "mdi2p-play");
        Button pause = button(actions.named(Actions.PAUSE), "mdi2p-pause");
        Button stop = Widgets.iconButton(
                "mdi2s-stop", "Stop (Esc)", actions.named(Actions.STOP).work());
        editor.play.phase.subscribe(phase -> {
            Widgets.showIf(play, phase != PlayMode.Phase.PLAYING);
            Widgets.showIf(pause, phase == PlayMode.Phase.PLAYING);
            stop.setDisable(phase == PlayMode.Phase.EDITING);
        });
        HBox row = new HBox(play, pause, stop);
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
                    editor.tools.tool.map(tool -> tool.info().mode() == mode),
                    () -> editor.tools.chooseMode(mode));
            button.contentDisplayProperty()
                    .bind(widthProperty()
                            .map(width -> width.doubleValue() < WIDTH_FOR_NAMES
                                    ? ContentDisplay.GRAPHIC_ONLY
                                    : ContentDisplay.LEFT));
            row.getChildren().add(button);
        }
        return row;
    }

    private Menu recentMenu(FileFlows files) {
        Menu menu = new Menu("Open Recent");
        menu.setDisable(true);
        editor.recent.listen(folders -> {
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
            menu.getItems().add(radio(Names.title(Names.of(quality)), group, editor.quality, quality));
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
        item.setOnAction(event -> editor.viewport.setShown(feature, item.isSelected()));
        editor.viewport
                .featuresOffProperty()
                .addListener((property, before, off) -> item.setSelected(!off.contains(feature)));
        return item;
    }
}
