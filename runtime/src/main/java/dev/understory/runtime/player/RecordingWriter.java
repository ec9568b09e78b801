package dev.understory.runtime.player;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.JsonText;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a recording's file, for the player and the editor alike. docs/project-format.md describes it. */
@Internal
public final class RecordingWriter {
    public static final int FIRST_VERSION = 1;
    /** Only a recording that holds the button "call" has it, so that release 1 reads all others. */
    public static final int VERSION_WITH_CALL = 2;

    private RecordingWriter() {}

    public static void write(Path file, Recording recording) {
        AtomicFiles.write(file, JsonText.pretty(json(recording)).getBytes(StandardCharsets.UTF_8));
    }

    private static int versionOf(Recording recording) {
        boolean calls =
                recording.inputs().stream().anyMatch(held -> held.input().holds(Input.Button.CALL));
        return calls ? VERSION_WITH_CALL : FIRST_VERSION;
    }

    public static ObjectNode json(Recording recording) {
        Opening opening = recording.opening();
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("formatVersion", versionOf(recording))
                .put("mission", opening.mission())
                .put("task", opening.task());
        json.putArray("feet")
                .add(opening.feet().x())
                .add(opening.feet().y())
                .add(opening.feet().z());
        ArrayNode completed = json.put("yaw", opening.yaw())
                .put("stateHash", recording.stateHash())
                .putArray("completed");
        for (Recording.Completion each : recording.completed()) {
            completed
                    .addObject()
                    .put("mission", each.mission())
                    .put("task", each.task())
                    .put("tick", each.tick())
                    .putArray("at")
                    .add(each.place().x())
                    .add(each.place().z());
        }
        ArrayNode inputs = json.putArray("inputs");
        for (Recording.Held held : recording.inputs()) {
            String buttons = held.input().buttons().stream()
                    .sorted()
                    .map(button -> " " + button.name().toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining());
            inputs.add(held.ticks() + " " + held.input().east() + " "
                    + held.input().south() + buttons);
        }
        ArrayNode route = json.putArray("route");
        recording.route().forEach(place -> route.addArray().add(place.x()).add(place.z()));
        return json;
    }
}
