package dev.understory.editor.document;

import dev.understory.editor.document.files.Folders;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.library.Catalog;
import dev.understory.procedural.library.OwnModel;
import dev.understory.procedural.model.ModelReader;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds a model, which can then be placed and grown. Adding one again replaces it wherever it is used. */
public record AddModel(String id, ModelReader.Result read) implements DesignCommand {
    /** A null id takes the file's name, unless something built in has that. For a null scale it guesses. */
    public static AddModel read(Path file, @Nullable String id, @Nullable Double scale) {
        return new AddModel(idFor(file, id), ModelReader.read(file, scale));
    }

    /** Throws {@link InputException} if the wanted one will not do. */
    @Internal
    public static String idFor(Path file, @Nullable String id) {
        String stem = java.text.Normalizer.normalize(Folders.stem(file), java.text.Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "_")
                .replaceAll("^_|_$", "");
        String tidy = stem.matches("[a-z].*") && !isBuiltIn(stem)
                ? stem
                : "own_"
                        + (stem.isEmpty()
                                ? Integer.toHexString(Folders.stem(file).hashCode())
                                : stem);
        String tag = stem.isEmpty() ? "" : Names.tagOf(Folders.stem(file));
        return requireId(id == null ? tidy.substring(0, Math.min(40, tidy.length())) + tag : id);
    }

    /** Throws {@link InputException} unless a model may have this id. */
    @Internal
    public static String requireId(String id) {
        String name = Names.require("model", id);
        if (isBuiltIn(name)) {
            throw new InputException("'" + name + "' is the name of something built in");
        }
        return name;
    }

    private static boolean isBuiltIn(String id) {
        return Catalog.BUILT_IN.assetIds().contains(id)
                || EntityJson.placeable().contains(id);
    }

    /** Refused while anything uses it. */
    public record Remove(String id) implements DesignCommand {
        @Override
        public String label() {
            return "Remove model " + id;
        }

        @Override
        public Design applyTo(LiveWorld live) {
            Map<String, OwnModel> models =
                    new HashMap<>(live.ecology().sources().models());
            if (models.remove(id) == null) {
                throw Names.unknown("imported model", id, models.keySet());
            }
            return live.design().with(live.ecology().sources().withModels(models));
        }
    }

    @Override
    public String label() {
        return "Add model " + id;
    }

    @Override
    public Design applyTo(LiveWorld live) {
        Map<String, OwnModel> models = new HashMap<>(live.ecology().sources().models());
        models.put(id, read.model());
        return live.design().with(live.ecology().sources().withModels(models));
    }
}
