package dev.understory.editor.ui;

import dev.understory.editor.document.RecentWorlds;
import dev.understory.editor.requests.HistoryRequests;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.ui.commands.CommandPalette;
import dev.understory.editor.ui.commands.PlaySettingsForm;
import dev.understory.editor.ui.commands.PreferencesForm;
import dev.understory.editor.ui.commands.ShortcutsPage;
import dev.understory.editor.ui.help.DriverCheckDialog;
import dev.understory.editor.ui.help.Tour;
import dev.understory.editor.ui.help.WelcomePage;
import dev.understory.editor.ui.history.HistoryPanel;
import dev.understory.editor.ui.missions.TaskActions;
import dev.understory.editor.ui.outliner.EntityActions;
import dev.understory.editor.ui.outliner.RenameForm;
import dev.understory.editor.ui.state.Action;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.view.ViewControls;
import dev.understory.editor.ui.view.ViewportInput;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.render.ViewMode;
import dev.understory.viewport.camera.CameraRig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;

/** The one table of actions, which feeds the menus, the keys and the page of shortcuts. */
final class ActionTable {
    static final String UNDO = "Undo";
    static final String REDO = "Redo";
    static final String SAVE = "Save";
    static final String PLAY = "Play from the Cursor";
    static final String PAUSE = "Pause";
    static final String STOP = "Stop";
    static final String PHOTO = "Photo Mode";

    private final List<Action> all = new ArrayList<>();

