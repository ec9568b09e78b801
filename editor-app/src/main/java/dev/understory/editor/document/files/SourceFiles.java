package dev.understory.editor.document.files;

import dev.understory.editor.store.Content;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.text.TextFiles;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Keeps each of a world's own biomes, rules, materials, styles, emitters and grades as the text that it is. */
final class SourceFiles implements FileKind {
    private static Optional<SourceName.Kind> kindOf(String path) {
        return Stream.of(SourceName.Kind.values())
                .filter(kind ->
                        FileKind.within(path, kind.extension(), kind.folder()).isPresent())
                .findFirst();
    }

    @Override
    public Optional<String> unitOf(String path) {
        return kindOf(path).map(kind -> path);
    }

    @Override
    public Consumer<DesignBuilder> read(String unit, FileView files) {
        if (!Names.isValid(FileKind.stemOf(unit)) && files.find(unit).isEmpty()) {
            return draft -> {};
        }
        SourceName name = new SourceName(kindOf(unit).orElseThrow(), FileKind.stemOf(unit));
        Optional<String> text = files.find(unit).map(TextFiles::read);
        return draft -> FileKind.set(draft.texts, name, text);
    }

    @Override
    public Map<String, Content> files(Design design, Design other) {
        return FileKind.differing(
                design.ecology().sources().own(), other.ecology().sources().own(), SourceName::path, Content::ofText);
    }
}
