package dev.understory.editor.document;

import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Edits and comparisons that the document's tests share. */
final class Edits {
    /** Crowded, with plants of every tier, and with rules that read as far as any can. */
    static final SetSource CROWD = new SetSource(SourceName.biome("crowd"), """
            {"ground": [{"material": "moss", "where": "canopy"}], "layers": [
              {"id": "huge", "spacing": 45, "footprint": 6, "scale": [0.5, 1.6], "species": [{"id": "oak"}]},
              {"id": "large", "spacing": 16, "footprint": 4.99, "species": [{"id": "cedar"}], "density": "1 - canopy"},
              {"id": "trees", "spacing": 4, "footprint": 2.49, "species": [{"id": "birch"}], "density": "ramp(distance(camp), -5, 90)"},
              {"id": "rivals", "spacing": 6, "footprint": 2, "species": [{"id": "pine"}], "density": "moisture + curvature"},
              {"id": "bushes", "spacing": 2, "footprint": 1.24, "species": [{"id": "hazel"}], "density": "ramp(coast, 0, 120) - mask(camp)"},
              {"id": "ferns", "spacing": 1, "footprint": 0.62, "species": [{"id": "fern"}], "density": "0.2 + canopy"}]}
            """);

    private Edits() {}

    static Document create(Path folder, Template template, double side) {
        return new Document(TestGpu.get(), Project.create(folder, template, side, 3));
    }

    static Document reopen(Path folder) {
        return new Document(TestGpu.get(), Project.open(folder));
    }

    /** With no folder, for tests that never save. */
    static Document unsaved(WorldShape shape, Base base, Unpainted unpainted) {
        return new Document(
                TestGpu.get(),
                new Project(Path.of("unsaved"), new World(shape, 3, new Layers()), new Terrain(base), unpainted, null));
    }

    static Stroke stroke(Effect effect, double radius, double seconds, WorldPoint... points) {
        return new Stroke(new Brush(effect, radius, 1), PathPoint.evenly(List.of(points), seconds));
    }

    /** A stroke across a corner where four tiles meet, or across the world's far corner. */
    static Stroke random(Random random, WorldShape shape, List<String> biomes) {
        WorldPoint corner = shape.nearest(new WorldPoint(200 * (1 + random.nextInt(3)), 200 * (1 + random.nextInt(3))));
        Supplier<WorldPoint> near =
                () -> new WorldPoint(corner.x() + random.nextGaussian() * 20, corner.z() + random.nextGaussian() * 20);
        List<Effect> effects = List.of(
                new Sculpt.Raise(1),
                new Sculpt.Raise(-1),
                new Sculpt.Smooth(),
                new Sculpt.Flatten(OptionalDouble.empty()),
                new Sculpt.Terrace(3),
                new Sculpt.Noise(12, 1),
                new Sculpt.Clone(30, -20, 4),
                Effect.holes(false),
                new Effect.PaintBiome(biomes.get(random.nextInt(biomes.size()))),
                new Effect.PaintBiome(biomes.get(0)),
                new Effect.EraseBiomes(),
                Effect.mask("camp", false),
                Effect.density("forest.trees", random.nextBoolean() ? 1 : -1));
        return stroke(
                effects.get(random.nextInt(effects.size())),
                random.nextDouble(4, 45),
                random.nextDouble(0.1, 1.5),
                near.get(),
                corner,
                near.get());
    }

    static List<TileKey> allTiles(WorldShape shape) {
        return IntStream.rangeClosed(0, shape.rootLevel())
                .boxed()
                .flatMap(level -> shape.tilesIn(level, shape.bounds()).stream())
                .toList();
    }

    /** Every bit of a tile, in a form that compares by value, with the instances in any order. */
    record Bits(FloatBuffer heights, IntBuffer relief, IntBuffer colour, List<IntBuffer> instances) {
        static Bits of(Tile tile) {
            Instances all = tile.instances();
            return new Bits(
                    FloatBuffer.wrap(tile.heights()),
                    IntBuffer.wrap(tile.relief()),
                    IntBuffer.wrap(tile.colour()),
                    IntStream.range(0, all.count())
                            .mapToObj(i -> IntBuffer.wrap(all.words(), i * Instances.WORDS, Instances.WORDS))
                            .sorted()
                            .toList());
        }

        @Override
        public String toString() {
            return "heights %x, relief %x, colour %x, %d instances"
                    .formatted(heights.hashCode(), relief.hashCode(), colour.hashCode(), instances.size());
        }
    }

    static Map<TileKey, Bits> bits(LiveWorld live) {
        return allTiles(live.shape()).stream().collect(Collectors.toMap(key -> key, key -> Bits.of(live.tile(key))));
    }

    static Map<TileKey, Bits> bitsFromNothing(LiveWorld live) {
        try (LiveWorld fresh = new LiveWorld(TestGpu.get(), live.world(), live.design())) {
            return bits(fresh);
        }
    }
}
