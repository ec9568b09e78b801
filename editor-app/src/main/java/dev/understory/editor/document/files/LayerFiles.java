package dev.understory.editor.document.files;

import dev.understory.editor.store.Content;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.TileFile;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.TileKey;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps each layer as one file for each tile that it touches: layers/KIND/NAME/X_Z.tile. */
public final class LayerFiles {
    private static final Pattern PATH = Pattern.compile(
            "layers/(" + Stream.of(LayerId.Kind.values()).map(Names::of).collect(Collectors.joining("|"))
                    + ")/([^/.][^/]*)/([^/.][^/]*)\\.tile");
    private static final Pattern TILE_NAME = Pattern.compile("(0|[1-9]\\d{0,3})_(0|[1-9]\\d{0,3})");

    /** One tile of one layer. */
    public record Place(LayerId layer, TileKey tile) {
        public String path() {
            return "layers/" + Names.of(layer.kind()) + "/" + layer.name() + "/" + tile.x() + "_" + tile.z() + ".tile";
        }
    }

    private LayerFiles() {}

    static boolean holds(String path) {
        return PATH.matcher(path).matches();
    }

    static Place placeOf(String path) {
        Matcher whole = PATH.matcher(path);
        Matcher name = TILE_NAME.matcher(FileKind.stemOf(path));
        if (!whole.matches() || !name.matches()) {
            throw new InputException("a tile's name must be like 12_7.tile; rename or remove it");
        }
        return new Place(
                new LayerId(Names.parse("kind", whole.group(1), List.of(LayerId.Kind.values())), whole.group(2)),
                new TileKey(0, Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2))));
    }

    /** One that is gone is empty. */
    static TileFile read(String path, FileView files) {
        TileFile tile = files.find(path)
                .map(file -> TileFile.decode(file, Content.read(file)))
                .orElse(TileFile.empty(files.shape.cellsPerTile()));
        if (tile.cellsPerTile() != files.shape.cellsPerTile()) {
            throw new InputException("it was saved with another number of cells per tile than the project has");
        }
        return tile;
    }

    static Content contentOf(TileFile tile) {
        return tile.blocks().isEmpty() ? Content.NONE : out -> out.write(tile.bytes());
    }
}
