package dev.understory.runtime.particles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RingBufferTest {
    /** The oracle keeps every birth, in steps of a millisecond. */
    @Property(tries = 60)
    void theLiveRangeHoldsExactlyThoseWhoseLifeHasNotEnded(@ForAll long seed) {
        Random random = new Random(seed);
        double rate = random.nextDouble(0.5, 90);
        double life = random.nextDouble(0.2, 3);
        RingBuffer ring = new RingBuffer(rate, life);
        List<Double> births = new ArrayList<>();
        int millis = 0;
        int emitting = 0;
        for (int step = 0; step < 200; step++) {
            int length = random.nextInt(10) == 0 ? random.nextInt(4000) : random.nextInt(150);
            boolean emits = random.nextInt(5) > 0;
            for (int tick = 0; tick < length; tick++) {
                millis++;
                emitting += emits ? 1 : 0;
                if (emitting / 1000.0 * rate >= births.size() + 1) {
                    births.add(millis / 1000.0);
                }
            }
            ring.advance(length / 1000.0, emits);
            double oldest = millis / 1000.0 - life;
            assertThat(ring.head()).isEqualTo(births.size());
            assertThat(ring.tail())
                    .isBetween(
                            births.stream().filter(at -> at < oldest - 0.002).count(),
                            births.stream().filter(at -> at < oldest + 0.002).count());
            assertThat(ring.live()).isBetween(0, ring.capacity);
        }
        assertThat(ring.head()).as("it has wrapped").isGreaterThan(ring.capacity);
    }
}
