package dev.understory.editor.tools;

import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.cast.Action;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.cast.GameCharacter;
import dev.understory.runtime.cast.Mix;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.posing.Costume;
import dev.understory.runtime.posing.Posed;
import dev.understory.runtime.render.actors.ActorPreview;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** The pictures of one clip of a character, as ARGB squares of {@link #SIDE} pixels. */
@Internal
public record ClipPreview(GameCharacter character, Clip clip, List<int[]> pictures) {
    public static final int SIDE = 256;

    private static final int MOST_PICTURES = 24;
    private static final int PICTURES_PER_SECOND = 20;

    /** On the GL thread. Empty if there is no such character. */
    static Optional<ClipPreview> draw(Gpu gpu, Cast cast, String id, Action action, double yaw) {
        return cast.find(id).map(character -> {
            Clip clip = character.clip(action);
            int count = (int) Math.max(1, Math.min(MOST_PICTURES, PICTURES_PER_SECOND * clip.seconds()));
            double length =
                    character.anatomy.isFourLegged() || character.anatomy.legs().isEmpty()
                            ? character.scale * character.appearance.model().box.size().z
                            : 0;
            double metres = 1.22 * Math.max(character.heightMetres(), length);
            try (ActorPreview preview = new ActorPreview(gpu, cast, SIDE)) {
                return new ClipPreview(
                        character,
                        clip,
                        IntStream.range(0, count)
                                .mapToObj(at -> Posed.of(
                                        id, character, Mix.of(clip, clip.seconds() * at / count), new Vector3d(), yaw))
                                .map(posed -> preview.draw(
                                        new Costume(cast, posed).actors().all(), metres))
                                .map(pixels -> Arrays.stream(pixels)
                                        .map(pixel -> Integer.rotateRight(Integer.reverseBytes(pixel), 8))
                                        .toArray())
                                .toList());
            }
        });
    }
}
