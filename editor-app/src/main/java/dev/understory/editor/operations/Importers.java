package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.AddLut;
import dev.understory.editor.document.AddSound;
import dev.understory.editor.extension.Importer;
import dev.understory.procedural.model.ModelReader;
import dev.understory.procedural.source.ZipFolder;
import dev.understory.procedural.texture.TextureSet;
import dev.understory.runtime.kind.Registry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** Finds the script line that takes a file in. */
public final class Importers {
    private record BuiltIn(String name, Predicate<Path> test) implements Importer {
        @Override
        public boolean accepts(Path file) {
            return test.test(file);
        }

        @Override
        public ObjectNode lineFor(Path file) {
            return Operations.line(name).put("file", file.toString());
        }
    }

    /** The last that accepts a file reads it. The textures' reader names the formats that it knows, so it takes whatever is left. */
    public static final Registry<Importer> REGISTRY = new Registry<>(
            "importer",
            Importer::name,
            List.of(
                    new BuiltIn("texture", file -> true),
                    new BuiltIn("grade", AddLut::looksLikeOne),
                    new BuiltIn("sound", AddSound::looksLikeOne),
                    new BuiltIn("model", ModelReader::looksLikeOne),
                    new BuiltIn("import", FolderImport::accepts)));

    private Importers() {}

    public static Registry.Entry<Importer> of(Path file) {
        return REGISTRY.entries().stream()
                .filter(entry -> entry.provider()
                        .attempt(() -> entry.kind().accepts(file))
                        .orElse(false))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** Whether it is surely no heightmap, which may be an image or a zip too. It may read the file. */
    public static boolean isArt(Path file) {
        return switch (of(file).name()) {
            case "texture" -> TextureSet.looksLikeOne(file);
            case "import" ->
                Files.isDirectory(file)
                        || ZipFolder.names(file).stream()
                                .anyMatch(name -> name.matches(
                                        "(?is).*\\.(gltf|glb|obj|fbx|cube|png|jpe?g|tga|webp|exr|wav|ogg)"));
            default -> true;
        };
    }

    public static ObjectNode lineFor(Path file) {
        Registry.Entry<Importer> importer = of(file);
        return importer.provider().call(() -> importer.kind().lineFor(file));
    }
}
