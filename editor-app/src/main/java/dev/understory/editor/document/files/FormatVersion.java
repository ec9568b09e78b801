package dev.understory.editor.document.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.store.Content;
import dev.understory.editor.store.ProjectFolder;
import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.cast.PlaySetup;
import dev.understory.runtime.mission.Effect;
import dev.understory.runtime.mission.Errand;
import dev.understory.runtime.mission.Task;
import dev.understory.runtime.world.Entity;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A project takes a newer format only when it first holds something that an older Understory would misread. Until then, a team
 * can go on mixing versions.
 */
public final class FormatVersion {
    static final String FIELD = "formatVersion";
    static final int NEWEST = 2;

    private FormatVersion() {}

    static void require(Fields project) {
        long version = project.whole(FIELD);
        project.requireVersion((int) Math.max(1, Math.min(NEWEST, version)));
    }

    static int neededBy(Design design) {
        boolean hasFormerIds = design.ecology().biomes().stream().anyMatch(Biome::hasFormerIds);
        boolean hasComponents =
                design.entities().all().anyMatch(entity -> !entity.attached().isEmpty());
        Sources sources = design.ecology().sources();
        boolean hasSources = sources.models().values().stream().anyMatch(model -> model.source() != null)
                || sources.textures().values().stream().anyMatch(texture -> texture.detail() != null);
        boolean hasImportedPins = design.overrides().pins().values().stream().anyMatch(pin -> pin.model() != null);
        return hasLife(design)
                        || !sources.sounds().isEmpty()
                        || hasSources
                        || hasImportedPins
                        || design.layout().joinsWays()
                        || hasFormerIds
                        || hasComponents
                ? 2
                : 1;
    }

    private static boolean hasLife(Design design) {
        Stream<Task> tasks =
                design.campaign().missions().values().stream().flatMap(mission -> mission.tasksOf(Task.class));
        return !design.campaign().setup().equals(PlaySetup.USUAL)
                || !design.ecology().fauna().own().isEmpty()
                || design.entities()
                        .all()
                        .anyMatch(entity -> entity.kind() instanceof Entity.Npc npc
                                && !npc.character().isEmpty())
                || tasks.anyMatch(task -> task instanceof Effect.PlayClip
                        || task instanceof Effect.PlaySound
                        || (task instanceof Errand.Talk talk && !talk.voices().isEmpty()));
    }

    /** Adds project.json to the files of a save, if they need a newer version than it has. */
    public static void raiseFor(Map<String, Content> files, ProjectFolder folder, Design design) {
        boolean hasEscapedNames = files.keySet().stream()
                .anyMatch(path -> !folder.nameOnDisk(path).equals(path));
        int needed = hasEscapedNames ? 2 : neededBy(design);
        if (needed == 1 || files.isEmpty()) {
            return;
        }
        Content changed = files.get(ProjectFile.NAME);
        byte[] bytes = changed == null ? Content.read(folder.resolve(ProjectFile.NAME)) : changed.bytes();
        ObjectNode project = Json.parse(TextFiles.decode(bytes));
        if (project.path(FIELD).asInt() < needed) {
            files.put(ProjectFile.NAME, Content.ofJson(() -> project.put(FIELD, needed)));
        }
    }
}
