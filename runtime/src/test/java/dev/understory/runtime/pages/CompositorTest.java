package dev.understory.runtime.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL45C.GL_COLOR;
import static org.lwjgl.opengl.GL45C.glClearBufferfv;

import dev.understory.runtime.asset.GroundMaterial;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Framebuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Coat;
import dev.understory.runtime.world.Decal;
import dev.understory.runtime.world.DecalStyle;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Surfacing;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages of plain textures, for which the right answer is plain too. */
class CompositorTest {
    private static final int SIDE = PageKey.TEXELS;
    private static final TileKey TILE = new TileKey(0, 900, 3);
    private static final double WEST = 180_000;
    private static final double NORTH = 600;
    private static final int RED = 0;
    private static final int GREEN = 1;
    private static final int BLUE = 2;
    private static final int NOISY = 3;

    private final Owner owner = new Owner();
    private final Atlas atlas = owner.own(new Atlas(TestGpu.get(), 1));
    private final Compositor compositor = owner.own(new Compositor(TestGpu.get(), owner.own(noCrags())));

    private static GpuTexture noCrags() {
        GpuTexture texture = GpuTexture.plane(TestGpu.get(), Format.RGBA8, 1, 1, 1);
        try (Framebuffer target = new Framebuffer(texture)) {
            target.bind(1, 1);
            glClearBufferfv(GL_COLOR, 0, new float[] {0.5f, 0.5f, 0.5f, 0.5f});
        }
        return texture;
    }

    private static GroundTexture texture(IntUnaryOperator colour) {
        int[] surface = new int[GroundTexture.SIDE * GroundTexture.SIDE];
        Arrays.fill(surface, 0xFFFF8080);
        return GroundTexture.of(IntStream.range(0, surface.length).map(colour).toArray(), surface);
    }

    @BeforeEach
    void choosePalette() {
        int[] blotches = new Random(1).ints(32 * 32, 40, 220).toArray();
        List<GroundTexture> textures = List.of(
                texture(at -> 0x80808080),
                texture(at -> 0x80000000 | 0x010101 * blotches[at / 512 / 16 * 32 + at % 512 / 16]));
        List<GroundMaterial> materials = new ArrayList<>();
        for (int channel = 0; channel < 3; channel++) {
            materials.add(new GroundMaterial(0, new Vector3d().setComponent(channel, 0.8), 4, 1, 1, 0, true));
        }
        materials.add(new GroundMaterial(1, new Vector3d(0.5), 3.125, 1, 1, 0, true));
        compositor.palette.set(new Palette(materials, textures));
    }

    @AfterEach
    void release() {
        owner.close();
    }

    /** Rising to the east by {@code rise}. */
    private static Tile tile(double rise, IntUnaryOperator materialOfColumn, List<Decal> decals) {
        int count = 257 * 257;
        float[] heights = new float[count];
        IntStream.range(0, count).forEach(at -> heights[at] = (float) (rise * (at % 257) * 0.78125));
        int[] relief = new int[count];
        Arrays.fill(relief, 0xFF7F00 | (int) Math.round(127 - 127 * rise / Math.hypot(1, rise)));
        int[] weights = new int[count];
        Arrays.fill(weights, 255);
        int[] materials = IntStream.range(0, count)
                .map(at -> materialOfColumn.applyAsInt(at % 257))
                .toArray();
        Surfacing surfacing =
                new Surfacing(new WorldPoint(WEST, NORTH), 0.78125, 257, materials, weights, decals, List.of());
        return new Tile(TILE, 256, heights, relief, new int[count], surfacing, Instances.NONE);
    }

    private static PageKey page(int level, int east, int south) {
        return new PageKey(
                PageKey.USUAL_FINEST_LEVEL + level,
                (TILE.x() << (7 - level)) + east,
                (TILE.z() << (7 - level)) + south);
    }

    private int[] compose(PageKey key, Tile tile) {
        compositor.compose(new PageSource(key, tile), atlas, 0);
        return atlas.colours.read();
    }

