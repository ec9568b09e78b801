package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.extension.Operation;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.component.ComponentType;
import dev.understory.runtime.kind.Form;
import dev.understory.runtime.kind.Property;
import dev.understory.runtime.kind.RecordType;
import java.util.List;
import java.util.Optional;

/** Describes operations in JSON Schema. */
public final class Schemas {
    private Schemas() {}

    public static ObjectNode of(RecordType<Operation> type) {
        ObjectNode schema = Json.object()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", type.name())
                .put("description", type.about())
                .put("type", "object");
        schema.withObjectProperty("properties").putObject("op").put("const", type.name());
        schema.withArrayProperty("required").add("op");
        describe(type, schema, true);
        variantsOf(type).ifPresent(sort -> addVariants(sort, schema));
        return schema;
    }

    static Optional<Variants.Sort> variantsOf(RecordType<?> type) {
        return type.properties().stream()
                .flatMap(property -> property.annotation(Variants.class).stream())
                .map(Variants::value)
                .findFirst();
    }

    /** The kinds that a field of an operation chooses between, each of which has more fields. None for most. */
    public static List<RecordType<?>> kindsChosenBy(RecordType<?> type, String field) {
        return variantsOf(type)
                .filter(sort -> sort != Variants.Sort.COMPONENT && sort.selector.equals(field))
                .map(Variants.Sort::kinds)
                .orElse(List.of());
    }

    /** The fields of components and tasks keep their values if they are left out, so none is required. */
    private static void addVariants(Variants.Sort sort, ObjectNode schema) {
        if (sort == Variants.Sort.COMPONENT) {
            sort.kinds().forEach(kind -> describe(kind, schema, false));
            ObjectNode attached = schema.withObject("/properties/components")
                    .put("type", "object")
                    .putObject("properties");
            for (ComponentType type : ComponentType.REGISTRY.all()) {
                if (type.isAttachable()) {
                    ArrayNode either = attached.putObject(type.name()).putArray("anyOf");
                    describe(type.record(), either.addObject().put("type", "object"), false);
                    either.addObject().put("const", false);
                }
            }
            return;
        }
        for (RecordType<?> kind : sort.kinds()) {
            schema.withObject("/properties/" + sort.selector)
                    .withArrayProperty("enum")
                    .add(kind.name());
            ObjectNode variant = schema.withArrayProperty("allOf").addObject();
            variant.withObject("/if/properties/" + sort.selector).put("const", kind.name());
            variant.withObjectProperty("if").putArray("required").add(sort.selector);
            describe(kind, variant.putObject("then"), sort == Variants.Sort.BRUSH);
        }
    }

    private static void describe(RecordType<?> type, ObjectNode schema, boolean requires) {
        for (Property property : type.properties()) {
            if (property.form() != Form.OTHER) {
                schema.withObjectProperty("properties").putIfAbsent(property.name(), of(property));
            }
            if (requires && Operations.isRequired(property)) {
                schema.withArrayProperty("required").add(property.name());
            }
        }
    }

    private static ObjectNode of(Property property) {
        ObjectNode schema =
                switch (property.form()) {
                    case TEXT, FILE -> typed("string");
                    case TEXTS -> listOf(typed("string"), 0);
                    case NUMBER -> typed("number");
                    case WHOLE -> typed("integer");
                    case FLAG -> typed("boolean");
                    case CHOICE -> typed("string").set("enum", Json.tree(property.choices()));
                    case POINT -> listOf(typed("number"), 2);
                    case POINTS -> listOf(listOf(typed("number"), 2), 0);
                    case NUMBERS -> listOf(typed("number"), property.axes().size());
                    case COLOUR -> typed("string").put("pattern", "^#[0-9a-fA-F]{6}$");
                    case JSON, OTHER -> Json.object();
                };
        if (property.hasLimits()) {
            schema.put("minimum", property.least()).put("maximum", property.most());
        }
        property.usual().ifPresent(usual -> schema.set("default", property.write(usual)));
        return property.about().isEmpty() ? schema : schema.put("description", property.about());
    }

    private static ObjectNode typed(String type) {
        return Json.object().put("type", type);
    }

    /** A {@code count} of 0 stands for any. */
    private static ObjectNode listOf(ObjectNode item, int count) {
        ObjectNode list = typed("array").set("items", item);
        return count == 0 ? list : list.put("minItems", count).put("maxItems", count);
    }
}
