package dev.understory.runtime.pages;

import dev.understory.runtime.world.Tile;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Which page lies in which slot of the atlas, and whether it is still right. */
final class PageCache {
    private static final class Page {
        final int slot;
        PageSource source;
        boolean isStale;

        Page(int slot, PageSource source) {
            this.slot = slot;
            this.source = source;
        }
    }

    /** The one that was wanted longest ago comes first. */
    private final Map<PageKey, Page> pages = new LinkedHashMap<>();

    private final BitSet usedSlots = new BitSet();
    private final int capacity;

    PageCache(int capacity) {
        this.capacity = capacity;
    }

    /** Notes that these are wanted, so that they are the last to make room. */
    void touch(Collection<PageKey> wanted) {
        wanted.forEach(key -> Optional.ofNullable(pages.remove(key)).ifPresent(page -> pages.put(key, page)));
    }

    /** Finds the pages that their tiles no longer give. */
    void compareWith(Function<PageKey, Tile> tileOf) {
        pages.forEach((key, page) -> {
            Tile tile = tileOf.apply(key);
            if (!page.isStale && !tile.equals(page.source.tile)) {
                PageSource latest = new PageSource(key, tile);
                page.isStale = !latest.givesSameAs(page.source);
                page.source = latest;
            }
        });
    }

    void outdateAll() {
        pages.values().forEach(page -> page.isStale = true);
    }

    boolean has(PageKey key) {
        return pages.containsKey(key);
    }

    boolean isCurrent(PageKey key) {
        Page page = pages.get(key);
        return page != null && !page.isStale;
    }

    /** The slot into which a page must now be composited. */
    int claim(PageSource source) {
        drop(
                pages.containsKey(source.key) || pages.size() < capacity
                        ? source.key
                        : pages.keySet().iterator().next());
        int slot = usedSlots.nextClearBit(0);
        usedSlots.set(slot);
        pages.put(source.key, new Page(slot, source));
        return slot;
    }

    /** Says whether any went. */
    boolean dropIf(Predicate<PageKey> test) {
        List<PageKey> going = pages.keySet().stream().filter(test).toList();
        going.forEach(this::drop);
        return !going.isEmpty();
    }

    private void drop(PageKey key) {
        Optional.ofNullable(pages.remove(key)).ifPresent(page -> usedSlots.clear(page.slot));
    }

    Map<PageKey, Integer> slots() {
        return pages.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().slot));
    }
}
