package dev.understory.procedural.heightmap;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import dev.understory.runtime.io.InputException;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** The TIFF, GeoTIFF and GDAL tags that matter for a heightmap. The numbers are those of the specifications. */
record GeoTags(Directory directory) {
    private static final int BITS_PER_SAMPLE = 258;
    private static final int STRIP_OFFSETS = 273;
    private static final int STRIP_BYTE_COUNTS = 279;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTE_COUNTS = 325;
    private static final int SAMPLE_FORMAT = 339;
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINT = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int GEO_KEYS = 34735;
    private static final int GDAL_METADATA = 42112;
    private static final int GDAL_NO_DATA = 42113;

    private static final int MODEL_TYPE_KEY = 1024;
    private static final int PROJECTION_KEY = 3072;
    private static final int LINEAR_UNIT_KEY = 3076;
    private static final int VERTICAL_UNIT_KEY = 4099;
    private static final int GEOGRAPHIC = 2;
    private static final int WEB_MERCATOR = 3857;
    private static final int FOOT = 9002;
    private static final int SURVEY_FOOT = 9003;

    int bitsPerSample() {
        return (int) first(BITS_PER_SAMPLE, 1);
    }

    boolean isSigned() {
        return first(SAMPLE_FORMAT, 1) == 2;
    }

    boolean isFloat() {
        return first(SAMPLE_FORMAT, 1) == 3;
    }

    /** Of the tiles, or of the strips. */
    double[] blockOffsets() {
        return numbers(numbers(TILE_OFFSETS).length > 0 ? TILE_OFFSETS : STRIP_OFFSETS);
    }

    double[] blockBytes() {
        return numbers(numbers(TILE_OFFSETS).length > 0 ? TILE_BYTE_COUNTS : STRIP_BYTE_COUNTS);
    }

    /** The decoder would quietly leave the missing part of a cut-off file at zero. */
    void requireDataWithin(long fileBytes) {
        double[] offsets = blockOffsets();
        double[] counts = blockBytes();
        for (int i = 0; i < Math.min(offsets.length, counts.length); i++) {
            if (offsets[i] + counts[i] > fileBytes) {
                throw new InputException("it is truncated: it ends at byte " + fileBytes + ", before its samples do");
            }
        }
    }

    /** NaN if none is declared. */
    double noData() {
        return parse(text(GDAL_NO_DATA), Double.NaN);
    }

    /** Metres for each unit of a sample. */
    double heightScale() {
        return parse(gdalItem("SCALE"), 1) * heightUnitMetres();
    }

    double heightOffset() {
        return parse(gdalItem("OFFSET"), 0) * heightUnitMetres();
    }

    /** Where the file names no unit for heights, they are taken to be in the map's. */
    private double heightUnitMetres() {
        String named = gdalItem("UNITTYPE").toLowerCase(Locale.ROOT);
        if (!named.isEmpty() && geoKey(VERTICAL_UNIT_KEY) == 0) {
            return unitMetres(named.matches(".*(ft|foot|feet).*") ? FOOT : 0);
        }
        return unitMetres(geoKey(geoKey(VERTICAL_UNIT_KEY) == 0 ? LINEAR_UNIT_KEY : VERTICAL_UNIT_KEY));
    }

    boolean runsNorthwards() {
        double[] matrix = numbers(TRANSFORMATION);
        double[] scale = numbers(PIXEL_SCALE);
        return scale.length >= 2 ? scale[1] < 0 : matrix.length == 16 && matrix[5] > 0;
    }

    /** The size of a cell on the ground, at the middle row. */
    @Nullable
    Vector2dc cellMetres(int rows) {
        double[] scale = numbers(PIXEL_SCALE);
        double[] tie = numbers(TIE_POINT);
        double[] matrix = numbers(TRANSFORMATION);
        Vector2d cell;
        double middle;
        if (scale.length >= 2) {
            cell = new Vector2d(scale[0], scale[1]).absolute();
            middle = tie.length >= 6 ? tie[4] - (rows / 2.0 - tie[1]) * scale[1] : 0;
        } else if (matrix.length == 16) {
            cell = new Vector2d(Math.hypot(matrix[0], matrix[4]), Math.hypot(matrix[1], matrix[5]));
            middle = matrix[7] + matrix[5] * rows / 2;
        } else {
            return null;
        }
        if (geoKey(MODEL_TYPE_KEY) == GEOGRAPHIC) {
            return cell.mul(Samples.metresPerDegree(middle));
        }
        // Web Mercator's metres are true only at the equator.
        double stretch = geoKey(PROJECTION_KEY) == WEB_MERCATOR ? Math.cosh(middle / Samples.EQUATOR_RADIUS) : 1;
        return cell.mul(unitMetres(geoKey(LINEAR_UNIT_KEY)) / stretch);
    }

    /** What was converted, for the user. */
    String unitNote() {
        return (geoKey(MODEL_TYPE_KEY) == GEOGRAPHIC ? ", in degrees" : "")
                + (heightUnitMetres() == 1 ? "" : ", in feet");
    }

    private static double unitMetres(int code) {
        return switch (code) {
            case FOOT -> 0.3048;
            case SURVEY_FOOT -> 1200.0 / 3937;
            default -> 1;
        };
    }

    /** The value of a key that is stored in the directory itself; 0 if it is absent. */
    private int geoKey(int key) {
        double[] keys = numbers(GEO_KEYS);
        for (int at = 4; at + 3 < keys.length; at += 4) {
            if (keys[at] == key && keys[at + 1] == 0) {
                return (int) keys[at + 3];
            }
        }
        return 0;
    }

    private String gdalItem(String name) {
        Matcher item = Pattern.compile("<Item name=\"" + name + "\"[^>]*role=[^>]*>([^<]*)<")
                .matcher(text(GDAL_METADATA));
        return item.find() ? item.group(1) : "";
    }

    private static double parse(String text, double otherwise) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    private String text(int tag) {
        Entry entry = directory.getEntryById(tag);
        return entry == null ? "" : entry.getValueAsString();
    }

    double first(int tag, double otherwise) {
        return Arrays.stream(numbers(tag)).findFirst().orElse(otherwise);
    }

    private double[] numbers(int tag) {
        Entry entry = directory.getEntryById(tag);
        Object value = entry == null ? null : entry.getValue();
        if (value == null || !value.getClass().isArray()) {
            return value instanceof Number number ? new double[] {number.doubleValue()} : new double[0];
        }
        return IntStream.range(0, Array.getLength(value))
                .mapToDouble(i -> Array.getDouble(value, i))
                .toArray();
    }
}
