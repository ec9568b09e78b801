package dev.understory.editor.document;

import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.cast.PlaySetup;

/** Changes who plays a world. */
@Internal
public record SetPlaySetup(PlaySetup setup) implements DesignCommand {
    @Override
    public String label() {
        return "Set who plays";
    }

    @Override
    public Design applyTo(LiveWorld live) {
        return live.design().with(live.design().campaign().withSetup(setup));
    }
}
