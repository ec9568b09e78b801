package dev.understory.editor.requests;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.SetSource;
import dev.understory.editor.operations.Operations;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import org.jspecify.annotations.Nullable;

/** Requests that change biomes, rules, materials, styles and emitters. */
public final class SourceRequests {
    private SourceRequests() {}

    /** Writes a whole one, with the text that its file would have. */
    public static Request write(SourceName name, String text) {
        return Request.from(live -> switch (name.kind()) {
            case RULE -> rule(live, name, text);
            case BIOME, MATERIAL, STYLE, EMITTER, CHARACTER -> naming(name).set("definition", Json.parse(text));

            case GRADE -> throw new IllegalArgumentException("A grade comes from a file");
        });
    }

    /** The operation takes a rule's name from its text, so a text with another name is refused here. */
    private static ObjectNode rule(LiveWorld live, SourceName name, String text) {
        if (!Parser.definition(name.path(), text).name().equals(name.id())) {
            new SetSource(name, text).applyTo(live);
        }
        return Operations.line("rule").put("text", text);
    }

    /** Removes the world's own, which brings back a built-in namesake. */
    public static Request remove(SourceName name) {
        return Request.of(naming(name).put("remove", true));
    }

    private static ObjectNode naming(SourceName name) {
        String kind = Names.of(name.kind());
        return name.isSurface()
                ? Operations.line("define").put(kind, name.id())
                : Operations.line(kind).put("id", name.id());
    }

    /** Sets the value at a JSON Pointer, or for null removes it. */
    public static Request set(SourceName name, String path, @Nullable Object value) {
        ObjectNode line =
                Operations.line("set").put(Names.of(name.kind()), name.id()).put("path", path);
        return Request.of(value == null ? line.put("remove", true) : line.set("value", Json.tree(value)));
    }

    public static Request unpainted(String biome, boolean byRules) {
        return Request.of(Operations.line("unpainted").put("biome", biome).put("rules", byRules));
    }
}
