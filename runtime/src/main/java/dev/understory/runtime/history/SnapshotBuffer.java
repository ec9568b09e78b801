package dev.understory.runtime.history;

import dev.understory.runtime.game.GameState;
import dev.understory.runtime.io.Packing;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Every state of a game, compressed in blocks. A seek opens one block, however long the game is. Over budget, the oldest go. */
final class SnapshotBuffer {
    private static final int BLOCK_TICKS = 120;

    /** {@code starts} has the offset of each state, and then the length of all. */
    private record Block(byte[] packed, int[] starts) {
        long bytes() {
            return packed.length + 4L * starts.length;
        }
    }

    private record Opened(long index, byte[] bytes) {}

    private final long budgetBytes;
    private final List<Block> blocks = new ArrayList<>();
    private final List<byte[]> latest = new ArrayList<>();
    private long forgottenBlocks;
    private long bytes;
    private @Nullable Opened opened;

    SnapshotBuffer(long budgetBytes) {
        this.budgetBytes = budgetBytes;
    }

    long firstTick() {
        return forgottenBlocks * BLOCK_TICKS;
    }

    long lastTick() {
        return (forgottenBlocks + blocks.size()) * BLOCK_TICKS + latest.size() - 1;
    }

    long bytes() {
        return bytes + latest.stream().mapToLong(state -> state.length).sum();
    }

    /** The state must be that of the next tick. */
    void add(GameState state) {
        if (latest.size() == BLOCK_TICKS) {
            pack();
        }
        latest.add(GameState.BYTES.bytesOf(state));
    }

    private void pack() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        int[] starts = new int[BLOCK_TICKS + 1];
        for (int index = 0; index < BLOCK_TICKS; index++) {
            all.writeBytes(latest.get(index));
            starts[index + 1] = all.size();
        }
        Block block = new Block(Packing.compress(all.toByteArray()), starts);
        blocks.add(block);
        bytes += block.bytes();
        latest.clear();
        while (bytes > budgetBytes) {
            bytes -= blocks.remove(0).bytes();
            forgottenBlocks++;
        }
    }

    GameState at(long tick) {
        int index = (int) (tick / BLOCK_TICKS - forgottenBlocks);
        int within = (int) (tick % BLOCK_TICKS);
        return index == blocks.size()
                ? GameState.BYTES.read(latest.get(within), 0)
                : GameState.BYTES.read(open(index), blocks.get(index).starts[within]);
    }

    private byte[] open(int index) {
        if (opened == null || opened.index != index + forgottenBlocks) {
            Block block = blocks.get(index);
            opened = new Opened(index + forgottenBlocks, Packing.expand(block.packed, block.starts[BLOCK_TICKS]));
        }
        return opened.bytes;
    }

    /** Forgets all after a tick. */
    void cut(long tick) {
        int index = (int) (tick / BLOCK_TICKS - forgottenBlocks);
        if (index < blocks.size()) {
            byte[] all = open(index);
            int[] starts = blocks.get(index).starts;
            latest.clear();
            IntStream.range(0, BLOCK_TICKS)
                    .forEach(within -> latest.add(Arrays.copyOfRange(all, starts[within], starts[within + 1])));
            blocks.subList(index, blocks.size()).clear();
            bytes = blocks.stream().mapToLong(Block::bytes).sum();
            opened = null;
        }
        latest.subList((int) (tick % BLOCK_TICKS) + 1, latest.size()).clear();
    }
}
