package dev.understory.editor.ui.commands;

import dev.understory.editor.document.EntityJson;
import dev.understory.editor.operations.Operations;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.ui.console.Console;
import dev.understory.editor.ui.console.OperationForm;
import dev.understory.editor.ui.state.Action;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.Settings;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.ModalDialog;
import dev.understory.editor.ui.widgets.SearchList;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.render.ViewMode;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;

/** Every action, tool, view mode, object, mission and operation, found by typing. */
public record CommandPalette(
        DocumentModel doc,
        ToolState tools,
        MissionState missions,
        ViewportPane viewport,
        Settings settings,
        Dialogs dialogs,
        Console console,
        List<Action> actions) {
    public void show() {
        List<Action> all = new ArrayList<>(actions);
        tools.all.stream()
                .map(Tool::info)
                .filter(info ->
                        actions.stream().noneMatch(action -> action.name().equals(info.name())))
                .forEach(info -> all.add(Action.of(
                        Names.title(Names.of(info.mode())) + " tool", info.name(), () -> tools.choose(info))));
        Stream.of(ViewMode.values())
                .forEach(mode -> all.add(Action.of(
                        "View mode",
                        Names.title(Names.of(mode)),
                        () -> viewport.viewModeProperty().set(mode))));
        Stream.concat(
                        EntityJson.placeable().stream(),
                        doc.state.latest().stream().flatMap(state -> state.ecology().catalog().assetIds().stream()))
                .forEach(asset -> all.add(Action.of("Object", "Place " + asset.replace('_', ' '), () -> {
                    tools.chooseAsset(asset);
                    tools.choose("Place");
                })));
        missions.campaign()
                .missions()
                .values()
                .forEach(mission -> all.add(
                        Action.of("Mission " + mission.id(), mission.title(), () -> missions.open(mission.id(), ""))));
        Operations.REGISTRY
                .all()
                .forEach(type -> all.add(Action.of(
                        "Operation",
                        "Run " + type.name() + "…",
                        () -> new OperationForm(type).show(dialogs, console))));
        VBox content = new VBox();
        ModalDialog dialog = dialogs.open("Commands", content);
        SearchList<Action> list = new SearchList<>("palette", () -> all, Action::name, Action::menu, chosen -> {
            dialog.close();
            chosen.ifPresent(action -> action.work().run());
        });
        list.showAside(action -> Stream.of(settings.keyText(action), action.menu())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("   ·   ")));
        list.setPrefHeight(330);
        content.getChildren().add(list);
    }
}
