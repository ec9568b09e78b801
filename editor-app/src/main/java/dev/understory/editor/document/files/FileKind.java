package dev.understory.editor.document.files;

import dev.understory.editor.store.Change;
import dev.understory.editor.store.Content;
import dev.understory.procedural.derive.Design;
import dev.understory.runtime.kind.Registry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** One kind of a project's files: how they are read into a design, and written from one. Paths are within the project. */
public interface FileKind {
    /** In an order in which none needs a later one. */
    Registry<FileKind> REGISTRY = new Registry<>(
            "file kind",
            kind -> kind.getClass().getSimpleName(),
            List.of(
                    new TextureFiles(),
                    new ModelFiles(),
                    new SoundFiles(),
                    new SourceFiles(),
                    new TerrainFiles(),
                    new ProjectFile(),
                    new LayoutFiles(),
                    new EntityFiles(),
                    new OverrideFiles(),
                    new CampaignFiles()));

    /** The path of the file that stands for this one and for those that are read with it; empty if it is not of this kind. */
    Optional<String> unitOf(String path);

    /** What a file, or its being gone, does to a design. Both the reading and the patch may throw {@link InputException}. */
    Consumer<DesignBuilder> read(String unit, FileView files);

    /** The files of one design that another lacks or has otherwise. */
    Map<String, Content> files(Design design, Design other);

    static List<Change> changes(Design before, Design after) {
        List<Change> changes = new ArrayList<>();
        for (FileKind fileKind : REGISTRY.all()) {
            Map<String, Content> old = fileKind.files(before, after);
            Map<String, Content> fresh = fileKind.files(after, before);
            Stream.concat(old.keySet().stream(), fresh.keySet().stream())
                    .distinct()
                    .sorted()
                    .forEach(path -> changes.add(new Change(
                            path, old.getOrDefault(path, Content.NONE), fresh.getOrDefault(path, Content.NONE))));
        }
        return changes;
    }

    /** The path itself, if it is that of a visible file with an extension directly in one of some folders. */
    static Optional<String> within(String path, String extension, String... folders) {
        int slash = path.indexOf('/');
        return Optional.of(path)
                .filter(own -> slash > 0
                        && slash == own.lastIndexOf('/')
                        && own.charAt(slash + 1) != '.'
                        && own.endsWith(extension)
                        && List.of(folders).contains(own.substring(0, slash)));
    }

    static String stemOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
    }

    /** A file for each entry that another map lacks or has otherwise. */
    static <K, V> Map<String, Content> differing(
            Map<K, V> own, Map<K, V> other, Function<K, String> path, Function<V, Content> content) {
        Map<String, Content> files = new HashMap<>();
        own.forEach((key, value) -> {
            if (!value.equals(other.get(key))) {
                files.put(path.apply(key), content.apply(value));
            }
        });
        return files;
    }

    /** Puts a value in a map, or takes the old one out. */
    static <K, V> void set(Map<K, V> map, K key, Optional<V> value) {
        value.ifPresentOrElse(present -> map.put(key, present), () -> map.remove(key));
    }
}
