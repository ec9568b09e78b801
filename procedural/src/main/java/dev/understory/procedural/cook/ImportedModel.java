package dev.understory.procedural.cook;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.gltf.GltfReader;
import dev.understory.procedural.image.TextureStore;
import dev.understory.procedural.scene.FbxReader;
import dev.understory.procedural.scene.Geometry;
import dev.understory.procedural.scene.ObjReader;
import dev.understory.procedural.scene.SourceScene;
import dev.understory.procedural.source.SourceFile;
import dev.understory.procedural.source.SourceFolder;
import dev.understory.runtime.animation.Rig;
import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.io.PlainData;
import dev.understory.runtime.pack.SkinnedModelCodec;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model that is made from an artist's file. Two are equal if they have the same files and settings. */
public final class ImportedModel implements ModelSource {
    public static final List<String> EXTENSIONS = List.of("gltf", "glb", "obj", "fbx");
    private static final String TAG = "USCM";
    private static final int SUMMARY = -1;
    private static final int SKINNED = -2;
    private static final PlainData<ModelSummary> FORM = new PlainData<>(ModelSummary.class);
    /** Another build may make other meshes. */
    private static final long BUILD = new Digest()
            .addBits(TextureStore.BUILD)
            .addBits(Digest.ofResources(ImportedModel.class, "dev/understory/procedural/cook", "ImportedModel.class"))
            .addBits(Digest.ofResources(GltfReader.class, "dev/understory/procedural/gltf", "GltfReader.class"))
            .addBits(Digest.ofResources(Geometry.class, "dev/understory/procedural/scene", "Geometry.class"))
            .addBits(Digest.ofResources(Mesh.class, "dev/understory/runtime/asset", "Mesh.class"))
            .addBits(Digest.ofResources(Rig.class, "dev/understory/runtime/animation", "Rig.class"))
            .value();

    private final ImportSettings settings;
    private final SortedMap<String, SourceFile> files;
    private final String folder;
    private final long key;
    private final CookedModel cooked;
    private @Nullable SkinnedModel skinned;
    private SoftReference<ModelCooker.@Nullable Result> made = new SoftReference<>(null);

    private ImportedModel(
            ImportSettings settings, SortedMap<String, SourceFile> files, String folder, @Nullable SourceScene scene) {
        this.settings = settings;
        this.files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
        this.folder = folder;
        Digest digest = new Digest().addBits(BUILD).add(settings.json().toString());
        files.forEach((path, file) -> digest.add(path).addBits(file.hash()));
        key = digest.value();
        cooked = stored(SUMMARY, in -> assemble(FORM.read(in.bytes(), 0), readMesh(in), readMesh(in)))
                .orElseGet(() -> {
                    ModelCooker.Result result = scene == null ? make() : store(ModelCooker.cook(scene, settings));
                    return assemble(
                            result.summary(),
                            result.levels().get(result.levels().size() - 1),
                            result.collision());
                });
    }

    /** Throws {@link InputException} if it cannot be read. */
    public static ImportedModel of(ImportSettings settings, SortedMap<String, SourceFile> files, String folder) {
        return new ImportedModel(settings, files, folder, null);
    }

    /** Takes the file that the settings name, and those that it needs, from a folder on disk. */
    public static ImportedModel read(Path root, ImportSettings settings, String folder) {
        SourceFolder disk = SourceFolder.onDisk(root);
        SourceScene scene = readScene(disk, settings.file());
        disk.used().values().forEach(SourceFile::keep);
        return new ImportedModel(settings, disk.used(), folder, scene);
    }

    private static SourceScene readScene(SourceFolder folder, String file) {
        return switch (SourceFolder.extensionOf(file)) {
            case "gltf", "glb" -> GltfReader.read(folder, file);
            case "obj" -> ObjReader.read(folder, file);
            case "fbx" -> FbxReader.read(folder, file);
            default -> throw new InputException("it cannot be read as a model: use " + String.join(", ", EXTENSIONS));
        };
    }

