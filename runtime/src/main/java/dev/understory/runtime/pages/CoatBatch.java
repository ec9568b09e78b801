package dev.understory.runtime.pages;

import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.Coat;
import dev.understory.runtime.world.Decal;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** One coat of one road, or of all the free decals of a style. Within a batch a texel goes to the nearest decal. */
record CoatBatch(Coat coat, boolean isRoad, List<Decal> decals) {
    /** The group size of shaders/pages/coat.comp. */
    static final int BLOCK = 16;

    private static final int BLOCKS = PageKey.TEXELS / BLOCK;

    /** From the bottom up, so that at a crossing both roads' ruts lie over both roads' beds. */
    static List<CoatBatch> of(List<Decal> decals) {
        SortedMap<String, List<Decal>> groups = new TreeMap<>();
        for (Decal decal : decals) {
            String name = decal.style().id() + " " + Objects.requireNonNullElse(decal.road(), "");
            groups.computeIfAbsent(name, unused -> new ArrayList<>()).add(decal);
        }
        return groups.values().stream()
                .flatMap(group -> group.get(0).style().coats().stream()
                        .map(coat -> new CoatBatch(coat, group.get(0).road() != null, group)))
                .sorted(Comparator.comparingInt(batch -> batch.coat().order()))
                .toList();
    }

    /** Appends, as the shader reads them, each block of a page that the coat can reach, and that block's decals. */
    void bin(PageKey page, Words blocks, Words lines) {
        SortedMap<Integer, List<Decal>> bins = new TreeMap<>();
        WorldRect bounds = page.bounds();
        double side = BLOCK * page.texelMetres();
        for (Decal decal : decals) {
            WorldRect inPage = decal.bounds().widened(2 * page.texelMetres()).moved(-bounds.minX(), -bounds.minZ());
            for (int z = blockOf(inPage.minZ(), side); z <= blockOf(inPage.maxZ(), side); z++) {
                for (int x = blockOf(inPage.minX(), side); x <= blockOf(inPage.maxX(), side); x++) {
                    bins.computeIfAbsent(z * BLOCKS + x, unused -> new ArrayList<>())
                            .add(decal);
                }
            }
        }
        bins.forEach((block, near) -> {
            int x = block % BLOCKS;
            int z = block / BLOCKS;
            WorldPoint middle = new WorldPoint(bounds.minX() + (x + 0.5) * side, bounds.minZ() + (z + 0.5) * side);
            if (near.stream().anyMatch(decal -> canReach(decal, middle, 0.71 * side + 3 * page.texelMetres()))) {
                blocks.ints(x * BLOCK, z * BLOCK, lines.size() / 12, near.size());
                near.forEach(decal -> describe(decal, bounds, lines));
            }
        });
    }

    private static int blockOf(double metres, double side) {
        return (int) Math.max(0, Math.min(BLOCKS - 1, metres / side));
    }

    private boolean canReach(Decal decal, WorldPoint middle, double withinMetres) {
        double slack = withinMetres + coat.fringeMetres(decal.radiusMetres());
        double narrowest = Math.min(decal.from().radiusMetres(), decal.to().radiusMetres());
        double distance = decal.distance(middle);
        return distance < coat.outer() * decal.radiusMetres() + slack && distance > coat.inner() * narrowest - slack;
    }

    private static void describe(Decal decal, WorldRect page, Words lines) {
        for (Decal.End end : List.of(decal.from(), decal.to())) {
            lines.floats(
                    end.place().x() - page.minX(),
                    end.place().z() - page.minZ(),
                    end.radiusMetres(),
                    end.alongMetres());
        }
        lines.floats(decal.from().strength(), decal.to().strength(), 0, 0);
    }
}
