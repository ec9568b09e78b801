package dev.understory.procedural.layer;

import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One value for each finest sample, zero where nothing is stored. A block is never changed, only replaced. */
public final class Layer {
    /** Shared by all fully painted blocks, so a wide area of one biome costs no memory. */
    private static final float[] FULL = new float[BlockKey.SAMPLES];

    private static final float[] EMPTY = new float[BlockKey.SAMPLES];

    static {
        Arrays.fill(FULL, 1);
    }

    private final Map<BlockKey, float[]> blocks = new HashMap<>();

    /** The columns or rows of a window, from {@code first} up to {@code end}, that fall in one block. */
    private record Run(int first, int end) {}

    Layer copy() {
        Layer copy = new Layer();
        copy.blocks.putAll(blocks);
        return copy;
    }

    public Set<BlockKey> keys() {
        return Collections.unmodifiableSet(blocks.keySet());
    }

    /** The samples of a block, which the caller must not change. */
    public float[] block(BlockKey key) {
        return blocks.getOrDefault(key, EMPTY);
    }

    /** Takes over {@code samples}. */
    public void put(BlockKey key, float[] samples) {
        if (Arrays.equals(samples, EMPTY)) {
            blocks.remove(key);
        } else {
            blocks.put(key, Arrays.equals(samples, FULL) ? FULL : samples);
        }
    }

    /** The samples of a window, row by row, or nothing if it touches no stored block. */
    public Optional<float[]> read(WorldShape shape, Window window) {
        return blocks.isEmpty() ? Optional.empty() : read(window.lattice(shape));
    }

    public Optional<float[]> read(Lattice lattice) {
        int[] columns = lattice.columns();
        int[] rows = lattice.rows();
        Map<Integer, Run> columnRuns = runs(columns);
        Map<Integer, Run> rowRuns = runs(rows);
        float[] values = null;
        for (BlockKey key : candidates(columnRuns.keySet(), rowRuns.keySet())) {
            float[] block = blocks.get(key);
            Run across = columnRuns.get(key.x());
            Run down = rowRuns.get(key.z());
            if (block == null || across == null || down == null) {
                continue;
            }
            values = values == null ? new float[lattice.count()] : values;
            for (int row = down.first(); row < down.end(); row++) {
                int start = (rows[row] - key.z() * BlockKey.SIDE) * BlockKey.SIDE - key.x() * BlockKey.SIDE;
                for (int column = across.first(); column < across.end(); column++) {
                    values[row * columns.length + column] = block[start + columns[column]];
                }
            }
        }
        return Optional.ofNullable(values);
    }

    /** The stored blocks that touch an area, in no order. */
    public Stream<BlockKey> keysIn(WorldShape shape, WorldRect area) {
        double side = BlockKey.SIDE * shape.cellMetres(0);
        return candidates(span(area.minX() / side, area.maxX() / side), span(area.minZ() / side, area.maxZ() / side))
                .stream()
                .filter(key -> blocks.containsKey(key) && key.bounds(shape).touches(area));
    }

    private static Set<Integer> span(double from, double to) {
        return IntStream.rangeClosed((int) from - 1, (int) to).boxed().collect(Collectors.toSet());
    }

    /** The blocks under the window or the stored ones, whichever are fewer. */
    private Collection<BlockKey> candidates(Set<Integer> xs, Set<Integer> zs) {
        if (blocks.size() <= xs.size() * zs.size()) {
            return blocks.keySet();
        }
        return zs.stream()
                .flatMap(z -> xs.stream().map(x -> new BlockKey(x, z)))
                .toList();
    }

    private static Map<Integer, Run> runs(int[] samples) {
        Map<Integer, Run> runs = new HashMap<>();
        int first = 0;
        for (int end = 1; end <= samples.length; end++) {
            if (end == samples.length || samples[end] / BlockKey.SIDE != samples[first] / BlockKey.SIDE) {
                runs.put(samples[first] / BlockKey.SIDE, new Run(first, end));
                first = end;
            }
        }
        return runs;
    }

    /** The blocks that would differ if a finest window, within the world, had the values that it has in a wider one. */
    public Map<BlockKey, float[]> changesFor(Window window, Window wider, float[] values) {
        Map<BlockKey, float[]> changes = new HashMap<>();
        for (int z = window.z() / BlockKey.SIDE; z * BlockKey.SIDE < window.z() + window.rows(); z++) {
            for (int x = window.x() / BlockKey.SIDE; x * BlockKey.SIDE < window.x() + window.columns(); x++) {
                BlockKey key = new BlockKey(x, z);
                float[] changed = block(key).clone();
                Window.copy(window.intersection(key.window()), wider, values, key.window(), changed);
                if (!Arrays.equals(changed, block(key))) {
                    changes.put(key, changed);
                }
            }
        }
        return changes;
    }
}
