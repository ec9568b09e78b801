package dev.understory.editor.operations;

import dev.understory.editor.extension.Operation;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Form;
import dev.understory.runtime.kind.Property;
import dev.understory.runtime.kind.RecordType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes docs/operations.md from the table of operations. */
public final class Reference {
    private static final String HEAD = """
            # Operations

            These are the lines of an [edit script](command-line.md#edit-scripts), of a macro and of the Console. `understory ops --markdown` writes this
            page. A field in **bold** must be given. Points are `[x, z]`, and lengths are in metres.
            """;

    private Reference() {}

    public static String markdown() {
        List<Property> stroke = new RecordType<>(StrokeFields.class).properties();
        StringBuilder page =
                new StringBuilder(HEAD).append("\n## Every stroke\n").append(table(stroke));
        for (RecordType<Operation> type : Operations.REGISTRY.all()) {
            boolean isStroke =
                    Stream.of(type.type().getRecordComponents()).anyMatch(part -> part.getType() == StrokeFields.class);
            Set<String> shared = stroke.stream()
                    .filter(property -> isStroke)
                    .map(Property::name)
                    .collect(Collectors.toSet());
            page.append("\n## ").append(type.name()).append("\n\n").append(type.about());
            page.append(isStroke ? " It has the fields of [every stroke](#every-stroke).\n" : "\n");
            page.append(table(type.properties().stream()
                    .filter(property -> property.form() != Form.OTHER && !shared.contains(property.name()))
                    .toList()));
            Schemas.variantsOf(type).ifPresent(sort -> page.append(variants(sort)));
            Optional.ofNullable(type.type().getAnnotation(Replies.class))
                    .ifPresent(replies ->
                            page.append("\nReply: ").append(replies.value()).append(".\n"));
        }
        return page.toString();
    }

    private static String table(List<Property> properties) {
        return properties.isEmpty()
                ? ""
                : properties.stream()
                        .map(property -> "| " + nameOf(property) + " | " + valuesOf(property) + " | " + property.about()
                                + " |\n")
                        .collect(Collectors.joining("", "\n| Field | Takes | |\n| --- | --- | --- |\n", ""));
    }

    private static String variants(Variants.Sort sort) {
        if (sort != Variants.Sort.BRUSH) {
            return sort == Variants.Sort.TASK
                    ? "\nIt also takes the [fields of its type](missions.md#tasks).\n"
                    : "\nIt also takes the [fields of its kind](objects.md#kinds).\n";
        }
        return sort.kinds().stream()
                .map(kind -> "| `" + kind.name() + "` | " + kind.about() + " | "
                        + kind.properties().stream()
                                .map(property -> (nameOf(property) + ": " + valuesOf(property) + ". "
                                                + property.about())
                                        .strip())
                                .collect(Collectors.joining(" "))
                        + " |\n")
                .collect(Collectors.joining("", "\n| `tool` | Does | Its fields |\n| --- | --- | --- |\n", ""));
    }

    private static String nameOf(Property property) {
        return Operations.isRequired(property) ? "**`" + property.name() + "`**" : "`" + property.name() + "`";
    }

    /** In words, with its usual value. */
    public static String valuesOf(Property property) {
        String range = InputException.plain(property.least()) + " to " + InputException.plain(property.most());
        String values =
                switch (property.form()) {
                    case TEXT -> "text";
                    case TEXTS -> "a list of texts";
                    case NUMBER -> property.hasLimits() ? range : "a number";
                    case WHOLE -> property.hasLimits() ? range : "a whole number";
                    case FLAG -> "true or false";
                    case CHOICE -> String.join(", ", property.choices());
                    case POINT -> "[x, z]";
                    case POINTS -> "a list of [x, z]";
                    case NUMBERS ->
                        property.axes().isEmpty()
                                ? "a list of numbers"
                                : property.axes().toString();
                    case COLOUR -> "a colour such as #4a6b2f";
                    case FILE -> "a path";
                    case JSON, OTHER -> "JSON";
                };
        return values
                + property.usual()
                        .map(property::write)
                        .map(usual -> usual.isNumber() ? InputException.plain(usual.asDouble()) : usual.asText())
                        .filter(usual -> !usual.isEmpty() && !usual.equals("false"))
                        .map(usual -> "; usually " + usual)
                        .orElse("");
    }
}
