package dev.understory.procedural.heightmap;

import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Vector2i;
import org.jspecify.annotations.Nullable;

/** Picks a file's reader: by its first bytes where it has a header, and otherwise by its name. */
final class Formats {
    private Formats() {}

    static Samples read(Path file, ImportOptions options, @Nullable Sidecar sidecar) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(200), StandardCharsets.ISO_8859_1);
        }
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (start.isEmpty()) {
            throw new InputException("it is empty");
        }
        if (start.startsWith("version https://git-lfs")) {
            throw new InputException("it is a Git LFS pointer, not the heightmap; run 'git lfs pull'");
        }
        if (start.startsWith("\u0089PNG\r\n")) {
            return PngReader.read(file, options.encoding());
        }
        // Samples with no header can begin with any few bytes, so their names come before the shorter signatures.
        if (name.matches(".*\\.(r8|r16|r32|raw)")) {
            return RawReader.read(file, name.substring(name.lastIndexOf('.') + 1), withSidecar(options.raw(), sidecar));
        }
        if (name.endsWith(".hgt")) {
            return HgtReader.read(file);
        }
        if (Stream.of("II*\0", "MM\0*", "II+\0", "MM\0+").anyMatch(start::startsWith)) {
            return GeoTiffReader.read(file, options.encoding());
        }
        if (start.startsWith("v/1\u0001")) {
            return ExrReader.read(file);
        }
        if (start.startsWith("PK")) {
            return HgtReader.readZipped(file);
        }
        if (name.endsWith(".asc")
                || start.replace("\0", "").toLowerCase(Locale.ROOT).contains("ncols")) {
            return AscReader.read(file);
        }
        throw new InputException(
                "it is not a GeoTIFF, PNG, EXR, ESRI .asc or SRTM .hgt file; a RAW file's name must end in .r16, .r32 or .raw");
    }

    /** Our own exports are little-endian. */
    private static ImportOptions.Raw withSidecar(ImportOptions.Raw raw, @Nullable Sidecar sidecar) {
        if (sidecar == null) {
            return raw;
        }
        return new ImportOptions.Raw(
                Objects.requireNonNullElse(raw.size(), new Vector2i(sidecar.columns(), sidecar.rows())),
                raw.bits(),
                Objects.requireNonNullElse(raw.byteOrder(), ImportOptions.Endian.LITTLE));
    }
}
