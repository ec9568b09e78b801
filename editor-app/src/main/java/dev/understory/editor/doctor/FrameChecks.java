package dev.understory.editor.doctor;

import dev.understory.editor.document.Document;
import dev.understory.procedural.derive.Plant;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTimer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.world.Environment;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.FrustumIntersection;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Draws the wooded hill. One renderer serves all of these, since making one takes most of the time. */
final class FrameChecks implements AutoCloseable {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 144;

    /** Pictures are compared in squares of this many pixels a side, since drivers filter leaves differently. */
    private static final int BLOCK = 8;

    /** Of 255. Losing the shadows or the trees gives over twice this. */
    private static final double LARGEST_MEAN_DIFFERENCE = 3.5;

    /** No pine is larger. */
    private static final double CROWN_METRES = 30;

    private final Owner owner = new Owner();
    private final Gpu gpu;
    private @Nullable Scene scene;
    private int @Nullable [] picture;

    private record Scene(Document document, Renderer renderer) {}

    FrameChecks(Gpu gpu) {
        this.gpu = gpu;
    }

    private Scene scene() {
        if (scene == null) {
            Document document = owner.own(TestWorld.wooded(gpu));
            scene = new Scene(document, owner.own(new Renderer(gpu, document.live(), Quality.LOW)));
        }
        return scene;
    }

    private static Frame frame(Vector3d eye, Vector3d target, Feature... off) {
        return new Frame(Camera.lookingAt(eye, target), WIDTH, HEIGHT, Environment.AFTERNOON, Set.of(off));
    }

    /** From above. All whose foot is in view must be drawn, and none that is more than its size outside. */
    Finding frustum() {
        Frame frame = frame(new Vector3d(60, 85, 60), new Vector3d(60, 0, 59), Feature.OCCLUSION);
        FrustumIntersection frustum = new FrustumIntersection(frame.clipFromEye());
        List<Plant> plants = GrowthChecks.plantsOf(scene().document);
        ToLongFunction<Double> within = radius -> plants.stream()
                .map(plant -> new Vector3d(plant.x(), plant.y(), plant.z())
                        .sub(frame.camera().position()))
                .filter(foot -> frustum.testSphere((float) foot.x, (float) foot.y, (float) foot.z, radius.floatValue()))
                .count();
        draw(frame);
        return Finding.between(
                "instances drawn of " + plants.size(),
                scene().renderer.stats().instancesDrawn(),
                within.applyAsLong(0.0),
                within.applyAsLong(CROWN_METRES));
    }

    /** From the foot of the hill, which hides many trees. */
    Finding occlusion() {
        Vector3d eye = new Vector3d(152, 22, 100);
        Vector3d target = new Vector3d(100, 26, 100);
        int[] plain = draw(frame(eye, target, Feature.OCCLUSION));
        int all = scene().renderer.stats().instancesDrawn();
        int[] culled = draw(frame(eye, target));
        int left = scene().renderer.stats().instancesDrawn();
        long changed = IntStream.range(0, plain.length)
                .filter(at -> plain[at] != culled[at])
                .count();
        return left < all
                ? Finding.between(
                        "pixels changed by hiding " + (all - left) + " of " + all, changed, 0, plain.length / 1000)
                : new Finding(false, "none of " + all + " instances was hidden");
    }

    private int[] draw(Frame frame) {
        Renderer renderer = scene().renderer;
        renderer.beginAfresh(frame);
        renderer.draw(frame, 0, false);
        return renderer.present(WIDTH, HEIGHT, List.of()).read();
    }

    Finding golden(Feature... off) {
        picture = scene().renderer.photograph(frame(new Vector3d(196, 44, 190), new Vector3d(125, 30, 110), off));
        BufferedImage drawn = picture().orElseThrow();
        try (InputStream stored = FrameChecks.class.getResourceAsStream("golden.png")) {
            double difference = meanDifference(drawn, ImageIO.read(Objects.requireNonNull(stored)));
            return Finding.atMost(
                    "the mean difference from the stored picture, of 255", difference, LARGEST_MEAN_DIFFERENCE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double meanDifference(BufferedImage one, BufferedImage other) {
        int across = WIDTH / BLOCK;
        int[] sums = new int[3 * across * (HEIGHT / BLOCK)];
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                for (int channel = 0; channel < 3; channel++) {
                    int shift = 8 * channel;
                    sums[3 * (y / BLOCK * across + x / BLOCK) + channel] +=
                            ((one.getRGB(x, y) >> shift) & 255) - ((other.getRGB(x, y) >> shift) & 255);
                }
            }
        }
        return Arrays.stream(sums).map(Math::abs).average().orElseThrow() / (BLOCK * BLOCK);
    }

    /** What {@link #golden} drew. */
    Optional<BufferedImage> picture() {
        return Optional.ofNullable(picture).map(texels -> {
            BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_BGR);
            image.getRaster().setDataElements(0, 0, WIDTH, HEIGHT, texels);
            return image;
        });
    }

    /** The resolution of a moving view depends on the GPU's timer. */
    Finding timer() {
        Frame frame =
                frame(new Vector3d(196, 44, 190), new Vector3d(125, 30, 110)).resized(1280, 720);
        Renderer renderer = scene().renderer;
        renderer.draw(frame, 0, false);
        try (GpuTimer timer = new GpuTimer()) {
            gpu.finish();
            long start = System.nanoTime();
            timer.time(() -> renderer.draw(frame, 0, false));
            gpu.finish();
            double clock = (System.nanoTime() - start) / 1e6;
            double timed = timer.poll().orElse(Double.NaN);
            return new Finding(
                    timed > 0 && timed < 1.05 * clock + 1,
                    String.format(
                            Locale.ROOT,
                            "a frame of 1280 by 720: %.2f ms by the GPU, %.2f ms by the clock",
                            timed,
                            clock));
        }
    }

    @Override
    public void close() {
        owner.close();
    }
}
