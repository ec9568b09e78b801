package dev.understory.runtime.testing;

import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.LibrarySource;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.Freshness;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.Traits;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A world from a formula, with red ground that gets greener at each level, and blue boxes where they are asked for. */
public class FormulaWorld implements TileSource {
    private final WorldShape shape;
    private final DoubleBinaryOperator height;
    private final List<WorldPoint> boxes;
    private final AssetSource assets = LibrarySource.named(models(), texture -> "blue", model -> "box");
    public final Set<TileKey> held = new HashSet<>();

    public FormulaWorld(WorldShape shape, DoubleBinaryOperator height, List<WorldPoint> boxes) {
        this.shape = shape;
        this.height = height;
        this.boxes = boxes;
    }

    @Override
    public WorldShape shape() {
        return shape;
    }

    @Override
    public AssetSource assets() {
        return assets;
    }

    protected static Image plain(int texel) {
        return new Image(
                64,
                Stream.of(64, 32, 16, 8, 4, 2, 1)
                        .map(side -> IntStream.generate(() -> texel)
                                .limit(side * side)
                                .toArray())
                        .toList());
    }

    private static ModelLibrary models() {
        Words vertices = new Words();
        for (int corner = 0; corner < 8; corner++) {
            vertices.floats((corner & 1) * 4 - 2, (corner >> 1 & 1) * 10, (corner >> 2) * 4 - 2)
                    .ints(0x7F007F00, 0, 0, 0, 0xFF0000);
        }
        int[] faces = {0, 1, 2, 1, 3, 2, 4, 5, 6, 5, 7, 6, 0, 2, 4, 2, 6, 4, 1, 3, 5, 3, 7, 5, 2, 3, 6, 3, 7, 6};
        Mesh box = new Mesh(vertices.toArray(), faces);
        Image blue = plain(0xFFFF0000);
        Image facing = plain(0x00FF8080);
        return new ModelLibrary(List.of(new Model(List.of(box, box), Extent.of(box), blue, facing)), List.of(blue));
    }

    @Override
    public Tile tile(TileKey key) {
        held.add(key);
        int side = shape.cellsPerTile() + 1;
        WorldRect bounds = key.bounds();
        double cell = shape.cellMetres(key.level());
        float[] heights = new float[side * side];
        for (int i = 0; i < heights.length; i++) {
            double x = Math.min(bounds.minX() + (i % side) * cell, shape.lastSampleX() * shape.cellMetres(0));
            double z =
                    Math.min(bounds.minZ() + Math.floorDiv(i, side) * cell, shape.lastSampleZ() * shape.cellMetres(0));
            heights[i] = (float) height.applyAsDouble(x, z);
        }
        int[] relief = new int[side * side];
        int[] colour = new int[side * side];
        Arrays.fill(relief, 0x00FF7F7F);
        Arrays.fill(colour, 170 | (40 + 25 * key.level()) << 8);
        Words words = new Words();
        boxes.stream()
                .filter(box -> bounds.contains(box.x(), box.z()))
                .forEach(box -> words.floats(
                                box.x() - bounds.minX(),
                                height.applyAsDouble(box.x(), box.z()),
                                box.z() - bounds.minZ())
                        .ints(new Traits(0, 1, 2, 0, 0, 0, 0).pack(0, 4)));
        return new Tile(key, side - 1, heights, relief, colour, new Instances(words.toArray()));
    }

    @Override
    public Freshness freshness(Tile tile) {
        return Freshness.CURRENT;
    }

    @Override
    public void release(TileKey key) {
        held.remove(key);
    }
}
