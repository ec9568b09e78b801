package dev.understory.procedural.cook;

import dev.understory.procedural.image.TextureRecipe;
import dev.understory.procedural.scene.BoneShapes;
import dev.understory.procedural.scene.Geometry;
import dev.understory.procedural.scene.SourceMaterial;
import dev.understory.procedural.scene.SourceScene;
import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.asset.Box;
import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.ModelDetail;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Makes a model of what a file holds. */
final class ModelCooker {
    private static final int MOST_MATERIALS = 2000;
    private static final int MOST_LIGHTS = 64;
    /** Of a lamp of brightness 1. */
    private static final double LANTERN_CANDELA = 100;

    /** {@code recipes} are those of the summary's textures. */
    record Result(
            ModelSummary summary,
            List<Mesh> levels,
            Mesh collision,
            List<TextureRecipe> recipes,
            Optional<SkinnedModel> skinned) {}

    private final SourceScene scene;
    private final Placement placement;
    private final Box box;
    private final ToDoubleFunction<Vector3dc> sky;
    private final List<SourceMaterial> sources;
    private final List<PbrMaterial> materials = new ArrayList<>();
    private final Map<Long, TextureRecipe> recipes = new LinkedHashMap<>();

    private ModelCooker(SourceScene scene, PartRoles roles, ImportSettings settings) {
        this.scene = scene;
        placement = Placement.of(scene, roles.levels.get(0), settings);
        box = Placement.boxOf(roles.levels.get(0), placement.matrix());
        FoliageRule.apply(scene, roles.levels.get(0), settings.foliage());
        // Those that are drawn alike lie together.
        sources = roles.levels.stream()
                .flatMap(List::stream)
                .map(SourceScene.Part::material)
                .distinct()
                .sorted(Comparator.comparing((SourceMaterial material) ->
                                material.alphaMode == PbrMaterial.AlphaMode.BLEND || material.transmission > 0)
                        .thenComparingInt(material -> material.textures.size()))
                .toList();
        InputException.requireRange("the number of its materials", sources.size(), 1, MOST_MATERIALS);
        sources.forEach(this::addMaterial);
        List<Geometry> leaves = roles.levels.get(0).stream()
                .filter(part -> part.material().isLeaf)
                .map(part -> placement.apply(part.geometry()))
                .toList();
        sky = leaves.isEmpty() ? place -> 1 : new CrownShade(leaves, box);
    }

    static Result cook(SourceScene scene, ImportSettings settings) {
        if (scene.parts.isEmpty() && !scene.rig.clips.isEmpty()) {
            BoneShapes.addTo(scene);
        }
        PartRoles roles = new PartRoles(scene.parts);
        return new ModelCooker(scene, roles, settings).cook(roles, settings);
    }

    private void addMaterial(SourceMaterial source) {
        if (source.textures.values().removeIf(texture -> texture.mapping().uvSet() > 1)) {
            scene.warnings.add("maps of '" + source.name + "' that use a third set of UVs are left out");
        }
        int needed = source.textures.values().stream()
                .mapToInt(texture -> texture.mapping().uvSet() + 1)
                .max()
                .orElse(0);
        if (scene.parts.stream()
                .anyMatch(part -> part.material().equals(source)
                        && part.geometry().uvSets().size() < needed)) {
            scene.warnings.add("a mesh lacks the UVs that the maps of '" + source.name + "' need");
        }
        String name = materials.stream().anyMatch(other -> other.name().equals(source.name)) || source.name.isEmpty()
                ? (source.name + " " + (materials.size() + 1)).strip()
                : source.name;
        materials.add(source.finish(name, recipe -> {
            recipes.putIfAbsent(recipe.key(), recipe);
            return List.copyOf(recipes.keySet()).indexOf(recipe.key());
        }));
    }

