package dev.understory.procedural.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Plant;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.Traits;
import dev.understory.runtime.world.WorldRect;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3f;

/** Writes a region as binary glTF, with its north-west corner at the origin: coloured ground, and a node for each plant. */
public record GltfExport(LiveWorld live, ExportGrid grid, Progress progress) {
    public static final int USUAL_LINES = 513;

    /** A piece of ground has this many quads a side, so that 16-bit indices would do for it. */
    private static final int PIECE = 128;

    /** Returns the number of plants. */
    public long write(Path file) {
        if (!String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".glb")) {
            throw new InputException(file, "the glTF is binary, so its name must end in .glb");
        }
        LongAdder plants = new LongAdder();
        AtomicFiles.write(file, out -> {
            try (GlbWriter glb = new GlbWriter()) {
                ObjectNode material = Json.object().put("name", "ground");
                material.putObject("pbrMetallicRoughness").put("metallicFactor", 0);
                glb.add("materials", material);
                double[] xs = grid.xs();
                for (int row = 0; row < grid.rows() - 1; row += PIECE) {
                    progress.reached(0.3 * row / grid.rows());
                    for (int column = 0; column < grid.columns() - 1; column += PIECE) {
                        addGround(
                                glb,
                                Arrays.copyOfRange(xs, column, Math.min(xs.length, column + PIECE + 1)),
                                grid.zs(row, PIECE + 1));
                    }
                }
                plants.add(addPlants(glb));
                glb.writeTo(out);
            }
        });
        return plants.sum();
    }

    private void addGround(GlbWriter glb, double[] xs, double[] zs) throws IOException {
        float[][] heights = live.survey().heights(xs, zs);
        int count = xs.length * zs.length;
        FloatBuffer positions = FloatBuffer.allocate(3 * count);
        FloatBuffer normals = FloatBuffer.allocate(3 * count);
        FloatBuffer colours = FloatBuffer.allocate(3 * count);
        BitSet holes = new BitSet();
        int level = grid.level(live.shape());
        for (int vertex = 0; vertex < count; vertex++) {
            double x = xs[vertex % xs.length];
            double z = zs[vertex / xs.length];
            Tile.Surface surface = live.peek(live.shape().tileAt(level, x, z)).surfaceAt(x, z);
            positions
                    .put((float) (x - grid.region().minX()))
                    .put(heights[vertex / xs.length][vertex % xs.length])
                    .put((float) (z - grid.region().minZ()));
            normals.put(surface.normal().x())
                    .put(surface.normal().y())
                    .put(surface.normal().z());
            colours.put(surface.albedo().x())
                    .put(surface.albedo().y())
                    .put(surface.albedo().z());
            holes.set(vertex, surface.isHole());
        }
        int[] indices = IntStream.range(0, count - xs.length)
                .filter(at -> at % xs.length < xs.length - 1 && !holes.get(at))
                .flatMap(at -> IntStream.of(at, at + xs.length, at + 1, at + 1, at + xs.length, at + xs.length + 1))
                .toArray();
        if (indices.length > 0) {
            ObjectNode mesh = Json.object().put("name", "ground");
            mesh.putArray("primitives")
                    .addObject()
                    .put("indices", glb.indices(indices))
                    .put("material", 0)
                    .putObject("attributes")
                    .put("POSITION", glb.attribute(positions.array(), 3))
                    .put("NORMAL", glb.attribute(normals.array(), 3))
                    .put("COLOR_0", glb.attribute(colours.array(), 3));
            glb.node(Json.object().put("name", "ground").put("mesh", glb.add("meshes", mesh)));
        }
    }

    private long addPlants(GlbWriter glb) throws IOException {
        GltfModels models = new GltfModels(glb, live.ecology().catalog(), live::models);
        WorldRect region = grid.region();
        List<TileKey> tiles = live.shape().tilesIn(0, region);
        long count = 0;
        for (int i = 0; i < tiles.size(); i++) {
            progress.reached(0.3 + 0.7 * i / tiles.size());
            for (Plant plant : live.plants(tiles.get(i).bounds().intersection(region))) {
                Traits traits = plant.traits();
                Quaternionf turn = new Quaternionf()
                        .rotationTo(new Vector3f(0, 1, 0), new Vector3f((float) traits.leanEast(), 1, (float)
                                traits.leanSouth()))
                        .rotateY((float) Math.toRadians(traits.yawDegrees()))
                        .normalize();
                ObjectNode node =
                        Json.object().put("name", plant.species().id()).put("mesh", models.meshOf(traits.model()));
                node.putArray("translation")
                        .add((float) (plant.x() - region.minX()))
                        .add((float) plant.y())
                        .add((float) (plant.z() - region.minZ()));
                node.putArray("rotation").add(turn.x).add(turn.y).add(turn.z).add(turn.w);
                node.putArray("scale").add(traits.scale()).add(traits.scale()).add(traits.scale());
                glb.node(node);
                count++;
            }
        }
        return count;
    }
}
