package dev.understory.procedural.heightmap;

import dev.understory.procedural.text.Names;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.io.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/** Reads an ESRI ASCII grid: a header of keys and values, then the samples from the north. */
final class AscReader {
    private static final double FOOT_METRES = 0.3048;

    private enum Key {
        NCOLS,
        NROWS,
        XLLCORNER,
        XLLCENTER,
        YLLCORNER,
        YLLCENTER,
        CELLSIZE,
        DX,
        DY,
        NODATA_VALUE
    }

    private final BufferedReader lines;
    private final Map<Key, Double> header = new EnumMap<>(Key.class);
    private StringTokenizer words = new StringTokenizer("");
    private int lineNumber;

    private AscReader(BufferedReader lines) {
        this.lines = lines;
    }

    static Samples read(Path file) throws IOException {
        String projection = projection(file);
        try (InputStream in = Files.newInputStream(file)) {
            return new AscReader(TextFiles.reader(in)).read(projection, Files.size(file));
        }
    }

    /** The text of the .prj file beside it, if there is one. */
    private static String projection(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceAll("\\.[^.]*$", "");
        return Stream.of(".prj", ".PRJ")
                .map(extension -> file.resolveSibling(stem + extension))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(TextFiles::read)
                .orElse("")
                .toUpperCase(Locale.ROOT);
    }

    private Samples read(String projection, long bytes) throws IOException {
        String word = next();
        while (word != null && word.matches("(?i)(?!nan$|inf)[a-z_]+")) {
            Key key = Names.parse("header key", word.toLowerCase(Locale.ROOT), List.of(Key.values()));
            header.put(key, number(Objects.requireNonNullElse(next(), "")));
            word = next();
        }
        long columns = (long) required(Key.NCOLS);
        long rows = (long) required(Key.NROWS);
        Samples.checkSize(columns, rows);
        // A sample takes at least two bytes, so a short file is known before its memory is spent.
        float[] values = new float[(int) Math.min(columns * rows, bytes)];
        float noData = header.getOrDefault(Key.NODATA_VALUE, -9999.0).floatValue();
        double unit = projection.matches("(?s).*(FOOT|FEET).*") ? FOOT_METRES : 1;
        int count = 0;
        for (; word != null && count < values.length; word = next()) {
            float value = (float) number(word);
            values[count++] = value == noData ? Float.NaN : (float) (value * unit);
        }
        if (count < columns * rows || word != null) {
            throw new InputException("its header promises " + columns + " by " + rows + " samples, but "
                    + (word == null
                            ? "it ends after " + count + "; it may be truncated"
                            : "more follow at line " + lineNumber));
        }
        Vector2d cell = new Vector2d(either(Key.DX, Key.CELLSIZE), either(Key.DY, Key.CELLSIZE));
        double south = header.getOrDefault(Key.YLLCORNER, header.getOrDefault(Key.YLLCENTER, 0.0));
        // With no .prj, a cell this small at a place that can be a latitude is in degrees.
        boolean isInDegrees = projection.isEmpty()
                ? cell.y < 0.02 && Math.abs(south) <= 90
                : projection.contains("GEOG") && !projection.matches("(?s).*PROJC.*");
        cell.mul(isInDegrees ? Samples.metresPerDegree(south + rows * cell.y / 2) : new Vector2d(unit));
        String format = "ESRI ASCII grid" + (isInDegrees ? ", in degrees" : unit == 1 ? "" : ", in feet");
        return new Samples(format, (int) columns, (int) rows, values, cell, 1, true);
    }

    private double either(Key first, Key second) {
        return header.containsKey(first) ? required(first) : required(second);
    }

    private double required(Key key) {
        Double value = header.get(key);
        if (value == null) {
            throw new InputException("its header has no '" + Names.of(key) + "'");
        }
        return value;
    }

    private @Nullable String next() throws IOException {
        while (!words.hasMoreTokens()) {
            String line = lines.readLine();
            if (line == null) {
                return null;
            }
            lineNumber++;
            words = new StringTokenizer(line, " \t;\u00A0\u001A");
        }
        return words.nextToken();
    }

    private double number(String word) {
        try {
            return word.matches("(?i)[-+]?(nan|inf.*)") ? Double.NaN : Double.parseDouble(word.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw new InputException("line " + lineNumber + ": '" + word.substring(0, Math.min(30, word.length()))
                    + "' is not a number");
        }
    }
}
