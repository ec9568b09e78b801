package dev.understory.runtime.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.joml.Quaternionf;
import org.junit.jupiter.api.Test;

class ChannelTest {
    private static float[] sample(Channel.Kind kind, Channel.Interpolation interpolation, float time, float... values) {
        float[] out = new float[kind.width];
        new Channel(0, kind, interpolation, new float[] {1, 3}, values).sample(time, out, 0);
        return out;
    }

    @Test
    void aRotationTurnsEvenlyAndTheShortWayRound() {
        Quaternionf far = new Quaternionf().rotationY(2.4f);
        float[] turn = sample(
                Channel.Kind.ROTATION, Channel.Interpolation.LINEAR, 1.5f, 0, 0, 0, 1, -far.x, -far.y, -far.z, -far.w);
        assertThat(2 * Math.atan2(turn[1], turn[3])).isCloseTo(0.6, within(1e-5));
    }

    @Test
    void aCubicFollowsItsTangents() {
        // The cube of the time has slopes of 3 and 27 at these keys.
        assertThat(sample(Channel.Kind.WEIGHT, Channel.Interpolation.CUBICSPLINE, 1.5f, 0, 1, 3, 27, 27, 0)[0])
                .isCloseTo(3.375f, within(1e-5f));
    }

    @Test
    void aStepHoldsAndSoDoBothEnds() {
        assertThat(sample(Channel.Kind.WEIGHT, Channel.Interpolation.STEP, 2.9f, 5, 7))
                .containsExactly(5);
        assertThat(sample(Channel.Kind.WEIGHT, Channel.Interpolation.LINEAR, 0, 5, 7))
                .containsExactly(5);
        assertThat(sample(Channel.Kind.WEIGHT, Channel.Interpolation.LINEAR, 9, 5, 7))
                .containsExactly(7);
    }

    @Test
    void keysThatDoNotMatchTheirValuesAreRefused() {
        assertThatThrownBy(() -> sample(Channel.Kind.SCALE, Channel.Interpolation.LINEAR, 0, 1, 2, 3))
                .hasMessageContaining("damaged");
    }
}
