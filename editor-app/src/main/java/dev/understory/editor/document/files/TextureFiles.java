package dev.understory.editor.document.files;

import dev.understory.editor.store.Content;
import dev.understory.procedural.cook.ModelSource;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.texture.Images;
import dev.understory.procedural.texture.ImportedTexture;
import dev.understory.runtime.asset.GroundTexture;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Keeps each of a world's own textures as a folder textures/NAME. One with no source stays NAME.colour.png and NAME.surface.png. */
final class TextureFiles implements FileKind {
    private static final String FOLDER = "textures";
    private static final String COLOUR = ".colour.png";
    private static final String SURFACE = ".surface.png";

    @Override
    public Optional<String> unitOf(String path) {
        return FileKind.within(path.replace(SURFACE, COLOUR), COLOUR, FOLDER)
                .or(() -> SourcedFiles.unitOf(path, FOLDER));
    }

    @Override
    public Consumer<DesignBuilder> read(String unit, FileView files) {
        String id = SourcedFiles.isUnit(unit)
                ? SourcedFiles.idOf(unit)
                : unit.substring(FOLDER.length() + 1, unit.length() - COLOUR.length());
        String stem = FOLDER + "/" + id;
        Optional<GroundTexture> texture = SourcedFiles.read(
                        stem + "/" + ModelSource.SETTINGS,
                        files,
                        (settings, sources) ->
                                ImportedTexture.read(settings, sources).texture())
                .or(() -> files.find(stem + COLOUR).map(colour -> Images.read(colour, files.locate(stem + SURFACE))));
        return draft -> FileKind.set(draft.textures, id, texture);
    }

    @Override
    public Map<String, Content> files(Design design, Design other) {
        Map<String, Content> files = new HashMap<>();
        Map<String, GroundTexture> others = other.ecology().sources().textures();
        design.ecology().sources().textures().forEach((id, texture) -> {
            if (!texture.equals(others.get(id))) {
                files.putAll(filesOf(
                        FOLDER + "/" + id,
                        texture,
                        Optional.ofNullable(others.get(id)).flatMap(ImportedTexture::of)));
            }
        });
        return files;
    }

    private static Map<String, Content> filesOf(String stem, GroundTexture texture, Optional<ImportedTexture> other) {
        return ImportedTexture.of(texture)
                .map(source -> SourcedFiles.differing(
                        stem + "/",
                        source.json(),
                        source.files(),
                        other.map(ImportedTexture::json).orElse(null),
                        other.map(ImportedTexture::files).orElseGet(TreeMap::new)))
                .orElseGet(() -> Map.of(
                        stem + COLOUR,
                        out -> Images.write(out, texture.colour()),
                        stem + SURFACE,
                        out -> Images.write(out, texture.surface())));
    }
}
