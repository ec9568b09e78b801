package dev.understory.procedural.way;

import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector2d;

/** Where roads meet each other, themselves or a river. It depends on their lines alone, so sculpting leaves it as it is. */
final class Junctions {
    /** Stations are at most 4 m apart, so one this near to a meeting has a segment in it. */
    private static final double SEARCH_METRES = Centrelines.TOUCHING_METRES + 4;

    /**
     * A station of a road that lies on another's surface, beside one of that one's.
     *
     * @param alongMetres how far along the other road it is from there, which is all that their heights may differ by
     */
    record Tie(int road, int station, int otherRoad, int otherStation, double alongMetres) {}

    final List<Subdivision> roads = new ArrayList<>();
    final List<Tie> ties = new ArrayList<>();

    Junctions(List<Way> roadWays, List<Way> rivers) {
        List<List<Station>> coarse = Stream.concat(roadWays.stream(), rivers.stream())
                .map(Way::stations)
                .toList();
        Centrelines all = new Centrelines(coarse);
        for (int index = 0; index < roadWays.size(); index++) {
            int road = index;
            roads.add(Subdivision.of(
                    coarse.get(road),
                    at -> !all.passing(road, at, SEARCH_METRES).isEmpty()));
        }
        Centrelines fine =
                new Centrelines(roads.stream().map(Subdivision::stations).toList());
        for (int road = 0; road < roads.size(); road++) {
            for (int station = 0; station < roads.get(road).stations().size(); station++) {
                for (Centrelines.Segment other : fine.passing(road, station, Centrelines.TOUCHING_METRES)) {
                    tie(road, station, fine, other);
                }
            }
        }
    }

    /** A road is level across, so two that cross are both level where they do, and two that run together rise together. */
    private void tie(int road, int station, Centrelines lines, Centrelines.Segment other) {
        WorldPoint place = roads.get(road).stations().get(station).place();
        Vector2d heading = Spline.between(
                        lines.start(other).place(), lines.end(other).place())
                .normalize();
        for (int end = 0; end < 2; end++) {
            WorldPoint beside = (end == 0 ? lines.start(other) : lines.end(other)).place();
            double along = Math.abs(Spline.between(beside, place).dot(heading));
            ties.add(new Tie(road, station, other.line(), other.station() + end, along));
        }
    }
}
