package dev.understory.procedural.derive;

import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;

/** Lists and counts the plants in areas of a world, as all edits so far have left it. */
final class PlantQueries {
    private final Planner planner;
    private final EditFollower edits;
    private final TileCache tiles;

    PlantQueries(Planner planner, EditFollower edits, TileCache tiles) {
        this.planner = planner;
        this.edits = edits;
        this.tiles = tiles;
    }

    void visit(WorldRect area, Consumer<Plant> visitor) {
        edits.settled();
        tiles.visitPlants(area, (key, instances) -> {
            WorldRect bounds = key.bounds();
            for (int i = 0; i < instances.count(); i++) {
                double x = bounds.minX() + instances.x(i);
                double z = bounds.minZ() + instances.z(i);
                if (area.contains(x, z)) {
                    int layer = instances.layer(i);
                    String name = layer == OverrideStage.PINNED
                            ? null
                            : planner.plan().ecology.layers().get(layer).fullName();
                    visitor.accept(new Plant(
                            name,
                            x,
                            instances.y(i),
                            z,
                            planner.plan().ecology.catalog().ofModel(instances.model(i)),
                            instances.traits(i)));
                }
            }
        });
    }

    long count(WorldRect area) {
        LongAdder count = new LongAdder();
        edits.settled();
        tiles.visitPlants(
                area,
                (key, instances) -> count.add(instances.countWithin(
                        area.moved(-key.bounds().minX(), -key.bounds().minZ()))));
        return count.sum();
    }

    List<Plant> list(WorldRect area) {
        List<Plant> plants = new ArrayList<>();
        visit(area, plants::add);
        plants.sort(Comparator.comparingDouble(Plant::z).thenComparingDouble(Plant::x));
        return plants;
    }
}
