package dev.understory.procedural.gltf;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.understory.procedural.scene.SourceScene;
import dev.understory.procedural.source.SourceFile;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.io.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A .gltf or a .glb: its JSON, and the bytes that this names. */
final class GltfFile {
    private static final int GLB = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    /** A buffer in a data URI is one long string. */
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

    final JsonNode json;
    final SourceScene scene;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();
    private final Map<Integer, ByteBuffer> views = new HashMap<>();
    private @Nullable ByteBuffer binary;

    GltfFile(byte[] bytes, SourceScene scene) {
        this.scene = scene;
        ByteBuffer whole = little(ByteBuffer.wrap(bytes));
        json = parse(bytes.length >= 12 && whole.getInt(0) == GLB ? readChunks(whole) : bytes);
        String version = json.at("/asset/version").asText();
        if (!version.startsWith("2.")) {
            throw new InputException(
                    version.isEmpty() ? "it is not a glTF file" : "it is glTF " + version + "; export it as glTF 2.0");
        }
    }

    private static ByteBuffer little(ByteBuffer bytes) {
        return bytes.order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns the JSON's. */
    private byte[] readChunks(ByteBuffer whole) {
        if (whole.getInt(4) != 2) {
            throw new InputException("it is a GLB of version " + whole.getInt(4) + "; export it as glTF 2.0");
        }
        if (whole.getInt(8) > whole.limit()) {
            throw new InputException(
                    "it is cut short: it has " + whole.limit() + " of its " + whole.getInt(8) + " bytes");
        }
        byte[] text = {};
        for (int at = 12; at + 8 <= whole.getInt(8); at += 8 + whole.getInt(at)) {
            ByteBuffer chunk = slice(whole, at + 8L, whole.getInt(at));
            if (whole.getInt(at + 4) == JSON_CHUNK) {
                text = bytesOf(chunk);
            } else if (whole.getInt(at + 4) == BINARY_CHUNK) {
                binary = chunk;
            }
        }
        return text;
    }

    private static JsonNode parse(byte[] bytes) {
        try {
            return MAPPER.readTree(TextFiles.decode(bytes));
        } catch (JsonProcessingException e) {
            throw new InputException("it is damaged, or is not a glTF file: "
                    + e.getOriginalMessage().replaceFirst("(?s)[:(].*", "").strip());
        }
    }

    /** An entry of one of its lists, such as "meshes". */
    JsonNode item(String list, JsonNode index) {
        JsonNode item = json.path(list).path(index.asInt(-1));
        if (!item.isObject()) {
            throw new InputException(
                    "it is damaged: it names number " + index + " of its " + list + ", which it does not have");
        }
        return item;
    }

    static double[] numbers(JsonNode list, double... otherwise) {
        return list.size() < otherwise.length
                ? otherwise
                : IntStream.range(0, otherwise.length)
                        .mapToDouble(at -> list.path(at).asDouble())
                        .toArray();
    }

    static ByteBuffer slice(ByteBuffer bytes, long first, long length) {
        if (first < 0 || length < 0 || first + length > bytes.limit()) {
            throw new InputException("it is damaged or cut short: it reads past the end of a buffer");
        }
        return little(bytes.slice((int) first, (int) length));
    }

    static byte[] bytesOf(ByteBuffer view) {
        byte[] bytes = new byte[view.limit()];
        view.get(0, bytes);
        return bytes;
    }

    static Optional<byte[]> dataOf(String uri) {
        try {
            return uri.startsWith("data:")
                    ? Optional.of(Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1)))
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            throw new InputException("it is damaged: the data in it is not Base64");
        }
    }

    private ByteBuffer buffer(JsonNode index) {
        JsonNode uri = item("buffers", index).path("uri");
        return buffers.computeIfAbsent(
                index.asInt(),
                absent -> !uri.isTextual()
                        ? Optional.ofNullable(binary)
                                .orElseThrow(() -> new InputException("it is damaged: a buffer has no data"))
                        : ByteBuffer.wrap(dataOf(uri.asText())
                                .or(() -> scene.find(uri.asText()).map(SourceFile::bytes))
                                .orElseThrow(() -> new InputException(
                                        "its buffer '" + uri.asText() + "' is missing from its folder"))));
    }

    /** The bytes of a buffer view, decompressed. */
    ByteBuffer view(JsonNode index) {
        JsonNode view = item("bufferViews", index);
        Optional<JsonNode> packed = Stream.of("EXT_meshopt_compression", "KHR_meshopt_compression")
                .map(view.path("extensions")::path)
                .filter(JsonNode::isObject)
                .findFirst();
        return views.computeIfAbsent(
                index.asInt(),
                absent -> packed.map(own -> little(Meshopt.decode(own, range(own))))
                        .orElseGet(() -> range(view)));
    }

    private ByteBuffer range(JsonNode view) {
        return slice(
                buffer(view.path("buffer")),
                view.path("byteOffset").asLong(),
                view.path("byteLength").asLong());
    }
}
