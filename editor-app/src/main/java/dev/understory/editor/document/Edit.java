package dev.understory.editor.document;

import dev.understory.editor.document.files.FileKind;
import dev.understory.editor.document.files.LayerFiles;
import dev.understory.editor.store.Change;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.LayerId;
import dev.understory.runtime.io.Packing;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One step of the history. It holds the state that is not current: what was before it, or once undone, what was after. */
final class Edit {
    private static final Executor PACKER = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "undo packer");
        thread.setDaemon(true);
        return thread;
    });

    final String label;

    /** Kept when first touched. A block never changes, so another thread can compress it while the brush goes on. */
    private final Map<LayerId, Map<BlockKey, CompletableFuture<byte[]>>> blocks = new TreeMap<>();

    /** Of the blocks that have been compressed. */
    private final AtomicLong bytes = new AtomicLong();

    private @Nullable Design design;

    Edit(String label) {
        this.label = label;
    }

    void remember(LayerId layer, BlockKey key, float[] samples) {
        blocks.computeIfAbsent(layer, unused -> new HashMap<>())
                .computeIfAbsent(key, unused -> CompletableFuture.supplyAsync(() -> pack(samples), PACKER));
    }

    private byte[] pack(float[] samples) {
        byte[] packed = Packing.pack(samples);
        bytes.addAndGet(packed.length);
        return packed;
    }

    /** Becomes one step with the edit that came right after it. */
    void absorb(Edit later) {
        later.blocks.forEach((layer, packed) -> packed.forEach((key, samples) -> {
            if (blocks.computeIfAbsent(layer, unused -> new HashMap<>()).putIfAbsent(key, samples) == null) {
                bytes.addAndGet(samples.join().length);
            }
        }));
        design = design == null ? later.design : design;
    }

    void remember(Design before) {
        design = design == null ? before : design;
    }

    /** Exchanges what it holds with what the document has. This both undoes and redoes. */
    void swap(Document document) {
        World world = document.live().world();
        Map<LayerId, Map<BlockKey, CompletableFuture<byte[]>>> held = new TreeMap<>(blocks);
        blocks.clear();
        held.forEach((layer, packed) -> packed.forEach((key, packing) -> {
            byte[] samples = packing.join();
            bytes.addAndGet(-samples.length);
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

    boolean isEmpty() {
        return blocks.isEmpty() && design == null;
    }

    /** Of the files that it changes, while it is the last thing done. */
    Stream<String> paths(LiveWorld live) {
        Stream<String> tiles = blocks.entrySet().stream()
                .flatMap(layer -> layer.getValue().keySet().stream()
                        .map(block -> new LayerFiles.Place(layer.getKey(), block.tile(live.shape())).path()));
        return Stream.concat(
                tiles,
                Stream.ofNullable(design)
                        .flatMap(before -> FileKind.changes(before, live.design()).stream())
                        .map(Change::path));
    }

    long bytes() {
        return bytes.get();
    }
}
