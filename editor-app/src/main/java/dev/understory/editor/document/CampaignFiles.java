package dev.understory.editor.document;

import dev.understory.procedural.mission.Campaign;
import dev.understory.procedural.mission.MissionJson;
import dev.understory.procedural.mission.RecordingJson;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.mission.Mission;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Keeps each mission as missions/ID.json, and each of their tests as recordings/ID.json. */
final class CampaignFiles {
    private static final String EXTENSION = ".json";

    private CampaignFiles() {}

    static Campaign read(Path folder) {
        Campaign campaign = Campaign.NONE;
        for (Path file : Folders.list(folder.resolve("missions"), EXTENSION)) {
            campaign = campaign.with(
                    Folders.<Mission>readJson(file, fields -> MissionJson.read(Folders.stem(file), fields)));
        }
        for (Path file : Folders.list(folder.resolve("recordings"), EXTENSION)) {
            campaign = campaign.withTest(Folders.stem(file), RecordingJson.read(file));
        }
        return campaign;
    }

    static void save(Path folder, Campaign saved, Campaign current) {
        Folders.writeChanges(folder, texts(saved), texts(current));
    }

    private static Map<String, String> texts(Campaign campaign) {
        Map<String, String> texts = new TreeMap<>();
        campaign.missions()
                .forEach(
                        (id, mission) -> texts.put("missions/" + id + EXTENSION, Json.pretty(MissionJson.of(mission))));
        campaign.tests()
                .forEach((id, test) -> texts.put("recordings/" + id + EXTENSION, Json.pretty(RecordingJson.of(test))));
        return texts;
    }
}
