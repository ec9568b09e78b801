package dev.understory.editor.document;

import dev.understory.procedural.cook.ModelSource;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.library.OwnModel;
import dev.understory.runtime.api.Internal;
import java.util.HashMap;
import java.util.Map;

/** Adds models with their sources, or replaces those that have their ids. */
@Internal
public record PutModels(String label, Map<String, ModelSource> sources) implements DesignCommand {
    @Override
    public Design applyTo(LiveWorld live) {
        Map<String, OwnModel> models = new HashMap<>(live.ecology().sources().models());
        sources.forEach((id, source) -> models.put(id, OwnModel.of(source)));
        return live.design().with(live.ecology().sources().withModels(models));
    }
}
