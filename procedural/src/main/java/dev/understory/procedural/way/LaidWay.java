package dev.understory.procedural.way;

import dev.understory.runtime.world.Decal;
import dev.understory.runtime.world.Water;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A way as it lies on the ground as that is now. */
final class LaidWay {
    /** Stretches are looked up in runs of this many. */
    private static final int RUN = 16;

    final String id;
    final Way way;
    final List<Stretch> stretches;
    final List<Decal> decals;
    final @Nullable Water water;

    /** Holds all that it changes. */
    final WorldRect reach;

    final boolean hasFords;

    private final List<WorldRect> runReaches = new ArrayList<>();

    /** The rivers that it flows into or out of, whose slope its surface takes there. */
    final Confluences confluences;

    LaidWay(String id, Way way, List<Stretch> stretches, List<Decal> decals, @Nullable Water water) {
        this(id, way, stretches, decals, water, Confluences.NONE);
    }

    LaidWay(
            String id,
            Way way,
            List<Stretch> stretches,
            List<Decal> decals,
            @Nullable Water water,
            Confluences confluences) {
        this.confluences = confluences;
        this.id = id;
        this.way = way;
        this.stretches = stretches;
        this.decals = decals;
        this.water = water;
        hasFords = !decals.isEmpty() && stretches.stream().anyMatch(stretch -> stretch.depthMetres() > 0);
        for (int first = 0; first < stretches.size(); first += RUN) {
            runReaches.add(run(first).stream()
                    .map(Stretch::reach)
                    .reduce(WorldRect::union)
                    .orElseThrow());
        }
        reach = runReaches.stream().reduce(WorldRect::union).orElseThrow();
    }

    /** At each station. */
    double[] heights() {
        return ends().mapToDouble(Stretch.End::height).toArray();
    }

    Stream<Stretch.End> ends() {
        return Stream.concat(
                Stream.of(stretches.get(0).from()), stretches.stream().map(Stretch::to));
    }

    /** The level of its water at a point on one of its stretches. */
    double levelAt(Stretch stretch, WorldPoint point) {
        WorldPoint from = stretch.from().place();
        WorldPoint to = stretch.to().place();
        return stretch.heightBeside(point) + confluences.tilt(from.towards(to, point.shareAlong(from, to)), point);
    }

    private List<Stretch> run(int first) {
        return stretches.subList(first, Math.min(stretches.size(), first + RUN));
    }

    /** In order, the stretches that change anything in an area. */
    Stream<Stretch> reaching(WorldRect area) {
        if (!reach.touches(area)) {
            return Stream.empty();
        }
        return IntStream.range(0, runReaches.size())
                .filter(index -> runReaches.get(index).touches(area))
                .mapToObj(index -> run(index * RUN))
                .flatMap(List::stream)
                .filter(stretch -> stretch.reach().touches(area));
    }

    /** The stretch that a point is farthest inside, if it is within {@code marginMetres} of one. For a lake, any. */
    Optional<Stretch> under(WorldPoint point, double marginMetres) {
        if (way.isClosed()) {
            return Optional.of(stretches.get(0))
                    .filter(any -> reach.contains(point.x(), point.z()) && Outline.contains(stretches, point));
        }
        return reaching(WorldRect.around(point, 0))
                .filter(stretch -> stretch.outside(point) <= marginMetres)
                .min(Comparator.comparingDouble(stretch -> stretch.outside(point)));
    }

    /** The areas that it changes and another does not, or changes in another way. */
    Stream<WorldRect> missingFrom(@Nullable LaidWay other) {
        if (equals(other)) {
            return Stream.empty();
        }
        if (way.isClosed()) {
            return other != null && other.stretches.equals(stretches) ? Stream.empty() : Stream.of(reach);
        }
        Set<Record> theirs = new HashSet<>();
        if (other != null && other.way.noun().equals(way.noun())) {
            theirs.addAll(other.stretches);
            theirs.addAll(other.decals);
        }
        return IntStream.range(0, runReaches.size())
                .mapToObj(run -> IntStream.range(run * RUN, Math.min(stretches.size(), (run + 1) * RUN))
                        .filter(at -> !theirs.contains(stretches.get(at))
                                || (!decals.isEmpty() && !theirs.contains(decals.get(at))))
                        .mapToObj(at -> decals.isEmpty()
                                ? stretches.get(at).reach()
                                : stretches.get(at).reach().union(decals.get(at).bounds()))
                        .reduce(WorldRect::union))
                .flatMap(Optional::stream);
    }
}
