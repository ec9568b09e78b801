package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.texture.TextureSet;
import dev.understory.runtime.asset.GroundTexture;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds a texture, and a material of the same name that shows it. Adding one again replaces its images and keeps the
 * material's settings.
 *
 * @param files the names of those that it was read from
 */
public record AddTexture(String id, GroundTexture texture, List<String> files) implements DesignCommand {
    /** Reads the set of images that a file belongs to. A null id takes their name, unless something built in has that. */
    public static AddTexture read(Path file, @Nullable String id) {
        TextureSet set = TextureSet.around(file);
        boolean isTaken = Sources.isBuiltIn(SourceName.material(set.id()));
        String name = id == null ? (isTaken ? "own_" : "") + set.id() : Names.require("texture", id);
        return new AddTexture(name, set.read(), set.fileNames());
    }

    @Override
    public String label() {
        return "Add texture " + id;
    }

    @Override
    public Design applyTo(LiveWorld live) {
        Sources sources = live.ecology().sources();
        Map<String, GroundTexture> textures = new HashMap<>(sources.textures());
        textures.put(id, texture);
        SourceName name = SourceName.material(id);
        ObjectNode material = sources.own().containsKey(name)
                ? Json.parse(sources.text(name))
                : Json.object().put("size", 3);
        return live.design().with(sources.with(textures).with(name, Json.pretty(material.put("texture", id))));
    }
}