    ActionTable(EditorParts editor, ViewportInput input, ViewControls controls, Workspace workspace) {
        ToolState tools = editor.tools;
        // Anything that touches the document first ends the stroke or the typing that may be under way.
        UnaryOperator<Runnable> idle = work -> () -> {
            input.finish();
            editor.view.commitTyping();
            work.run();
        };
        add("File", "New…", idle.apply(editor.files::create), "Shortcut+N");
        add("File", "Open…", idle.apply(editor.files::browse), "Shortcut+O");
        add("File", "Open the Sample Island", idle.apply(() -> editor.files.open(RecentWorlds::sample)));
        add("File", "Import Heightmap…", idle.apply(() -> editor.files.importHeightmap("")), "Shortcut+I");
        add("File", "Add Texture…", idle.apply(editor.imports::browseTexture));
        add("File", "Add Model…", idle.apply(editor.imports::browseModel));
        add("File", "Add a Folder of Art…", idle.apply(editor.imports::browseFolder));
        add("File", "Add Colour Grade…", idle.apply(editor.imports::browseGrade));
        add("File", "Plug-ins…", idle.apply(editor.plugins::showList));
        add("File", "Export…", idle.apply(editor.files::export), "Shortcut+E");
        add("File", "Bake…", idle.apply(editor.files::bake), "Shortcut+Shift+B");
        add("File", SAVE, idle.apply(() -> editor.saves.save(() -> {})), "Shortcut+S");
        add("File", "Save As…", idle.apply(() -> editor.saves.saveAs(() -> {})), "Shortcut+Shift+S");
        add("File", "Quit", idle.apply(editor.files::quit), "Shortcut+Q");
        add("Edit", UNDO, idle.apply(() -> editor.doc.session.issue(HistoryRequests.UNDO)), "Shortcut+Z");
        add(
                "Edit",
                REDO,
                idle.apply(() -> editor.doc.session.issue(HistoryRequests.REDO)),
                "Shortcut+Y",
                "Shortcut+Shift+Z");
        EntityActions entities = new EntityActions(editor.doc, editor.selection, editor.messages, input);
        TaskActions tasks = new TaskActions(editor.doc, editor.missions, editor.messages);
        BinaryOperator<Runnable> byMode = (forTasks, forEntities) ->
                idle.apply(() -> (tools.mode() == Tool.Mode.MISSION ? forTasks : forEntities).run());
        add(
                "Edit",
                "Name a Checkpoint…",
                idle.apply(() -> HistoryPanel.name(editor.doc, editor.dialogs)),
                "Shortcut+K");
        add("Edit", "Show Before or After", idle.apply(() -> HistoryPanel.compare(editor.doc)), "Back Slash");
        add("Edit", "Copy", byMode.apply(tasks::copy, entities::copy), "Shortcut+C");
        add("Edit", "Paste", byMode.apply(tasks::paste, entities::paste), "Shortcut+V");
        add("Edit", "Duplicate", byMode.apply(tasks::duplicate, entities::duplicate), "Shortcut+D");
        add("Edit", "Group", idle.apply(entities::group), "Shortcut+G");
        add("Edit", "Ungroup", idle.apply(entities::ungroup), "Shortcut+Shift+G");
        add("Edit", "Rename…", idle.apply(new RenameForm(editor.doc, editor.selection, editor.dialogs)::show), "F2");
        add("Edit", "Delete", idle.apply(editor.selectionActions::deleteFocused), "Delete");
        add(
                "Edit",
                "Preferences…",
                idle.apply(() -> new PreferencesForm(editor.settings, all).show(editor.dialogs)),
                "Shortcut+Comma");
        add(
                "View",
                "Command Palette…",
                idle.apply(() -> new CommandPalette(
                                editor.doc,
                                editor.tools,
                                editor.missions,
                                editor.view.viewport,
                                editor.settings,
                                editor.dialogs,
                                editor.console,
                                all)
                        .show()),
                "Shortcut+Shift+P");
        add("View", "Reset the Layout", workspace::reset);
        add("View", "Focus on the Cursor", input::focus, "F");
        add(
                "View",
                "Overview",
                () -> editor.view
                        .viewport
                        .ground()
                        .ifPresent(ground -> editor.view.viewport.moveCamera(camera -> CameraRig.overview(ground))),
                "Home");
        BooleanProperty isAnimated = editor.view.viewport.animatedProperty();
        add("View", "Start or Stop Animation", () -> isAnimated.set(!isAnimated.get()), "Shortcut+R");
        add("View", PHOTO, idle.apply(() -> editor.view.isPhotographing.set(!editor.view.isPhotographing.get())), "F9");
        add("View", "Show or Hide Stats", () -> editor.stats.showsOverlay.set(!editor.stats.showsOverlay.get()), "F3");
        add(
                "View",
                "Freeze or Thaw Culling",
                () -> editor.stats.freezesCulling.set(!editor.stats.freezesCulling.get()),
                "Shift+F3");
        add("View", "Bookmark This View…", idle.apply(controls::add), "Shortcut+B");
        add(
                "View",
                "Next View Mode",
                () -> {
                    List<ViewMode> modes = List.of(ViewMode.values());
                    ObjectProperty<ViewMode> mode = editor.view.viewport.viewModeProperty();
                    mode.set(modes.get((modes.indexOf(mode.get()) + 1) % modes.size()));
                },
                "V");
        for (Tool.Mode mode : Tool.Mode.values()) {
            add(
                    "Tools",
                    Names.title(Names.of(mode)) + " Mode",
                    () -> tools.chooseMode(mode),
                    "Shift+" + (Arrays.asList(Tool.Mode.values()).indexOf(mode) + 1));
        }
        add("Tools", "Record Macro, or Stop", idle.apply(editor.macros::toggleRecording), "Shortcut+Shift+R");
        add("Tools", "Run a Script…", idle.apply(editor.console::browseScript));
        add("Tools", "Move", () -> tools.choose("Move"), "W");
        add("Tools", "Rotate", () -> tools.choose("Rotate"), "E");
        add("Tools", "Scale", () -> tools.choose("Scale"), "R");
        add("Tools", "Smaller Brush", () -> tools.scaleRadius(1 / 1.2), "Open Bracket");
        add("Tools", "Larger Brush", () -> tools.scaleRadius(1.2), "Close Bracket");
        add("Tools", "Weaker Brush", () -> tools.addStrength(-0.1), "Minus");
        add("Tools", "Stronger Brush", () -> tools.addStrength(0.1), "Equals");
        add("Play", PLAY, idle.apply(() -> editor.play.play(input.standingPlace())), "F5");
        add("Play", "Play from the Start", idle.apply(() -> editor.play.play(Optional.empty())), "Shift+F5");
        add("Play", "Play the Mission", idle.apply(editor.play::playMission), "Shortcut+F5");
        add(
                "Play",
                "Fill the Window with Play",
                idle.apply(() -> editor.play.toggleFill(input.standingPlace())),
                "F11");
        add("Play", PAUSE, editor.play::pause, "F6");
        add("Play", STOP, editor.play::stop, "Shift+F6");
        add("Play", "Back One Tick", () -> editor.play.stepTicks(-1), "Comma");
        add("Play", "On One Tick", () -> editor.play.stepTicks(1), "Period");
        add("Play", "Back to the Last Event", () -> editor.play.stepEvent(false), "Shift+Comma");
        add("Play", "On to the Next Event", () -> editor.play.stepEvent(true), "Shift+Period");
        add("Play", "Save the Recording…", () -> editor.recordings.save(editor.dialogs));
        add("Play", "Open a Recording…", () -> editor.recordings.browse(editor.dialogs));
        add("Play", "Keep as the Mission's Test", editor.recordings::keep);
        add("Play", "Replay Tests", editor.doc.session::replayTests);
        add(
                "Play",
                "Game Controls and Sound…",
                idle.apply(() -> new PlaySettingsForm(editor.settings).show(editor.dialogs)));
        add("Help", "Mouse and Keys", new ShortcutsPage(editor.settings, editor.dialogs, all)::show, "F1");
        add("Help", "Check the Graphics Driver", new DriverCheckDialog(editor.jobs, editor.dialogs)::start);
        add(
                "Help",
                "Welcome",
                () -> new WelcomePage(
                                editor.view,
                                editor.settings,
                                editor.jobs,
                                editor.messages,
                                editor.dialogs,
                                editor.files)
                        .show());
        add("Help", "Take the Tour", () -> new Tour(editor.view, editor.dialogs.host).show());
    }

    private void add(String menu, String name, Runnable work, String... keys) {
        all.add(Action.of(menu, name, work, keys));
    }

    List<Action> all() {
        return all;
    }

    Action named(String name) {
        return all.stream()
                .filter(action -> action.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
