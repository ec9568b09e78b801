package dev.understory.runtime.pack;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Habitat;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;

/** The next contents of one pack. What the file already holds from the same inputs is taken over, and not made again. */
public final class PackDraft {
    static final String ENTRY_TAG = "USPE";

    private record Part(String name, long inputs, int instances, Supplier<byte[]> bytes) {}

    /** {@code instances} are those of all its tiles. */
    public record Totals(long bytes, long instances, int rebuilt) {}

    private final Path path;
    private final long stamp;
    private final Optional<PackFile> old;
    private final List<Part> parts = new ArrayList<>();
    private int rebuilt;

    PackDraft(Path path, long stamp) {
        this.path = path;
        this.stamp = stamp;
        old = ifWhole(path);
    }

    private static Optional<PackFile> ifWhole(Path path) {
        try {
            return Optional.of(PackFile.open(path)).filter(file -> file.contents.version() == Contents.NEWEST);
        } catch (InputException absentOrDamaged) {
            return Optional.empty();
        }
    }

    /** Asks for the tile only if its inputs have changed. */
    public void addTile(TileKey key, long inputs, Supplier<Tile> source) {
        addTile(key, inputs, source, () -> Habitat.NONE);
    }

    @Internal
    public void addTile(TileKey key, long inputs, Supplier<Tile> source, Supplier<Habitat> life) {
        if (!keeps(PackFolder.entryOf(key), inputs)) {
            Tile tile = source.get();
            Habitat habitat = life.get();
            make(PackFolder.entryOf(key), inputs, tile.instances().count(), out -> TileCodec.write(out, tile, habitat));
        }
    }

    void add(String name, long inputs, ChunkFile.Encoder encoder) {
        if (!keeps(name, inputs)) {
            make(name, inputs, 0, encoder);
        }
    }

    private boolean keeps(String name, long inputs) {
        Optional<Contents.Entry> same = old.flatMap(file -> file.find(name)).filter(entry -> entry.inputs() == inputs);
        same.ifPresent(entry -> parts.add(new Part(
                name,
                inputs,
                entry.instances(),
                () -> old.orElseThrow().bytes(name, 1).get(0))));
        return same.isPresent();
    }

    /** Compresses on another thread, while the caller makes the next. */
    private void make(String name, long inputs, int instances, ChunkFile.Encoder encoder) {
        CompletableFuture<byte[]> bytes =
                CompletableFuture.supplyAsync(() -> ChunkFile.encode(ENTRY_TAG, encoder), ForkJoinPool.commonPool());
        parts.add(new Part(name, inputs, instances, bytes::join));
        rebuilt++;
    }

    /** Replaces the file, unless it would be the same. */
    public Totals finish() {
        long instances = parts.stream().mapToLong(Part::instances).sum();
        Optional<PackFile> same = old.filter(file -> rebuilt == 0
                && file.contents.stamp() == stamp
                && file.contents.entries().size() == parts.size());
        return new Totals(same.map(PackFile::length).orElseGet(this::write), instances, rebuilt);
    }

    private long write() {
        List<byte[]> data = new ArrayList<>();
        List<Contents.Entry> entries = new ArrayList<>();
        for (Part part : parts) {
            byte[] bytes = part.bytes.get();
            data.add(bytes);
            entries.add(new Contents.Entry(
                    part.name, part.inputs, part.instances, bytes.length, ChunkFile.checksum(bytes)));
        }
        Contents contents = new Contents(stamp, entries, Contents.NEWEST);
        data.add(0, contents.encode());
        AtomicFiles.write(path, out -> {
            for (byte[] bytes : data) {
                out.write(bytes);
            }
        });
        return data.stream().mapToLong(bytes -> bytes.length).sum();
    }
}
