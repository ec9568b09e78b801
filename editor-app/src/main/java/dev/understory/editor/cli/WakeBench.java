package dev.understory.editor.cli;

import dev.understory.editor.document.EntityJson;
import dev.understory.runtime.game.DistanceHeap;
import dev.understory.runtime.game.Volume;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** A walk among 10,000 volumes, with the distance heap and by testing every one in each tick. */
final class WakeBench {
    private static final int VOLUMES = 10_000;
    private static final int TICKS = 36_000;
    private static final double SIDE_METRES = 4000;

    /** Times are for one tick. {@code agrees} says whether both found the same volumes around the player. */
    record Result(int volumes, double heapMicros, double bruteForceMicros, double ratio, boolean agrees) {}

    Result run() {
        Random random = new Random(1);
        List<Volume> volumes = IntStream.range(0, VOLUMES)
                .mapToObj(index -> {
                    Entity entity = EntityJson.fresh(
                            "volume_" + index,
                            "trigger",
                            new WorldPoint(random.nextDouble(SIDE_METRES), random.nextDouble(SIDE_METRES)));
                    return Volume.ofTrigger(
                            entity,
                            new Entity.Trigger(new Vector3d(random.nextDouble(2, 40), 6, random.nextDouble(2, 40))),
                            entity.pose().footing().on((x, z) -> 0));
                })
                .toList();
        // At a run, round a wide circle.
        List<Vector3d> walk = IntStream.range(0, TICKS)
                .mapToObj(tick -> new Vector3d(1000, 1, 0)
                        .rotateY(tick * 6.5 / 60 / 1000)
                        .add(SIDE_METRES / 2, 0, SIDE_METRES / 2))
                .toList();
        long[] sums = new long[2];
        double heap = Timing.median(5, round -> {
            DistanceHeap<Volume> sleepers = new DistanceHeap<>(volumes, Volume::distance);
            sums[0] = walk.stream()
                    .mapToLong(point -> sleepers.moveTo(point).size())
                    .sum();
        });
        double bruteForce = Timing.median(
                3,
                round -> sums[1] = walk.stream()
                        .mapToLong(point -> holding(volumes, point))
                        .sum());
        return new Result(
                VOLUMES,
                FrameTimer.ratio(1000 * heap, TICKS),
                FrameTimer.ratio(1000 * bruteForce, TICKS),
                FrameTimer.ratio(bruteForce, heap),
                sums[0] == sums[1]);
    }

    private static int holding(List<Volume> volumes, Vector3d point) {
        int count = 0;
        for (Volume volume : volumes) {
            count += volume.distance(point) < 0 ? 1 : 0;
        }
        return count;
    }
}
