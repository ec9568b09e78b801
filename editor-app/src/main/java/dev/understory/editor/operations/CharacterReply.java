package dev.understory.editor.operations;

import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.cast.Action;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.cast.CharacterFaults;
import dev.understory.runtime.cast.GameCharacter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The reply of {@code character}. {@code clips} are by action, and {@code standIns} are the actions that have none of their own. */
record CharacterReply(
        String id,
        Map<String, String> clips,
        List<String> standIns,
        double height,
        double walk,
        double run,
        double crouch,
        List<String> allClips,
        List<String> parts,
        List<String> hidden,
        int legs,
        List<String> warnings) {
    static CharacterReply of(GameCharacter character, Cast cast) {
        Map<String, String> clips = new LinkedHashMap<>();
        Stream.of(Action.values())
                .forEach(action ->
                        clips.put(action.word(), character.clip(action).name()));
        return new CharacterReply(
                character.id,
                clips,
                Stream.of(Action.values())
                        .filter(action -> !character.has(action))
                        .map(Action::word)
                        .toList(),
                character.heightMetres(),
                character.speeds.walk(),
                character.speeds.run(),
                character.speeds.crouch(),
                character.clips.stream().map(Clip::name).toList(),
                character.appearance.model().parts.stream()
                        .map(SkinnedModel.Part::name)
                        .toList(),
                character.hiddenParts(),
                character.anatomy.legs().size(),
                CharacterFaults.remarks(character, cast));
    }
}
