package dev.understory.procedural.mission;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.player.RecordingWriter;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.joml.Vector3d;

/** A recording's file. docs/project-format.md describes it. */
public final class RecordingJson {

    private RecordingJson() {}

    public static Recording read(Path file) {
        String text = TextFiles.read(file);
        try {
            return read(new Fields(Json.parse(text)));
        } catch (InputException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }

    public static void write(Path file, Recording recording) {
        RecordingWriter.write(file, recording);
    }

    public static Recording read(Fields fields) {
        if (fields.whole("formatVersion") != RecordingWriter.FIRST_VERSION) {
            fields.requireVersion(RecordingWriter.VERSION_WITH_CALL);
        }
        double[] feet = fields.numbers("feet", 3, "[x, y, z]");
        Arrays.stream(feet)
                .forEach(part -> InputException.requireRange(
                        "'feet'", part, -WorldShape.HIGHEST_METRES, WorldShape.LARGEST_METRES));
        Opening opening = new Opening(
                new Vector3d(feet),
                fields.number("yaw", -1e6, 1e6),
                fields.text("mission", ""),
                fields.text("task", ""));
        List<Recording.Completion> completed = fields.objects("completed").stream()
                .map(each -> new Recording.Completion(
                        each.text("mission"),
                        each.text("task"),
                        (long) each.number("tick", 0, Recording.MOST_TICKS),
                        each.point("at")))
                .toList();
        fields.any("inputs");
        Recording recording = new Recording(
                opening,
                fields.texts("inputs").stream().map(RecordingJson::held).toList(),
                completed,
                fields.points("route"),
                fields.text("stateHash"));
        fields.refuseMisspelt();
        return recording;
    }

    /** As "45 0.6 -0.8 run jump". */
    private static Recording.Held held(String text) {
        List<String> words = Pattern.compile(" +").splitAsStream(text.strip()).toList();
        try {
            if (words.size() >= 3) {
                int ticks = (int) InputException.requireRange(
                        "an input's ticks", Integer.parseInt(words.get(0)), 1, Recording.MOST_TICKS);
                double[] move = words.subList(1, 3).stream()
                        .mapToDouble(
                                word -> InputException.requireRange("an input's move", Double.parseDouble(word), -2, 2))
                        .toArray();
                Set<Input.Button> buttons = words.stream()
                        .skip(3)
                        .map(word -> Names.parse("button", word, List.of(Input.Button.values())))
                        .collect(Collectors.toUnmodifiableSet());
                return new Recording.Held(ticks, new Input(move[0], move[1], buttons));
            }
        } catch (NumberFormatException e) {
            // Reported below, with the form that is wanted.
        }
        throw new InputException(
                "an input must be ticks, east, south and any buttons, as in \"45 0.6 -0.8 run\", not \"" + text + "\"");
    }

    public static ObjectNode of(Recording recording) {
        return RecordingWriter.json(recording);
    }
}
