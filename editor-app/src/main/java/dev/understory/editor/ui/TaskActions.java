package dev.understory.editor.ui;

import dev.understory.editor.document.MissionEdits;
import dev.understory.procedural.mission.MissionJson;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.mission.Mission;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;

/** Copying, pasting, duplicating and deleting the selected tasks. */
record TaskActions(Editor editor) {
    private static final int OFFSET = 30;

    private SortedMap<String, Mission.Node> selected() {
        SortedMap<String, Mission.Node> nodes =
                new TreeMap<>(editor.missions.mission().map(Mission::tasks).orElseGet(TreeMap::new));
        nodes.keySet().retainAll(editor.missions.tasks());
        return nodes;
    }

    /** As a mission's JSON, so that they can be pasted into another world, or read. */
    void copy() {
        SortedMap<String, Mission.Node> nodes = selected();
        if (!nodes.isEmpty()) {
            ClipboardContent content = new ClipboardContent();
            content.putString(Json.pretty(MissionJson.of(new Mission("copy", "", Mission.Wake.AT_ONCE, "", nodes))
                    .retain("tasks")));
            Clipboard.getSystemClipboard().setContent(content);
            editor.news.send("Copied " + nodes.size() + (nodes.size() == 1 ? " task." : " tasks."));
        }
    }

    void paste() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        try {
            if (!text.contains("\"tasks\"")) {
                throw new InputException("the clipboard holds no tasks");
            }
            add(
                    "Paste tasks",
                    MissionJson.read("copy", new Fields(Json.parse(text))).tasks());
        } catch (InputException e) {
            editor.failed(e);
        }
    }

    void duplicate() {
        add("Duplicate tasks", selected());
    }

    private void add(String label, SortedMap<String, Mission.Node> originals) {
        editor.missions.mission().ifPresent(mission -> {
            SortedMap<String, Mission.Node> copies = MissionEdits.copies(mission, originals, OFFSET, OFFSET);
            UnaryOperator<Mission> adding = old -> {
                SortedMap<String, Mission.Node> all = new TreeMap<>(old.tasks());
                all.putAll(copies);
                return new Mission(old.id(), old.title(), old.wake(), old.start(), all);
            };
            editor.missions.execute(
                    new MissionEdits.Change(mission.id(), label, adding),
                    () -> editor.missions.select(List.copyOf(copies.keySet())));
        });
    }

    void delete() {
        editor.session.execute(MissionEdits.removeTasks(editor.missions.id.get(), editor.missions.tasks()));
    }
}
