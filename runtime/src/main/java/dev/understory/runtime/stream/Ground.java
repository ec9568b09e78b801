package dev.understory.runtime.stream;

import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3dc;

/** The resident terrain. The tiles that were resident at one moment. It never changes, so any thread may ask it for heights. */
public record Ground(WorldShape shape, Map<TileKey, Tile> tiles) {
    private static final int DIRECTIONS = 8;
    private static final int RINGS = 3;

    /** The height from the finest tile that is here. Beyond the world, the height of the nearest edge. */
    public double heightAt(double x, double z) {
        for (int level = 0; level <= shape.rootLevel(); level++) {
            Tile tile = tiles.get(shape.tileAt(level, x, z));
            if (tile != null) {
                return tile.heightAt(x, z);
            }
        }
        return shape.seaLevelMetres();
    }

    /** As the coarsest tile has it, and so the same wherever the eye is. */
    public HeightRange rootRange() {
        return Objects.requireNonNull(tiles.get(new TileKey(shape.rootLevel(), 0, 0)))
                .range();
    }

    /** The share that each colour grade has at a place, from the finest tile that is here. */
    public Map<String, Double> gradesAt(WorldPoint point) {
        WorldPoint place = shape.nearest(point);
        return IntStream.rangeClosed(0, shape.rootLevel())
                .mapToObj(level -> tiles.get(shape.tileAt(level, place.x(), place.z())))
                .filter(Objects::nonNull)
                .limit(1)
                .flatMap(tile -> tile.surfacing().grades().stream()
                        .map(share -> Map.entry(share.grade(), share.at(tile.key(), place))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Double::sum));
    }

    public HeightRange range() {
        return tiles.values().stream()
                .map(Tile::range)
                .reduce(HeightRange::union)
                .orElse(new HeightRange(shape.seaLevelMetres(), shape.seaLevelMetres()));
    }

    /** Roughly the distance to the nearest ground, which beside a cliff is less than the altitude. */
    public double clearance(Vector3dc eye) {
        double altitude = Math.abs(eye.y() - heightAt(eye.x(), eye.z()));
        double nearest = altitude;
        for (int ring = 1; ring <= RINGS; ring++) {
            double radius = altitude * ring / (RINGS + 1);
            for (int direction = 0; direction < DIRECTIONS; direction++) {
                double angle = 2 * Math.PI * direction / DIRECTIONS;
                double height = heightAt(eye.x() + radius * Math.cos(angle), eye.z() + radius * Math.sin(angle));
                nearest = Math.min(nearest, Math.hypot(radius, eye.y() - height));
            }
        }
        return nearest;
    }
}
