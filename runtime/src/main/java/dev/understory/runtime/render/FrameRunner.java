package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.pass.FrameUniforms;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.Targets;
import dev.understory.runtime.render.post.Picture;
import dev.understory.runtime.render.post.TemporalPass;
import dev.understory.runtime.stream.TileStreamer;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.TileSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Makes the scene of each frame and runs passes on it. It owns the targets that they draw into, and the presented picture. */
final class FrameRunner implements AutoCloseable {
    private final Gpu gpu;
    private final TileSource source;
    private final Quality quality;
    private final TileStreamer streamer;
    private final Passes passes;
    private final GpuBuffer frameUniforms;
    private final Map<String, Double> passMillis = new LinkedHashMap<>();
    private int movingFrames;
    private Inspection inspection = Inspection.NONE;
    private @Nullable Frame frozen;
    private @Nullable Scene last;
    private @Nullable Picture picture;

    FrameRunner(Gpu gpu, TileSource source, Quality quality, TileStreamer streamer, Passes passes) {
        this.gpu = gpu;
        this.source = source;
        this.quality = quality;
        this.streamer = streamer;
        this.passes = passes;
        frameUniforms = new GpuBuffer(gpu);
    }

    void inspect(Inspection wanted) {
        inspection = wanted;
    }

    static PixelRect wholeOf(Frame frame) {
        return PixelRect.whole(frame.width(), frame.height());
    }

    void run(List<Passes.Instance> chosen, Frame frame, int sample, boolean hurried, PixelRect region) {
        Vector3dc eye = frame.camera().position();
        Entities entities = Objects.requireNonNullElseGet(frame.entities(), source::entities);
        passes.groups.update(entities, streamer.ground(), eye);
        passes.tiles.mirror(streamer.ground(), entities, passes.groups.merged());

        if (last != null && !last.frame().off().equals(frame.off())) {
            passes.forgetShadows();
        }
        int noise = hurried && TemporalPass.isOn(quality, frame) ? 1 + movingFrames++ % 16 : sample;
        frozen = !inspection.freezesCulling() || last == null ? null : Objects.requireNonNullElse(frozen, last.frame());
        Scene scene = new Scene(
                gpu,
                frame,
                frozen,
                sample,
                noise,
                hurried,
                quality,
                streamer.ground(),
                streamer.ranges(eye),
                source.ambience(),
                targets(frame),
                region,
                new Scene.Tally());
        last = scene;
        passes.actors.update(scene, entities);
        passes.demand.follow(passes.actors.actors());
        // While only parts are drawn, shadows stay as they were.
        if (!scene.isPartial()) {
            passes.followTiles(scene);
        }
        passes.culler.resetTotals();
        passes.terrain.resetTotal();
        passMillis.clear();
        gpu.use(Use.uniforms(0, frameUniforms.set(FrameUniforms.of(scene))));
        chosen.stream().filter(each -> each.pass().isNeeded(scene)).forEach(each -> run(each, scene));
    }

    private void run(Passes.Instance each, Scene scene) {
        long start = inspection.timesPasses() ? finishedAt() : 0;
        gpu.use(each.pass().uses(scene).toList());
        each.pass().run(scene);
        if (inspection.timesPasses()) {
            passMillis.merge(each.type().timedAs(), (finishedAt() - start) / 1e6, Double::sum);
        }
    }

    /** A software driver draws when it has to, so its timer queries would bill one pass for another. */
    private long finishedAt() {
        gpu.finish();
        return System.nanoTime();
    }

    private Targets targets(Frame frame) {
        if (last != null) {
            if (last.targets().fits(frame)) {
                return last.targets();
            }
            last.targets().close();
            last = null;
        }
        return gpu.allOrNothing(() -> new Targets(gpu, frame.width(), frame.height()));
    }

    GpuTexture present(int width, int height, List<Overlay> overlays) {
        if (picture != null && (picture.texture.width() != width || picture.texture.height() != height)) {
            picture.close();
            picture = null;
        }
        if (picture == null) {
            picture = new Picture(gpu, width, height);
        }
        gpu.use(Use.uniforms(0, frameUniforms));
        picture.compose(lastScene(), overlays);
        return picture.texture;
    }

    /** Waits for the GPU. */
    FrameStats stats() {
        Scene scene = lastScene();
        boolean hasGrass = passes.near.showsGrass(scene);
        long culled = passes.terrain.triangles()
                + passes.culler.triangles()
                + (hasGrass ? passes.near.grass.triangleCount() : 0);
        return new FrameStats(
                scene.tally().triangles() + culled,
                scene.tally().drawCalls(),
                passes.culler.cameraInstances().get()[0],
                gpu.allocatedBytes(),
                hasGrass ? passes.near.grass.bladeCount() : 0);
    }

    /** Those of the last frame, if they were timed. */
    List<RenderReport.PassTime> passTimes() {
        return passMillis.entrySet().stream()
                .map(each -> new RenderReport.PassTime(each.getKey(), each.getValue()))
                .toList();
    }

    Scene lastScene() {
        return Objects.requireNonNull(last, "nothing has been drawn");
    }

    @Override
    public void close() {
        if (last != null) {
            last.targets().close();
        }
        if (picture != null) {
            picture.close();
        }
        frameUniforms.close();
    }
}
