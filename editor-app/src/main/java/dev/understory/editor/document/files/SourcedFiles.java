package dev.understory.editor.document.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.store.Content;
import dev.understory.procedural.cook.ModelSource;
import dev.understory.procedural.source.SourceFile;
import dev.understory.procedural.source.SourceFolder;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Names;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What models and ground textures share: each is a folder of the artist's files, with a file of settings among them. */
final class SourcedFiles {
    private SourcedFiles() {}

    /** The settings' file that stands for any visible file in a folder of {@code top}. */
    static Optional<String> unitOf(String path, String top) {
        int end = path.indexOf('/', top.length() + 1);
        return path.startsWith(top + "/") && end > 0 && !path.contains("/.")
                ? Optional.of(path.substring(0, end + 1) + ModelSource.SETTINGS)
                : Optional.empty();
    }

    static boolean isUnit(String unit) {
        return unit.endsWith("/" + ModelSource.SETTINGS);
    }

    static String idOf(String unit) {
        return unit.substring(unit.indexOf('/') + 1, unit.lastIndexOf('/'));
    }

    /** Empty if the folder has no settings. {@code reader} gets those, and the other files by their paths in the folder. */
    static <T> Optional<T> read(
            String unit, FileView files, BiFunction<Fields, SortedMap<String, SourceFile>, T> reader) {
        String folder = unit.substring(0, unit.lastIndexOf('/') + 1);
        return files.readJson(unit, settings -> {
            Names.require("folder of an asset", idOf(unit));
            SortedMap<String, SourceFile> sources = new TreeMap<>();
            files.pathsUnder(folder)
                    .filter(path -> !path.equals(unit) && isSource(path))
                    .forEach(path -> {
                        SourceFile file = SourceFile.at(files.locate(path));
                        sources.put(path.substring(folder.length()), files.alters(path) ? file.keep() : file);
                    });
            return reader.apply(settings, sources);
        });
    }

    /** An artist may keep a working file beside its export, and saving that changes nothing. */
    private static boolean isSource(String path) {
        return !SourceFolder.extensionOf(path).matches("blend\\d*|ma|mb|max|spp|ztl|kra|xcf|tmp|bak");
    }

    /** The files of one folder that differ from another form of it. Their bytes are kept, since saving may remove them from the disk. */
    static Map<String, Content> differing(
            String folder,
            ObjectNode settings,
            Map<String, SourceFile> own,
            @Nullable ObjectNode otherSettings,
            Map<String, SourceFile> others) {
        Map<String, Content> files = FileKind.differing(own, others, path -> folder + path, file -> {
            file.keep();
            return out -> out.write(file.bytes());
        });
        if (!settings.equals(otherSettings)) {
            files.put(folder + ModelSource.SETTINGS, Content.ofJson(() -> settings));
        }
        return files;
    }
}
