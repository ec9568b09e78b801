package dev.understory.procedural.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.procedural.scene.Geometry;
import dev.understory.procedural.scene.SourceRig;
import dev.understory.procedural.scene.SourceScene;
import dev.understory.procedural.source.SourceFolder;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Reads a .gltf or a .glb, with its meshes in their default pose, and with all that moves them. */
public final class GltfReader {
    /** Those that are honoured, or that say nothing about how a model looks. */
    private static final Set<String> EXTENSIONS = Set.of(
            "KHR_draco_mesh_compression",
            "KHR_lights_punctual",
            "KHR_materials_emissive_strength",
            "KHR_materials_pbrSpecularGlossiness",
            "KHR_materials_transmission",
            "KHR_materials_unlit",
            "KHR_mesh_quantization",
            "KHR_meshopt_compression",
            "KHR_node_visibility",
            "KHR_texture_basisu",
            "KHR_texture_transform",
            "KHR_xmp",
            "KHR_xmp_json_ld",
            "EXT_mesh_gpu_instancing",
            "EXT_meshopt_compression",
            "EXT_texture_webp");

    private static final int DEEPEST = 1000;
    private static final long MOST_TRIANGLES = 10_000_000;

    /** A node that shows. {@code names} are its own and then those above it. */
    private record Shown(int index, JsonNode node, List<String> names, Matrix4dc transform) {}

    private final SourceScene scene;
    private final GltfFile file;
    private final Accessors accessors;
    private final GltfMaterials materials;
    private final List<Shown> shown = new ArrayList<>();
    private final GltfRig rig;
    private final Set<Integer> visited = new HashSet<>();
    private long triangles;

    private GltfReader(SourceFolder folder, String path) {
        scene = new SourceScene(folder, path, true);
        file = new GltfFile(folder.get(path).bytes(), scene);
        accessors = new Accessors(file);
        materials = new GltfMaterials(file);
        rig = new GltfRig(file, accessors, scene);
    }

    public static SourceScene read(SourceFolder folder, String path) {
        return new GltfReader(folder, path).read();
    }

    private SourceScene read() {
        checkExtensions();
        roots().forEach(index -> visit(index, -1, List.of(), new Matrix4d(), true));
        rig.readSkinsAndClips();
        ModelPose rest = scene.rig.restPose();
        for (Shown each : shown) {
            if (each.node.has("mesh")) {
                addMesh(each, rest);
            }
            if (each.node.has("camera")) {
                scene.warnings.add("its cameras are left out");
            }
            JsonNode light = each.node.at("/extensions/KHR_lights_punctual/light");
            if (light.isInt()) {
                addLight(file.json.at("/extensions/KHR_lights_punctual/lights").path(light.asInt()), each.transform);
            }
        }

        return scene;
    }

    private void checkExtensions() {
        Function<String, List<String>> unknown = list -> file.json
                .path(list)
                .valueStream()
                .map(JsonNode::asText)
                .filter(name -> !EXTENSIONS.contains(name))
                .toList();
        List<String> lacking = unknown.apply("extensionsRequired");
        if (!lacking.isEmpty()) {
            throw new InputException("it requires " + String.join(" and ", lacking)
                    + ", which Understory does not have; export it without");
        }
        unknown.apply("extensionsUsed").forEach(name -> scene.warnings.add("its extension " + name + " is ignored"));
    }

    /** A file with no scene is a library of nodes. */
    private List<JsonNode> roots() {
        int scenes = file.json.path("scenes").size();
        if (scenes > 1) {
            scene.warnings.add("of its " + scenes + " scenes only the default one is used");
        }
        if (scenes > 0) {
            return file.item("scenes", Json.tree(file.json.path("scene").asInt()))
                    .path("nodes")
                    .valueStream()
                    .toList();
        }
        Set<JsonNode> children = file.json
                .path("nodes")
                .valueStream()
                .flatMap(node -> node.path("children").valueStream())
                .collect(Collectors.toSet());
        return IntStream.range(0, file.json.path("nodes").size())
                .mapToObj(Json::tree)
                .filter(index -> !children.contains(index))
                .toList();
    }

