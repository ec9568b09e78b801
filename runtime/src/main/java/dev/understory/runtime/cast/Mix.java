package dev.understory.runtime.cast;

import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.animation.LocalPose;
import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.animation.Rig;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.joml.Matrix4x3f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * The clips that show in one moment.
 *
 * @param base their weights add up to 1
 * @param overlays each is laid over what is before it: on the upper body, and on the legs as far as they stand still
 * @param gestures what is acted by bending the body, for want of a clip
 * @param slips for each leg, the metres forwards that its foot must be moved so as not to slide
 */
public record Mix(List<Layer> base, List<Layer> overlays, double stillness, Gestures gestures, double[] slips) {
    /** With no gestures, and its feet where its clips have them. */
    public Mix(List<Layer> base) {
        this(base, List.of(), 1, new Gestures(0, 0, 0, 0), new double[Integer.SIZE]);
    }
    /** A clip at a time within it. {@code shift} takes off how far it has carried the body, in the model's units. */
    public record Layer(Clip clip, double seconds, double weight, Vector3fc shift) {
        public Layer(Clip clip, double seconds, double weight) {
            this(clip, seconds, weight, new Vector3f());
        }
    }

    /** Each from 0 to 1. A {@code lean} under 0 is backwards, and a {@code nod} swings about 0. */
    public record Gestures(double crouch, double lean, double topple, double nod) {}

    /** One clip alone. */
    public static Mix of(Clip clip, double seconds) {
        return new Mix(List.of(new Layer(clip, seconds, 1)));
    }

    /** How much of each clip shows in the upper body, the strongest first. */
    public List<Layer> shown() {
        Map<String, Layer> byName = new LinkedHashMap<>();
        BiConsumer<Layer, Double> add = (layer, weight) -> byName.merge(
                layer.clip.name(),
                new Layer(layer.clip, layer.seconds, weight),
                (old, own) -> new Layer(old.clip, old.seconds, old.weight + own.weight));
        double left = 1;
        for (int index = overlays.size() - 1; index >= 0; index--) {
            add.accept(overlays.get(index), left * overlays.get(index).weight);
            left *= 1 - overlays.get(index).weight;
        }
        for (Layer layer : base) {
            add.accept(layer, left * layer.weight);
        }
        return byName.values().stream()
                .filter(layer -> layer.weight > 0)
                .sorted(Comparator.comparingDouble(Layer::weight).reversed())
                .toList();
    }

    /** In the character's own axes, before any gesture. */
    public ModelPose pose(GameCharacter character) {
        Rig rig = character.rig();
        LocalPose pose = new LocalPose(rig, base.get(0).clip, base.get(0).seconds);
        double sum = base.get(0).weight;
        for (Layer layer : base.subList(1, base.size())) {
            sum += layer.weight;
            pose.blend(new LocalPose(rig, layer.clip, layer.seconds), layer.weight / sum, -1, 0);
        }
        int top = character.anatomy.upperBody();
        for (Layer layer : overlays) {
            pose.blend(
                    new LocalPose(rig, layer.clip, layer.seconds),
                    layer.weight * (top < 0 ? 1 : stillness),
                    top,
                    layer.weight);
        }
        Vector3f shift = new Vector3f();
        base.forEach(layer -> shift.fma((float) layer.weight, layer.shift));
        return new ModelPose(pose, new Matrix4x3f(character.placement).translate(shift));
    }
}
