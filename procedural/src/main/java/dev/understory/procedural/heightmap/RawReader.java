package dev.understory.procedural.heightmap;

import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldShape;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2i;
import org.joml.Vector2ic;

/**
 * Reads samples with no header. Ground is smooth, and samples that are read in the wrong layout are not, so the layout is
 * found by trying each. Where that does not settle it, the user is told which option to give.
 */
final class RawReader {
    /** A layout must be this many times as smooth as the next to win. */
    private static final double CLEAR_LEAD = 2;

    private static final int PROBES = 20_000;

    private record Layout(int columns, int rows, int bits, ImportOptions.Endian endian) {
        float sample(ByteBuffer bytes, int index) {
            return switch (bits) {
                case 8 -> bytes.get(index) & 0xFF;
                case 16 -> bytes.getShort(2 * index) & 0xFFFF;
                default -> bytes.getFloat(4 * index);
            };
        }

        String describe() {
            String type = bits == 32 ? "32-bit float" : bits + "-bit";
            return "RAW, " + columns + " by " + rows + ", " + type
                    + (bits == 8 ? "" : ", " + Names.of(endian) + "-endian");
        }
    }

    /** How much neighbours differ along a row and down a column, as a share of how much far samples do. */
    private record Roughness(Layout layout, double across, double down) {
        double total() {
            return across + down;
        }
    }

    private RawReader() {}

    static Samples read(Path file, String extension, ImportOptions.Raw given) throws IOException {
        List<Layout> layouts = layouts(Files.size(file), extension, given);
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
            Layout layout = choose(bytes, layouts, given);
            bytes.order(layout.endian().order());
            float[] values = new float[layout.columns() * layout.rows()];
            for (int i = 0; i < values.length; i++) {
                values[i] = layout.sample(bytes, i);
            }
            boolean isFloat = layout.bits() == 32;
            return new Samples(
                    layout.describe(),
                    layout.columns(),
                    layout.rows(),
                    values,
                    null,
                    isFloat ? 1 : (1 << layout.bits()) - 1,
                    isFloat);
        }
    }

    /** All that fit the file's length. */
    private static List<Layout> layouts(long bytes, String extension, ImportOptions.Raw given) {
        List<Integer> widths =
                extension.equals("raw") ? List.of(16, 32, 8) : List.of(Integer.valueOf(extension.substring(1)));
        List<Layout> layouts = new ArrayList<>();
        for (int bits : given.bits() == null ? widths : List.of(given.bits())) {
            int side = (int) Math.round(Math.sqrt(bytes * 8.0 / bits));
            Vector2ic size = Objects.requireNonNullElse(given.size(), new Vector2i(side));
            if ((double) size.x() * size.y() * (bits / 8.0) == bytes) {
                Samples.checkSize(size.x(), size.y());
                Stream.of(ImportOptions.Endian.values())
                        .filter(endian -> given.byteOrder() == null || given.byteOrder() == endian)
                        .limit(bits == 8 ? 1 : 2)
                        .forEach(endian -> layouts.add(new Layout(size.x(), size.y(), bits, endian)));
            }
        }
        if (layouts.isEmpty()) {
            throw new InputException(
                    given.size() == null
                            ? "its " + bytes
                                    + " bytes are no square of samples: it is truncated, or its size must be given (--raw-size WxH)"
                            : "its " + bytes + " bytes are not " + given.size().x() + " by "
                                    + given.size().y()
                                    + " samples: it is truncated, or the size (--raw-size) is wrong");
        }
        return layouts;
    }

    private static Layout choose(ByteBuffer bytes, List<Layout> layouts, ImportOptions.Raw given) {
        List<Roughness> ranked = layouts.stream()
                .map(layout -> measure(bytes, layout))
                .sorted(Comparator.comparingDouble(Roughness::total))
                .toList();
        Roughness best = ranked.get(0);
        // Rows that are smooth and do not match their neighbours have been cut at the wrong length.
        if (given.size() == null && best.down() > 0.3 && best.down() > 8 * best.across()) {
            throw new InputException(
                    "it has as many samples as a square, but its rows do not line up as one; give its size (--raw-size WxH)");
        }
        for (Roughness rival : ranked.subList(1, ranked.size())) {
            if (rival.total() <= CLEAR_LEAD * best.total() && !readAlike(bytes, best.layout(), rival.layout())) {
                String option = rival.layout().bits() == best.layout().bits()
                        ? "its byte order (--byte-order little or big)"
                        : "its bits for a sample (--raw-bits 8, 16 or 32)";
                throw new InputException("it could be " + best.layout().describe() + " or "
                        + rival.layout().describe() + "; give " + option);
            }
        }
        return best.layout();
    }

    /** As 8-bit data that was widened to 16 does in either byte order. */
    private static boolean readAlike(ByteBuffer bytes, Layout a, Layout b) {
        ByteBuffer first = bytes.duplicate().order(a.endian().order());
        ByteBuffer second = bytes.duplicate().order(b.endian().order());
        return a.bits() == b.bits()
                && IntStream.range(0, a.columns() * a.rows()).allMatch(i -> a.sample(first, i) == b.sample(second, i));
    }

    private static Roughness measure(ByteBuffer bytes, Layout layout) {
        bytes.order(layout.endian().order());
        SplittableRandom random = new SplittableRandom(1);
        double across = 0;
        double down = 0;
        double far = 1e-30;
        int absurd = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            int at = random.nextInt(layout.rows() - 1) * layout.columns() + random.nextInt(layout.columns() - 1);
            double own = layout.sample(bytes, at);
            double east = Math.abs(layout.sample(bytes, at + 1) - own);
            double south = Math.abs(layout.sample(bytes, at + layout.columns()) - own);
            double other = Math.abs(layout.sample(bytes, random.nextInt(layout.rows() * layout.columns())) - own);
            // Floats in the wrong order are mostly huge or tiny. So are voids, but there are fewer of those.
            if (!(Math.abs(own) + east + south + other < 4 * WorldShape.HIGHEST_METRES)
                    || (own != 0 && Math.abs(own) < 1e-12)) {
                absurd++;
                continue;
            }
            across += east;
            down += south;
            far += other;
        }
        double penalty = absurd > 0.9 * PROBES ? 10 : 0;
        return new Roughness(layout, across / far + penalty, down / far + penalty);
    }
}
