package dev.understory.runtime.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.io.JsonText;
import dev.understory.runtime.io.UserFolders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The one file of a user's {@link PlaySettings}. docs/controls.md describes it. */
public record PlaySettingsFile(Path path) {
    public static final String NAME = "play-settings.json";

    /** {@code notice} tells the user what in the file could not be used. */
    public record Loaded(PlaySettings settings, Optional<String> notice) {}

    public static PlaySettingsFile usual() {
        return new PlaySettingsFile(UserFolders.data().resolve(NAME));
    }

    /** Never fails: whatever cannot be read has its usual value. */
    public Loaded load() {
        try {
            PlaySettingsJson read = new PlaySettingsJson(parse(bytes()));
            List<String> problems = new ArrayList<>(read.refused);
            read.unknown.forEach(field -> problems.add("'" + field + "' is not a setting"));
            return new Loaded(
                    read.settings,
                    problems.isEmpty()
                            ? Optional.empty()
                            : Optional.of(path + ": " + String.join("; ", problems) + ". The rest of the file holds."));
        } catch (InputException e) {
            return new Loaded(
                    PlaySettings.USUAL, Optional.of(path + ": " + e.getMessage() + ". The usual settings hold."));
        }
    }

    /**
     * Changes only what differs from {@code earlier}, so that an editor and a player that are both open keep each other's changes. Unknown fields stay, and a broken file is copied aside first. Throws {@link InputException} if it cannot be written.
     */
    public void store(PlaySettings changed, PlaySettings earlier) {
        byte[] stored = bytes();
        ObjectNode json;
        try {
            json = parse(stored);
        } catch (InputException broken) {
            setAside(stored);
            json = PlaySettingsJson.of(earlier);
        }
        PlaySettingsJson read = new PlaySettingsJson(json);
        if (!read.refused.isEmpty()) {
            setAside(stored);
        }
        ObjectNode before = PlaySettingsJson.of(earlier);
        ObjectNode onDisk = PlaySettingsJson.of(read.settings);
        for (Map.Entry<String, JsonNode> field : PlaySettingsJson.of(changed).properties()) {
            String name = field.getKey();
            JsonNode value = field.getValue().equals(before.get(name)) ? onDisk.get(name) : field.getValue();
            if (json.get(name) instanceof ObjectNode section && value instanceof ObjectNode bindings) {
                section.setAll(bindings);
            } else {
                json.set(name, value);
            }
        }
        AtomicFiles.write(path, JsonText.pretty(json).getBytes(StandardCharsets.UTF_8));
    }

    private void setAside(byte[] stored) {
        Path copy = path.resolveSibling(path.getFileName() + ".broken");
        for (int number = 2; Files.exists(copy); number++) {
            copy = path.resolveSibling(path.getFileName() + ".broken" + number);
        }
        AtomicFiles.write(copy, stored);
    }

    private byte[] bytes() {
        try {
            return Files.exists(path) ? Files.readAllBytes(path) : new byte[0];
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }

    private static ObjectNode parse(byte[] bytes) {
        // Some editors on Windows begin a file with a byte order mark.
        String text = new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "");
        return text.isBlank() ? JsonNodeFactory.instance.objectNode() : JsonText.parse(text);
    }
}
