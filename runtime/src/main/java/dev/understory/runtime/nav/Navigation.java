package dev.understory.runtime.nav;

import dev.understory.runtime.io.Loader;
import dev.understory.runtime.land.Chunk;
import dev.understory.runtime.land.ChunkKey;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.world.WorldPoint;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds paths. Nothing is baked: a chunk's grid is made when it is first needed, and goes when the land drops that chunk. */
public final class Navigation {
    /** Gives up a few per cent of length for a search that hardly strays. */
    private static final double HASTE = 1.04;

    private final Land land;
    private final Map<Chunk, Grid> grids = new WeakHashMap<>();
    private final Loader<Chunk, Grid> builds = new Loader<>();
    private final Set<Chunk> building = new LinkedHashSet<>();

    public Navigation(Land land) {
        this.land = land;
    }

    /** Waits for it, so that what the game does never depends on timing. */
    public Grid grid(ChunkKey key) {
        Chunk chunk = land.chunk(key);
        return grids.computeIfAbsent(
                chunk,
                unused -> building.remove(chunk)
                        ? builds.poll(chunk, () -> new Grid(chunk), true).orElseThrow()
                        : new Grid(chunk));
    }

    /** Has a grid made in the background, and returns it once it is there. */
    public Optional<Grid> prepare(ChunkKey key) {
        Chunk chunk = land.chunk(key);
        if (!grids.containsKey(chunk)) {
            building.add(chunk);
            builds.start(chunk, () -> new Grid(chunk));
        }
        for (Chunk each : List.copyOf(building)) {
            builds.poll(each, () -> new Grid(each), false).ifPresent(grid -> {
                grids.put(each, grid);
                building.remove(each);
            });
        }
        return Optional.ofNullable(grids.get(chunk));
    }

    /** Where a walker would stand at a place: on the ground, or on a floor that lies just over it. */
    public Vector3d standingAt(WorldPoint place) {
        Chunk chunk = land.chunkAt(place.x(), place.z());
        double ground = Math.max(chunk.groundAt(place.x(), place.z()), chunk.waterLevelAt(place.x(), place.z()));
        return new Vector3d(
                place.x(),
                Math.max(chunk.groundAt(place.x(), place.z()), chunk.floorAt(place.x(), place.z(), ground + 1.5)),
                place.z());
    }

    /** The nearest place to a point that a path can lead to, within 1.5 m on the map and 2 m of its height. */
    public Optional<Vector3dc> floorNear(Vector3dc point) {
        return new Graph(this).nearest(point).map(Node::position);
    }

    /** A path between the nodes nearest to two points, if there is one of at most about that length. */
    public Optional<List<Waypoint>> find(Vector3dc from, Vector3dc to, double longestMetres) {
        Graph graph = new Graph(this);
        return graph.nearest(from)
                .flatMap(start -> graph.nearest(to)
                        .flatMap(goal -> new Corridor(graph)
                                .find(start, goal, longestMetres)
                                .flatMap(chunks -> new Search(graph).find(start, goal, chunks::contains, HASTE))));
    }

    /** Allows a detour of twice the straight line, and 400 m more. */
    public Optional<List<Waypoint>> find(Vector3dc from, Vector3dc to) {
        return find(from, to, 3 * from.distance(to) + 400);
    }

    /** The shortest path over the grids by plain A*, to measure the other against. */
    public Optional<List<Waypoint>> findPlainly(Vector3dc from, Vector3dc to) {
        Graph graph = new Graph(this);
        return graph.nearest(from)
                .flatMap(start ->
                        graph.nearest(to).flatMap(goal -> new Search(graph).find(start, goal, key -> true, 1)));
    }

    public static double lengthOf(List<Waypoint> path) {
        return IntStream.range(1, path.size())
                .mapToDouble(index ->
                        path.get(index).position().distance(path.get(index - 1).position()))
                .sum();
    }
}
