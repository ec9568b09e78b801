package dev.understory.editor.document.files;

import dev.understory.editor.store.Content;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.texture.Images;
import dev.understory.runtime.asset.GroundTexture;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Keeps each of a world's own textures as textures/NAME.colour.png and NAME.surface.png. */
final class TextureFiles implements FileKind {
    private static final String FOLDER = "textures";
    private static final String COLOUR = ".colour.png";
    private static final String SURFACE = ".surface.png";

    @Override
    public Optional<String> unitOf(String path) {
        return FileKind.within(path.replace(SURFACE, COLOUR), COLOUR, FOLDER);
    }

    @Override
    public Consumer<DesignBuilder> read(String unit, FileView files) {
        Optional<GroundTexture> texture =
                files.find(unit).map(colour -> Images.read(colour, files.locate(unit.replace(COLOUR, SURFACE))));
        return draft -> FileKind.set(
                draft.textures, unit.substring(FOLDER.length() + 1, unit.length() - COLOUR.length()), texture);
    }

    @Override
    public Map<String, Content> files(Design design, Design other) {
        Map<String, GroundTexture> own = design.ecology().sources().textures();
        Map<String, GroundTexture> others = other.ecology().sources().textures();
        Map<String, Content> files = FileKind.differing(
                own,
                others,
                name -> FOLDER + "/" + name + COLOUR,
                texture -> out -> Images.write(out, texture.colour()));
        files.putAll(FileKind.differing(
                own,
                others,
                name -> FOLDER + "/" + name + SURFACE,
                texture -> out -> Images.write(out, texture.surface())));
        return files;
    }
}
