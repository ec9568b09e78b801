package dev.understory.runtime.textures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AtlasAllocatorTest {
    @Test
    void squaresNeverOverlapAndJoinUpAgain() {
        AtlasAllocator squares = new AtlasAllocator(1024, 1024, 512);
        Random random = new Random(1);
        List<AtlasAllocator.Square> taken = new ArrayList<>();
        for (int turn = 0; turn < 600; turn++) {
            if (!taken.isEmpty() && random.nextInt(5) < 2) {
                squares.give(taken.remove(random.nextInt(taken.size())));
                continue;
            }
            squares.take(32 << random.nextInt(5)).ifPresent(fresh -> {
                assertThat(taken)
                        .noneMatch(old -> old.x() < fresh.x() + fresh.side()
                                && fresh.x() < old.x() + old.side()
                                && old.y() < fresh.y() + fresh.side()
                                && fresh.y() < old.y() + old.side());
                taken.add(fresh);
            });
        }
        taken.forEach(squares::give);
        assertThat(IntStream.range(0, 5).filter(i -> squares.take(512).isPresent()))
                .hasSize(4);
    }
}
