package desert;

import dev.understory.editor.plugin.EditorPlugin;
import dev.understory.editor.plugin.EditorRegistrar;

/** The half that only the editor loads. */
public final class DesertEditor implements EditorPlugin {
    @Override
    public void register(EditorRegistrar registrar) {
        registrar.brush(Dunes.class);
        registrar.operation(Slalom.class);
    }
}
