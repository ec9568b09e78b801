package dev.understory.procedural.model;

import dev.understory.procedural.cook.ImportSettings;
import dev.understory.procedural.cook.ImportedModel;
import dev.understory.procedural.cook.ModelSummary;
import dev.understory.procedural.library.OwnModel;
import dev.understory.procedural.source.SourceFolder;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a glTF, GLB, OBJ or FBX file into one model, with its hierarchy flattened and any skin in its default pose. */
public final class ModelReader {
    public static final List<String> EXTENSIONS = ImportedModel.EXTENSIONS;

    /** {@code triangles} are the file's own, and {@code scale} is what its lengths were multiplied by. */
    public record Result(OwnModel model, int triangles, double scale, List<String> warnings) {
        @Internal
        public static Result of(ImportedModel model) {
            ModelSummary summary = model.cooked().summary();
            return new Result(OwnModel.of(model), summary.triangles(), summary.scale(), summary.warnings());
        }
    }

    private ModelReader() {}

    public static boolean looksLikeOne(Path file) {
        return EXTENSIONS.contains(SourceFolder.extensionOf(file.toString()));
    }

    /** For a null {@code scale} it guesses. Throws {@link InputException}, which names the file. */
    public static Result read(Path file, @Nullable Double scale) {
        ImportSettings settings = ImportSettings.usual("");
        return Result.of(read(
                file,
                scale == null
                        ? settings
                        : settings.changed(new Fields(Json.object().put("scale", scale))),
                ""));
    }

    /** The file stands in for the one that the settings name. Those that it needs must lie in its folder or below. */
    @Internal
    public static ImportedModel read(Path file, ImportSettings settings, String folder) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file, "no such file");
        }
        try {
            return ImportedModel.read(
                    Objects.requireNonNull(file.toAbsolutePath().getParent()),
                    settings.withFile(String.valueOf(file.getFileName())),
                    folder);
        } catch (InputException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }
}
