package dev.understory.procedural.library;

import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.cache.DiskCache;
import dev.understory.runtime.io.ChunkFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Generated models as an entry of the cache, and images as chunks of a file. */
final class LibraryFile {

    private LibraryFile() {}

    /** Unpacked, since unpacking would be a fifth of the editor's launch. */
    static byte[] encode(ModelLibrary library) {
        List<int[]> arrays = new ArrayList<>();
        Consumer<Image> add = image -> {
            arrays.add(new int[] {image.side(), image.levels().size()});
            arrays.addAll(image.levels());
        };
        arrays.add(new int[] {library.models().size(), library.textures().size()});
        for (Model model : library.models()) {
            model.meshes().forEach(mesh -> arrays.addAll(List.of(mesh.vertices(), mesh.indices())));
            add.accept(model.impostorColour());
            add.accept(model.impostorSurface());
        }
        library.textures().forEach(add);
        byte[] entry = new byte
                [Integer.BYTES
                        * arrays.stream().mapToInt(array -> 1 + array.length).sum()];
        IntBuffer words = DiskCache.view(entry).asIntBuffer();
        arrays.forEach(array -> words.put(array.length).put(array));
        return entry;
    }

    static void write(ChunkFile.Output out, Image image) throws IOException {
        out.ints(image.side(), image.levels().size());
        for (int[] level : image.levels()) {
            out.ints(level);
        }
    }

    static ModelLibrary decode(ByteBuffer bytes) {
        IntBuffer words = bytes.asIntBuffer();
        Supplier<int[]> next = () -> {
            int[] array = new int[words.get()];
            words.get(array);
            return array;
        };
        Supplier<Image> image = () -> {
            int[] size = next.get();
            return new Image(size[0], Stream.generate(next).limit(size[1]).toList());
        };
        int[] counts = next.get();
        List<Model> models = new ArrayList<>();
        while (models.size() < counts[0]) {
            List<Mesh> meshes = Stream.generate(() -> new Mesh(next.get(), next.get()))
                    .limit(Model.MESH_LEVELS)
                    .toList();
            models.add(new Model(meshes, Extent.of(meshes.get(0)), image.get(), image.get()));
        }
        return new ModelLibrary(models, Stream.generate(image).limit(counts[1]).toList());
    }

    static Image image(ChunkFile.Input in) throws IOException {
        int[] size = in.ints();
        List<int[]> levels = new ArrayList<>();
        while (levels.size() < size[1]) {
            levels.add(in.ints());
        }
        return new Image(size[0], levels);
    }
}
