package dev.understory.procedural.way;

import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.testing.Worlds;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector2d;

/** Worlds and ways that this package's tests share. */
final class WayWorlds {
    private WayWorlds() {}

    /** 600 m a side. */
    static LiveWorld of(String biome, DoubleBinaryOperator height) {
        return Worlds.of(WorldShape.square(600), Worlds.sampled(301, 2, height), Sources.NONE, biome);
    }

    /** {@code xz} holds x and z in turn. */
    static Way way(Way.Kind kind, double width, double... xz) {
        return new Way(
                IntStream.range(0, xz.length / 2)
                        .mapToObj(i -> new Way.Knot(new WorldPoint(xz[2 * i], xz[2 * i + 1]), width))
                        .toList(),
                kind);
    }

    static Way road(double width, double... xz) {
        return way(new Way.Road("dirt", Way.Road.USUAL_SMOOTHING, 0), width, xz);
    }

    static void put(LiveWorld live, String id, Way way) {
        live.setDesign(live.design().with(live.design().layout().with(id, way)));
    }

    /** From the tile that is drawn. */
    static double height(LiveWorld live, WorldPoint place) {
        return live.tile(live.shape().tileAt(0, place.x(), place.z())).heightAt(place.x(), place.z());
    }

    /** To the right of a station. */
    static WorldPoint beside(List<Station> stations, int at, double metres) {
        Vector2d heading = Spline.heading(stations, at);
        return stations.get(at).place().moved(-heading.y * metres, heading.x * metres);
    }

    /** By brute force. */
    static double distance(List<Station> stations, WorldPoint to) {
        return IntStream.range(1, stations.size())
                .mapToDouble(i -> {
                    WorldPoint a = stations.get(i - 1).place();
                    WorldPoint b = stations.get(i).place();
                    return Line2D.ptSegDist(a.x(), a.z(), b.x(), b.z(), to.x(), to.z());
                })
                .min()
                .orElseThrow();
    }

    /** The steepest rise of the drawn ground along a way's middle, over pieces of at least 4 m. */
    static double steepest(LiveWorld live, Way way) {
        double steepest = 0;
        List<Station> stations = way.stations();
        double[] gaps = Spline.gaps(stations);
        int from = 0;
        double run = 0;
        for (int at = 1; at < stations.size(); at++) {
            run += gaps[at - 1];
            if (run >= 4) {
                steepest = Math.max(
                        steepest,
                        Math.abs(height(live, stations.get(at).place())
                                        - height(live, stations.get(from).place()))
                                / run);
                from = at;
                run = 0;
            }
        }
        return steepest;
    }
}
