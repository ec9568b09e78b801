package dev.understory.procedural.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.heightmap.Sidecar;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.HeightRange;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.joml.Vector2d;

/** Writes heights in the format that the file's extension names, with a sidecar for the scale. */
public final class HeightmapExport {
    public static final int USUAL_LINES = 4097;

    private static final int STRIP_ROWS = 32;
    private static final int FULL_SCALE = 65535;

    private enum Kind {
        PNG,
        R16,
        R32,
        EXR,
        TIFF
    }

    private interface RowSink {
        void accept(int row, float[] heights) throws IOException;
    }

    private final LiveWorld live;
    private final ExportGrid grid;
    private final Progress progress;

    public HeightmapExport(LiveWorld live, ExportGrid grid, Progress progress) {
        this.live = live;
        this.grid = grid;
        this.progress = progress;
    }

    private static Kind kindOf(Path file) {
        return switch (String.valueOf(file.getFileName())
                .replaceAll(".*\\.", "")
                .toLowerCase(Locale.ROOT)) {
            case "png" -> Kind.PNG;
            case "r16", "raw" -> Kind.R16;
            case "r32" -> Kind.R32;
            case "exr" -> Kind.EXR;
            case "tif", "tiff" -> Kind.TIFF;
            default ->
                throw new InputException(file, "a heightmap's name must end in .png, .r16, .raw, .r32, .exr or .tif");
        };
    }

    /** Returns the lowest and the highest sample. */
    public HeightRange write(Path file) {
        Kind kind = kindOf(file);
        HeightRange found = measure();
        // Level ground still needs a range to divide by.
        HeightRange scale = new HeightRange(found.lowest(), Math.max(found.highest(), found.lowest() + 1));
        AtomicFiles.write(file, out -> write(kind, scale, out));
        boolean isScaled = kind == Kind.PNG || kind == Kind.R16;
        ObjectNode json = new Sidecar(
                        grid.columns(), grid.rows(), new Vector2d(grid.cellX(), grid.cellZ()), isScaled ? scale : null)
                .json();
        json.putArray("origin").add(grid.region().minX()).add(grid.region().minZ());
        if (isScaled) {
            addEngineScales(json, scale);
        }
        AtomicFiles.write(Sidecar.beside(file), Json.pretty(json).getBytes(StandardCharsets.UTF_8));
        return found;
    }

    /** What to type into each engine. Unreal counts centimetres, and its 16 bits span 512 m about the middle at a scale of 100. */
    private void addEngineScales(ObjectNode json, HeightRange scale) {
        double span = scale.highest() - scale.lowest();
        ObjectNode unity = json.putObject("unity");
        unity.putArray("terrainSize")
                .add(grid.cellX() * (grid.columns() - 1))
                .add(span)
                .add(grid.cellZ() * (grid.rows() - 1));
        unity.put("positionY", scale.lowest()).put("flipVertically", true);
        ObjectNode unreal = json.putObject("unreal");
        unreal.putArray("scale").add(100 * grid.cellX()).add(100 * grid.cellZ()).add(100 * span / 512);
        unreal.put("locationZ", 100 * (scale.lowest() + span / 2));
    }

    private void write(Kind kind, HeightRange scale, OutputStream out) throws IOException {
        switch (kind) {
            case PNG -> {
                PngRows png = new PngRows(out, grid.columns(), grid.rows(), 16);
                eachRow(0.5, (row, heights) -> png.row(shorts(heights, scale, ByteOrder.BIG_ENDIAN)));
                png.finish();
            }
            case R16 -> eachRow(0.5, (row, heights) -> out.write(shorts(heights, scale, ByteOrder.LITTLE_ENDIAN)));
            case EXR -> {
                out.write(Headers.exr(grid));
                eachRow(
                        0.5,
                        (row, heights) -> out.write(new Bytes()
                                .ints(row, 4 * heights.length)
                                .floats(heights)
                                .toArray()));
            }
            case TIFF, R32 -> {
                out.write(kind == Kind.TIFF ? Headers.geoTiff(grid) : new byte[0]);
                eachRow(
                        0.5,
                        (row, heights) -> out.write(new Bytes().floats(heights).toArray()));
            }
        }
    }

    private static byte[] shorts(float[] heights, HeightRange scale, ByteOrder order) {
        byte[] bytes = new byte[2 * heights.length];
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(order);
        for (float height : heights) {
            buffer.putShort(
                    (short) Math.round((height - scale.lowest()) / (scale.highest() - scale.lowest()) * FULL_SCALE));
        }
        return bytes;
    }

    /** A pass of its own, since the heights cannot be kept. */
    private HeightRange measure() {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        try {
            eachRow(0, (row, heights) -> {
                HeightRange range = new HeightGrid(heights.length, 1, 1, 1, heights).range();
                all.accept(range.lowest());
                all.accept(range.highest());
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new HeightRange(all.getMin(), all.getMax());
    }

    private void eachRow(double startShare, RowSink sink) throws IOException {
        double[] xs = grid.xs();
        for (int first = 0; first < grid.rows(); first += STRIP_ROWS) {
            progress.reached(startShare + 0.5 * first / grid.rows());
            float[][] strip = live.survey().heights(xs, grid.zs(first, STRIP_ROWS));
            for (int row = 0; row < strip.length; row++) {
                sink.accept(first + row, strip[row]);
            }
        }
    }
}
