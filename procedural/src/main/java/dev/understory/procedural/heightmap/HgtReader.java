package dev.understory.procedural.heightmap;

import dev.understory.runtime.io.InputException;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads an SRTM tile: one degree a side of big-endian 16-bit metres, whose place is in its name. */
final class HgtReader {
    private static final Pattern CORNER = Pattern.compile("(?i)([NS])(\\d{2})[EW]\\d{3}");

    private HgtReader() {}

    static Samples read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, Files.size(file), String.valueOf(file.getFileName()));
        }
    }

    static Samples readZipped(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            // macOS adds a hidden twin of each file.
            List<? extends ZipEntry> tiles = zip.stream()
                    .filter(entry -> entry.getName().matches("(?i)(.*/)?[^./][^/]*\\.hgt"))
                    .toList();
            if (tiles.size() != 1) {
                throw new InputException(
                        "a zip must hold exactly one .hgt file, and this has " + tiles.size() + "; unpack it first");
            }
            ZipEntry tile = tiles.get(0);
            CheckedInputStream in = new CheckedInputStream(zip.getInputStream(tile), new CRC32());
            Samples samples = read(in, tile.getSize(), tile.getName() + " " + file.getFileName());
            if (in.getChecksum().getValue() != tile.getCrc()) {
                throw new ZipException("its checksum does not match");
            }
            return samples;
        } catch (ZipException e) {
            throw new InputException("the zip is truncated or damaged (" + e.getMessage() + ")");
        }
    }

    private static Samples read(InputStream in, long bytes, String name) throws IOException {
        int lines = (int) Math.round(Math.sqrt(bytes / 2.0));
        if (2L * lines * lines != bytes) {
            throw new InputException(
                    "it has " + bytes + " bytes, which is no square of 16-bit samples; it may be truncated");
        }
        Samples.checkSize(lines, lines);
        float[] values = new float[lines * lines];
        byte[] row = new byte[2 * lines];
        DataInputStream data = new DataInputStream(in);
        for (int at = 0; at < values.length; at += lines) {
            data.readFully(row);
            ShortBuffer shorts = ByteBuffer.wrap(row).asShortBuffer();
            for (int column = 0; column < lines; column++) {
                values[at + column] = shorts.get(column) == Short.MIN_VALUE ? Float.NaN : shorts.get(column);
            }
        }
        Matcher corner = CORNER.matcher(name);
        if (!corner.find()) {
            return new Samples(
                    "SRTM, with no place such as N42E001 in its name",
                    lines,
                    lines,
                    values,
                    null,
                    Short.MAX_VALUE,
                    true);
        }
        double south = Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("N") ? 1 : -1);
        return new Samples(
                "SRTM " + corner.group(),
                lines,
                lines,
                values,
                Samples.metresPerDegree(south + 0.5).div(lines - 1),
                Short.MAX_VALUE,
                true);
    }
}
