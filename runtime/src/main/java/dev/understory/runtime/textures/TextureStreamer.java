package dev.understory.runtime.textures;

import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.io.Loader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Brings textures into an atlas at the sides that are wanted. What is no longer wanted stays until the room is needed. */
public final class TextureStreamer implements AutoCloseable {
    /** The largest side of an uncompressed texture. */
    public static final int PLAIN_SIDE = TextureAtlas.UNIT;
    /** A texture's old form stays until its new one is in, and squares leave gaps. */
    private static final double USABLE_SHARE = 0.85;

    private static final int WIDEST = 8192;

    /** Gives a texture's levels from a side down. Any thread may call it. */
    public interface Source {
        Image read(int texture, int side);
    }

    private final TextureAtlas atlas;
    private final Source source;
    private final int[] own;
    private final Loader<Integer, Image> loads = new Loader<>();
    private final BitSet changed = new BitSet();
    private long reads;

    private TextureStreamer(
            Gpu gpu, List<Manifest.TextureEntry> entries, Source source, boolean isCompressed, int width, int height) {
        atlas = new TextureAtlas(gpu, entries, isCompressed, width, height);
        this.source = source;
        own = IntStream.range(0, entries.size()).filter(atlas::holds).toArray();
    }

    /** For the entries that are not compressed. It has {@code rootsAcross} times 512 texels a side, and more if their tails would crowd that. */
    public static TextureStreamer plain(Gpu gpu, List<Manifest.TextureEntry> entries, Source source, int rootsAcross) {
        int width = rootsAcross * PLAIN_SIDE;
        long tails = entries.stream().filter(entry -> !entry.isCompressed()).count()
                * Manifest.TAIL_SIDE
                * Manifest.TAIL_SIDE;
        return new TextureStreamer(
                gpu, entries, source, false, width, width + (int) (tails / width / PLAIN_SIDE) * PLAIN_SIDE);
    }

    /** For the compressed entries. It takes no more memory than a plain one of {@code rootsAcross} would, and less if all fit whole in less. */
    public static TextureStreamer compressed(
            Gpu gpu, List<Manifest.TextureEntry> entries, Source source, int rootsAcross) {
        List<Manifest.TextureEntry> compressed =
                entries.stream().filter(Manifest.TextureEntry::isCompressed).toList();
        long tails = (long) compressed.size() * Manifest.TAIL_SIDE * Manifest.TAIL_SIDE;
        double needed = tails
                + compressed.stream()
                                .mapToDouble(entry -> (double) entry.side() * entry.side())
                                .sum()
                        / USABLE_SHARE;
        // A compressed texel takes a quarter of the room.
        long most = Math.max(4L * rootsAcross * rootsAcross * PLAIN_SIDE * PLAIN_SIDE, 3 * tails);
        int width = PLAIN_SIDE;
        while (width < WIDEST && (double) width * width < Math.min(needed, (double) most)) {
            width *= 2;
        }
        int step = Math.max(PLAIN_SIDE, width / 4);
        int rows = (int) Math.min(Math.ceil(needed / width / step), Math.floor((double) most / width / step));
        int height = Math.max(Math.max(step, width / 2), rows * step);
        return new TextureStreamer(gpu, entries, source, true, width, height);
    }

    /** {@code sides} has one for each entry, here and below. */
    public boolean fits(int[] sides) {
        long texels = Arrays.stream(own)
                .map(index -> sides[index])
                .filter(side -> side > Manifest.TAIL_SIDE)
                .mapToLong(side -> (long) side * side)
                .sum();
        return texels <= USABLE_SHARE * atlas.roomTexels()
                && Arrays.stream(own).allMatch(index -> sides[index] <= atlas.texture.height());
    }

    /** Starts the reads that are due, and takes in those that have come or with {@code waits} all. Returns how many are left. */
    public int load(int[] sides, boolean waits) {
        List<Integer> due = Arrays.stream(own)
                .filter(index -> sides[index] > atlas.sideOf(index))
                .boxed()
                .sorted(Comparator.comparingInt(index -> -sides[index]))
                .toList();
        loads.keepOnly(Set.copyOf(due)::contains);
        for (int index : due) {
            int side = sides[index];
            loads.poll(index, () -> source.read(index, side), waits)
                    .filter(come -> come.side() == side)
                    .ifPresent(come -> place(index, come, sides));
        }
        return (int) Arrays.stream(own)
                .filter(index -> sides[index] > atlas.sideOf(index))
                .count();
    }

    private void place(int index, Image image, int[] sides) {
        reads++;
        changed.set(index);
        if (atlas.put(index, image)) {
            return;
        }
        Arrays.stream(own).forEach(other -> atlas.shrink(other, sides[other]));
        if (!atlas.put(index, image)) {
            // The free room is in too many pieces. Starting again, largest first, leaves no gaps.
            forget();
            atlas.put(index, image);
        }
    }

    /** Goes back to the smallest forms. */
    public void forget() {
        Arrays.stream(own).forEach(index -> atlas.shrink(index, Manifest.TAIL_SIDE));
    }

    /** The entries that have grown since the last call. */
    public BitSet takeGrown() {
        BitSet grown = (BitSet) changed.clone();
        changed.clear();
        return grown;
    }

    /** 0 for an entry that is not its own. */
    public int sideOf(int index) {
        return atlas.sideOf(index);
    }

    public long reads() {
        return reads;
    }

    public long bytes() {
        return atlas.texture.bytes();
    }

    /** Binds the atlas, and at the unit after it the table of its squares. */
    public Stream<Use> reads(int unit) {
        return Stream.of(Use.sampled(unit, atlas.texture), Use.fetched(unit + 1, atlas.table()));
    }

    @Override
    public void close() {
        atlas.close();
    }
}
