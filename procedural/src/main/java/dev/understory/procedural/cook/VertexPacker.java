package dev.understory.procedural.cook;

import dev.understory.procedural.scene.Geometry;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.asset.TextureMap;
import dev.understory.runtime.gpu.Words;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** Turns a file's triangles into a {@link Mesh}, with the normals and tangents that they lack. */
final class VertexPacker {
    private static final int WORDS = Mesh.VERTEX_WORDS + Mesh.EXTRA_WORDS;

    private VertexPacker() {}

    /** {@code sky} gives the share of the sky that a place sees. */
    static Mesh pack(Geometry given, PbrMaterial material, int index, ToDoubleFunction<Vector3dc> sky) {
        return pack(given, material, index, sky, vertex -> (material.isLeaf() ? 255 << 8 : 0) | 255 << 16);
    }

    /** {@code lastWord} gives that of each of the given vertices. */
    static Mesh pack(
            Geometry given,
            PbrMaterial material,
            int index,
            ToDoubleFunction<Vector3dc> sky,
            IntUnaryOperator lastWord) {
        Optional<Integer> normalSet = material.map(TextureMap.Slot.NORMAL)
                .map(map -> map.mapping().uvSet())
                .filter(set -> set < given.uvSets().size());
        Geometry geometry = given.normals().length == 0 ? flatShaded(given) : given;
        geometry = normalSet.isPresent() && geometry.tangents().length == 0
                ? withTangents(geometry, normalSet.get())
                : geometry;
        int[] origins = new int[geometry.vertexCount()];
        for (int corner = 0; corner < given.indices().length; corner++) {
            origins[geometry.indices()[corner]] = given.indices()[corner];
        }
        Words words = new Words();
        for (int vertex = 0; vertex < geometry.vertexCount(); vertex++) {
            Vector3d position = Geometry.vector(geometry.positions(), 3 * vertex);
            words.floats(position.x, position.y, position.z)
                    .ints(signedBytes(geometry.normals(), 3 * vertex) | signed(sky.applyAsDouble(position)) << 24);
            addUv(words, geometry, 0, vertex).ints(index, lastWord.applyAsInt(origins[vertex]));
            words.ints(
                    normalSet.isEmpty()
                            ? 0
                            : signedBytes(geometry.tangents(), 4 * vertex)
                                    | signed(geometry.tangents()[4 * vertex + 3]) << 24,
                    colourOf(geometry.colours(), vertex));
            addUv(words, geometry, 1, vertex);
        }
        return welded(words.toArray(), geometry.indices());
    }

    private static Words addUv(Words words, Geometry geometry, int set, int vertex) {
        float[] uvs = set < geometry.uvSets().size() ? geometry.uvSets().get(set) : Geometry.NONE;
        return uvs.length == 0 ? words.floats(0, 0) : words.floats(uvs[2 * vertex], uvs[2 * vertex + 1]);
    }

    private static int signed(double value) {
        return (int) Math.round(Math.max(-1, Math.min(1, value)) * 127) & 255;
    }

    private static int signedBytes(float[] values, int first) {
        return signed(values[first]) | signed(values[first + 1]) << 8 | signed(values[first + 2]) << 16;
    }

    /** Square roots, and a linear alpha. */
    private static int colourOf(float[] colours, int vertex) {
        int word = 0;
        for (int channel = 0; channel < 4; channel++) {
            double value = colours.length == 0 ? 1 : Math.max(0, Math.min(1, colours[4 * vertex + channel]));
            word |= (int) Math.round(255 * (channel < 3 ? Math.sqrt(value) : value)) << (8 * channel);
        }
        return word;
    }

    /** With a vertex for each corner. */
    private static Geometry unwelded(Geometry geometry, float[] normals, float[] tangents) {
        int[] corners = geometry.indices();
        return new Geometry(
                spread(geometry.positions(), 3, corners),
                normals,
                tangents,
                geometry.uvSets().stream().map(set -> spread(set, 2, corners)).toList(),
                spread(geometry.colours(), 4, corners),
                IntStream.range(0, corners.length).toArray());
    }

    private static float[] spread(float[] values, int width, int[] corners) {
        float[] spread = new float[values.length == 0 ? 0 : width * corners.length];
        for (int at = 0; at < spread.length; at++) {
            spread[at] = values[corners[at / width] * width + at % width];
        }
        return spread;
    }

    private static Geometry flatShaded(Geometry geometry) {
        int[] corners = geometry.indices();
        float[] normals = new float[3 * corners.length];
        for (int first = 0; first < corners.length; first += 3) {
            Vector3d origin = Geometry.vector(geometry.positions(), 3 * corners[first]);
            Vector3d normal = Geometry.unit(Geometry.vector(geometry.positions(), 3 * corners[first + 1])
                    .sub(origin)
                    .cross(Geometry.vector(geometry.positions(), 3 * corners[first + 2])
                            .sub(origin)));
            for (int corner = first; corner < first + 3; corner++) {
                Geometry.put(normal, normals, 3 * corner);
            }
        }
        return unwelded(geometry, normals, Geometry.NONE);
    }

    /** MikkTSpace's, which normal maps are baked against. It counts v upwards. */
    private static Geometry withTangents(Geometry geometry, int uvSet) {
        float[] uvs = geometry.uvSets().get(uvSet).clone();
        for (int at = 1; at < uvs.length; at += 2) {
            uvs[at] = 1 - uvs[at];
        }
        float[] tangents = new float[4 * geometry.indices().length];
        try (NativeArrays arrays = new NativeArrays()) {
            FloatBuffer found = arrays.of(tangents);
            MeshOptimizer.meshopt_generateTangents(
                    found,
                    arrays.of(geometry.indices()),
                    geometry.indices().length,
                    arrays.of(geometry.positions()),
                    geometry.vertexCount(),
                    12,
                    arrays.of(geometry.normals()),
                    12,
                    arrays.of(uvs),
                    8,
                    0);
            found.get(tangents);
        }
        return unwelded(geometry, spread(geometry.normals(), 3, geometry.indices()), tangents);
    }

    /** Equal vertices become one. */
    private static Mesh welded(int[] words, int[] corners) {
        int count = words.length / WORDS;
        int[] places = new int[count];
        int kept;
        try (NativeArrays arrays = new NativeArrays()) {
            IntBuffer remap = arrays.of(places);
            kept = (int) MeshOptimizer.meshopt_generateVertexRemap(
                    remap,
                    arrays.of(corners),
                    corners.length,
                    MemoryUtil.memByteBuffer(arrays.of(words)),
                    count,
                    4L * WORDS);
            remap.get(places);
        }
        int[] vertices = new int[kept * Mesh.VERTEX_WORDS];
        int[] extras = new int[kept * Mesh.EXTRA_WORDS];
        for (int vertex = 0; vertex < count; vertex++) {
            if (places[vertex] >= 0) {
                System.arraycopy(
                        words, vertex * WORDS, vertices, places[vertex] * Mesh.VERTEX_WORDS, Mesh.VERTEX_WORDS);
                System.arraycopy(
                        words,
                        vertex * WORDS + Mesh.VERTEX_WORDS,
                        extras,
                        places[vertex] * Mesh.EXTRA_WORDS,
                        Mesh.EXTRA_WORDS);
            }
        }
        return new Mesh(
                vertices, Arrays.stream(corners).map(corner -> places[corner]).toArray(), extras);
    }
}
