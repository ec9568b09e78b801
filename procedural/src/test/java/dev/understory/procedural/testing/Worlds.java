package dev.understory.procedural.testing;

import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Dab;
import dev.understory.procedural.brush.DabSpacer;
import dev.understory.procedural.brush.Earlier;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.LayerWriter;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Overrides;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** Small worlds for tests, edited without a document. */
public final class Worlds {
    private Worlds() {}

    public static LiveWorld of(WorldShape shape, Base base, Sources sources, String biome) {
        Design design =
                new Design(new Ecology(sources, new Unpainted(biome, false)), Overrides.NONE, new Terrain(base));
        return new LiveWorld(TestGpu.get(), new World(shape, 5, new Layers()), design);
    }

    public static LiveWorld flat(double side, String biome) {
        return of(WorldShape.square(side), new Base.Flat(20), Sources.NONE, biome);
    }

    public static Base sampled(int lines, double cell, DoubleBinaryOperator height) {
        float[] heights = new float[lines * lines];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = (float) height.applyAsDouble((i % lines) * cell, Math.floorDiv(i, lines) * cell);
        }
        return new Base.Imported(new HeightGrid(lines, lines, cell, cell, heights));
    }

    public static void stroke(LiveWorld live, Effect effect, double radius, double seconds, WorldPoint... points) {
        stroke(live, new Brush(effect, radius, 1), PathPoint.evenly(List.of(points), seconds), Integer.MAX_VALUE);
    }

    /** For a ramp or a stamp. */
    public static void place(LiveWorld live, Effect effect, double radius, WorldPoint at) {
        live.brusher().apply(new Brush(effect, radius, 1), List.of(new Dab(at, 1, 0)), null, writerOf(live));
    }

    private static LayerWriter writerOf(LiveWorld live) {
        return (layer, blocks, area) -> {
            blocks.forEach(live.world().layers().get(layer)::put);
            live.changed(layer.kind(), area);
        };
    }

    /** Hands the path over {@code piece} points at a time, as frames of that length would. */
    public static void stroke(LiveWorld live, Brush brush, List<PathPoint> path, int piece) {
        LayerWriter writer = writerOf(live);
        DabSpacer spacer = new DabSpacer(brush);
        try (Earlier earlier = live.freeze(brush.mask())) {
            for (long first = 0; first < path.size(); first += piece) {
                List<Dab> dabs = spacer.extend(path.subList((int) first, (int) Math.min(path.size(), first + piece)));
                live.brusher().apply(brush, dabs, earlier, writer);
            }
            live.brusher().apply(brush, spacer.finish(), earlier, writer);
        }
    }

    public static double height(LiveWorld live, double x, double z) {
        return live.probe(new WorldPoint(x, z)).height();
    }
}
