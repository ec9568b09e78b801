package dev.understory.editor.art;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Json;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Writes glTF files of one mesh: a card of 2 by 2 m that faces south, which may bulge. */
final class TestGltf {
    private final ObjectNode json = parse("""
   {'asset':{'version':'2.0'},'scene':0,'scenes':[{'nodes':[0]}],'nodes':[{'mesh':0}],
    'meshes':[{'primitives':[{'attributes':{},'material':0}]}],'materials':[{'pbrMetallicRoughness':{'metallicFactor':0}}]}
   """);
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private final int cells;

    /** Gives one part of a vertex from its place across and down the card, each from 0 to 1. */
    interface Part {
        double at(double across, double down);
    }

    TestGltf() {
        this(1, 0);
    }

    /** Its middle lies {@code bulge} metres nearer than its sides. */
    TestGltf(int cells, double bulge) {
        this.cells = cells;
        attribute("POSITION", (u, v) -> 2 * u - 1, (u, v) -> 2 - 2 * v, (u, v) -> 4 * bulge * u * (1 - u));
        ObjectNode positions = (ObjectNode) json.at("/accessors/0");
        positions.putArray("min").add(-1).add(0).add(0);
        positions.putArray("max").add(1).add(2).add(bulge);
        DoubleUnaryOperator lean = u -> Math.atan(2 * bulge * (2 * u - 1));
        attribute(
                "NORMAL",
                (u, v) -> Math.sin(lean.applyAsDouble(u)),
                (u, v) -> 0,
                (u, v) -> Math.cos(lean.applyAsDouble(u)));
        attribute("TEXCOORD_0", (u, v) -> u, (u, v) -> v);
        ByteBuffer indices = ByteBuffer.allocate(24 * cells * cells).order(ByteOrder.LITTLE_ENDIAN);
        for (int cell = 0; cell < cells * cells; cell++) {
            int first = cell + cell / cells;
            IntStream.of(0, cells + 1, 1, 1, cells + 1, cells + 2).forEach(step -> indices.putInt(first + step));
        }
        primitive().put("indices", accessor(indices, 5125, 6 * cells * cells, "SCALAR"));
    }

    /** JSON with single quotes. */
    static ObjectNode parse(String text) {
        return Json.parse(text.replace('\'', '"'));
    }

    /** Each of its pixels is ARGB, by its place across and down from 0 to 1. */
    static Path png(Path file, int side, ToIntBiFunction<Double, Double> pixel) {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(
                0,
                0,
                side,
                side,
                IntStream.range(0, side * side)
                        .map(at -> pixel.applyAsInt((at % side + 0.5) / side, (Math.floorDiv(at, side) + 0.5) / side))
                        .toArray(),
                0,
                side);
        try {
            Files.createDirectories(file.getParent());
            ImageIO.write(image, "png", file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    ObjectNode primitive() {
        return (ObjectNode) json.at("/meshes/0/primitives/0");
    }

    TestGltf attribute(String name, Part... parts) {
        int count = (cells + 1) * (cells + 1);
        ByteBuffer bytes = ByteBuffer.allocate(4 * count * parts.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int vertex = 0; vertex < count; vertex++) {
            for (Part part : parts) {
                bytes.putFloat((float) part.at(
                        (double) (vertex % (cells + 1)) / cells, (double) Math.floorDiv(vertex, cells + 1) / cells));
            }
        }
        primitive().withObjectProperty("attributes").put(name, accessor(bytes, 5126, count, "VEC" + parts.length));
        return this;
    }

    private int accessor(ByteBuffer bytes, int componentType, int count, String type) {
        int index = json.withArrayProperty("accessors").size();
        json.withArrayProperty("bufferViews")
                .addObject()
                .put("buffer", 0)
                .put("byteOffset", buffer.size())
                .put("byteLength", bytes.capacity());
        json.withArrayProperty("accessors")
                .addObject()
                .put("bufferView", index)
                .put("componentType", componentType)
                .put("count", count)
                .put("type", type);
        buffer.write(bytes.array(), bytes.arrayOffset(), bytes.capacity());
        return index;
    }

    /** Sets fields of the file's root. */
    TestGltf with(String fields) {
        json.setAll(parse("{" + fields + "}"));
        return this;
    }

    TestGltf material(String fields) {
        return with("'materials':[{" + fields + "}]");
    }

    TestGltf textures(String... files) {
        for (String file : files) {
            json.withArrayProperty("textures")
                    .addObject()
                    .put("source", json.withArrayProperty("images").size());
            json.withArrayProperty("images").addObject().put("uri", file);
        }
        return this;
    }

    Path write(Path file) {
        String name = file.getFileName() + ".bin";
        json.putArray("buffers").addObject().put("uri", name).put("byteLength", buffer.size());
        try {
            Files.createDirectories(file.getParent());
            Files.write(file.resolveSibling(name), buffer.toByteArray());
            return Files.writeString(file, json.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
