package dev.understory.editor.tools.layout;

import dev.understory.editor.tools.Pointer;
import dev.understory.procedural.way.Layout;
import dev.understory.procedural.way.Station;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.world.WorldPoint;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Finds the points and the curves of ways under the pointer, by how near they look on the screen. */
record WayPicker(Pointer pointer) {
    /** In radians: about ten pixels in a usual window. */
    private static final double REACH = 0.02;

    /** A way's id, and the place on its curve that is nearest to the pointer. */
    record Hit(String id, WorldPoint place, int span, double widthMetres) {}

    OptionalInt knot(Way way) {
        return IntStream.range(0, way.knots().size())
                .filter(index -> angleTo(way.knots().get(index).place()) < REACH)
                .boxed()
                .min(Comparator.comparingDouble(
                        index -> angleTo(way.knots().get(index).place())))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    /** The first way that the pointer is on, among those that pass a test. */
    Optional<Hit> curve(Layout layout, BiPredicate<String, Way> counts) {
        return pointer.place()
                .flatMap(place -> layout.ways().entrySet().stream()
                        .filter(entry ->
                                counts.test(entry.getKey(), entry.getValue()) && mayPass(entry.getValue(), place))
                        .map(entry -> nearest(entry.getKey(), entry.getValue(), place))
                        .filter(hit -> hit.place().distance(place) < hit.widthMetres() / 2
                                || angleTo(hit.place()) < 0.6 * REACH)
                        .findFirst());
    }

    /** A curve stays within a span's length of its knots. Most ways fail this, and need not be worked out. */
    private static boolean mayPass(Way way, WorldPoint place) {
        List<Way.Knot> knots = way.knots();
        return IntStream.range(0, knots.size()).anyMatch(index -> {
            WorldPoint own = knots.get(index).place();
            return own.distance(place)
                    < Way.WIDEST
                            + own.distance(knots.get((index + 1) % knots.size()).place());
        });
    }

    private static Hit nearest(String id, Way way, WorldPoint place) {
        List<Station> stations = way.stations();
        return IntStream.range(1, stations.size())
                .mapToObj(index -> {
                    Station from = stations.get(index - 1);
                    WorldPoint to = stations.get(index).place();
                    return new Hit(
                            id,
                            from.place().towards(to, place.shareAlong(from.place(), to)),
                            from.span(),
                            2 * from.halfWidthMetres());
                })
                .min(Comparator.comparingDouble(hit -> hit.place().distance(place)))
                .orElseThrow();
    }

    double angleTo(WorldPoint place) {
        Vector3d point = new Vector3d(place.x(), pointer.ground().heightAt(place.x(), place.z()), place.z());
        return point.sub(pointer.ray().origin()).angle(pointer.ray().direction());
    }
}
