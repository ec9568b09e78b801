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
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.way.PlacedDecal;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Decal;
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
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Edits and comparisons that the document's tests share. */
final class Edits {
    /** Crowded, with plants of every tier, and with rules that read as far as any can. */
    static final SetSource CROWD = new SetSource(SourceName.biome("crowd"), """
            {"ground": [{"material": "moss", "where": "canopy"}],
             "decals": [{"style": "leaves", "spacing": 9, "size": [2, 16], "density": "canopy * ramp(min(road, water), 40, 0)"}],
             "layers": [
              {"id": "huge", "spacing": 45, "footprint": 6, "scale": [0.5, 1.6], "species": [{"id": "oak"}]},
              {"id": "large", "spacing": 16, "footprint": 4.99, "species": [{"id": "cedar"}], "density": "1 - canopy"},
              {"id": "trees", "spacing": 4, "footprint": 2.49, "species": [{"id": "birch"}], "density": "ramp(distance(camp), -5, 90)"},
              {"id": "rivals", "spacing": 6, "footprint": 2, "species": [{"id": "pine"}], "density": "moisture + curvature"},
              {"id": "bushes", "spacing": 2, "footprint": 1.24, "species": [{"id": "hazel"}], "density": "ramp(coast, 0, 120) - mask(camp)"},
              {"id": "ferns", "spacing": 1, "footprint": 0.62, "species": [{"id": "fern"}], "density": "0.2 + canopy"}]}
            """);

    static final Way.Road DIRT = new Way.Road("dirt", Way.Road.USUAL_SMOOTHING, 0);

    private Edits() {}

    /** {@code xz} holds x and z in turn. */
    static Way way(Way.Kind kind, double width, double... xz) {
        return new Way(
                IntStream.range(0, xz.length / 2)
                        .mapToObj(i -> new Way.Knot(new WorldPoint(xz[2 * i], xz[2 * i + 1]), width))
                        .toList(),
                kind);
    }

    /** Adds, moves or removes one of a few ways and decals that cross each other, tile borders and the world's edge. */
    static Command randomLayout(Random random, LiveWorld live) {
        int choice = random.nextInt(6);
        String id = "thing_" + choice;
        DoubleUnaryOperator near = metres -> metres + random.nextDouble(-25, 25);
        if (live.design().layout().has(id) && random.nextInt(3) == 0) {
            return new LayoutEdits.Remove(id);
        }
        double x = near.applyAsDouble(200);
        double z = near.applyAsDouble(200);
        double east = live.shape().widthMetres();
        return switch (choice) {
            case 0 -> new LayoutEdits.PutWay(id, way(DIRT, 6, 40, 230, 120, 190, x, z, 400, 210, 480, 390, east, 400));
            case 1 ->
                new LayoutEdits.PutWay(
                        id,
                        way(
                                new Way.Road("stone", 15, random.nextInt(2) * 6),
                                random.nextInt(3, 9),
                                210,
                                0,
                                z,
                                x,
                                190,
                                420));
            case 2 -> new LayoutEdits.PutWay(id, way(new Way.River(1), 7, 30, 380, x, z + 150, 400, 420));
            case 3 -> new LayoutEdits.PutWay(id, way(new Way.River(0.5), 3, 300, 150, z + 60, x + 60, 300, 400));
            case 4 ->
                new LayoutEdits.PutWay(
                        id,
                        way(
                                new Way.Lake(random.nextInt(3, 9), random.nextInt(3)),
                                1,
                                x + 130,
                                z + 130,
                                450,
                                370,
                                430,
                                470,
                                350,
                                450));
            default -> new LayoutEdits.PutDecal(id, new PlacedDecal("puddle", new WorldPoint(x, z), 40, x));
        };
    }

    static Base sampled(int lines, double cell, DoubleBinaryOperator height) {
        float[] heights = new float[lines * lines];
        IntStream.range(0, heights.length)
                .forEach(at ->
                        heights[at] = (float) height.applyAsDouble(at % lines * cell, Math.floorDiv(at, lines) * cell));
        return new Base.Imported(new HeightGrid(lines, lines, cell, cell, heights));
    }

    /** From JSON with single quotes. */
    static Fields fields(String json) {
        return new Fields(Json.parse(json.replace('\'', '"')));
    }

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
                new Effect.PaintMaterial(random.nextBoolean() ? "snow" : "paving"),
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
    record Bits(
            FloatBuffer heights,
            IntBuffer relief,
            IntBuffer colour,
            IntBuffer materials,
            IntBuffer weights,
            List<Decal> decals,
            List<IntBuffer> instances) {
        static Bits of(Tile tile) {
            Instances all = tile.instances();
            return new Bits(
                    FloatBuffer.wrap(tile.heights()),
                    IntBuffer.wrap(tile.relief()),
                    IntBuffer.wrap(tile.colour()),
                    IntBuffer.wrap(tile.surfacing().materials()),
                    IntBuffer.wrap(tile.surfacing().weights()),
                    tile.surfacing().decals(),
                    IntStream.range(0, all.count())
                            .mapToObj(i -> IntBuffer.wrap(all.words(), i * Instances.WORDS, Instances.WORDS))
                            .sorted()
                            .toList());
        }

        @Override
        public String toString() {
            return "heights %x, relief %x, colour %x, %d decals, %d instances"
                    .formatted(
                            heights.hashCode(), relief.hashCode(), colour.hashCode(), decals.size(), instances.size());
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
