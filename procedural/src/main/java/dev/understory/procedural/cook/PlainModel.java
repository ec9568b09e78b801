package dev.understory.procedural.cook;

import dev.understory.procedural.image.Bc3;
import dev.understory.procedural.image.Pixels;
import dev.understory.procedural.image.Srgb;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.ModelDetail;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.asset.TextureMap;
import dev.understory.runtime.asset.TextureMapping;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** A cooked model with only a colour texture for each material, in the form of the built-in ones. Impostors and exports are made of this. */
public record PlainModel(CookedModel model) {
    /** A level of detail whose vertices count textures from {@code firstTexture}. Its extras still hold their colours. */
    public Mesh mesh(int level, int firstTexture) {
        Mesh mesh = model.meshes().apply(level);
        int[] vertices = mesh.vertices().clone();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            TextureMapping mapping = model.materials()
                    .get(mesh.texture(vertex))
                    .map(TextureMap.Slot.COLOUR)
                    .map(TextureMap::mapping)
                    .orElse(TextureMapping.PLAIN);
            Vector3d own = UvSpread.uvOf(mesh, mapping.uvSet(), vertex);
            Vector2d uv = mapping.apply(own.x, own.y);
            int first = vertex * Mesh.VERTEX_WORDS;
            vertices[first + 4] = Float.floatToRawIntBits((float) uv.x);
            vertices[first + 5] = Float.floatToRawIntBits((float) uv.y);
            vertices[first + 6] += firstTexture;
        }
        return new Mesh(vertices, mesh.indices(), mesh.extras());
    }

    /** The finest level that has no more triangles, or else the coarsest. */
    public Mesh meshWithin(int triangles) {
        List<ModelDetail.Level> levels = model.summary().levels();
        return mesh(
                IntStream.range(0, levels.size())
                        .filter(index -> levels.get(index).triangles() <= triangles)
                        .findFirst()
                        .orElse(levels.size() - 1),
                0);
    }

    /** The side of a material's own texture, within limits. */
    public int sideOf(int material, int largest) {
        return model.materials()
                .get(material)
                .map(TextureMap.Slot.COLOUR)
                .map(map ->
                        Math.min(largest, model.textures().get(map.texture()).side()))
                .orElse(Manifest.TAIL_SIDE);
    }

    /** A square of a material's colour, as square roots, that is cut out where its alpha is under one half. */
    public int[] texels(int index, int side) {
        PbrMaterial material = model.materials().get(index);
        int own = sideOf(index, side);
        int[] stored = material.map(TextureMap.Slot.COLOUR)
                .map(map -> Bc3.expand(
                        own,
                        model.textures().get(map.texture()).read(own).levels().get(0)))
                .orElse(new int[] {-1});
        int width = stored.length == 1 ? 1 : own;
        int[] plain = Arrays.stream(stored).map(texel -> plain(material, texel)).toArray();
        return new Pixels(width, width, plain).squared(side, true, true);
    }

    private static int plain(PbrMaterial material, int texel) {
        double alpha = material.alpha() * (texel >>> 24) / 255;
        double shifted =
                switch (material.alphaMode()) {
                    case OPAQUE -> 1;
                    case MASK -> alpha + 0.5 - material.cutoff();
                    case BLEND -> alpha + 0.3;
                };
        int plain = (int) Math.round(255 * Math.max(0, Math.min(1, shifted))) << 24;
        for (int channel = 0; channel < 3; channel++) {
            plain |= (int) Math.round(255
                            * Math.sqrt(Math.max(
                                    0,
                                    Math.min(
                                            1,
                                            material.colour().get(channel)
                                                    * Srgb.decode(Pixels.channel(texel, channel))))))
                    << (8 * channel);
        }
        return plain;
    }

    /** Of its leaves, as square roots. A far forest of it takes that on. */
    public Vector3d leafColour() {
        Mesh mesh = model.coarse();
        int vertex = IntStream.range(0, mesh.vertexCount())
                .filter(mesh::isLeaf)
                .findFirst()
                .orElse(0);
        int[] texels = Arrays.stream(texels(mesh.texture(vertex), Manifest.TAIL_SIDE))
                .filter(texel -> texel >>> 24 >= 128)
                .toArray();
        int tint = mesh.extras()[vertex * Mesh.EXTRA_WORDS + 1];
        IntToDoubleFunction mean = channel -> Arrays.stream(texels)
                        .map(texel -> Pixels.channel(texel, channel))
                        .average()
                        .orElse(128)
                * Pixels.channel(tint, channel)
                / 255
                / 255;
        return new Vector3d(mean.applyAsDouble(0), mean.applyAsDouble(1), mean.applyAsDouble(2));
    }
}
