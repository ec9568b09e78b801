package dev.understory.procedural.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Builds a binary glTF. Geometry and nodes go to scratch files as they come; only the small tables stay in memory. */
final class GlbWriter implements AutoCloseable {
    static final int VERTICES = 34962;

    private static final int INDICES = 34963;
    private static final int FLOAT = 5126;
    private static final int UNSIGNED_INT = 5125;
    private static final long MOST_BYTES = 2_000_000_000;

    private final ObjectNode tables = Json.object();
    private final FileChannel binary = scratch();
    private final FileChannel nodes = scratch();
    private final OutputStream nodeText = new BufferedOutputStream(Channels.newOutputStream(nodes));
    private int nodeCount;

    GlbWriter() throws IOException {}

    private static FileChannel scratch() throws IOException {
        return FileChannel.open(
                Files.createTempFile("understory", ".part"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Adds an entry to one of the file's lists, and returns its index. */
    int add(String list, ObjectNode entry) {
        return tables.withArrayProperty(list).add(entry).size() - 1;
    }

    /** {@code target} is 0 for data that is not geometry. */
    int view(byte[] bytes, int target) throws IOException {
        ObjectNode view =
                Json.object().put("buffer", 0).put("byteOffset", binary.size()).put("byteLength", bytes.length);
        Channels.newOutputStream(binary).write(Arrays.copyOf(bytes, (bytes.length + 3) / 4 * 4));
        return add("bufferViews", target == 0 ? view : view.put("target", target));
    }

    /** An attribute of {@code width} floats for each vertex. */
    int attribute(float[] values, int width) throws IOException {
        ObjectNode accessor = accessor(
                view(new Bytes().floats(values).toArray(), VERTICES), FLOAT, values.length / width, "VEC" + width);
        for (int part = 0; part < width; part++) {
            DoubleSummaryStatistics range = IntStream.iterate(part, at -> at < values.length, at -> at + width)
                    .mapToDouble(at -> values[at])
                    .summaryStatistics();
            accessor.withArrayProperty("min").add(range.getMin());
            accessor.withArrayProperty("max").add(range.getMax());
        }
        return add("accessors", accessor);
    }

    int indices(int[] values) throws IOException {
        return add(
                "accessors",
                accessor(view(new Bytes().ints(values).toArray(), INDICES), UNSIGNED_INT, values.length, "SCALAR"));
    }

    private static ObjectNode accessor(int view, int componentType, int count, String type) {
        return Json.object()
                .put("bufferView", view)
                .put("componentType", componentType)
                .put("count", count)
                .put("type", type);
    }

    void node(ObjectNode node) throws IOException {
        nodeText.write(((nodeCount++ == 0 ? "" : ",") + node).getBytes(StandardCharsets.UTF_8));
        if (nodeCount % 4096 == 0 && nodes.size() + binary.size() > MOST_BYTES) {
            throw new InputException("the glTF would be over 2 GB; export a smaller region");
        }
    }

    void writeTo(OutputStream out) throws IOException {
        tables.putObject("asset").put("version", "2.0").put("generator", "Understory");
        if (binary.size() > 0) {
            add("buffers", Json.object().put("byteLength", binary.size()));
        }
        nodeText.write("],\"scene\":0,\"scenes\":[{\"nodes\":[".getBytes(StandardCharsets.UTF_8));
        for (int node = 0; node < nodeCount; node++) {
            nodeText.write(((node == 0 ? "" : ",") + node).getBytes(StandardCharsets.UTF_8));
        }
        nodeText.write("]}]}".getBytes(StandardCharsets.UTF_8));
        nodeText.flush();
        String text = tables.toString();
        byte[] head = (text.substring(0, text.length() - 1) + ",\"nodes\":[").getBytes(StandardCharsets.UTF_8);
        int padding = Math.floorMod(-(head.length + nodes.size()), 4);
        int jsonBytes = (int) (head.length + nodes.size() + padding);
        out.write(new Bytes()
                .ints(0x46546C67, 2, (int) (28 + jsonBytes + binary.size()), jsonBytes, 0x4E4F534A)
                .raw(head)
                .toArray());
        Channels.newInputStream(nodes.position(0)).transferTo(out);
        out.write(" ".repeat(padding).getBytes(StandardCharsets.UTF_8));
        out.write(new Bytes().ints((int) binary.size(), 0x004E4942).toArray());
        Channels.newInputStream(binary.position(0)).transferTo(out);
    }

    @Override
    public void close() throws IOException {
        binary.close();
        nodes.close();
    }
}
