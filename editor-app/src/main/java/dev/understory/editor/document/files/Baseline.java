package dev.understory.editor.document.files;

import dev.understory.editor.store.Change;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.layer.TileFile;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A world as it was at some moment, to tell which files have changed since. */
public final class Baseline {
    private final World world;
    private final Layers layers;
    private final Set<LayerFiles.Place> touched = new LinkedHashSet<>();
    private Design design;

    /** {@code world} is the live one. */
    public Baseline(World world, Layers layers, Design design) {
        this.world = world;
        this.layers = layers;
        this.design = design;
    }

    public Design design() {
        return design;
    }

    public void touch(LayerId layer, BlockKey block) {
        touched.add(new LayerFiles.Place(layer, block.tile(world.shape())));
    }

    private TileFile tileIn(Layers source, LayerFiles.Place place) {
        return TileFile.of(world.shape(), source.get(place.layer()), place.tile());
    }

    public List<Change> changes(Design current) {
        List<Change> changes = new ArrayList<>(FileKind.changes(design, current));
        for (LayerFiles.Place place : touched) {
            TileFile now = tileIn(world.layers(), place);
            if (!now.differences(layers.get(place.layer()), place.tile()).isEmpty()) {
                changes.add(new Change(
                        place.path(), LayerFiles.contentOf(tileIn(layers, place)), LayerFiles.contentOf(now)));
            }
        }
        return changes;
    }

    /** Becomes the world as it is now. */
    public void catchUp(Design current) {
        take(
                current,
                touched.stream().collect(Collectors.toMap(place -> place, place -> tileIn(world.layers(), place))));
        touched.clear();
    }

    public void take(Design other, Map<LayerFiles.Place, TileFile> tiles) {
        design = other;
        tiles.forEach((place, tile) ->
                tile.differences(layers.get(place.layer()), place.tile()).forEach(layers.get(place.layer())::put));
        touched.addAll(tiles.keySet());
    }
}
