package dev.understory.procedural.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.library.Catalog;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.library.Species;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.ModelLibrary;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.Vector3f;

/** Adds the built-in models to a glTF as they are first needed, each species in its middle colour. */
final class GltfModels {
    private record Look(Species species, int texture) {}

    private final GlbWriter glb;
    private final Catalog catalog;
    private final Supplier<ModelLibrary> library;
    private final Map<Integer, Integer> meshes = new HashMap<>();
    private final Map<Look, Integer> materials = new HashMap<>();
    private final Map<Integer, Integer> textures = new HashMap<>();

    GltfModels(GlbWriter glb, Catalog catalog, Supplier<ModelLibrary> library) {
        this.catalog = catalog;
        this.glb = glb;
        this.library = library;
    }

    int meshOf(int model) throws IOException {
        if (!meshes.containsKey(model)) {
            meshes.put(model, addMesh(model));
        }
        return meshes.get(model);
    }

    private int addMesh(int model) throws IOException {
        Mesh mesh = library.get().models().get(model).meshes().get(0);
        Species species = catalog.ofModel(model);
        int count = mesh.vertexCount();
        float[] positions = new float[3 * count];
        float[] normals = new float[3 * count];
        float[] coordinates = new float[2 * count];
        for (int vertex = 0; vertex < count; vertex++) {
            Vector3f normal = mesh.normal(vertex);
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * vertex + axis] = mesh.position(vertex, axis);
                normals[3 * vertex + axis] = normal.get(axis);
                coordinates[2 * vertex + axis % 2] = mesh.textureCoordinate(vertex, axis % 2);
            }
        }
        ObjectNode attributes = Json.object()
                .put("POSITION", glb.attribute(positions, 3))
                .put("NORMAL", glb.attribute(normals, 3))
                .put("TEXCOORD_0", glb.attribute(coordinates, 2));
        ObjectNode json = Json.object().put("name", species.id() + "_" + (model - species.firstModel()));
        for (int texture :
                Arrays.stream(mesh.indices()).map(mesh::texture).distinct().toArray()) {
            int[] indices = Arrays.stream(mesh.indices())
                    .filter(vertex -> mesh.texture(vertex) == texture)
                    .toArray();
            json.withArrayProperty("primitives")
                    .addObject()
                    .put("indices", glb.indices(indices))
                    .put("material", material(new Look(species, texture), mesh.isTinted(indices[0])))
                    .set("attributes", attributes);
        }
        return glb.add("meshes", json);
    }

    private int material(Look look, boolean isTinted) throws IOException {
        if (!materials.containsKey(look)) {
            ObjectNode json = Json.object().put("name", look.species().id() + "_" + look.texture());
            ObjectNode surface =
                    json.put("doubleSided", true).put("alphaMode", "MASK").putObject("pbrMetallicRoughness");
            surface.put("metallicFactor", 0)
                    .put("roughnessFactor", 0.85)
                    .putObject("baseColorTexture")
                    .put("index", texture(look.texture()));
            double[] from = look.species().tintFrom().roots();
            double[] to = look.species().tintTo().roots();
            // Tinted textures are a grey of one half.
            IntStream.range(0, 4)
                    .forEach(i -> surface.withArrayProperty("baseColorFactor")
                            .add(isTinted && i < 3 ? Math.min(1, 2 * from[i] * to[i]) : 1));
            materials.put(look, glb.add("materials", json));
        }
        return materials.get(look);
    }

    private int texture(int index) throws IOException {
        if (!textures.containsKey(index)) {
            Image image = library.get().textures().get(index);
            BufferedImage picture = new BufferedImage(image.side(), image.side(), BufferedImage.TYPE_INT_ARGB);
            int[] argb = Arrays.stream(image.levels().get(0))
                    .map(texel -> (texel & 0xFF000000)
                            | Rgb.ofRoots(Integer.reverseBytes(texel) >>> 8).bits())
                    .toArray();
            picture.setRGB(0, 0, image.side(), image.side(), argb, 0, image.side());
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(picture, "png", png);
            int source = glb.add(
                    "images",
                    Json.object().put("mimeType", "image/png").put("bufferView", glb.view(png.toByteArray(), 0)));
            textures.put(index, glb.add("textures", Json.object().put("source", source)));
        }
        return textures.get(index);
    }
}
