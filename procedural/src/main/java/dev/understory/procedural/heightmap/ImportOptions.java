package dev.understory.procedural.heightmap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldShape;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Vector2i;
import org.joml.Vector2ic;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a heightmap. Each overrides the file, or a default where the file is silent.
 *
 * @param smoothsSteps whether to even out the steps that whole-numbered samples leave
 */
public record ImportOptions(
        @Nullable Double cellMetres,
        @Nullable HeightRange heightRange,
        @Nullable Encoding encoding,
        Raw raw,
        boolean smoothsSteps) {
    public static final ImportOptions NONE = new ImportOptions(null, null, null);

    /** Ways to pack a height into red, green and blue. */
    public enum Encoding {
        TERRARIUM,
        TERRAIN_RGB;

        public static Encoding parse(String name) {
            return Names.parse("encoding", name.replace('-', '_'), List.of(values()));
        }

        double decode(int red, int green, int blue) {
            return this == TERRARIUM
                    ? red * 256.0 + green + blue / 256.0 - 32768
                    : -10000 + (red * 65536.0 + green * 256.0 + blue) * 0.1;
        }
    }

    public enum Endian {
        LITTLE,
        BIG;

        ByteOrder order() {
            return this == LITTLE ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        }
    }

    /** The layout of a RAW file, which has no header. What is null is detected. */
    public record Raw(
            @Nullable Vector2ic size,
            @Nullable Integer bits,
            @Nullable Endian byteOrder) {
        public static final Raw DETECT = new Raw(null, null, null);

        public Raw {
            if (bits != null && bits != 8 && bits != 16 && bits != 32) {
                throw new InputException("a RAW sample has 8, 16 or 32 bits, not " + bits);
            }
        }

        /** Reads "1025x513". */
        public static Vector2ic parseSize(String text) {
            Matcher size =
                    Pattern.compile("\\s*(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})\\s*").matcher(text);
            if (!size.matches()) {
                throw new InputException("a RAW size is written like 1025x513, not '" + text + "'");
            }
            return new Vector2i(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
        }
    }

    public ImportOptions {
        if (cellMetres != null) {
            InputException.requireRange("the cell size in metres", cellMetres, 0.01, 100_000);
        }
        if (heightRange != null) {
            double most = WorldShape.HIGHEST_METRES;
            InputException.requireRange("the height range's minimum", heightRange.lowest(), -most, most);
            InputException.requireRange("the height range's maximum", heightRange.highest(), -most, most);
            if (heightRange.highest() <= heightRange.lowest()) {
                throw new InputException("the height range's maximum must be above its minimum");
            }
        }
    }

    public ImportOptions(@Nullable Double cellMetres, @Nullable HeightRange heightRange, @Nullable Encoding encoding) {
        this(cellMetres, heightRange, encoding, Raw.DETECT, false);
    }

    /** From a script line. */
    public static ImportOptions read(Fields line) {
        double[] range = line.has("heightRange") ? line.numbers("heightRange", 2, "[min, max]") : null;
        return new ImportOptions(
                line.has("cellSize") ? line.number("cellSize", 0.01, 100_000) : null,
                range == null ? null : new HeightRange(range[0], range[1]),
                line.has("encoding") ? Encoding.parse(line.text("encoding")) : null,
                new Raw(
                        line.has("rawSize") ? Raw.parseSize(line.text("rawSize")) : null,
                        line.has("rawBits") ? (int) line.number("rawBits", 8, 32) : null,
                        line.has("byteOrder") ? line.choice("byteOrder", List.of(Endian.values())) : null),
                line.flag("smooth", false));
    }

    /** As {@link #read} takes it. */
    @Internal
    public ObjectNode json() {
        ObjectNode json = Json.object().put("smooth", smoothsSteps);
        Optional.ofNullable(cellMetres).ifPresent(metres -> json.put("cellSize", metres));
        Optional.ofNullable(heightRange)
                .ifPresent(range ->
                        json.putArray("heightRange").add(range.lowest()).add(range.highest()));
        Optional.ofNullable(encoding).ifPresent(own -> json.put("encoding", Names.of(own)));
        Optional.ofNullable(raw.size).ifPresent(size -> json.put("rawSize", size.x() + "x" + size.y()));
        Optional.ofNullable(raw.bits).ifPresent(bits -> json.put("rawBits", bits));
        Optional.ofNullable(raw.byteOrder).ifPresent(order -> json.put("byteOrder", Names.of(order)));
        return json;
    }

    public ImportOptions withCell(double metres) {
        return new ImportOptions(metres, heightRange, encoding, raw, smoothsSteps);
    }
}