    private synchronized ModelCooker.Result make() {
        return Objects.requireNonNullElseGet(
                made.get(),
                () -> store(ModelCooker.cook(readScene(SourceFolder.of(files), settings.file()), settings)));
    }

    private synchronized ModelCooker.Result store(ModelCooker.Result result) {
        made = new SoftReference<>(result);
        List<Mesh> levels = result.levels();
        result.recipes().parallelStream()
                .forEach(recipe -> CookedTexture.of(recipe).read(Manifest.TAIL_SIDE));
        for (int level = 0; level < levels.size() - 1; level++) {
            Mesh mesh = levels.get(level);
            TextureStore.CACHE.write(entryOf(level), ChunkFile.encode(TAG, out -> writeMesh(out, mesh)));
        }
        result.skinned()
                .ifPresent(model -> TextureStore.CACHE.write(
                        entryOf(SKINNED), ChunkFile.encode(TAG, out -> SkinnedModelCodec.write(out, model))));
        TextureStore.CACHE.write(entryOf(SUMMARY), ChunkFile.encode(TAG, out -> {
            out.bytes(FORM.bytesOf(result.summary()));
            writeMesh(out, levels.get(levels.size() - 1));
            writeMesh(out, result.collision());
        }));
        return result;
    }

    /** Of a level of detail, or of {@link #SUMMARY} or {@link #SKINNED}. */
    private long entryOf(int level) {
        return new Digest().addBits(key).add(level).value();
    }

    private <T> Optional<T> stored(int level, ChunkFile.Decoder<T> decoder) {
        return TextureStore.CACHE
                .readBytes(entryOf(level))
                .map(bytes -> ChunkFile.decode(Path.of("cache"), bytes, TAG, decoder));
    }

    private static void writeMesh(ChunkFile.Output out, Mesh mesh) throws IOException {
        out.ints(mesh.vertices());
        out.ints(mesh.indices());
        out.ints(mesh.extras());
    }

    private static Mesh readMesh(ChunkFile.Input in) throws IOException {
        return new Mesh(in.ints(), in.ints(), in.ints());
    }

    private CookedModel assemble(ModelSummary summary, Mesh coarse, Mesh collision) {
        List<CookedTexture> textures = IntStream.range(0, summary.textures().size())
                .mapToObj(index -> new CookedTexture(
                        summary.textures().get(index).key(),
                        summary.textures().get(index).side(),
                        () -> make().recipes().get(index).levels()))
                .toList();
        return new CookedModel(
                key,
                key,
                summary,
                summary.materials(),
                textures,
                coarse,
                collision,
                level -> level == summary.levels().size() - 1
                        ? coarse
                        : stored(level, ImportedModel::readMesh)
                                .orElseGet(() -> make().levels().get(level)),
                () -> summary.isRigged() ? Optional.of(skinned()) : Optional.empty());
    }

    private synchronized SkinnedModel skinned() {
        skinned = Objects.requireNonNullElseGet(
                skinned,
                () -> stored(SKINNED, SkinnedModelCodec::read)
                        .orElseGet(() -> make().skinned().orElseThrow()));
        return skinned;
    }

    public ImportSettings settings() {
        return settings;
    }

    public CookedModel cooked() {
        return cooked;
    }

    @Override
    public CookedModel cooked(Function<String, CookedModel> others) {
        return cooked;
    }

    @Override
    public SortedMap<String, SourceFile> files() {
        return files;
    }

    @Override
    public String folder() {
        return folder;
    }

    @Override
    public ImportedModel inFolder(String other) {
        return of(settings, files, other);
    }

    @Override
    public ObjectNode json() {
        return folder.isEmpty() ? settings.json() : settings.json().put("folder", folder);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ImportedModel model && model.key == key && model.folder.equals(folder);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(key);
    }
}
