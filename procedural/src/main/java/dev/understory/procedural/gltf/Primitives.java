package dev.understory.procedural.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.scene.AssimpScene;
import dev.understory.procedural.scene.Geometry;
import dev.understory.procedural.scene.SourceRig;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.InputException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Reads the primitives of a glTF's meshes. */
record Primitives(GltfFile file, Accessors accessors) {
    static final int TRIANGLES = 4;
    private static final int STRIP = 5;
    private static final int FAN = 6;
    private static final String DRACO = "KHR_draco_mesh_compression";

    /** A primitive as its file has it. */
    record Stored(Geometry geometry, SourceRig.Influences influences) {}

    private static boolean hasDraco(JsonNode primitive) {
        return primitive.path("extensions").has(DRACO);
    }

    Stored read(JsonNode primitive) {
        if (hasDraco(primitive)) {
            return draco(primitive);
        }
        Geometry geometry = plain(primitive);
        return new Stored(geometry, influences(primitive.path("attributes"), geometry.vertexCount()));
    }

    /** Each set of attributes has four. */
    private SourceRig.Influences influences(JsonNode attributes, int vertices) {
        int sets = (int) IntStream.iterate(0, set -> attributes.has("JOINTS_" + set), set -> set + 1)
                .count();
        SourceRig.Influences all =
                new SourceRig.Influences(4 * sets, new int[4 * sets * vertices], new float[4 * sets * vertices]);
        for (int set = 0; set < sets; set++) {
            float[] joints = accessors.floats(attributes.path("JOINTS_" + set), 4);
            float[] weights = accessors.floats(attributes.path("WEIGHTS_" + set), 4);
            if (Math.min(joints.length, weights.length) < 4 * vertices) {
                throw new InputException("it is damaged: a skinned mesh lacks weights");
            }
            for (int at = 0; at < 4 * vertices; at++) {
                int place = at / 4 * all.width() + 4 * set + at % 4;
                all.bindings()[place] = weights[at] > 0 ? (int) joints[at] : 0;
                all.weights()[place] = weights[at];
            }
        }
        return all;
    }

    /** A copy with its morph targets at some weights. */
    Geometry morphed(Geometry stored, JsonNode primitive, JsonNode weights) {
        Geometry geometry = new Geometry(
                stored.positions().clone(),
                stored.normals().clone(),
                stored.tangents(),
                stored.uvSets(),
                stored.colours(),
                stored.indices());
        for (int target = 0;
                target < Math.min(weights.size(), primitive.path("targets").size());
                target++) {
            JsonNode shifts = primitive.path("targets").path(target);
            double weight = weights.path(target).asDouble();
            if (weight != 0) {
                add(geometry.positions(), accessors.floats(shifts.path("POSITION"), 3), weight);
                add(geometry.normals(), accessors.floats(shifts.path("NORMAL"), 3), weight);
            }
        }
        return geometry;
    }

    private static void add(float[] values, float[] shifts, double weight) {
        for (int at = 0; at < Math.min(values.length, shifts.length); at++) {
            values[at] += (float) (weight * shifts[at]);
        }
    }

    private Geometry plain(JsonNode primitive) {
        JsonNode attributes = primitive.path("attributes");
        float[] positions = accessors.floats(attributes.path("POSITION"), 3);
        List<float[]> uvSets = new ArrayList<>();
        while (attributes.has("TEXCOORD_" + uvSets.size())) {
            uvSets.add(accessors.floats(attributes.path("TEXCOORD_" + uvSets.size()), 2));
        }
        int[] corners = primitive.has("indices")
                ? accessors.ints(primitive.path("indices"))
                : IntStream.range(0, positions.length / 3).toArray();
        float[] normals = accessors.floats(attributes.path("NORMAL"), 3);
        return new Geometry(
                positions,
                normals,
                normals.length == 0 ? Geometry.NONE : accessors.floats(attributes.path("TANGENT"), 4),
                uvSets,
                accessors.floats(attributes.path("COLOR_0"), 4),
                listed(corners, primitive.path("mode").asInt(TRIANGLES)));
    }

    /** Strips and fans as a list of triangles. */
    private static int[] listed(int[] corners, int mode) {
        return switch (mode) {
            case STRIP ->
                IntStream.range(0, corners.length - 2)
                        .flatMap(at -> IntStream.of(corners[at], corners[at + 1 + at % 2], corners[at + 2 - at % 2]))
                        .toArray();
            case FAN ->
                IntStream.range(0, corners.length - 2)
                        .flatMap(at -> IntStream.of(corners[at + 1], corners[at + 2], corners[0]))
                        .toArray();
            default -> Arrays.copyOf(corners, corners.length / 3 * 3);
        };
    }

    /** Assimp has the decoder, so it gets a file of this primitive alone. */
    private Stored draco(JsonNode primitive) {
        JsonNode packed = primitive.path("extensions").path(DRACO);
        byte[] bytes = GltfFile.bytesOf(file.view(packed.path("bufferView")));
        ObjectNode alone = Json.parse("""
                {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                 "extensionsUsed": ["KHR_draco_mesh_compression"], "extensionsRequired": ["KHR_draco_mesh_compression"]}""");
        alone.putArray("buffers")
                .addObject()
                .put("byteLength", bytes.length)
                .put(
                        "uri",
                        "data:application/octet-stream;base64,"
                                + Base64.getEncoder().encodeToString(bytes));
        alone.putArray("bufferViews").addObject().put("buffer", 0).put("byteLength", bytes.length);
        ArrayNode list = alone.putArray("accessors");
        ToIntFunction<JsonNode> copy = index -> list.add(file.item("accessors", index)
                                .<ObjectNode>deepCopy()
                                .<ObjectNode>without(List.of("bufferView", "byteOffset")))
                        .size()
                - 1;
        ObjectNode own =
                alone.putArray("meshes").addObject().putArray("primitives").addObject();
        ObjectNode extension = own.putObject("extensions").putObject(DRACO).put("bufferView", 0);
        own.put("indices", copy.applyAsInt(primitive.path("indices")));
        packed.path("attributes")
                .propertyStream()
                .filter(field -> field.getKey().matches("POSITION|NORMAL|TEXCOORD_\\d|COLOR_0|(JOINTS|WEIGHTS)_\\d"))
                .forEach(field -> {
                    extension.withObjectProperty("attributes").set(field.getKey(), field.getValue());
                    own.withObjectProperty("attributes")
                            .put(
                                    field.getKey(),
                                    copy.applyAsInt(primitive.path("attributes").path(field.getKey())));
                });
        if (packed.path("attributes").has("JOINTS_0")) {
            addSkin(alone);
        }
        try (AssimpScene scene = new AssimpScene(alone.toString().getBytes(StandardCharsets.UTF_8), "gltf")) {
            return new Stored(scene.firstGeometry(), scene.firstInfluences());
        }
    }

    /** Assimp hands on the weights only of a mesh that has a skin. */
    private void addSkin(ObjectNode alone) {
        int joints = file.json
                .path("skins")
                .valueStream()
                .mapToInt(skin -> skin.path("joints").size())
                .max()
                .orElse(0);
        ArrayNode list = alone.putArray("skins").addObject().putArray("joints");
        for (int joint = 1; joint <= joints; joint++) {
            list.add(joint);
            alone.withArray("nodes").addObject();
            alone.withArray("/scenes/0/nodes").add(joint);
        }
        if (joints > 0) {
            alone.withObject("/nodes/0").put("skin", 0);
        }
    }
}
