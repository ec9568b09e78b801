package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.AddTexture;
import dev.understory.editor.document.NameKind;
import dev.understory.editor.document.SetSource;
import dev.understory.editor.document.SetUnpainted;
import dev.understory.editor.document.SetValue;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.texture.ImportedTexture;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Named;
import dev.understory.runtime.api.Usual;
import dev.understory.runtime.kind.Values;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operations on biomes, rules, materials, styles and emitters. */
sealed interface SourceOperations extends Operation {
    /** Whichever one of them a line has. */
    record Subject(
            @Nullable String biome,
            @Nullable String material,
            @Nullable String style,
            @Nullable String emitter,
            @Nullable String character) {
        SourceName name() {
            if (character != null) {
                return SourceName.character(character);
            }
            if (material != null) {
                return SourceName.material(material);
            }
            if (style != null) {
                return new SourceName(SourceName.Kind.STYLE, style);
            }
            return emitter != null
                    ? new SourceName(SourceName.Kind.EMITTER, emitter)
                    : SourceName.biome(Operations.required(biome, "biome"));
        }
    }

    record AddedTexture(String id, List<String> files, int textureSize, List<String> warnings) {}

    static Record removeSource(OperationContext context, SourceName name) {
        return Operations.remove(context, NameKind.of(name.kind()), name.id(), new SetSource(name, null));
    }

    private static Record write(OperationContext context, SourceName name, @Nullable JsonNode definition) {
        if (!Operations.required(definition, "definition").isObject()) {
            throw Values.mismatch(Objects.requireNonNull(definition), "'definition'", "an object");
        }
        return Operations.execute(context, new SetSource(name, Json.pretty(Objects.requireNonNull(definition))));
    }

    @Named("biome")
    @About("Writes a whole biome.")
    @Replies("`warnings`, after a removal, which name what still uses it")
    record DefineBiome(
            String id,
            @About("As its file has it.") @Nullable JsonNode definition,
            @About("Removes it instead.") boolean remove)
            implements SourceOperations {
        @Override
        public Record run(OperationContext context) {
            return remove
                    ? removeSource(context, SourceName.biome(id))
                    : write(context, SourceName.biome(id), definition);
        }
    }

    @About("Writes a whole material, style or emitter, by its id.")
    @Replies("`warnings`, after a removal, which name what still uses it")
    record Define(
            Subject subject,
            @About("As its file has it.") @Nullable JsonNode definition,
            @About("Removes it instead.") boolean remove)
            implements SourceOperations {
        @Override
        public Record run(OperationContext context) {
            return remove ? removeSource(context, subject.name()) : write(context, subject.name(), definition);
        }
    }

    @Named("set")
    @About("Sets one value of a biome, material, style, emitter or character.")
    record SetOneValue(
            Subject subject,
            @About("A JSON Pointer, where - appends.") String path,
            @Nullable JsonNode value,
            @About("Removes it instead.") boolean remove)
            implements SourceOperations {
        @Override
        public Record run(OperationContext context) {
            return Operations.execute(
                    context, new SetValue(subject.name(), path, remove ? null : Operations.required(value, "value")));
        }
    }

    @About("Writes a named rule.")
    @Replies("`warnings`, after a removal, which name what still uses it")
    record Rule(
            @Nullable String text,
            @About("For a removal.") @Nullable String id,
            @About("Removes it instead.") boolean remove)
            implements SourceOperations {
        @Override
        public Record run(OperationContext context) {
            if (remove) {
                return removeSource(context, SourceName.rule(Operations.required(id, "id")));
            }
            String whole = Operations.required(text, "text");
            return Operations.execute(
                    context,
                    new SetSource(
                            SourceName.rule(Parser.definition("'text'", whole).name()), whole.stripTrailing() + "\n"));
        }
    }

    @Named("unpainted")
    @About("Chooses what the world has where nothing is painted.")
    record ChooseUnpainted(
            @About("The default biome.") String biome,

            @About("Whether biomes claim ground by their rules.") @Usual("true")
            boolean rules)
            implements SourceOperations {
        @Override
        public Record run(OperationContext context) {
            return Operations.execute(context, new SetUnpainted(new Unpainted(biome, rules)));
        }
    }

    @About("Adds a ground texture, and a material that shows it.")
    @Replies("`id`, `files`, `textureSize`, `warnings`")
    record Texture(
            @About("Any image of its set.") Path file,
            @Nullable String id) implements SourceOperations, SlowOperation {
        @Override
        public Operation prepare(Preparation world) {
            AddTexture texture = AddTexture.read(file, id);
            return context -> {
                context.document().execute(texture);
                ImportedTexture source = ImportedTexture.of(texture.texture()).orElseThrow();
                return new AddedTexture(texture.id(), texture.files(), source.sourceSide(), source.warnings());
            };
        }
    }
}
