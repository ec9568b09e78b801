package dev.understory.runtime.models;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.ModelDetail;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The resident levels of detail of the models that have full materials. Only those cost a frame anything. A level that is missing is drawn
 * as a coarser one, and a model with none as its impostor.
 */
@Internal
public final class LodPool implements AutoCloseable {
    /** Also in shaders/models/chains.glsl. */
    private static final int NO_MESH = 0xFFFF;

    /** A level of the model that owns it. */
    record Key(int model, int level) {}

    /** The draws of one group, counted among all that {@link MeshPool#ranges} lists. */
    public record Batch(DrawGroup group, int first, int count) {}

    private record Run(DrawGroup group, int firstIndex, int indices) {}

    private record Resident(Mesh mesh, List<Run> runs, int firstVertex, int firstIndex) {}

    public final GpuBuffer vertices;
    public final GpuBuffer extras;
    public final GpuBuffer indices;
    private final Owner owner = new Owner();
    private final GpuBuffer table;
    private final List<Manifest.ModelEntry> models;
    private final int firstMesh;
    private final SortedMap<Key, Resident> residents =
            new TreeMap<>(Comparator.comparingInt(Key::model).thenComparingInt(Key::level));
    private List<Batch> batches = List.of();
    private int[] ranges = {};
    private int usedVertices;
    private int usedIndices;
    private long revision;
    private long listed = -1;

    /** Its meshes and its draws are counted from {@code firstMesh}. */
    LodPool(Gpu gpu, List<Manifest.ModelEntry> models, int firstMesh) {
        this.models = models;
        this.firstMesh = firstMesh;
        vertices = owner.own(new GpuBuffer(gpu));
        extras = owner.own(new GpuBuffer(gpu));
        indices = owner.own(new GpuBuffer(gpu));
        table = owner.own(new GpuBuffer(gpu));
    }

    boolean has(Key key) {
        return residents.containsKey(key);
    }

    long bytes() {
        return residents.values().stream()
                .mapToLong(resident -> resident.mesh.bytes())
                .sum();
    }

    /** Changes whenever a mesh comes or goes. */
    public long revision() {
        return revision;
    }

    public int meshCount() {
        return residents.size();
    }

    void put(Key key, Mesh mesh) {
        if (4L * Mesh.VERTEX_WORDS * (usedVertices + mesh.vertexCount()) > vertices.bytes()
                || 4L * (usedIndices + mesh.indices().length) > indices.bytes()) {
            repack(mesh);
        }
        residents.put(key, append(mesh, runsOf(key, mesh)));
        revision++;
    }

    /** Closes the gaps, and leaves room for half as much again. */
    private void repack(Mesh coming) {
        List<Mesh> all = Stream.concat(residents.values().stream().map(Resident::mesh), Stream.of(coming))
                .toList();
        long vertexRoom = 3 * all.stream().mapToLong(Mesh::vertexCount).sum() / 2;
        vertices.reserve(4L * Mesh.VERTEX_WORDS * vertexRoom);
        extras.reserve(4L * Mesh.EXTRA_WORDS * vertexRoom);
        indices.reserve(
                6 * all.stream().mapToLong(mesh -> mesh.indices().length).sum());
        usedVertices = 0;
        usedIndices = 0;
        residents.replaceAll((key, old) -> append(old.mesh, old.runs));
    }

    private Resident append(Mesh mesh, List<Run> runs) {
        Resident resident = new Resident(mesh, runs, usedVertices, usedIndices);
        vertices.write((long) Mesh.VERTEX_WORDS * usedVertices, mesh.vertices());
        extras.write((long) Mesh.EXTRA_WORDS * usedVertices, mesh.extras());
        indices.write(usedIndices, mesh.indices());
        usedVertices += mesh.vertexCount();
        usedIndices += mesh.indices().length;
        return resident;
    }

    /** Triangles that follow each other and are drawn alike are one draw. */
    private List<Run> runsOf(Key key, Mesh mesh) {
        Manifest.ModelEntry model = models.get(key.model);
        List<List<DrawGroup>> groups = Objects.requireNonNull(model.detail()).materials().stream()
                .map(material -> DrawGroup.of(material, model.hasLeaves() && key.level > 0))
                .toList();
        List<Run> runs = new ArrayList<>();
        int[] corners = mesh.indices();
        int first = 0;
        for (int next = 3; next <= corners.length; next += 3) {
            List<DrawGroup> own = groups.get(mesh.texture(corners[first]));
            if (next == corners.length
                    || !groups.get(mesh.texture(corners[next])).equals(own)) {
                for (DrawGroup group : own) {
                    runs.add(new Run(group, first, next - first));
                }
                first = next;
            }
        }
        return runs;
    }

    void keepOnly(Predicate<Key> isKept) {
        revision += residents.keySet().removeIf(isKept.negate()) ? 1 : 0;
    }

    /** In the order in which they are drawn. */
    public List<Batch> batches() {
        list();
        return batches;
    }

    /** As {@link MeshPool#ranges} has them. */
    int[] ranges() {
        list();
        return ranges;
    }

    public int drawCount() {
        return ranges().length / 4;
    }

    /** For shaders/models/chains.glsl. */
    public Use reads() {
        list();
        return Use.fetched(17, table);
    }

    private void list() {
        if (listed == revision) {
            return;
        }
        listed = revision;
        Map<Key, Integer> numbers = new HashMap<>();
        SortedMap<DrawGroup, Words> draws = new TreeMap<>();
        residents.forEach((key, resident) -> {
            int number = firstMesh + numbers.size();
            numbers.put(key, number);
            resident.runs.forEach(run -> draws.computeIfAbsent(run.group, absent -> new Words())
                    .ints(run.indices, resident.firstIndex + run.firstIndex, resident.firstVertex, number));
        });
        Words all = new Words();
        List<Batch> found = new ArrayList<>();
        draws.forEach((group, words) -> {
            found.add(new Batch(group, firstMesh + all.size() / 4, words.size() / 4));
            all.ints(words.toArray());
        });
        batches = List.copyOf(found);
        ranges = all.toArray();
        writeTable(numbers);
    }

    private void writeTable(Map<Key, Integer> numbers) {
        Words words = new Words();
        int firstMaterial = 0;
        for (Manifest.ModelEntry model : models) {
            ModelDetail detail = model.detail();
            List<ModelDetail.Level> levels = detail == null ? List.of() : detail.levels();
            int[] meshes = new int[ModelDetail.MOST_LEVELS];
            int coarser = NO_MESH;
            for (int level = meshes.length - 1; level >= 0; level--) {
                coarser = detail == null
                        ? NO_MESH
                        : numbers.getOrDefault(
                                new Key(detail.meshOwner(), Math.min(level, levels.size() - 1)), coarser);
                meshes[level] = coarser;
            }
            IntStream.range(1, meshes.length)
                    .forEach(level -> words.floats(
                            level < levels.size() ? levels.get(level).fromRadii() : 1e9));
            words.ints(meshes[0] | meshes[1] << 16, meshes[2] | meshes[3] << 16, meshes[4], firstMaterial);
            firstMaterial += detail == null ? 0 : detail.materials().size();
        }
        table.set(words.toArray());
    }

    @Override
    public void close() {
        owner.close();
    }
}