    private void visit(JsonNode index, int parent, List<String> above, Matrix4dc outer, boolean isVisible) {
        JsonNode node = file.item("nodes", index);
        Matrix4d own = node.path("matrix").size() == 16
                ? new Matrix4d().set(GltfFile.numbers(node.path("matrix"), new double[16]))
                : matrixOf(
                        GltfFile.numbers(node.path("translation"), 0, 0, 0),
                        GltfFile.numbers(node.path("rotation"), 0, 0, 0, 1),
                        GltfFile.numbers(node.path("scale"), 1, 1, 1));
        Matrix4d transform = outer.mul(own, new Matrix4d());
        if (!visited.add(index.asInt()) || above.size() > DEEPEST) {
            throw new InputException("it is damaged: a node has two parents, or lies within itself");
        }
        int joint = rig.addNode(index.asInt(), node, parent, own);
        List<String> names = Stream.concat(Stream.of(node.path("name").asText()), above.stream())
                .toList();
        boolean shows =
                isVisible && node.at("/extensions/KHR_node_visibility/visible").asBoolean(true);
        if (shows) {
            shown.add(new Shown(index.asInt(), node, names, transform));
        }
        node.path("children").forEach(child -> visit(child, joint, names, transform, shows));
    }

    private static Matrix4d matrixOf(double[] shift, double[] turn, double[] scale) {
        return new Matrix4d()
                .translation(new Vector3d(shift))
                .rotate(new Quaterniond(turn[0], turn[1], turn[2], turn[3]).normalize())
                .scale(new Vector3d(scale));
    }

    private void addMesh(Shown each, ModelPose rest) {
        JsonNode mesh = file.item("meshes", each.node.path("mesh"));
        List<String> names = new ArrayList<>(each.names);
        names.add(1, mesh.path("name").asText());
        for (JsonNode primitive : mesh.path("primitives")) {
            if (primitive.path("mode").asInt(Primitives.TRIANGLES) < Primitives.TRIANGLES
                    || !primitive.path("attributes").has("POSITION")) {
                scene.warnings.add("its points and lines are left out");
                continue;
            }
            Primitives primitives = new Primitives(file, accessors);
            Primitives.Stored stored = primitives.read(primitive);
            Geometry geometry = primitives.morphed(
                    stored.geometry(),
                    primitive,
                    each.node.has("weights") ? each.node.path("weights") : mesh.path("weights"));
            for (Matrix4d copy : copiesOf(each)) {
                triangles += geometry.indices().length / 3;
                InputException.requireRange("the number of its triangles", (double) triangles, 0, MOST_TRIANGLES);
                SourceRig.Deformer deformer = rig.deformerOf(each.index, primitive, stored, copy);
                Matrix4d placed = each.transform.mul(copy, new Matrix4d());
                // A skinned mesh's own node does not move it.
                Geometry moved =
                        geometry.moved(deformer.influences().width() == 0 ? vertex -> placed : deformer.skinning(rest));
                scene.parts.add(new SourceScene.Part(
                        names, moved, materials.of(primitive.path("material")), scene.rig.moves() ? deformer : null));
            }
        }
    }

    /** Where a node has its mesh: once, or at each of its instances. */
    private List<Matrix4d> copiesOf(Shown each) {
        JsonNode copies = each.node.at("/extensions/EXT_mesh_gpu_instancing/attributes");
        float[] shifts = accessors.floats(copies.path("TRANSLATION"), 3);
        float[] turns = accessors.floats(copies.path("ROTATION"), 4);
        float[] scales = accessors.floats(copies.path("SCALE"), 3);
        return IntStream.range(
                        0, Math.max(Math.max(1, shifts.length / 3), Math.max(turns.length / 4, scales.length / 3)))
                .mapToObj(copy -> matrixOf(
                        item(shifts, copy, 0, 0, 0), item(turns, copy, 0, 0, 0, 1), item(scales, copy, 1, 1, 1)))
                .toList();
    }

    private static double[] item(float[] values, int index, double... otherwise) {
        int width = otherwise.length;
        return values.length < (index + 1) * width
                ? otherwise
                : IntStream.range(0, width)
                        .mapToDouble(at -> values[index * width + at])
                        .toArray();
    }

    private void addLight(JsonNode light, Matrix4dc transform) {
        String type = light.path("type").asText();
        if (!type.equals("point")) {
            scene.warnings.add(
                    type.equals("spot")
                            ? "its spot lights shine all around"
                            : "its directional lights are left out, since the world has a sun");
        }
        if (type.equals("point") || type.equals("spot")) {
            scene.lights.add(new SourceScene.Light(
                    transform.getTranslation(new Vector3d()),
                    new Vector3d(GltfFile.numbers(light.path("color"), 1, 1, 1)),
                    light.path("intensity").asDouble(1),
                    light.path("range").asDouble()));
        }
    }
}
