package dev.understory.editor.tools;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.DesignCommand;
import dev.understory.editor.document.SetSource;
import dev.understory.editor.document.SetValue;
import dev.understory.editor.requests.Request;
import dev.understory.editor.requests.SourceRequests;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.rule.Definition;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.rule.Span;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.api.Internal;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a rule's text lives, so that one editor can serve every kind. */
public sealed interface RuleAddress {
    String title();

    /** The text there, or nothing if the place has gone. */
    Optional<String> read(Ecology ecology);

    /** The command that stores new text; nothing for a rule that is not part of the world. */
    Optional<DesignCommand> write(String text);

    /** The same, as an operation. */
    @Internal
    default Optional<Request> request(String text) {
        return Optional.empty();
    }

    /** The expression that a heat map of this text shows. Throws {@link RuleException} for a mistake. */
    default Expr parse(String text) {
        return Parser.expression(title(), text);
    }

    /**
     * A field of a biome, at a JSON Pointer.
     *
     * @param otherwise what its absence means
     * @param identity of the entry that holds it, since another may come to have that place in its list
     */
    record InBiome(String biome, String path, String title, String otherwise, String identity) implements RuleAddress {
        /** A layer's id, a material, a type of grass or a style of decal. */
        public static String identityOf(JsonNode entry) {
            return Stream.of("id", "material", "type", "style")
                    .filter(entry::has)
                    .map(name -> entry.path(name).asText())
                    .findFirst()
                    .orElse("");
        }

        @Override
        public Optional<String> read(Ecology ecology) {
            JsonPointer pointer = JsonPointer.compile(path);
            return Optional.ofNullable(ecology.sources().all().get(SourceName.biome(biome)))
                    .map(Json::parse)
                    .filter(json -> pointer.head().matches() || identity.equals(identityOf(json.at(pointer.head()))))
                    .map(json -> json.at(pointer).asText(otherwise));
        }

        @Override
        public Optional<DesignCommand> write(String text) {
            return Optional.of(new SetValue(biome, path, Json.tree(text)));
        }

        @Override
        @Internal
        public Optional<Request> request(String text) {
            return Optional.of(SourceRequests.set(SourceName.biome(biome), path, text));
        }

        @Override
        public Expr parse(String text) {
            return Parser.expression(title, text.isBlank() && otherwise.isEmpty() ? "0" : text);
        }
    }

    /** A named rule. */
    record Named(String name) implements RuleAddress {
        @Override
        public String title() {
            return SourceName.rule(name).path();
        }

        @Override
        public Optional<String> read(Ecology ecology) {
            return Optional.ofNullable(ecology.sources().all().get(SourceName.rule(name)))
                    .map(String::stripTrailing);
        }

        @Override
        public Optional<DesignCommand> write(String text) {
            return Optional.of(new SetSource(SourceName.rule(name), text.stripTrailing() + "\n"));
        }

        @Override
        @Internal
        public Optional<Request> request(String text) {
            return Optional.of(SourceRequests.write(SourceName.rule(name), text));
        }

        /** With 1 for each parameter. */
        @Override
        public Expr parse(String text) {
            Definition definition = Parser.definition(title(), text);
            Span at = definition.nameSpan();
            Expr body = definition.body();
            for (String parameter : definition.parameters()) {
                body = new Expr.Let(parameter, new Expr.Literal(1, at), body, body.span());
            }
            return body;
        }
    }

    /** A place to try any expression as a heat map. */
    record Scratch() implements RuleAddress {
        @Override
        public String title() {
            return "Scratch";
        }

        @Override
        public Optional<String> read(Ecology ecology) {
            return Optional.empty();
        }

        @Override
        public Optional<DesignCommand> write(String text) {
            return Optional.empty();
        }
    }
}
