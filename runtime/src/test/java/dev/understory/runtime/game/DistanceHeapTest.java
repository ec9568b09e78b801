package dev.understory.runtime.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Footing;
import dev.understory.runtime.world.Pose;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistanceHeapTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void agreesWithBruteForceOnWalksAndTeleports(long seed) {
        Random random = new Random(seed);
        List<Volume> volumes = IntStream.range(0, 400)
                .mapToObj(index -> {
                    Entity.Trigger box = new Entity.Trigger(new Vector3d(
                            random.nextDouble(0.2, 60), random.nextDouble(1, 9), random.nextDouble(0.2, 60)));
                    Pose pose = new Pose(
                            Footing.above(new WorldPoint(random.nextDouble(300), random.nextDouble(300)), 0),
                            random.nextDouble(360),
                            0,
                            0,
                            1);
                    return Volume.ofTrigger(
                            new Entity("box_" + index, pose, "", box),
                            box,
                            pose.footing().on((x, z) -> 0));
                })
                .toList();
        DistanceHeap<Volume> heap = new DistanceHeap<>(volumes, Volume::distance);
        Vector3d point = new Vector3d(150, 2, 150);
        Vector3d heading = new Vector3d(0.1, 0, 0);
        int insides = 0;
        for (int tick = 0; tick < 10_000; tick++) {
            point.add(heading.rotateY(0.05 * random.nextGaussian())).add(0, 0.02 * random.nextGaussian(), 0);
            if (random.nextInt(300) == 0) {
                point.set(random.nextDouble(300), random.nextDouble(8), random.nextDouble(300));
            }
            Set<Volume> holding = volumes.stream()
                    .filter(volume -> volume.distance(point) < 0)
                    .collect(Collectors.toSet());
            assertThat(heap.moveTo(point)).isEqualTo(holding);
            insides += holding.size();
        }
        assertThat(insides).isGreaterThan(5000);
    }
}
