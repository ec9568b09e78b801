package dev.understory.runtime.io;

import dev.understory.runtime.api.Internal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Turns a record of plain data into bytes and back, exactly. Equal values give equal bytes on every machine. The bytes follow the
 * record's components, so they are for memory and for hashes, and never for files.
 */
public final class PlainData<T extends Record> {
    private interface Writer {
        void write(Output out, Object value) throws IOException, ReflectiveOperationException;
    }

    private interface Reader {
        Object read(DataInput in) throws IOException, ReflectiveOperationException;
    }

    private static final class Output extends DataOutputStream {
        final boolean isForHash;

        Output(OutputStream stream, boolean isForHash) {
            super(stream);
            this.isForHash = isForHash;
        }
    }

    private record Form(Writer writer, Reader reader) {}

    private static final Form FLAG =
            new Form((out, value) -> out.writeBoolean((Boolean) value), DataInput::readBoolean);
    private static final Form WHOLE = new Form((out, value) -> out.writeInt((Integer) value), DataInput::readInt);
    private static final Form LONG = new Form((out, value) -> out.writeLong((Long) value), DataInput::readLong);
    private static final Form NUMBER = new Form((out, value) -> out.writeDouble((Double) value), DataInput::readDouble);
    private static final Form TEXT = new Form((out, value) -> out.writeUTF((String) value), DataInput::readUTF);
    private static final Form VECTOR = new Form(
            (out, value) -> {
                for (int axis = 0; axis < 3; axis++) {
                    out.writeDouble(((Vector3dc) value).get(axis));
                }
            },
            in -> new Vector3d(in.readDouble(), in.readDouble(), in.readDouble()));

    private final Map<Type, Form> forms = new HashMap<>(Map.of(
            boolean.class,
            FLAG,
            int.class,
            WHOLE,
            Integer.class,
            WHOLE,
            long.class,
            LONG,
            double.class,
            NUMBER,
            Double.class,
            NUMBER,
            String.class,
            TEXT,
            Vector3dc.class,
            VECTOR));
    private final Class<T> type;
    private final Form root;

    public PlainData(Class<T> type) {
        this.type = type;
        root = formOf(type);
    }

    public byte[] bytesOf(T value) {
        return bytesOf(value, false);
    }

    /** Without what {@link Hashed} leaves out. They cannot be read back. */
    @Internal
    public byte[] hashedBytesOf(T value) {
        return bytesOf(value, true);
    }

    private static boolean counts(Hashed mark, @Nullable Object part) {
        boolean isEmpty = part == null
                || (part instanceof Collection<?> items && items.isEmpty())
                || (part instanceof Map<?, ?> map && map.isEmpty());
        return mark.value() == Hashed.When.IF_USED && !isEmpty;
    }

    private byte[] bytesOf(T value, boolean isForHash) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(2048);
        try {
            root.writer.write(new Output(bytes, isForHash), value);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return bytes.toByteArray();
    }

    public T read(byte[] bytes, int offset) {
        try {
            return type.cast(root.reader.read(
                    new DataInputStream(new ByteArrayInputStream(bytes, offset, bytes.length - offset))));
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private Form formOf(Type wanted) {
        Form known = forms.get(wanted);
        if (known != null) {
            return known;
        }
        if (wanted instanceof ParameterizedType generic) {
            Type[] parts = generic.getActualTypeArguments();
            return parts.length == 2
                    ? mapOf(formOf(parts[0]), formOf(parts[1]))
                    : collectionOf(formOf(parts[0]), generic.getRawType().equals(List.class));
        }
        Class<?> plain = (Class<?>) wanted;
        if (plain.isEnum()) {
            Object[] constants = plain.getEnumConstants();
            return new Form(
                    (out, value) -> out.writeByte(Arrays.asList(constants).indexOf(value)),
                    in -> constants[in.readUnsignedByte()]);
        }
        return recordOf(plain);
    }

    /** A set is written in its natural order. */
    private static Form collectionOf(Form item, boolean isList) {
        return new Form(
                (out, value) -> {
                    Collection<?> items = (Collection<?>) value;
                    out.writeInt(items.size());
                    for (Object each : isList ? items : new TreeSet<Object>(items)) {
                        item.writer.write(out, each);
                    }
                },
                in -> {
                    Collection<Object> items = isList ? new ArrayList<>() : new TreeSet<>();
                    for (int left = in.readInt(); left > 0; left--) {
                        items.add(item.reader.read(in));
                    }
                    return items;
                });
    }

    private static Form mapOf(Form key, Form item) {
        return new Form(
                (out, value) -> {
                    SortedMap<?, ?> map = (SortedMap<?, ?>) value;
                    out.writeInt(map.size());
                    for (Map.Entry<?, ?> entry : map.entrySet()) {
                        key.writer.write(out, entry.getKey());
                        item.writer.write(out, entry.getValue());
                    }
                },
                in -> {
                    SortedMap<Object, Object> map = new TreeMap<>();
                    for (int left = in.readInt(); left > 0; left--) {
                        map.put(key.reader.read(in), item.reader.read(in));
                    }
                    return map;
                });
    }

    /** Each component follows a flag for whether it is there. */
    private Form recordOf(Class<?> record) {
        RecordComponent[] components = record.getRecordComponents();
        List<Method> getters =
                Stream.of(components).map(RecordComponent::getAccessor).toList();
        Constructor<?> maker = Stream.of(record.getConstructors())
                .filter(each -> each.getParameterCount() == components.length)
                .findFirst()
                .orElseThrow();
        List<Form> parts = new ArrayList<>();
        Form form = new Form(
                (out, value) -> {
                    for (int index = 0; index < components.length; index++) {
                        Object part = getters.get(index).invoke(value);
                        Hashed mark = out.isForHash ? components[index].getAnnotation(Hashed.class) : null;
                        if (mark != null && !counts(mark, part)) {
                            continue;
                        }
                        out.writeBoolean(part != null);
                        if (part != null) {
                            parts.get(index).writer.write(out, part);
                        }
                    }
                },
                in -> {
                    @Nullable Object[] values = new Object[components.length];
                    for (int index = 0; index < values.length; index++) {
                        values[index] =
                                in.readBoolean() ? parts.get(index).reader.read(in) : null;
                    }
                    return maker.newInstance(values);
                });
        // Known before its parts are, since a record may hold others of its kind.
        forms.put(record, form);
        Stream.of(components)
                .map(component -> formOf(component.getGenericType()))
                .forEach(parts::add);
        return form;
    }
}
