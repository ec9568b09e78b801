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
        final long madeAt;
        PageSource source;
        boolean isStale;

        Page(int slot, long madeAt, PageSource source) {
            this.madeAt = madeAt;
            this.slot = slot;
            this.source = source;
        }
    }

    /** The one that was wanted longest ago comes first. */
    private final Map<PageKey, Page> pages = new LinkedHashMap<>();

    private final BitSet usedSlots = new BitSet();
    private final int capacity;

    /** How many pages have been made. */
    long made;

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

    void outdate(PageKey key) {
        Optional.ofNullable(pages.get(key)).ifPresent(page -> page.isStale = true);
    }

    void outdateAll() {
        pages.values().forEach(page -> page.isStale = true);
    }

    /** How many had been made when this one was; 0 if it is not here. */
    long madeAt(PageKey key) {
        Page page = pages.get(key);
        return page == null ? 0 : page.madeAt;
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
        pages.put(source.key, new Page(slot, ++made, source));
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
