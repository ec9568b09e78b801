package dev.understory.editor.document;

import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.text.Names;
import org.jspecify.annotations.Nullable;

/** Writes a whole biome or named rule. With no text it removes the world's own, which brings back a built-in namesake. */
public record SetSource(SourceName name, @Nullable String text) implements DesignCommand {
    @Override
    public String label() {
        String removal = Sources.isBuiltIn(name) ? "Revert " : "Remove ";
        return (text == null ? removal : "Edit ") + Names.of(name.kind()) + " " + name.id();
    }

    @Override
    public String labelIn(Design design) {
        return design.ecology().sources().all().containsKey(name) ? label() : label().replaceFirst("^Edit", "Create");
    }

    @Override
    public Design applyTo(LiveWorld live) {
        Sources sources = live.ecology().sources();
        if (text == null) {
            // Throws if there is no such thing to remove.
            sources.text(name);
        } else if (text.equals(sources.all().get(name))) {
            return live.design();
        }
        return live.design().with(sources.with(name, text));
    }
}
