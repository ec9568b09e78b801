package dev.understory.procedural.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Window;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.testing.Worlds;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistanceTest {
    private static double evaluate(LiveWorld live, String rule, WorldPoint at) {
        return live.evaluate(Parser.expression("test", rule), List.of(at))[0];
    }

    @Test
    void theDistanceToARoundCoastIsItsClosedForm() {
        WorldPoint centre = new WorldPoint(400, 400);
        Base cone = Worlds.sampled(201, 4, (x, z) -> (150 - centre.distance(new WorldPoint(x, z))) / 5);
        try (LiveWorld live = Worlds.of(WorldShape.square(800), cone, Sources.NONE, "bare")) {
            for (double out = 10; out < 380; out += 13.7) {
                WorldPoint at = new WorldPoint(400 + out * Math.cos(out), 400 + out * Math.sin(out));
                assertThat(evaluate(live, "coast", at)).isCloseTo(Math.max(-96, Math.min(96, 150 - out)), within(1.0));
            }
        }
    }

    @Test
    void theDistanceToAMaskIsThatOfBruteForce() {
        try (LiveWorld live = Worlds.flat(600, "bare")) {
            assertThat(evaluate(live, "distance(camp)", new WorldPoint(300, 300)))
                    .isEqualTo(96);
            Worlds.stroke(
                    live,
                    Effect.mask("camp", false),
                    25,
                    4,
                    new WorldPoint(220, 250),
                    new WorldPoint(330, 390),
                    new WorldPoint(400, 300));
            Window window = new Window(0, 0, 0, 769, 769);
            float[] mask = live.world()
                    .layers()
                    .get(new LayerId(LayerId.Kind.MASK, "camp"))
                    .read(live.shape(), window)
                    .orElseThrow();
            double cell = live.shape().cellMetres(0);
            Random random = new Random(1);
            for (int trial = 0; trial < 40; trial++) {
                int x = 250 + random.nextInt(280);
                int z = 280 + random.nextInt(260);
                boolean isInside = mask[window.indexOf(x, z)] >= 0.5;
                double nearest = IntStream.range(0, mask.length)
                        .filter(i -> (mask[i] >= 0.5) != isInside)
                        .mapToDouble(i ->
                                Math.sqrt(Math.pow(i % 769 - x, 2) + Math.pow(Math.floorDiv(i, 769) - z, 2)) * cell)
                        .min()
                        .orElseThrow();
                WorldPoint at = new WorldPoint(x * cell, z * cell);
                assertThat(evaluate(live, "distance(camp)", at))
                        .isCloseTo(isInside ? -nearest : Math.min(96, nearest), within(2.0));
                assertThat(evaluate(live, "mask(camp)", at)).isEqualTo(mask[window.indexOf(x, z)]);
            }
        }
    }
}
