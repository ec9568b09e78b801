package dev.understory.editor.tools;

import dev.understory.procedural.export.SlowWork;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Renderer;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import javax.imageio.ImageIO;

/** A screenshot job. Takes one picture, or a numbered sequence along a path, a step at a time. */
public final class Shoot implements SlowWork<List<Path>> {
    public static final int LARGEST_SIDE = 8192;
    public static final int MOST_FRAMES = 100_000;

    private static final double FRAMES_PER_SECOND = 30;

    /** What to take. */
    public record Shot(Frame frame, Path file) {}

    private final Renderer renderer;
    private final int count;
    private final IntFunction<Shot> shots;
    private final int samples;
    private final List<Path> written = new ArrayList<>();
    private final Owner world = new Owner();
    private int sample;

    /** Takes over the renderer. */
    private Shoot(Renderer renderer, int count, IntFunction<Shot> shots) {
        this.renderer = renderer;
        this.count = count;
        this.shots = shots;
        samples = renderer.quality().settledSamples();
    }

    public static Shoot single(Renderer renderer, Shot shot) {
        return new Shoot(renderer, 1, index -> shot);
    }

    /** F.png becomes F_0001.png and so on. The clock runs at 30 frames a second. */
    public static Shoot along(Renderer renderer, Shot first, CameraPath path, int frames) {
        return new Shoot(renderer, frames, index -> {
            Frame frame = path.at(index / Math.max(1.0, frames - 1), first.frame);
            String name = String.valueOf(first.file.getFileName())
                    .replaceFirst("(?i)(\\.png)?$", String.format(Locale.ROOT, "_%04d.png", index + 1));
            return new Shot(
                    frame.at(frame.seconds() + index / FRAMES_PER_SECOND, frame.pushers()),
                    first.file.resolveSibling(name));
        });
    }

    /** Also takes over the world that the renderer draws. */
    Shoot closing(AutoCloseable source) {
        world.own(source);
        return this;
    }

    /** Draws one of a picture's samples. */
    @Override
    public boolean step() {
        Shot shot = shots.apply(written.size());
        if (sample == 0 && written.isEmpty()) {
            renderer.beginAfresh(shot.frame);
        } else if (sample == 0) {
            renderer.settle(shot.frame);
        }
        renderer.draw(shot.frame, sample++, false);
        if (sample == samples) {
            write(
                    shot,
                    renderer.present(shot.frame.width(), shot.frame.height(), List.of())
                            .read());
            written.add(shot.file);
            sample = 0;
        }
        return written.size() < count;
    }

    private static void write(Shot shot, int[] texels) {
        // Red is the lowest byte of a texel, as it is of this type of image.
        BufferedImage image = new BufferedImage(shot.frame.width(), shot.frame.height(), BufferedImage.TYPE_INT_BGR);
        image.getRaster().setDataElements(0, 0, shot.frame.width(), shot.frame.height(), texels);
        AtomicFiles.write(shot.file, stream -> ImageIO.write(image, "png", stream));
    }

    @Override
    public double share() {
        return (written.size() + (double) sample / samples) / count;
    }

    @Override
    public List<Path> result() {
        return List.copyOf(written);
    }

    @Override
    public void close() {
        renderer.close();
        world.close();
    }
}
