package dev.understory.procedural.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.procedural.scene.SourceRig;
import dev.understory.procedural.scene.SourceScene;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.animation.Channel;
import dev.understory.runtime.animation.Rig;
import dev.understory.runtime.animation.Skeleton;
import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Matrix4x3f;

/** Reads the nodes, skins, morph targets and animations of a glTF. */
final class GltfRig {
    private final GltfFile file;
    private final Accessors accessors;
    private final SourceScene scene;
    private final SourceRig rig;
    private final Map<Integer, Integer> jointsByNode = new HashMap<>();
    private final Map<Integer, Integer> firstTargets = new HashMap<>();
    private final Map<Integer, List<Rig.Binding>> skins = new HashMap<>();

    GltfRig(GltfFile file, Accessors accessors, SourceScene scene) {
        this.file = file;
        this.accessors = accessors;
        this.scene = scene;
        rig = scene.rig;
    }

    /** Returns its index as a joint. {@code parent} is one too. */
    int addNode(int index, JsonNode node, int parent, Matrix4dc transform) {
        String name = node.path("name").asText("node " + index);
        float[] rest = Skeleton.transformOf(new Matrix4f(transform));
        if (!node.has("matrix")) {
            // A scale of 0 hides the rotation in a matrix, and mirroring hides which axis it is along.
            double[] turn = GltfFile.numbers(node.path("rotation"), 0, 0, 0, 1);
            double[] scale = GltfFile.numbers(node.path("scale"), 1, 1, 1);
            IntStream.range(0, 7).forEach(at -> rest[3 + at] = (float) (at < 4 ? turn[at] : scale[at - 4]));
        }
        rig.joints.add(new Skeleton.Joint(name, parent, rest, false));
        jointsByNode.put(index, rig.joints.size() - 1);
        if (node.has("mesh")) {
            addTargets(index, node);
        }
        return rig.joints.size() - 1;
    }

    private int targetCountOf(JsonNode node) {
        return node.has("mesh")
                ? file.item("meshes", node.path("mesh"))
                        .at("/primitives/0/targets")
                        .size()
                : 0;
    }

    private void addTargets(int index, JsonNode node) {
        JsonNode mesh = file.item("meshes", node.path("mesh"));
        JsonNode weights = node.has("weights") ? node.path("weights") : mesh.path("weights");
        firstTargets.put(index, rig.morphs.size());
        for (int target = 0; target < targetCountOf(node); target++) {
            String name = mesh.at("/extras/targetNames").path(target).asText(String.valueOf(target));
            rig.morphs.add(new Rig.Morph(node.path("name").asText() + "/" + name, (float)
                    weights.path(target).asDouble()));
        }
    }

    /** Once all nodes are added. */
    void readSkinsAndClips() {
        for (int skin = 0; skin < file.json.path("skins").size(); skin++) {
            skins.put(skin, bindingsOf(file.json.path("skins").path(skin)));
        }
        file.json
                .path("animations")
                .forEach(clip -> rig.addClip(
                        clip.path("name").asText(),
                        clip.path("channels")
                                .valueStream()
                                .flatMap(channel -> channelsOf(clip, channel))
                                .toList()));
    }

    private List<Rig.Binding> bindingsOf(JsonNode skin) {
        float[] inverses = accessors.floats(skin.path("inverseBindMatrices"), 16);
        List<Rig.Binding> bindings = new ArrayList<>();
        for (JsonNode node : skin.path("joints")) {
            // A joint that is in no scene stays at the origin.
            int joint = jointsByNode.containsKey(node.asInt())
                    ? jointsByNode.get(node.asInt())
                    : addNode(node.asInt(), Json.object(), -1, new Matrix4d());
            rig.markAsBone(joint);
            int first = 16 * bindings.size();
            bindings.add(new Rig.Binding(
                    joint,
                    first + 16 > inverses.length
                            ? new Matrix4x3f()
                            : new Matrix4x3f().set(new Matrix4f().set(inverses, first))));
        }
        return List.copyOf(bindings);
    }

    private Stream<Channel> channelsOf(JsonNode clip, JsonNode channel) {
        JsonNode sampler = clip.path("samplers").path(channel.path("sampler").asInt());
        String path = channel.at("/target/path").asText();
        int node = channel.at("/target/node").asInt(-1);
        if (!path.matches("translation|rotation|scale|weights")) {
            scene.warnings.add("its animations of materials, lights or cameras are left out");
            return Stream.empty();
        }
        Integer joint = jointsByNode.get(node);
        if (joint == null) {
            return Stream.empty();
        }
        Channel.Interpolation interpolation = Names.parse(
                "interpolation",
                sampler.path("interpolation").asText("LINEAR").toLowerCase(Locale.ROOT),
                List.of(Channel.Interpolation.values()));
        float[] seconds = accessors.floats(sampler.path("input"), 1);
        if (!path.equals("weights")) {
            Channel.Kind kind = Channel.Kind.valueOf(path.toUpperCase(Locale.ROOT));
            return Stream.of(new Channel(
                    joint, kind, interpolation, seconds, accessors.floats(sampler.path("output"), kind.width)));
        }
        float[] all = accessors.floats(sampler.path("output"), 1);
        int count = targetCountOf(file.json.path("nodes").path(node));
        return IntStream.range(0, count).mapToObj(target -> {
            float[] values = new float[all.length / count];
            IntStream.range(0, values.length).forEach(at -> values[at] = all[at * count + target]);
            return new Channel(
                    firstTargets.getOrDefault(node, 0) + target, Channel.Kind.WEIGHT, interpolation, seconds, values);
        });
    }

    /** {@code copy} places one of a node's instances within it. */
    SourceRig.Deformer deformerOf(int index, JsonNode primitive, Primitives.Stored stored, Matrix4dc copy) {
        JsonNode node = file.json.path("nodes").path(index);
        List<SourceRig.Target> targets = primitive
                .path("targets")
                .valueStream()
                .limit(targetCountOf(node))
                .map(target -> new SourceRig.Target(
                        accessors.floats(target.path("POSITION"), 3), accessors.floats(target.path("NORMAL"), 3)))
                .toList();
        int firstTarget = firstTargets.getOrDefault(index, 0);
        if (!node.has("skin") || stored.influences().width() == 0) {
            Rig.Binding own =
                    new Rig.Binding(jointsByNode.getOrDefault(index, 0), new Matrix4x3f().set(new Matrix4f(copy)));
            return new SourceRig.Deformer(
                    stored.geometry(), List.of(own), SourceRig.Influences.NONE, firstTarget, targets);
        }
        file.item("skins", node.path("skin"));
        List<Rig.Binding> bindings = skins.getOrDefault(node.path("skin").asInt(), List.of());
        Arrays.stream(stored.influences().bindings())
                .forEach(joint -> InputException.requireRange("a vertex's joint", joint, 0, bindings.size() - 1));
        return new SourceRig.Deformer(stored.geometry(), bindings, stored.influences(), firstTarget, targets);
    }
}