    private Result cook(PartRoles roles, ImportSettings settings) {
        double radius = box.size().length() / 2;
        List<List<SourceScene.Part>> given = new ArrayList<>(roles.levels);
        if (given.size() > ModelDetail.MOST_LEVELS) {
            scene.warnings.add("of its " + given.size() + " levels of detail, the first four and the last are used");
            given.subList(ModelDetail.MOST_LEVELS - 1, given.size() - 1).clear();
        }
        List<List<Mesh>> packed = given.stream()
                .map(parts -> LodChain.limited(pack(parts), LodChain.MOST_TRIANGLES, radius))
                .toList();
        List<Mesh> finest = packed.get(0);
        LodChain chain = packed.size() > 1 ? LodChain.given(packed) : LodChain.made(finest, radius);
        int triangles = given.get(0).stream()
                .mapToInt(part -> part.geometry().indices().length / 3)
                .sum();
        if (triangles > LodChain.MOST_TRIANGLES) {
            scene.warnings.add(String.format(
                    Locale.ROOT, "its %,d triangles are reduced to %,d", triangles, LodChain.trianglesOf(finest)));
        }
        Optional<SkinnedModel> skinned = scene.rig.moves()
                ? Optional.of(new SkinCooker(scene, placement, sources, materials).cook(given, radius))
                : Optional.empty();
        Extent extent = Extent.of(chain.meshes.get(0));
        ModelSummary summary = new ModelSummary(
                triangles,
                placement.scale(),
                box,
                Stream.of(extent.radius(), extent.centreY(), extent.halfHeight(), extent.sphereRadius())
                        .map(Float::doubleValue)
                        .toList(),
                chain.levels,
                materials,
                lights(),
                recipes.values().stream()
                        .map(recipe -> new ModelSummary.Texture(
                                recipe.key(), recipe.side(), Math.min(recipe.side(), recipe.sourceSide())))
                        .toList(),
                densities(packed),
                skinned.isPresent(),
                scene.rig.boneCount(),
                scene.rig.clips.stream().map(Clip::name).toList(),
                List.copyOf(scene.warnings));
        Mesh collision = CollisionMeshes.of(
                settings.collision(),
                roles.collision.stream()
                        .map(part -> placement.apply(part.geometry()))
                        .toList(),
                finest,
                box);
        return new Result(summary, chain.meshes, collision, List.copyOf(recipes.values()), skinned);
    }

    /** A mesh for each material, which is empty if this level does not use it. */
    private List<Mesh> pack(List<SourceScene.Part> parts) {
        return IntStream.range(0, sources.size())
                .mapToObj(index -> Mesh.joined(parts.stream()
                        .filter(part -> part.material().equals(sources.get(index)))
                        .map(part ->
                                VertexPacker.pack(placement.apply(part.geometry()), materials.get(index), index, sky))
                        .toList()))
                .toList();
    }

    private List<Double> densities(List<List<Mesh>> packed) {
        return IntStream.range(0, 2 * materials.size())
                .mapToObj(at -> packed.stream()
                        .map(parts -> parts.get(at / 2))
                        .filter(part -> part.triangleCount() > 0)
                        .findFirst()
                        .map(part -> UvSpread.repeatsPerMetre(part, at % 2))
                        .orElse(1.0))
                .toList();
    }

    private List<ModelDetail.Light> lights() {
        if (scene.lights.size() > MOST_LIGHTS) {
            scene.warnings.add("of its " + scene.lights.size() + " lights only the first " + MOST_LIGHTS + " are used");
        }
        return scene.lights.stream()
                .limit(MOST_LIGHTS)
                .map(light -> {
                    double brightness = Math.max(0, Math.min(1000, light.candela() / LANTERN_CANDELA));
                    double reach = light.range() > 0 ? light.range() * placement.scale() : 13 * Math.sqrt(brightness);
                    Vector3dc colour = light.colour().max(new Vector3d(), new Vector3d());
                    return new ModelDetail.Light(
                            placement.matrix().transformPosition(new Vector3d(light.position())),
                            new Vector3d(Math.sqrt(colour.x()), Math.sqrt(colour.y()), Math.sqrt(colour.z())),
                            brightness,
                            Math.max(0.5, Math.min(100, reach)));
                })
                .toList();
    }
}
