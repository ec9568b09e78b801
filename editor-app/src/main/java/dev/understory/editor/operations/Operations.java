package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Command;
import dev.understory.editor.document.DesignCommand;
import dev.understory.editor.document.NameKind;
import dev.understory.editor.document.Removal;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Form;
import dev.understory.runtime.kind.Property;
import dev.understory.runtime.kind.Provider;
import dev.understory.runtime.kind.RecordType;
import dev.understory.runtime.kind.Registry;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The table of operations. */
public final class Operations {
    public static final Registry<RecordType<Operation>> REGISTRY = new Registry<>(
            "op",
            RecordType::name,
            Stream.of(
                            TerrainOperations.class,
                            PaintOperations.class,
                            SourceOperations.class,
                            PlantOperations.class,
                            LayoutOperations.class,
                            ClimateOperations.class,
                            EntityOperations.class,
                            AssetOperations.class,
                            SoundOperations.class,
                            MissionOperations.class,
                            CharacterOperations.class,
                            PlayOperations.class,
                            HistoryOperations.class,
                            QueryOperations.class)
                    .flatMap(family -> Stream.of(family.getPermittedSubclasses()))
                    .map(type -> new RecordType<Operation>(type.asSubclass(Operation.class)))
                    .toList());

    private Operations() {}

    public static void register(Provider provider, Class<? extends Operation> type) {
        REGISTRY.add(
                provider,
                new RecordType<Operation>(type).allowing(EnumSet.complementOf(EnumSet.of(Form.OTHER)), Set.of("op")));
    }

    /** The start of a script line. */
    public static ObjectNode line(String name) {
        return Json.object().put("op", name);
    }

    /** Throws {@link InputException} unless the fields suit the type. */
    static <T> T read(RecordType<T> type, Fields line) {
        return type.make(property -> {
            String name = property.name();
            if (property.form() == Form.OTHER) {
                return line;
            }
            boolean refusesNull = property.form() == Form.NUMBER
                    && property.annotation(MayBeNull.class).isEmpty();
            boolean isGiven = line.has(name) || (refusesNull && line.names().contains(name));
            return isGiven || isRequired(property)
                    ? property.read(line.any(name), line.quoted(name))
                    : property.usual().orElse(null);
        });
    }

    public static boolean isRequired(Property property) {
        return property.form() != Form.OTHER
                && !property.isNullable()
                && property.usual().isEmpty();
    }

    /** Of a field that only some uses of an operation need. */
    static <T> T required(@Nullable T value, String name) {
        if (value == null) {
            throw new InputException("'" + name + "' is missing");
        }
        return value;
    }

    /** An operation's fields, for the readers that it shares with a project's files. */
    static Fields fieldsOf(Operation operation) {
        return new Fields(jsonOf(operation));
    }

    /** Without the fields that are null. */
    static ObjectNode jsonOf(Operation operation) {
        RecordType<Operation> type = REGISTRY.all().stream()
                .filter(each -> each.type().isInstance(operation))
                .findFirst()
                .orElseThrow();
        return type.write(operation);
    }

    /** A good line with its files' whole paths, so that it can be run from any folder. */
    public static ObjectNode withWholePaths(ObjectNode line) {
        ObjectNode whole = line.deepCopy();
        Stream.<RecordType<?>>concat(
                        REGISTRY.find(line.path("op").asText()).stream(),
                        BrushType.REGISTRY.find(line.path("tool").asText()).map(BrushType::record).stream())
                .flatMap(type -> type.properties().stream())
                .filter(property -> property.type() == Path.class && line.hasNonNull(property.name()))
                .map(Property::name)
                .forEach(name -> whole.put(
                        name, Path.of(line.get(name).asText()).toAbsolutePath().toString()));
        return whole;
    }

    static Record execute(OperationContext context, Command command) {
        context.document().execute(command);
        return Operation.DONE;
    }

    /** {@code warnings} name what still uses it. */
    record Removed(List<String> warnings) {}

    static Record remove(OperationContext context, NameKind kind, String id, DesignCommand command) {
        return new Removed(new Removal(kind, id, command).runIn(context.document()));
    }

    static List<Double> numbers(Vector3dc vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }
}
