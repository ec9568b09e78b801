package dev.understory.procedural.way;

import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** The middles of some ways, with a grid to find which of them pass a place. */
final class Centrelines {
    private static final double CELL_METRES = 24;

    /** Two roads are one surface if no more than this lies between their edges: a verge and its blend. */
    static final double TOUCHING_METRES = 3;

    /** The piece of a line from one station to the next. */
    record Segment(int line, int station) {}

    private record Cell(int x, int z) {}

    private final List<List<Station>> lines;
    private final Map<Cell, List<Segment>> cells = new HashMap<>();

    Centrelines(List<List<Station>> lines) {
        this.lines = lines;
        for (int line = 0; line < lines.size(); line++) {
            for (int station = 0; station + 1 < lines.get(line).size(); station++) {
                Segment segment = new Segment(line, station);
                WorldRect bounds =
                        WorldRect.between(start(segment).place(), end(segment).place());
                cellsIn(bounds.widened(halfWidth(segment)))
                        .forEach(cell -> cells.computeIfAbsent(cell, unused -> new ArrayList<>())
                                .add(segment));
            }
        }
    }

    private static List<Cell> cellsIn(WorldRect area) {
        List<Cell> found = new ArrayList<>();
        for (int z = (int) Math.floor(area.minZ() / CELL_METRES); z * CELL_METRES <= area.maxZ(); z++) {
            for (int x = (int) Math.floor(area.minX() / CELL_METRES); x * CELL_METRES <= area.maxX(); x++) {
                found.add(new Cell(x, z));
            }
        }
        return found;
    }

    Station start(Segment segment) {
        return lines.get(segment.line).get(segment.station);
    }

    Station end(Segment segment) {
        return lines.get(segment.line).get(segment.station + 1);
    }

    private double halfWidth(Segment segment) {
        return Math.max(start(segment).halfWidthMetres(), end(segment).halfWidthMetres());
    }

    private double outside(Segment segment, WorldPoint place) {
        WorldPoint from = start(segment).place();
        WorldPoint to = end(segment).place();
        return place.distance(from.towards(to, place.shareAlong(from, to))) - halfWidth(segment);
    }

    /**
     * For each time that a line comes within some metres of a station's edge, its nearest segment. The station's own stretch of
     * its own line does not count, but a loop that comes back does.
     */
    List<Segment> passing(int line, int station, double withinMetres) {
        Station own = lines.get(line).get(station);
        double reach = own.halfWidthMetres() + withinMetres;
        SortedSet<Segment> near =
                new TreeSet<>(Comparator.comparingInt(Segment::line).thenComparingInt(Segment::station));
        for (Cell cell : cellsIn(WorldRect.around(own.place(), reach))) {
            for (Segment segment : cells.getOrDefault(cell, List.of())) {
                if (outside(segment, own.place()) <= reach) {
                    near.add(segment);
                }
            }
        }
        List<Segment> nearest = new ArrayList<>();
        for (List<Segment> run : runsOf(near)) {
            if (!run.contains(new Segment(line, station)) && !run.contains(new Segment(line, station - 1))) {
                nearest.add(Collections.min(run, Comparator.comparingDouble(each -> outside(each, own.place()))));
            }
        }
        return nearest;
    }

    private static List<List<Segment>> runsOf(SortedSet<Segment> segments) {
        List<List<Segment>> runs = new ArrayList<>();
        for (Segment segment : segments) {
            if (!segments.contains(new Segment(segment.line, segment.station - 1))) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(segment);
        }
        return runs;
    }
}
