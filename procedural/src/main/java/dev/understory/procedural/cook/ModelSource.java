package dev.understory.procedural.cook;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.source.SourceFile;
import dev.understory.procedural.text.Fields;
import java.util.SortedMap;
import java.util.function.Function;

/** What a project keeps of a model: a file of settings, and the artist's files beside it. */
public sealed interface ModelSource permits ImportedModel, ModelVariant {
    /** The name of the file of settings, which is kept from the artist's files. */
    String SETTINGS = "import.json";

    /** By their paths in the model's folder. */
    SortedMap<String, SourceFile> files();

    /** Where the asset browser lists it, such as "rocks/large"; empty for the top. */
    String folder();

    ModelSource inFolder(String other);

    ObjectNode json();

    /** {@code others} gives the world's other models by their ids. */
    CookedModel cooked(Function<String, CookedModel> others);

    /** Throws {@link InputException} if the settings or the files will not do. */
    static ModelSource read(Fields settings, SortedMap<String, SourceFile> files) {
        String folder = settings.text("folder", "");
        return settings.has("of")
                ? new ModelVariant(settings.text("of"), MaterialOverride.readAll(settings), files, folder)
                : ImportedModel.of(ImportSettings.usual(settings.text("file")).changed(settings), files, folder);
    }
}
