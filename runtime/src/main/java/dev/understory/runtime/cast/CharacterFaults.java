package dev.understory.runtime.cast;

import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.animation.Retargeting;
import dev.understory.runtime.animation.Skeleton;
import dev.understory.runtime.animation.SkinnedModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** What is wrong with a character, in sentences. It is drawn all the same, since a new export may mend it. */
public final class CharacterFaults {
    private static final double LEAST_OVERLAP = 0.5;

    private CharacterFaults() {}

    /** Names that its model does not have. */
    public static List<String> mistakes(GameCharacter character) {
        Skeleton skeleton = character.rig().skeleton();
        List<String> clips = character.clips.stream().map(Clip::name).toList();
        List<String> parts = character.appearance.model().parts.stream()
                .map(SkinnedModel.Part::name)
                .toList();
        List<String> joints = skeleton.bones().mapToObj(skeleton::name).toList();
        return Stream.of(
                        character.spec.clips().values().stream()
                                .filter(clip -> !clip.isEmpty() && !clips.contains(clip))
                                .map(clip -> missing("clip", clip, clips)),
                        Stream.ofNullable(character.spec.hidden())
                                .flatMap(List::stream)
                                .filter(part -> !parts.contains(part))
                                .map(part -> missing("mesh", part, parts)),
                        character.spec.attachments().stream()
                                .map(CharacterSpec.Attachment::joint)
                                .filter(joint -> skeleton.indexOf(joint) < 0)
                                .map(joint -> missing("joint", joint, joints)))
                .flatMap(Function.identity())
                .toList();
    }

    private static String missing(String what, String name, List<String> known) {
        String some = String.join(", ", known.subList(0, Math.min(12, known.size())));
        return "its model has no " + what + " '" + name + "'; it has "
                + (known.isEmpty() ? "none" : some + (known.size() > 12 ? " and more" : ""));
    }

    /** Those, and files of clips that were made for another skeleton. */
    public static List<String> warnings(GameCharacter character, Cast cast) {
        Stream<String> misfits = character.spec.animations().stream()
                .filter(file -> cast.appearance(file)
                        .filter(other -> new Retargeting(other.model().rig, character.rig()).overlap() < LEAST_OVERLAP)
                        .isPresent())
                .map(file -> "'" + file
                        + "' has under half of its joints by their names, so those clips will not look right");
        return Stream.concat(mistakes(character).stream(), misfits).toList();
    }

    /** Those, and what was decided for it. */
    public static List<String> remarks(GameCharacter character, Cast cast) {
        List<String> remarks = new ArrayList<>(warnings(character, cast));
        if (character.spec.heightMetres() == 0 && character.scale != 1) {
            remarks.add(String.format(
                    Locale.ROOT,
                    "its model is %.1f m tall, so it was made %.1f m; give a height to change that",
                    character.anatomy.height(),
                    character.heightMetres()));
        }
        if (character.spec.hidden() == null && !character.hidden.isEmpty()) {
            remarks.add("each hand keeps one of the things that hang from it; give 'hide' to change that");
        }
        if (character.clips.isEmpty()) {
            remarks.add("its model has no clips, so it will glide; name a file of them among its 'animations'");
        } else if (character.anatomy.legs().isEmpty() && !character.has(Action.RUN)) {
            remarks.add("no feet were found, so its steps do not follow its speed");
        }
        return remarks;
    }
}
