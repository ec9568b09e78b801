package dev.understory.procedural.library;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.cook.CookedModel;
import dev.understory.procedural.cook.ImportedModel;
import dev.understory.procedural.cook.ModelSource;
import dev.understory.procedural.cook.PlainModel;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.LazyList;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.Digest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A model that a world has imported: a fine and a coarse mesh, whose vertices count textures from the first of its own.
 *
 * @param source what it is made from; null for one that an earlier version stored with no source. With a source, the meshes and the textures are
 *     only a plain view of it, and a variant has none.
 */
public record OwnModel(
        List<Mesh> meshes, List<Image> textures, @Nullable ModelSource source) {
    private static final String TAG = "USMD";
    private static final int PLAIN_SIDE = 512;

    public OwnModel(List<Mesh> meshes, List<Image> textures) {
        this(meshes, textures, null);
    }

    @Internal
    public static OwnModel of(ModelSource source) {
        if (!(source instanceof ImportedModel imported)) {
            return new OwnModel(List.of(), List.of(), source);
        }
        CookedModel cooked = imported.cooked();
        return new OwnModel(
                plainMeshes(cooked, 0),
                new LazyList<>(cooked.materials().size(), index -> plainTexture(cooked, index)),
                source);
    }

    static List<Mesh> plainMeshes(CookedModel cooked, int firstTexture) {
        return new LazyList<>(Model.MESH_LEVELS, index -> {
            Mesh mesh = new PlainModel(cooked)
                    .mesh(index == 0 ? 0 : cooked.summary().levels().size() - 1, firstTexture);
            return new Mesh(mesh.vertices(), mesh.indices());
        });
    }

    static Image plainTexture(CookedModel cooked, int material) {
        PlainModel plain = new PlainModel(cooked);
        int side = plain.sideOf(material, PLAIN_SIDE);
        return texture(
                side,
                plain.texels(material, side),
                cooked.materials().get(material).alphaMode() != PbrMaterial.AlphaMode.OPAQUE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OwnModel model
                && (source != null
                        ? source.equals(model.source)
                        : meshes.equals(model.meshes) && textures.equals(model.textures));
    }

    @Override
    public int hashCode() {
        return source != null ? source.hashCode() : meshes.hashCode();
    }

    /** Makes the mip levels of one of its textures. */
    public static Image texture(int side, int[] texels, boolean isCutOut) {
        return Mips.of(side, texels, isCutOut);
    }

    /** Of its file. */
    public byte[] bytes() {
        return ChunkFile.encode(TAG, out -> {
            out.ints(meshes.size(), textures.size());
            for (Mesh mesh : meshes) {
                out.ints(mesh.vertices());
                out.ints(mesh.indices());
            }
            for (Image texture : textures) {
                LibraryFile.write(out, texture);
            }
        });
    }

    public static OwnModel read(Path file) {
        return ChunkFile.read(file, TAG, in -> {
            int[] counts = in.ints();
            List<Mesh> meshes = new ArrayList<>();
            while (meshes.size() < counts[0]) {
                meshes.add(new Mesh(in.ints(), in.ints()));
            }
            List<Image> textures = new ArrayList<>();
            while (textures.size() < counts[1]) {
                textures.add(LibraryFile.image(in));
            }
            return new OwnModel(meshes, textures);
        });
    }

    public void addTo(Digest digest) {
        if (source != null) {
            digest.add(source.json().<ObjectNode>without("folder").toString());
            source.files().forEach((path, file) -> digest.add(path).addBits(file.hash()));
            return;
        }
        meshes.forEach(mesh -> digest.addAll(mesh.vertices()).addAll(mesh.indices()));
        textures.forEach(texture -> digest.addAll(texture.levels().get(0)));
    }

    /** Of its largest part, which a far forest of it takes on. */
    Rgb meanColour() {
        Mesh mesh = meshes.get(1);
        List<int[]> levels = textures.get(mesh.texture(IntStream.range(0, mesh.vertexCount())
                        .filter(mesh::isLeaf)
                        .findFirst()
                        .orElse(0)))
                .levels();
        int[] texels = levels.get(levels.size() - 1);
        IntToDoubleFunction mean = shift -> Arrays.stream(texels)
                        .map(texel -> (texel >> shift) & 255)
                        .average()
                        .orElseThrow()
                / 255;
        return Rgb.ofRoots(new Vector3d(mean.applyAsDouble(0), mean.applyAsDouble(8), mean.applyAsDouble(16)));
    }
}
