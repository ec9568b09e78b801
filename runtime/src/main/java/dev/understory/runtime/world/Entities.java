package dev.understory.runtime.world;

import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All of a world's entities, by id and by place. It never changes. An edited copy shares every part that the edit did not touch,
 * so editing, undoing and comparing cost little however many there are.
 */
public final class Entities {
    private static final int BUCKETS = 512;

    public static final Entities NONE = new Entities(Collections.nCopies(BUCKETS, Map.of()), Map.of(), 0);

    private final List<Map<String, Entity>> buckets;
    private final Map<TileKey, List<Entity>> cells;
    private final int size;

    private Entities(List<Map<String, Entity>> buckets, Map<TileKey, List<Entity>> cells, int size) {
        this.buckets = buckets;
        this.cells = cells;
        this.size = size;
    }

    /** Ids that differ only in capitals would be one file on some systems, so they share a key. */
    private static String keyOf(String id) {
        return id.toLowerCase(Locale.ROOT);
    }

    private static int bucketOf(String id) {
        return Math.floorMod(keyOf(id).hashCode(), BUCKETS);
    }

    private static TileKey cellOf(Entity entity) {
        return new TileKey(0, (int) (entity.place().x() / WorldShape.TILE_METRES), (int)
                (entity.place().z() / WorldShape.TILE_METRES));
    }

    public int size() {
        return size;
    }

    public Optional<Entity> find(String id) {
        return Optional.ofNullable(buckets.get(bucketOf(id)).get(keyOf(id)))
                .filter(entity -> entity.id().equals(id));
    }

    /** Whatever its capitals. */
    public boolean isTaken(String id) {
        return buckets.get(bucketOf(id)).containsKey(keyOf(id));
    }

    /** In no order that means anything. */
    public Stream<Entity> all() {
        return cells.values().stream().flatMap(List::stream);
    }

    /** The lists of the 200 m cells that an area touches, row by row. Each is in the order of ids, and stays the same object until it changes. */
    public List<List<Entity>> cellsIn(WorldRect area) {
        int west = (int) Math.max(0, area.minX() / WorldShape.TILE_METRES);
        int north = (int) Math.max(0, area.minZ() / WorldShape.TILE_METRES);
        int across = Math.max(0, (int) (Math.nextDown(area.maxX()) / WorldShape.TILE_METRES) - west + 1);
        int down = Math.max(0, (int) (Math.nextDown(area.maxZ()) / WorldShape.TILE_METRES) - north + 1);
        Stream<TileKey> keys = (long) across * down <= cells.size()
                ? IntStream.range(0, across * down)
                        .mapToObj(index -> new TileKey(0, west + index % across, north + index / across))
                : cells.keySet().stream()
                        .filter(key -> key.x() >= west
                                && key.x() < west + across
                                && key.z() >= north
                                && key.z() < north + down)
                        .sorted(Comparator.comparingInt(TileKey::z).thenComparingInt(TileKey::x));
        return keys.flatMap(key -> Stream.ofNullable(cells.get(key))).toList();
    }

    /** In a fixed order. */
    public Stream<Entity> in(WorldRect area) {
        return cellsIn(area).stream()
                .flatMap(List::stream)
                .filter(entity ->
                        area.contains(entity.place().x(), entity.place().z()));
    }

    /** Without some ids, and then with some entities added or replaced. */
    public Entities changing(Collection<String> removed, Collection<Entity> put) {
        Map<Integer, Map<String, Entity>> newBuckets = new HashMap<>();
        Map<TileKey, SortedMap<String, Entity>> newCells = new HashMap<>();
        Function<String, Map<String, Entity>> bucket =
                id -> newBuckets.computeIfAbsent(bucketOf(id), index -> new HashMap<>(buckets.get(index)));
        Function<Entity, SortedMap<String, Entity>> cell =
                entity -> newCells.computeIfAbsent(cellOf(entity), this::byId);
        Stream.concat(removed.stream(), put.stream().map(Entity::id))
                .forEach(id -> Optional.ofNullable(bucket.apply(id).remove(keyOf(id)))
                        .ifPresent(old -> cell.apply(old).remove(old.id())));
        for (Entity entity : put) {
            if (bucket.apply(entity.id()).put(keyOf(entity.id()), entity) != null) {
                throw new InputException("two entities have the id '" + entity.id() + "', whatever its capitals");
            }
            cell.apply(entity).put(entity.id(), entity);
        }
        List<Map<String, Entity>> allBuckets = new ArrayList<>(buckets);
        newBuckets.forEach(allBuckets::set);
        Map<TileKey, List<Entity>> allCells = new HashMap<>(cells);
        newCells.forEach((key, members) ->
                allCells.compute(key, (same, old) -> members.isEmpty() ? null : List.copyOf(members.values())));
        return new Entities(
                allBuckets, allCells, allBuckets.stream().mapToInt(Map::size).sum());
    }

    private SortedMap<String, Entity> byId(TileKey cell) {
        SortedMap<String, Entity> members = new TreeMap<>();
        cells.getOrDefault(cell, List.of()).forEach(entity -> members.put(entity.id(), entity));
        return members;
    }

    /** Those that another does not have, or has otherwise. */
    public Stream<Entity> missingFrom(Entities other) {
        return IntStream.range(0, BUCKETS)
                .filter(index -> !buckets.get(index).equals(other.buckets.get(index)))
                .mapToObj(index -> buckets.get(index).values().stream()
                        .filter(entity ->
                                !entity.equals(other.buckets.get(index).get(keyOf(entity.id())))))
                .flatMap(Function.identity());
    }

    /** Both forms of each that differs. */
    public Stream<Entity> differences(Entities other) {
        return Stream.concat(missingFrom(other), other.missingFrom(this));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Entities entities && buckets.equals(entities.buckets));
    }

    @Override
    public int hashCode() {
        return size;
    }
}
