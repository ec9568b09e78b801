package dev.understory.procedural.way;

import dev.understory.runtime.io.Digest;
import dev.understory.runtime.world.Decal;
import dev.understory.runtime.world.Water;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A layout as it lies on the ground at one moment. It never changes; {@link Surveyor} makes the next. */
public final class Network {
    public static final Network EMPTY = new Network(List.of(), new TreeMap<>());

    /** Roads, then lakes, then rivers: the order in which they shape the ground. */
    final List<LaidWay> ways;

    private final SortedMap<String, Decal> placed;

    /**
     * Water at a point.
     *
     * @param flow metres a second to the east and to the south
     */
    public record Wet(String id, double level, List<Double> flow) {}

    Network(List<LaidWay> ways, SortedMap<String, Decal> placed) {
        this.ways = ways;
        this.placed = placed;
    }

    Stream<LaidWay> all(Class<? extends Way.Kind> kind) {
        return ways.stream().filter(laid -> kind.isInstance(laid.way.kind()));
    }

    /** Whether any way of a kind may change something in an area. */
    public boolean reaches(Class<? extends Way.Kind> kind, WorldRect area) {
        return all(kind)
                .anyMatch(laid -> laid.way.isClosed()
                        ? laid.reach.touches(area)
                        : laid.reaching(area).findAny().isPresent());
    }

    /** The roads' chunks and the placed decals that reach onto an area, in a fixed order. */
    public Stream<Decal> decalsOn(WorldRect area) {
        Stream<Decal> chunks = ways.stream()
                .filter(laid -> laid.reach.widened(2 * Way.WIDEST).touches(area))
                .flatMap(laid -> laid.decals.stream());
        return Stream.concat(chunks, placed.values().stream())
                .filter(decal -> decal.bounds().touches(area));
    }

    /** Adds all of the ways and the decals that has a say in an area. */
    public void describe(WorldRect area, Digest digest) {
        for (LaidWay laid : ways) {
            Stream<Stretch> near =
                    laid.way.isClosed() && laid.reach.touches(area) ? laid.stretches.stream() : laid.reaching(area);
            near.forEach(stretch -> {
                digest.add(laid.id).add(laid.way.noun()).add(stretch.depthMetres(), stretch.firmness());
                Stream.of(stretch.from(), stretch.to())
                        .forEach(end ->
                                digest.add(end.place().x(), end.place().z(), end.halfWidthMetres(), end.height()));
            });
        }
        decalsOn(area).forEach(decal -> {
            digest.add(decal.style().id()).add(String.valueOf(decal.road()));
            Stream.of(decal.from(), decal.to())
                    .forEach(end -> digest.add(
                            end.place().x(), end.place().z(), end.radiusMetres(), end.alongMetres(), end.strength()));
        });
    }

    public List<Water> waters() {
        return ways.stream().flatMap(laid -> Stream.ofNullable(laid.water)).toList();
    }

    /** The highest river or lake whose outline holds a point. The ground there may still stand above it. */
    public Optional<Wet> waterAt(WorldPoint point) {
        return ways.stream()
                .filter(laid -> laid.water != null)
                .flatMap(laid -> laid.under(point, 1.3).map(stretch -> wet(laid, stretch, point)).stream())
                .max(Comparator.comparingDouble(Wet::level));
    }

    private static Wet wet(LaidWay laid, Stretch stretch, WorldPoint point) {
        Vector2d flow = laid.way.isClosed()
                ? new Vector2d()
                : Spline.between(stretch.from().place(), stretch.to().place()).normalize(stretch.speed());
        return new Wet(laid.id, laid.levelAt(stretch, point), List.of(flow.x, flow.y));
    }

    public Course course(String id) {
        return new Course(find(id).orElseThrow()
                .ends()
                .<Vector3dc>map(end ->
                        new Vector3d(end.place().x(), end.height(), end.place().z()))
                .toList());
    }

    /** Of a road's real surface, or of a water's level. {@code ground} gives the heights of the finished ground. */
    public double steepestPercent(String id, Function<List<WorldPoint>, double[]> ground) {
        LaidWay laid = find(id).orElseThrow();
        return laid.water != null
                ? course(id).steepestPercent()
                : RoadSurface.gradients(new RoadSurface(this, ground).of(laid)).stream()
                        .mapToDouble(RoadSurface.Gradient::percent)
                        .max()
                        .orElse(0);
    }

    /** Where the ways could not be fitted together. Any thread may ask, if it may call {@code ground}. */
    public List<WayFault> faults(boolean isJoined, Function<List<WorldPoint>, double[]> ground) {
        return new WayAudit(this, new RoadSurface(this, ground), isJoined).faults();
    }

    Optional<LaidWay> find(String id) {
        return ways.stream().filter(laid -> laid.id.equals(id)).findFirst();
    }

    /** Where the ways shape the ground otherwise than those of another. */
    public Stream<WorldRect> wayDifferences(Network other) {
        return Stream.concat(waysMissingFrom(other), other.waysMissingFrom(this));
    }

    private Stream<WorldRect> waysMissingFrom(Network other) {
        // A sum of floats depends on its order, so two ways that have changed places both count as changed.
        List<String> shared = ways.stream()
                .map(laid -> laid.id)
                .filter(id -> other.find(id).isPresent())
                .toList();
        List<String> theirs = other.ways.stream()
                .map(laid -> laid.id)
                .filter(shared::contains)
                .toList();
        return ways.stream()
                .flatMap(laid -> laid.missingFrom(
                        shared.indexOf(laid.id) == theirs.indexOf(laid.id)
                                ? other.find(laid.id).orElse(null)
                                : null));
    }

    /** Where the placed decals differ from those of another. */
    public Stream<WorldRect> decalDifferences(Network other) {
        return Stream.concat(decalsMissingFrom(other), other.decalsMissingFrom(this));
    }

    private Stream<WorldRect> decalsMissingFrom(Network other) {
        return placed.entrySet().stream()
                .filter(entry -> !entry.getValue().equals(other.placed.get(entry.getKey())))
                .map(entry -> entry.getValue().bounds());
    }
}
