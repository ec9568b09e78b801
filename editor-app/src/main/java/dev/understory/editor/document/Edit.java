package dev.understory.editor.document;

import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.LayerId;
import dev.understory.runtime.io.Packing;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One step of the history. It holds the state that is not current: what was before it, or once undone, what was after. */
final class Edit {
    final String label;

    /** Compressed, and copied when first touched. */
    private final Map<LayerId, Map<BlockKey, byte[]>> blocks = new TreeMap<>();

    private @Nullable Design design;
    private long bytes;

    Edit(String label) {
        this.label = label;
    }

    void remember(LayerId layer, BlockKey key, float[] samples) {
        blocks.computeIfAbsent(layer, unused -> new HashMap<>()).computeIfAbsent(key, unused -> {
            byte[] packed = Packing.pack(samples);
            bytes += packed.length;
            return packed;
        });
    }

    void remember(Design before) {
        design = design == null ? before : design;
    }

    /** Exchanges what it holds with what the document has. This both undoes and redoes. */
    void swap(Document document) {
        World world = document.live().world();
        Map<LayerId, Map<BlockKey, byte[]>> held = new TreeMap<>(blocks);
        blocks.clear();
        bytes = 0;
        held.forEach((layer, packed) -> packed.forEach((key, samples) -> {
            remember(layer, key, world.layers().get(layer).block(key));
            document.store(
                    layer, Map.of(key, Packing.unpackFloats(samples, BlockKey.SAMPLES)), key.bounds(world.shape()));
        }));
        if (design != null) {
            Design current = document.live().design();
            document.live().setDesign(design);
            design = current;
        }
    }

    long bytes() {
        return bytes;
    }
}
