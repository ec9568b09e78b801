package dev.understory.runtime.codec;

import java.util.Arrays;
import java.util.List;

/** A tile's maps, as {@code Tile} and {@code Surfacing} describe them. They are stored together, since each says much about the next. */
public record TileMaps(float[] heights, int[] relief, int[] colour, int[] materials, int[] weights) {
    /** Colours are guessed from this many of the commonest materials. */
    private static final int GUIDING_MATERIALS = 4;

    public byte[] encode(int side, double cellMetres) {
        RangeCoder.Writer writer = new RangeCoder.Writer();
        code(writer, side, cellMetres);
        return writer.finish();
    }

    public static TileMaps decode(byte[] bytes, int side, double cellMetres) {
        int[] blank = new int[side * side];
        return new TileMaps(new float[blank.length], blank, blank, blank, blank)
                .code(new RangeCoder.Reader(bytes), side, cellMetres);
    }

    private TileMaps code(RangeCoder coder, int side, double cellMetres) {
        float[] ground = heights.clone();
        new HeightCoder(ground, side).code(coder);
        Plane ids = Plane.ofWords(materials, side);
        Plane shares = Plane.ofWords(weights, side);
        List<Plane> splats = new SplatCoder(coder, ids, shares).code();
        Plane colours = Plane.ofWords(colour, side);
        codeColours(new WordCoder(coder, colours), splats);
        Plane slopes = Plane.ofWords(relief, side);
        codeRelief(coder, slopes, normalsOf(ground, side, cellMetres), colours.channel(3));
        return new TileMaps(ground, slopes.toWords(), colours.toWords(), ids.toWords(), shares.toWords());
    }

    private static void codeColours(WordCoder colours, List<Plane> splats) {
        List<Tap> guides = splats.stream()
                .skip(Math.max(0, splats.size() - GUIDING_MATERIALS))
                .flatMap(splat -> Tap.beside(splat).stream())
                .toList();
        // Blue follows from green and red.
        colours.code(colours.everywhere(), 1, channel -> channel == 1 || channel == 0 ? guides : List.of(), 1, 0, 2, 3);
    }

    private static void codeRelief(RangeCoder coder, Plane relief, Plane expected, Plane showing) {
        Plane normals = new Plane(relief.side);
        Arrays.setAll(normals.samples, at -> relief.samples[at] & 0xFFFF);
        WordCoder lower = new WordCoder(coder, normals);
        lower.code(
                lower.placesOtherThan(expected), 1, channel -> List.of(new Tap(expected.channel(channel), 0, 0)), 0, 1);
        WordCoder upper = new WordCoder(coder, relief);
        upper.code(upper.everywhere(), 1, channel -> channel == 2 ? Tap.beside(showing) : List.of(), 3, 2);
        Arrays.setAll(relief.samples, at -> relief.samples[at] | normals.samples[at]);
    }

    /** As shaders/heights/normals.comp has them, but for its rounding and the tile's edge. */
    private static Plane normalsOf(float[] heights, int side, double cellMetres) {
        Plane normals = new Plane(side);
        for (int row = 1; row < side - 1; row++) {
            for (int column = 1; column < side - 1; column++) {
                int at = row * side + column;
                double east = (heights[at + 1] - heights[at - 1]) / (2 * cellMetres);
                double south = (heights[at + side] - heights[at - side]) / (2 * cellMetres);
                double scale = -127 / Math.sqrt(1 + east * east + south * south);
                normals.samples[normals.start(row) + column] =
                        (int) (east * scale + 127.5) | (int) (south * scale + 127.5) << 8;
            }
        }
        return normals;
    }
}
