package dev.understory.editor.ui;

import dev.understory.editor.document.EntityJson;
import dev.understory.editor.tools.Tool;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.render.ViewMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;

/** Every action, tool, view mode, object and mission, found by typing. */
record CommandPalette(Editor editor, Dialogs dialogs, List<Action> actions) {
    void show() {
        List<Action> all = new ArrayList<>(actions);
        editor.tools.all.stream()
                .map(Tool::info)
                .filter(info ->
                        actions.stream().noneMatch(action -> action.name().equals(info.name())))
                .forEach(info -> all.add(Action.of(
                        Names.title(Names.of(info.mode())) + " tool", info.name(), () -> editor.tools.choose(info))));
        Stream.of(ViewMode.values())
                .forEach(mode -> all.add(Action.of(
                        "View mode",
                        Names.title(Names.of(mode)),
                        () -> editor.viewport.viewModeProperty().set(mode))));
        Stream.concat(
                        EntityJson.OTHER_KINDS.stream(),
                        editor.state.latest().stream().flatMap(state -> state.ecology().catalog().assetIds().stream()))
                .forEach(asset -> all.add(Action.of("Object", "Place " + asset.replace('_', ' '), () -> {
                    editor.tools.asset.set(asset);
                    editor.tools.choose("Place");
                })));
        editor.missions
                .campaign()
                .missions()
                .values()
                .forEach(mission -> all.add(Action.of(
                        "Mission " + mission.id(), mission.title(), () -> editor.missions.open(mission.id(), ""))));
        VBox content = new VBox();
        Sheet sheet = dialogs.sheet("Commands", content);
        SearchList<Action> list = new SearchList<>("palette", all, Action::name, Action::menu, chosen -> {
            sheet.close();
            chosen.ifPresent(action -> action.work().run());
        });
        list.showAside(action -> Stream.of(editor.settings.keyText(action), action.menu())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("   ·   ")));
        list.setPrefHeight(330);
        content.getChildren().add(list);
    }
}
