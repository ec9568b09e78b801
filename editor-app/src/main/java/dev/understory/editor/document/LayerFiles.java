package dev.understory.editor.document;

import dev.understory.procedural.derive.World;
import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.Layer;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.TileFile;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.TileKey;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps each layer as one file for each tile that it touches: layers/KIND/NAME/X_Z.tile. */
final class LayerFiles {
    static final String EXTENSION = ".tile";
    private static final Pattern TILE_NAME = Pattern.compile("(\\d{1,4})_(\\d{1,4})");

    private record TileOfLayer(LayerId layer, TileKey tile) {}

    private final Path folder;
    private final World world;
    private final Set<TileOfLayer> touched = new LinkedHashSet<>();

    LayerFiles(Path folder, World world) {
        this.folder = folder;
        this.world = world;
    }

    static void read(Path folder, World world) {
        for (LayerId.Kind kind : LayerId.Kind.values()) {
            for (Path layerFolder : Folders.list(folderOf(folder, kind))) {
                for (Path file : Folders.list(layerFolder, EXTENSION)) {
                    Layer layer = world.layers().get(new LayerId(kind, Folders.name(layerFolder)));
                    TileFile.read(file, world.shape(), keyOf(file)).forEach(layer::put);
                }
            }
        }
    }

    private static TileKey keyOf(Path file) {
        Matcher name = TILE_NAME.matcher(Folders.stem(file));
        if (!name.matches()) {
            throw new InputException(file, "a tile's name must be like 12_7.tile; rename or remove it");
        }
        return new TileKey(0, Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2)));
    }

    static Path folderOf(Path folder, LayerId.Kind kind) {
        return folder.resolve("layers").resolve(Names.of(kind));
    }

    void touch(LayerId layer, BlockKey block) {
        touched.add(new TileOfLayer(layer, block.tile(world.shape())));
    }

    /** Writes the tiles touched since the last save. If one fails, it and the rest are still due next time. */
    void save() {
        for (TileOfLayer each : List.copyOf(touched)) {
            Path file = folderOf(folder, each.layer().kind())
                    .resolve(each.layer().name())
                    .resolve(each.tile().x() + "_" + each.tile().z() + EXTENSION);
            TileFile.encode(world.shape(), world.layers().get(each.layer()), each.tile())
                    .ifPresentOrElse(bytes -> AtomicFiles.write(file, bytes), () -> Folders.delete(file));
            touched.remove(each);
        }
    }
}
