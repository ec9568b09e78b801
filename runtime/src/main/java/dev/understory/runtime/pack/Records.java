package dev.understory.runtime.pack;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.StdDelegatingSerializer;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.mission.StoredTask;
import dev.understory.runtime.mission.Task;
import dev.understory.runtime.mission.TaskType;
import dev.understory.runtime.world.Component;
import dev.understory.runtime.world.Emitter;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Lamp;
import dev.understory.runtime.world.StoredComponent;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Stores small records as JSON in a chunk. The names of their components are thereby part of the pack format, and
 * StoredPacksTest fails if one changes.
 */
final class Records {
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Emitter.Trees.class, name = "trees"),
        @JsonSubTypes.Type(value = Emitter.Air.class, name = "air"),
        @JsonSubTypes.Type(value = Emitter.Spot.class, name = "spot")
    })
    private interface SourceKinds {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Entity.Prop.class, name = "prop"),
        @JsonSubTypes.Type(value = Entity.Light.class, name = "light"),
        @JsonSubTypes.Type(value = Entity.Source.class, name = "emitter"),
        @JsonSubTypes.Type(value = Entity.Marker.class, name = "marker"),
        @JsonSubTypes.Type(value = Entity.Trigger.class, name = "trigger"),
        @JsonSubTypes.Type(value = Entity.Npc.class, name = "npc"),
        @JsonSubTypes.Type(value = Entity.Respawn.class, name = "respawn"),
        @JsonSubTypes.Type(value = StoredComponent.class, name = "plugin")
    })
    private interface EntityKinds {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    private interface TaskKinds {}

    /** A world with no attached components has the packs that it always had. */
    private interface EntityFields {
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @SuppressWarnings("UnusedMethod") // Jackson reads its annotation.
        List<Component> attached();
    }

    /** The same for a world with no imported lights. */
    private interface LampFields {
        @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        @SuppressWarnings("UnusedMethod") // Jackson reads its annotation.
        boolean hidesBulb();
    }

    /** The same for NPCs that name no character. */
    private interface NpcFields {
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @SuppressWarnings("UnusedMethod") // Jackson reads its annotation.
        String character();
    }

    private static final class ToNumbers extends StdConverter<Vector3dc, double[]> {
        @Override
        public double[] convert(Vector3dc vector) {
            return new double[] {vector.x(), vector.y(), vector.z()};
        }
    }

    private static final class ToVector extends StdConverter<double[], Vector3dc> {
        @Override
        public Vector3dc convert(double[] numbers) {
            return new Vector3d(numbers);
        }
    }

    private static final class ToDate extends StdConverter<String, LocalDate> {
        @Override
        public LocalDate convert(String text) {
            return LocalDate.parse(text);
        }
    }

    private static final JsonMapper MAPPER = JsonMapper.builder()
            // The runtime's own digits differ between versions of Java.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .addMixIn(Emitter.Source.class, SourceKinds.class)
            .addMixIn(Entity.Kind.class, EntityKinds.class)
            .addMixIn(Component.class, EntityKinds.class)
            .addMixIn(Entity.class, EntityFields.class)
            .addMixIn(Entity.Npc.class, NpcFields.class)
            .addMixIn(Lamp.class, LampFields.class)
            .addMixIn(Task.class, TaskKinds.class)
            .registerSubtypes(new NamedType(StoredTask.class, "plugin"))
            .registerSubtypes(TaskType.ALL.stream()
                    .map(each -> new NamedType(each.type(), each.name()))
                    .toArray(NamedType[]::new))
            .addModule(new SimpleModule()
                    .addSerializer(LocalDate.class, ToStringSerializer.instance)
                    .addDeserializer(LocalDate.class, new StdDelegatingDeserializer<>(new ToDate()))
                    .addSerializer(Vector3dc.class, new StdDelegatingSerializer(new ToNumbers()))
                    .addDeserializer(Vector3dc.class, new StdDelegatingDeserializer<>(new ToVector())))
            .build();

    private Records() {}

    static byte[] bytesOf(Record value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    static void write(ChunkFile.Output out, Record value) throws IOException {
        out.bytes(bytesOf(value));
    }

    static <T extends Record> T read(ChunkFile.Input in, Class<T> type) throws IOException {
        return MAPPER.readValue(in.bytes(), type);
    }
}
