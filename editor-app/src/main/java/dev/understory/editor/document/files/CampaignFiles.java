package dev.understory.editor.document.files;

import dev.understory.editor.store.Content;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.mission.MissionJson;
import dev.understory.procedural.mission.RecordingJson;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.mission.Mission;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Keeps each mission as missions/ID.json, and each of their tests as recordings/ID.json. */
final class CampaignFiles implements FileKind {
    private static final String EXTENSION = ".json";

    @Override
    public Optional<String> unitOf(String path) {
        return FileKind.within(path, EXTENSION, "missions", "recordings");
    }

    @Override
    public Consumer<DesignBuilder> read(String unit, FileView files) {
        String id = FileKind.stemOf(unit);
        if (unit.startsWith("recordings/")) {
            Optional<Recording> test = files.readJson(unit, RecordingJson::read);
            return draft ->
                    draft.campaign = test.isPresent() || draft.campaign.tests().containsKey(id)
                            ? draft.campaign.withTest(id, test.orElse(null))
                            : draft.campaign;
        }
        Optional<Mission> mission = files.readJson(unit, fields -> MissionJson.read(id, fields));
        return draft -> draft.campaign = mission.map(draft.campaign::with)
                .orElseGet(
                        () -> draft.campaign.missions().containsKey(id) ? draft.campaign.without(id) : draft.campaign);
    }

    @Override
    public Map<String, Content> files(Design design, Design other) {
        Map<String, Content> files = FileKind.differing(
                design.campaign().missions(),
                other.campaign().missions(),
                id -> "missions/" + id + EXTENSION,
                mission -> Content.ofJson(() -> MissionJson.of(mission)));
        files.putAll(FileKind.differing(
                design.campaign().tests(),
                other.campaign().tests(),
                id -> "recordings/" + id + EXTENSION,
                test -> Content.ofJson(() -> RecordingJson.of(test))));
        return files;
    }
}
