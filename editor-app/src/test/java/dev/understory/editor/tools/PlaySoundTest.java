package dev.understory.editor.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.generator.Template;
import dev.understory.runtime.audio.AudioDevice;
import dev.understory.runtime.audio.GameAudio;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.TileKey;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaySoundTest {
    private final AudioDevice device = AudioDevice.loopback();

    /** Of a tenth of a second, once the mixer's own fade is over. */
    private int peak() {
        device.render(2400);
        short[] samples = device.render(4800);
        return IntStream.range(0, samples.length)
                .map(at -> Math.abs(samples[at]))
                .max()
                .orElseThrow();
    }

    @Test
    void playIsHeardAndPausingScrubbingAndStoppingAreSilent(@TempDir Path folder) {
        try (Document document =
                        new Document(TestGpu.get(), Project.create(folder.resolve("world"), Template.FLAT, 200, 1));
                GameAudio audio = new GameAudio(() -> device, notice -> fail(notice))) {
            LiveWorld live = document.live();
            TileKey root = new TileKey(live.shape().rootLevel(), 0, 0);
            Ground ground = new Ground(live.shape(), Map.of(root, live.derive(root)));
            Frame frame =
                    new Frame(new Camera(new Vector3d(100, 40, 100), 0, 0), 64, 64, Environment.AFTERNOON, Set.of());
            Theatre theatre = new Theatre(live, audio, status -> {});
            Runnable playOn = () -> {
                long until = theatre.take().state().tick() + 12;
                while (theatre.take().state().tick() < until) {
                    theatre.direct(frame, ground);
                }
            };
            theatre.play(theatre.openingAt(null, frame.camera()));
            playOn.run();
            assertThat(peak()).as("playing").isPositive();
            theatre.run(false);
            assertThat(peak()).as("paused").isZero();
            theatre.run(true);
            playOn.run();
            assertThat(peak()).as("resumed").isPositive();
            for (long tick = 20; tick > 5; tick--) {
                theatre.scrub(tick);
                theatre.direct(frame, ground);
                assertThat(peak()).as("scrubbed to %d", tick).isZero();
            }
            theatre.run(true);
            playOn.run();
            assertThat(peak()).as("played on from there").isPositive();
            theatre.stop();
            assertThat(peak()).as("stopped").isZero();
            theatre.preview("bell", 0);
            assertThat(peak()).as("a preview").isPositive();
            theatre.stopPreview();
            assertThat(peak()).as("its end").isZero();
        }
    }
}
