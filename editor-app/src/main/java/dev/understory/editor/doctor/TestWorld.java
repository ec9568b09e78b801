package dev.understory.editor.doctor;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.document.SetSource;
import dev.understory.editor.document.SetUnpainted;
import dev.understory.editor.document.Stroke;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Falloff;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import java.util.List;

/** The small world that the checks share: level ground with a round hill, and pines where they are asked for. */
final class TestWorld {
    static final double SIDE_METRES = 200;
    static final double BASE_METRES = 20;
    static final double SPACING_METRES = 7;
    static final WorldPoint MIDDLE = new WorldPoint(100, 100);
    static final double HILL_RADIUS_METRES = 40;
    static final double HILL_METRES = 32;

    /** Pines grow west of here. */
    static final double TREE_LINE_METRES = 150;

    private TestWorld() {}

    static Document bare(Gpu gpu) {
        World world = new World(WorldShape.square(SIDE_METRES), 1, new Layers());
        Terrain terrain = new Terrain(new Base.Flat(BASE_METRES));
        return new Document(gpu, new Project(Path.of("unsaved"), world, terrain, new Unpainted("bare", false), null));
    }

    /** A second of raising at full strength adds half the radius. */
    static void raiseHill(Document document) {
        stroke(document, new Sculpt.Raise(1), HILL_RADIUS_METRES, Falloff.SMOOTH, 2 * HILL_METRES / HILL_RADIUS_METRES);
    }

    static double hillHeightAt(double x, double z) {
        double share = Math.min(1, MIDDLE.distance(new WorldPoint(x, z)) / HILL_RADIUS_METRES);
        return BASE_METRES + HILL_METRES * Math.pow(1 - share * share, 2);
    }

    static void stroke(Document document, Effect effect, double radiusMetres, Falloff falloff, double seconds) {
        Brush brush = new Brush(effect, radiusMetres, 1, falloff, null, null);
        document.execute(new Stroke(brush, PathPoint.evenly(List.of(MIDDLE), seconds)));
    }

    static void plantPines(Document document) {
        String biome = "{\"layers\": [{\"id\": \"trees\", \"footprint\": 1, \"species\": [{\"id\": \"pine\"}],"
                + " \"density\": \"x < " + TREE_LINE_METRES + "\", \"spacing\": " + SPACING_METRES + "}]}";
        document.execute(new SetSource(SourceName.biome("pines"), biome));
        document.execute(new SetUnpainted(new Unpainted("pines", false)));
    }

    static Document wooded(Gpu gpu) {
        Document document = bare(gpu);
        try {
            raiseHill(document);
            plantPines(document);
            return document;
        } catch (RuntimeException e) {
            document.close();
            throw e;
        }
    }

    static Tile tileOf(Document document) {
        return document.live().tile(new TileKey(0, 0, 0));
    }
}
