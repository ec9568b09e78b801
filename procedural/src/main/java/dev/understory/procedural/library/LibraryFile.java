package dev.understory.procedural.library;

import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.ChunkFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The cache file of generated models. */
final class LibraryFile {
    private static final String TAG = "USML";

    private LibraryFile() {}

    static void write(Path file, ModelLibrary library) {
        AtomicFiles.write(file, stream -> {
            ChunkFile.Output out = new ChunkFile.Output(stream, TAG);
            out.ints(library.models().size(), library.textures().size());
            for (Model model : library.models()) {
                for (Mesh mesh : model.meshes()) {
                    out.ints(mesh.vertices());
                    out.ints(mesh.indices());
                }
                write(out, model.impostorColour());
                write(out, model.impostorSurface());
            }
            for (Image texture : library.textures()) {
                write(out, texture);
            }
        });
    }

    static void write(ChunkFile.Output out, Image image) throws IOException {
        out.ints(image.side(), image.levels().size());
        for (int[] level : image.levels()) {
            out.ints(level);
        }
    }

    static ModelLibrary read(Path file) {
        return ChunkFile.read(file, TAG, in -> {
            int[] counts = in.ints();
            List<Model> models = new ArrayList<>();
            while (models.size() < counts[0]) {
                List<Mesh> meshes = new ArrayList<>();
                while (meshes.size() < Model.MESH_LEVELS) {
                    meshes.add(new Mesh(in.ints(), in.ints()));
                }
                models.add(new Model(meshes, Extent.of(meshes.get(0)), image(in), image(in)));
            }
            List<Image> textures = new ArrayList<>();
            while (textures.size() < counts[1]) {
                textures.add(image(in));
            }
            return new ModelLibrary(models, textures);
        });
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
