package dev.understory.procedural.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.runtime.io.InputException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Reads a glTF's accessors, of any component type, with their strides and sparse values. */
record Accessors(GltfFile file) {
    private static final int BYTE = 5120;
    private static final int UNSIGNED_BYTE = 5121;
    private static final int SHORT = 5122;
    private static final int UNSIGNED_SHORT = 5123;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;
    private static final int MOST_ITEMS = 30_000_000;

    /** {@code width} numbers for each item, of which any that it lacks are 1. None if the index is missing. */
    float[] floats(JsonNode index, int width) {
        double[] values = index.isMissingNode() ? new double[0] : read(file.item("accessors", index), width);
        float[] floats = new float[values.length];
        for (int at = 0; at < floats.length; at++) {
            floats[at] = (float) values[at];
        }
        return floats;
    }

    int[] ints(JsonNode index) {
        return Arrays.stream(read(file.item("accessors", index), 1))
                .mapToInt(value -> (int) value)
                .toArray();
    }

    private double[] read(JsonNode accessor, int width) {
        int count = (int) InputException.requireRange(
                "the length of an accessor", accessor.path("count").asDouble(), 0, MOST_ITEMS);
        int own =
                switch (accessor.path("type").asText()) {
                    case "SCALAR" -> 1;
                    case "VEC2" -> 2;
                    case "VEC3" -> 3;
                    case "VEC4" -> 4;
                    case "MAT4" -> 16;
                    default ->
                        throw new InputException("it is damaged: an accessor has the type " + accessor.path("type"));
                };
        double[] plain = accessor.has("bufferView") ? numbers(accessor, accessor, count, own) : new double[count * own];
        JsonNode sparse = accessor.path("sparse");
        if (sparse.isObject()) {
            int changed = (int) InputException.requireRange(
                    "the length of a sparse accessor", sparse.path("count").asDouble(), 0, count);
            double[] places = numbers(sparse.path("indices"), sparse.path("indices"), changed, 1);
            double[] values = numbers(sparse.path("values"), accessor, changed, own);
            for (int at = 0; at < changed; at++) {
                System.arraycopy(
                        values,
                        at * own,
                        plain,
                        own * (int) InputException.requireRange("a sparse index", places[at], 0, count - 1),
                        own);
            }
        }
        return own == width
                ? plain
                : IntStream.range(0, count * width)
                        .mapToDouble(at -> at % width < own ? plain[at / width * own + at % width] : 1)
                        .toArray();
    }

    /** {@code place} says where they lie, and {@code form} of which type they are. */
    private double[] numbers(JsonNode place, JsonNode form, int count, int width) {
        int type = form.path("componentType").asInt();
        int size =
                switch (type) {
                    case BYTE, UNSIGNED_BYTE -> 1;
                    case SHORT, UNSIGNED_SHORT -> 2;
                    case UNSIGNED_INT, FLOAT -> 4;
                    default -> throw new InputException("it is damaged: an accessor has the component type " + type);
                };
        int stride = Math.max(
                size * width,
                file.item("bufferViews", place.path("bufferView"))
                        .path("byteStride")
                        .asInt());
        ByteBuffer bytes = GltfFile.slice(
                file.view(place.path("bufferView")),
                place.path("byteOffset").asLong(),
                count == 0 ? 0 : (count - 1L) * stride + (long) size * width);
        boolean isSigned = type == BYTE || type == SHORT;
        boolean isNormalised = form.path("normalized").asBoolean() && type != FLOAT;
        double full = (1L << (8 * size - (isSigned ? 1 : 0))) - 1.0;
        double[] values = new double[count * width];
        for (int at = 0; at < values.length; at++) {
            double value = number(bytes, at / width * stride + at % width * size, type);
            values[at] = isNormalised ? Math.max(-1, value / full) : value;
        }
        return values;
    }

    private static double number(ByteBuffer bytes, int at, int type) {
        return switch (type) {
            case BYTE -> bytes.get(at);
            case UNSIGNED_BYTE -> Byte.toUnsignedInt(bytes.get(at));
            case SHORT -> bytes.getShort(at);
            case UNSIGNED_SHORT -> Short.toUnsignedInt(bytes.getShort(at));
            case UNSIGNED_INT -> (double) Integer.toUnsignedLong(bytes.getInt(at));
            default -> bytes.getFloat(at);
        };
    }
}