    private static int strongest(int texel) {
        return IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingInt(channel -> texel >> (8 * channel) & 255))
                .orElseThrow();
    }

    private static Decal chunk(DecalStyle style, String road, double x0, double z0, double x1, double z1) {
        return new Decal(
                style,
                road,
                new Decal.End(new WorldPoint(WEST + x0, NORTH + z0), 3, 0, 1),
                new Decal.End(new WorldPoint(WEST + x1, NORTH + z1), 3, 0, 1));
    }

    private static Coat coat(int material, int order, double inner, double outer) {
        return new Coat(material, order, inner, outer, 0, 0, 1, 0, 0, 0, false);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void aPageShowsWhatTheCpuSaysIsUnderfoot(int level) {
        DecalStyle style = new DecalStyle("plain", BLUE, true, List.of(coat(BLUE, 1, 0, 1)));
        Tile tile = tile(
                0,
                column -> column < 6 ? RED : GREEN,
                List.of(chunk(style, "a", 2, 1, 9, 7), chunk(style, "a", 9, 7, 30, 11)));
        PageKey key = page(level, 0, 0);
        int[] texels = compose(key, tile);
        int[] seen = new int[3];
        for (int at = 0; at < texels.length; at++) {
            WorldPoint place = new WorldPoint(
                    WEST + at % SIDE * key.texelMetres(), NORTH + Math.floorDiv(at, SIDE) * key.texelMetres());
            if (tile.surfacing().decals().stream()
                    .allMatch(decal -> Math.abs(decal.outside(place)) > key.texelMetres())) {
                assertThat(strongest(texels[at]))
                        .as("at %s", place)
                        .isEqualTo(tile.surfacing().materialAt(place));
                seen[strongest(texels[at])]++;
            }
        }
        assertThat(Arrays.stream(seen)).allMatch(count -> count > 200);
    }

    @Test
    void atACrossingBothRoadsRutsLieOverBothBeds() {
        DecalStyle style =
                new DecalStyle("rutted", GREEN, true, List.of(coat(GREEN, 1, 0, 1), coat(BLUE, 2, 0.3, 0.6)));
        PageKey key = page(3, 0, 0);
        int[] texels = compose(
                key, tile(0, column -> RED, List.of(chunk(style, "a", -9, 6, 20, 6), chunk(style, "b", 6, -9, 6, 20))));
        int middle = (int) (6 / key.texelMetres());
        int rut = (int) (7.35 / key.texelMetres());
        assertThat(IntStream.range(0, SIDE))
                .allMatch(along ->
                        strongest(texels[rut * SIDE + along]) == BLUE && strongest(texels[along * SIDE + rut]) == BLUE);
        assertThat(strongest(texels[middle * SIDE + middle])).isEqualTo(GREEN);
        assertThat(strongest(texels[0])).isEqualTo(RED);
    }

    @Test
    void neighboursAgreeAlongTheirEdgeFarFromTheOrigin() {
        Tile tile = tile(0.3, column -> NOISY, List.of());
        int[] west = compose(page(0, 40, 17), tile);
        int[] east = compose(page(0, 41, 17), tile);
        for (int row = 0; row < SIDE; row++) {
            assertThat(west[row * SIDE + SIDE - 1] & 255).isCloseTo(east[row * SIDE] & 255, within(6));
        }
        assertThat(meanStep(west, 16)).isGreaterThan(20);
    }

    @Test
    void aTextureDoesNotRepeatAtItsOwnSize() {
        Tile tile = tile(0, column -> NOISY, List.of());
        int[] first = compose(page(1, 3, 3), tile);
        int[] next = compose(page(1, 4, 3), tile);
        assertThat(IntStream.range(0, first.length)
                        .filter(at -> Math.abs((first[at] & 255) - (next[at] & 255)) < 4)
                        .count())
                .isLessThan(first.length / 2);
    }

    @Test
    void aCliffIsNotStretched() {
        double rise = 3;
        int[] cliff = compose(page(0, 9, 9), tile(rise, column -> NOISY, List.of()));
        // One texel up the fall line is as long on the rock as three across it.
        assertThat(meanStep(cliff, 1) / meanStep(cliff, 3 * SIDE)).isBetween(0.75, 1.3);
        int[] level = compose(page(0, 9, 9), tile(0, column -> NOISY, List.of()));
        assertThat(meanStep(level, 1) / meanStep(level, 3 * SIDE)).isLessThan(0.55);
    }

    @Test
    void whereTwoMaterialsMixTheHigherShows() {
        GroundTexture ridged = texture(at -> (at / 512 / 64 % 2 == 0 ? 0xE0000000 : 0x20000000) | 0x808080);
        compositor.palette.set(new Palette(
                List.of(
                        new GroundMaterial(0, new Vector3d(0.8, 0, 0), 1.5625, 1, 1, 0, false),
                        new GroundMaterial(1, new Vector3d(0, 0.8, 0), 1.5625, 1, 1, 0, false)),
                List.of(ridged, texture(at -> 0x80808080))));
        int[] texels = compose(page(0, 0, 0), tile(0, column -> column == 0 ? RED : GREEN, List.of()));
        // A quarter of the way across, the two have equal weights. The bands of height are 16 texels deep.
        assertThat(texels[8 * SIDE + SIDE / 4] & 255).isGreaterThan(170);
        assertThat(texels[24 * SIDE + SIDE / 4] & 255).isLessThan(35);
    }

    private static double meanStep(int[] texels, int stride) {
        return IntStream.range(stride, texels.length)
                .filter(at -> at % SIDE >= stride % SIDE)
                .map(at -> Math.abs((texels[at] & 255) - (texels[at - stride] & 255)))
                .average()
                .orElseThrow();
    }
}
