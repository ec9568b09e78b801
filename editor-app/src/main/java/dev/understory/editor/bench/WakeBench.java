package dev.understory.editor.bench;

import dev.understory.editor.document.EntityJson;
import dev.understory.runtime.game.DistanceHeap;
import dev.understory.runtime.game.Volume;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** A walk among 10,000 volumes, with the distance heap and by testing every one in each tick. */
record WakeBench(BenchSize size) {
    private static final int VOLUMES = 10_000;
    private static final double SIDE_METRES = 4000;

    /** Times are for one tick. {@code agrees} says whether both found the same volumes around the player in every tick. */
    record Result(int volumes, double heapMicros, double bruteForceMicros, double ratio, boolean agrees) {}

    Result run() {
        int ticks = size.pick(36_000, 300);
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
        List<Vector3d> walk = IntStream.range(0, ticks)
                .mapToObj(tick -> new Vector3d(1000, 1, 0)
                        .rotateY(tick * 6.5 / 60 / 1000)
                        .add(SIDE_METRES / 2, 0, SIDE_METRES / 2))
                .toList();
        List<Set<Volume>> woken = new ArrayList<>();
        List<Set<Volume>> tested = new ArrayList<>();
        double heap = Timing.median(5, round -> {
            DistanceHeap<Volume> sleepers = new DistanceHeap<>(volumes, Volume::distance);
            woken.clear();
            walk.forEach(point -> woken.add(Set.copyOf(sleepers.moveTo(point))));
        });
        double bruteForce = Timing.median(3, round -> {
            tested.clear();
            walk.forEach(point -> tested.add(holding(volumes, point)));
        });
        return new Result(
                VOLUMES,
                FrameTimer.ratio(1000 * heap, ticks),
                FrameTimer.ratio(1000 * bruteForce, ticks),
                FrameTimer.ratio(bruteForce, heap),
                woken.equals(tested));
    }

    private static Set<Volume> holding(List<Volume> volumes, Vector3d point) {
        Set<Volume> found = new HashSet<>();
        for (Volume volume : volumes) {
            if (volume.distance(point) < 0) {
                found.add(volume);
            }
        }
        return found;
    }
}
