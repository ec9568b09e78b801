package dev.understory.procedural.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.heightmap.Sidecar;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One export, of any of its four parts.
 *
 * @param region null for the whole world
 * @param lines samples along the region's longer side; null for each part's usual number
 */
public record Export(
        @Nullable WorldRect region,
        @Nullable Integer lines,
        @Nullable Path heightmap,
        @Nullable Path masks,
        @Nullable Path instances,
        @Nullable Path gltf) {

    /** Throws {@link InputException} if the region or the size is of no use in a world. */
    @Internal
    public void requireFits(WorldShape shape) {
        ExportGrid.of(shape, region == null ? shape.bounds() : region, lines, HeightmapExport.USUAL_LINES);
    }

    /** Writes the parts, and returns what is worth knowing of them as JSON. */
    public ObjectNode run(LiveWorld live, Progress progress) {
        WorldRect wanted = region == null ? live.shape().bounds() : region;
        ExportGrid grid = ExportGrid.of(live.shape(), wanted, lines, HeightmapExport.USUAL_LINES);
        ObjectNode result = Json.object();
        if (heightmap != null || masks != null) {
            result.put("columns", grid.columns())
                    .put("rows", grid.rows())
                    .putArray("cellSize")
                    .add(grid.cellX())
                    .add(grid.cellZ());
        }
        if (heightmap != null) {
            HeightRange range = new HeightmapExport(live, grid, progress).write(heightmap);
            result.put("min", range.lowest())
                    .put("max", range.highest())
                    .put("sidecar", Sidecar.beside(heightmap).toString());
        }
        if (masks != null) {
            result.set("masks", Json.tree(new MaskExport(live, grid, progress).write(masks)));
        }
        if (instances != null) {
            result.put("instances", new CsvExport(live, grid.region(), progress).write(instances));
        }
        if (gltf != null) {
            result.put(
                    "instances",
                    new GltfExport(live, ExportGrid.of(live.shape(), wanted, lines, GltfExport.USUAL_LINES), progress)
                            .write(gltf));
        }
        return result;
    }
}
