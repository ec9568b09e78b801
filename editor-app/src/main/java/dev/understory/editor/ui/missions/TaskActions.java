package dev.understory.editor.ui.missions;

import dev.understory.editor.document.MissionEdits;
import dev.understory.editor.requests.MissionRequests;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.StatusMessages;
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

/** Copying, pasting and duplicating the selected tasks. */
public record TaskActions(DocumentModel doc, MissionState missions, StatusMessages messages) {
    private static final int OFFSET = 30;

    private SortedMap<String, Mission.Node> selected() {
        SortedMap<String, Mission.Node> nodes =
                new TreeMap<>(missions.mission().map(Mission::tasks).orElseGet(TreeMap::new));
        nodes.keySet().retainAll(missions.tasks());
        return nodes;
    }

    /** As a mission's JSON, so that they can be pasted into another world, or read. */
    public void copy() {
        SortedMap<String, Mission.Node> nodes = selected();
        if (!nodes.isEmpty()) {
            ClipboardContent content = new ClipboardContent();
            content.putString(Json.pretty(MissionJson.of(new Mission("copy", "", Mission.Wake.AT_ONCE, "", nodes))
                    .retain("tasks")));
            Clipboard.getSystemClipboard().setContent(content);
            messages.news.send("Copied " + nodes.size() + (nodes.size() == 1 ? " task." : " tasks."));
        }
    }

    public void paste() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        try {
            if (!text.contains("\"tasks\"")) {
                throw new InputException("the clipboard holds no tasks");
            }
            add(
                    "Paste tasks",
                    MissionJson.read("copy", new Fields(Json.parse(text))).tasks());
        } catch (InputException e) {
            messages.failed(e);
        }
    }

    public void duplicate() {
        add("Duplicate tasks", selected());
    }

    private void add(String label, SortedMap<String, Mission.Node> originals) {
        missions.mission().ifPresent(mission -> {
            SortedMap<String, Mission.Node> copies = MissionEdits.copies(mission, originals, OFFSET, OFFSET);
            UnaryOperator<Mission> adding = old -> {
                SortedMap<String, Mission.Node> all = new TreeMap<>(old.tasks());
                all.putAll(copies);
                return new Mission(old.id(), old.title(), old.wake(), old.start(), all);
            };
            doc.issue(
                    MissionRequests.change(mission.id(), label, adding),
                    () -> missions.select(List.copyOf(copies.keySet())));
        });
    }
}
