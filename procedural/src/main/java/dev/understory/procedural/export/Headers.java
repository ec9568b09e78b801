package dev.understory.procedural.export;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The headers of uncompressed files of floats, whose rows can then simply follow. */
final class Headers {
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;

    private record Tag(int id, int type, int count, Bytes value) {}

    private Headers() {}

    /** A GeoTIFF in plain metres with a strip for each row. North is up, so y is minus z. */
    static byte[] geoTiff(ExportGrid grid) {
        // The tags' lengths do not depend on where the rows start, so a first try measures them.
        return geoTiff(grid, geoTiff(grid, 0).length);
    }

    private static byte[] geoTiff(ExportGrid grid, int rowsStart) {
        int rowBytes = 4 * grid.columns();
        int rows = grid.rows();
        List<Tag> tags = List.of(
                new Tag(256, LONG, 1, new Bytes().ints(grid.columns())),
                new Tag(257, LONG, 1, new Bytes().ints(rows)),
                // 32 bits, no compression, black is zero.
                new Tag(258, SHORT, 1, new Bytes().ints(32)),
                new Tag(259, SHORT, 1, new Bytes().ints(1)),
                new Tag(262, SHORT, 1, new Bytes().ints(1)),
                new Tag(
                        273,
                        LONG,
                        rows,
                        new Bytes()
                                .ints(IntStream.range(0, rows)
                                        .map(row -> rowsStart + row * rowBytes)
                                        .toArray())),
                new Tag(277, SHORT, 1, new Bytes().ints(1)),
                new Tag(278, LONG, 1, new Bytes().ints(1)),
                new Tag(
                        279,
                        LONG,
                        rows,
                        new Bytes()
                                .ints(IntStream.range(0, rows)
                                        .map(row -> rowBytes)
                                        .toArray())),
                // Floats; the cell's size; the place of the first sample.
                new Tag(339, SHORT, 1, new Bytes().ints(3)),
                new Tag(33550, DOUBLE, 3, new Bytes().doubles(grid.cellX(), grid.cellZ(), 0)),
                new Tag(
                        33922,
                        DOUBLE,
                        6,
                        new Bytes()
                                .doubles(
                                        0,
                                        0,
                                        0,
                                        grid.region().minX(),
                                        -grid.region().minZ(),
                                        0)),
                // A map of the user's own, whose samples are points, in metres.
                new Tag(
                        34735,
                        SHORT,
                        20,
                        new Bytes()
                                .shorts(
                                        1, 1, 0, 4, 1024, 0, 1, 1, 1025, 0, 1, 2, 3072, 0, 1, 32767, 3076, 0, 1,
                                        9001)));
        Bytes directory = new Bytes().shorts(0x4949, 42).ints(8).shorts(tags.size());
        Bytes longValues = new Bytes();
        int longValuesStart = 10 + 12 * tags.size() + 4;
        for (Tag tag : tags) {
            directory.shorts(tag.id(), tag.type()).ints(tag.count());
            if (tag.value().size() <= 4) {
                directory.raw(tag.value().toArray());
            } else {
                directory.ints(longValuesStart + longValues.size());
                longValues.raw(tag.value().toArray());
            }
        }
        return directory.ints(0).raw(longValues.toArray()).toArray();
    }

    /** An OpenEXR of one float channel, R. Each row must follow its number and its length. */
    static byte[] exr(ExportGrid grid) {
        Bytes header = new Bytes().ints(20000630, 2);
        Bytes window = new Bytes().ints(0, 0, grid.columns() - 1, grid.rows() - 1);
        attribute(
                header,
                "channels",
                "chlist",
                new Bytes().text("R").ints(2, 0, 1, 1).bytes(0));
        attribute(header, "compression", "compression", new Bytes().bytes(0));
        attribute(header, "dataWindow", "box2i", window);
        attribute(header, "displayWindow", "box2i", window);
        attribute(header, "lineOrder", "lineOrder", new Bytes().bytes(0));
        attribute(header, "pixelAspectRatio", "float", new Bytes().floats(1));
        attribute(header, "screenWindowCenter", "v2f", new Bytes().floats(0, 0));
        attribute(header, "screenWindowWidth", "float", new Bytes().floats(1));
        long rowsStart = header.bytes(0).size() + 8L * grid.rows();
        return header.longs(LongStream.range(0, grid.rows())
                        .map(row -> rowsStart + row * (8 + 4L * grid.columns()))
                        .toArray())
                .toArray();
    }

    private static void attribute(Bytes header, String name, String type, Bytes value) {
        header.text(name).text(type).ints(value.size()).raw(value.toArray());
    }
}
