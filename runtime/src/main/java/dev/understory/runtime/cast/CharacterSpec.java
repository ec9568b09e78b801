package dev.understory.runtime.cast;

import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A character as its file has it. docs/characters.md describes that. A size or a speed of 0 is found from the model.
 *
 * @param model an imported one, or one of {@link Bodies}
 * @param clips those that are chosen by hand
 * @param animations other models, whose clips it has too
 * @param hidden the parts that are not drawn; null for all but one thing in each hand
 */
public record CharacterSpec(
        String model,
        double heightMetres,
        double walk,
        double run,
        double crouch,
        SortedMap<Action, String> clips,
        List<String> animations,
        @Nullable List<String> hidden,
        List<Attachment> attachments,
        boolean isMount,
        double furMetres,
        @Nullable Cloak cloak) {
    /** A model that a joint carries. {@code offset} is in metres along that joint's axes, and the angles are a prop's. */
    public record Attachment(
            String model, String joint, Vector3dc offset, Vector3dc pitchYawRollDegrees, double scale) {}

    /** Its colour is the square root of an albedo. */
    public record Cloak(Vector3dc colour, double lengthMetres) {}

    /** The models that it names. */
    public Stream<String> models() {
        return Stream.of(
                        Stream.of(model),
                        animations.stream(),
                        attachments.stream().map(Attachment::model))
                .flatMap(Function.identity());
    }
}
