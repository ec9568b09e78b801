package dev.understory.editor.document;

import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.asset.GroundTexture;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a whole biome, named rule, material or style. With no text it removes the world's own, which brings back a built-in namesake. */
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
        Design changed = live.design().with(sources.with(name, text));
        return text == null && name.kind() == SourceName.Kind.MATERIAL ? withoutItsTexture(changed) : changed;
    }

    /** A texture came with its material, and goes with it unless another shows it. */
    private Design withoutItsTexture(Design design) {
        Sources sources = design.ecology().sources();
        boolean isShown = !Sources.isBuiltIn(name)
                && design.ecology().surfaces().materials().stream()
                        .anyMatch(material -> material.texture().equals(name.id()));
        Map<String, GroundTexture> textures = new HashMap<>(sources.textures());
        return isShown || textures.remove(name.id()) == null ? design : design.with(sources.with(textures));
    }
}
