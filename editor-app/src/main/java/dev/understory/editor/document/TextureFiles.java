package dev.understory.editor.document;

import dev.understory.procedural.texture.Images;
import dev.understory.runtime.asset.GroundTexture;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps each of a world's own textures as textures/NAME.colour.png and NAME.surface.png. */
final class TextureFiles {
    private static final String COLOUR = ".colour.png";
    private static final String SURFACE = ".surface.png";

    private TextureFiles() {}

    static Map<String, GroundTexture> read(Path folder) {
        return Folders.list(folder.resolve("textures"), COLOUR).parallelStream()
                .map(file -> Folders.name(file).substring(0, Folders.name(file).length() - COLOUR.length()))
                .collect(Collectors.toMap(
                        name -> name, name -> Images.read(file(folder, name, COLOUR), file(folder, name, SURFACE))));
    }

    /** The colour says that a texture is there, so it is written last and deleted first. */
    static void save(Path folder, Map<String, GroundTexture> saved, Map<String, GroundTexture> current) {
        current.forEach((name, texture) -> {
            if (!texture.equals(saved.get(name))) {
                Images.write(file(folder, name, SURFACE), texture.surface());
                Images.write(file(folder, name, COLOUR), texture.colour());
            }
        });
        saved.keySet().stream()
                .filter(name -> !current.containsKey(name))
                .flatMap(name -> Stream.of(file(folder, name, COLOUR), file(folder, name, SURFACE)))
                .forEach(Folders::delete);
    }

    private static Path file(Path folder, String name, String ending) {
        return folder.resolve("textures").resolve(name + ending);
    }
}
