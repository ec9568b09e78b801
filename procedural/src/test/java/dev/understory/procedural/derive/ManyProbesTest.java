package dev.understory.procedural.derive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.testing.Worlds;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManyProbesTest {
    @Test
    void pointsAskedTogetherGetTheSameAnswersWithNoMoreWaitsForMoreOfThem() {
        Random random = new Random(3);
        List<WorldPoint> points = Stream.generate(() -> new WorldPoint(random.nextDouble(400), random.nextDouble(200)))
                .limit(10_000)
                .toList();
        Expr rule = Parser.expression("test", "canopy + slope + noise(9)");
        try (LiveWorld live = Worlds.of(
                WorldShape.square(400),
                Worlds.sampled(101, 4, (x, z) -> 20 + 5 * Math.sin(x / 20)),
                Sources.NONE,
                "forest")) {
            long waits = TestGpu.get().waits();
            List<Probe> probes = live.probe(points);
            double[] values = live.evaluate(rule, points);
            assertThat(TestGpu.get().waits() - waits).isLessThan(40);
            for (int at = 0; at < points.size(); at += 500) {
                assertThat(probes.get(at)).isEqualTo(live.probe(points.get(at)));
                assertThat(values[at]).isEqualTo(live.evaluate(rule, List.of(points.get(at)))[0]);
            }
        }
    }
}
