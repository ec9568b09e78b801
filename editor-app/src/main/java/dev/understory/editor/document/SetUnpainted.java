package dev.understory.editor.document;

import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;

/** Chooses what the world has where nothing is painted. */
public record SetUnpainted(Unpainted unpainted) implements DesignCommand {
    @Override
    public String label() {
        return "Set unpainted ground";
    }

    @Override
    public Design applyTo(LiveWorld live) {
        return live.design().with(unpainted);
    }
}
