package dev.understory.runtime.render;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.grass.Blade;
import dev.understory.runtime.pages.PageStats;
import dev.understory.runtime.particles.Particle;
import dev.understory.runtime.probes.LightProbe;
import dev.understory.runtime.render.pass.QualitySettings;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.stream.TileStreamer;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Draws the world of a {@link TileSource}. Each frame: {@link #stream}, {@link #draw}, {@link #present}. */
public final class Renderer implements AutoCloseable {
    final TileSource source;
    final TileStreamer streamer;
    final Passes passes;
    final ContentStreamer content;
    final FrameRunner runner;

    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final Quality quality;
    private final AssetSource assets;

    public Renderer(Gpu gpu, TileSource source, Quality quality) {
        this.gpu = gpu;
        this.quality = quality;
        this.source = source;
        assets = source.assets();
        QualitySettings settings = QualitySettings.of(quality);
        try {
            streamer =
                    owner.own(new TileStreamer(source, settings.terrainReach(), settings.tileBudget(source.shape())));
            passes = owner.own(gpu.allOrNothing(() -> new Passes(gpu, source, quality)));
            content = new ContentStreamer(source, streamer, passes);
            runner = owner.own(new FrameRunner(gpu, source, quality, streamer, passes));
            // The root page must be there to stand in for all others.
            content.updatePages(new Vector3d(), 0);
        } catch (RuntimeException e) {
            owner.close();
            throw e;
        }
    }

    /**
     * Fetches missing and outdated tiles, then pages, each for about {@code budgetNanos}, and then models. Says whether the
     * picture has changed.
     */
    public boolean stream(Frame frame, long budgetNanos) {
        return content.stream(frame, budgetNanos);
    }

    /** Has {@link #stream} fetch the tiles of a place when it has time, since the eye may jump there; null for none. */
    public void expect(@Nullable Vector3dc eye) {
        streamer.expect(eye);
    }

    /** How many tiles {@link #stream} left to fetch. */
    public int pendingTiles() {
        return streamer.pending();
    }

    /** Whether {@link #stream} has more to do, for this view or for one that may follow. */
    public boolean isStreaming() {
        return content.isStreaming();
    }

    public Ground ground() {
        return streamer.ground();
    }

    public void inspect(Inspection wanted) {
        runner.inspect(wanted);
    }

    /**
     * Draws one frame.
     *
     * @param sample 0 for a new picture; 1, 2 and so on to refine it, with the same frame
     * @param hurried whether the view is moving, so that shadows and probes may lag for a few frames
     */
    public void draw(Frame frame, int sample, boolean hurried) {
        runner.run(passes.all(), frame, sample, hurried, FrameRunner.wholeOf(frame));
    }

    /** Scales what was drawn to the given size and adds overlays. The texture is valid until the next call. */
    public GpuTexture present(int width, int height, List<Overlay> overlays) {
        return runner.present(width, height, overlays);
    }

    /** Brings in every tile, page and model that the frame wants, and no model that it does not. */
    public void settle(Frame frame) {
        content.settle(frame, () -> runner.run(passes.survey, frame, 0, false, FrameRunner.wholeOf(frame)));
    }

    /** Settles, and drops the shadow maps, pages and particles that depend on where the camera has been. */
    public void beginAfresh(Frame frame) {
        settle(frame);
        passes.near.forget();
        passes.cloth.forget();
        passes.pages.dropUnwanted();
        passes.forgetShadows();
    }

    /** Whether the source's models are no longer those that this was made for. */
    public boolean isOutdated() {
        return !source.assets().equals(assets);
    }

    public Quality quality() {
        return quality;
    }

    /** The settled, fully refined picture as RGBA8, red in the lowest byte. */
    public int[] photograph(Frame frame) {
        beginAfresh(frame);
        for (int sample = 0; sample < quality.settledSamples(); sample++) {
            draw(frame, sample, false);
        }
        return present(frame.width(), frame.height(), List.of()).read();
    }

    /** Drops what earlier frames computed, as after a change of shaders. */
    public void forgetCaches() {
        passes.forgetShadows();
        passes.probes.forget();
        passes.atmosphere.forget();
        passes.pages.outdate();
    }

    /** The last frame's light before any exposure: red, green, blue and a spare for each pixel. */
    public float[] light() {
        return runner.lastScene().targets().light.readFloats();
    }

    /** How far ahead the last frame is at a point, given as shares of its size. The sky is infinitely far. */
    public double distanceAt(double across, double down) {
        return Camera.NEAR_METRES / runner.lastScene().targets().depth.readDepth(across, down);
    }

    /** The light probe of a layer, from 0 at the bottom, that is nearest to a place; none if the eye is far from it. */
    public Optional<LightProbe> lightProbe(WorldPoint place, int layer) {
        return passes.probes.field.read(place, layer);
    }

    /** Waits for the GPU. */
    public FrameStats stats() {
        return runner.stats();
    }

    public PageStats pageStats() {
        return passes.pages.stats();
    }

    /** Waits for the GPU. */
    public RenderReport report() {
        return new RenderReport(
                stats(),
                runner.passTimes(),
                streamer.stats(),
                pageStats(),
                passes.models.stats(),
                passes.probes.stats(),
                gpu.objectCount());
    }

    /** The blades of the last frame, read back for inspection. */
    public List<Blade> blades() {
        return passes.near.showsGrass(runner.lastScene())
                ? passes.near.grass.blades(runner.lastScene().eye())
                : List.of();
    }

    /** Where the particles of a piece of cloth are, read back for inspection. */
    @Internal
    public List<Vector3dc> cloth(String id) {
        return passes.cloth.read(id);
    }

    /** An emitter's particles, read back for inspection. */
    public List<Particle> particles(String emitter) {
        return passes.near.particles.read(emitter);
    }

    @Override
    public void close() {
        owner.close();
    }
}
