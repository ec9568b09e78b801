package dev.understory.procedural.library;

import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.Digest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** A model that a world has imported: a fine and a coarse mesh, whose vertices count textures from the first of its own. */
public record OwnModel(List<Mesh> meshes, List<Image> textures) {
    private static final String TAG = "USMD";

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
