package dev.understory.runtime.render;

import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.grass.Blade;
import dev.understory.runtime.pages.PageStats;
import dev.understory.runtime.particles.Particle;
import dev.understory.runtime.probes.LightProbe;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.stream.TileStreamer;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.WorldPoint;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Draws the world of a {@link TileSource}. Each frame: {@link #stream}, {@link #draw}, {@link #present}. */
public final class Renderer implements AutoCloseable {
    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final Quality quality;
    final TileSource source;
    private final AssetSource assets;
    final TileStreamer streamer;
    final Passes passes;
    private final GpuBuffer frameUniforms;
    private final Map<String, Double> passMillis = new LinkedHashMap<>();

    private int movingFrames;
    private Inspection inspection = Inspection.NONE;
    private List<Object> shown = List.of();
    private @Nullable Frame frozen;
    private @Nullable Scene last;
    private @Nullable Picture picture;

    public Renderer(Gpu gpu, TileSource source, Quality quality) {
        this.gpu = gpu;
        this.quality = quality;
        this.source = source;
        assets = source.assets();
        try {
            streamer = owner.own(new TileStreamer(source, quality.terrainReach, quality.tileBudget(source.shape())));
            frameUniforms = owner.own(new GpuBuffer(gpu));
            passes = owner.own(gpu.allOrNothing(() -> new Passes(gpu, source, quality)));
            // The root page must be there to stand in for all others.
            updatePages(new Vector3d(), 0);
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
        Vector3dc eye = frame.camera().position();
        passes.feedback.expect(frame);
        boolean hasNewTiles = streamer.update(eye, View.of(frame, eye)::sees, budgetNanos);
        if (hasNewTiles) {
            passes.feedback.forget();
            passes.demand.forget();
        }
        boolean hasNewPages = updatePages(eye, budgetNanos);
        passes.demand.report(frame, budgetNanos == Long.MAX_VALUE);
        boolean hasNewModels = passes.models.update(streamer.isJumping(), false);
        boolean hasNewContent = hasNewContent();
        shown = content();
        return passes.water.mirror(source.waters()) || hasNewContent || hasNewTiles || hasNewPages || hasNewModels;
    }

    private List<Object> content() {
        return List.of(source.palette(), source.ambience(), source.luts(), source.entities());
    }

    /** Whether more than tiles and water have changed since the last {@link #stream}. */
    boolean hasNewContent() {
        return !shown.equals(content());
    }

    private boolean updatePages(Vector3dc eye, long budgetNanos) {
        return passes.pages.update(ground(), streamer.ranges(eye), source.palette(), budgetNanos);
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
        return pendingTiles() > 0
                || streamer.isFetchingAhead()
                || streamer.isJumping()
                || passes.models.pending() > 0
                || passes.pages.awaitsSurvey();
    }

    public Ground ground() {
        return streamer.ground();
    }

    public void inspect(Inspection wanted) {
        inspection = wanted;
    }

    /**
     * Draws one frame.
     *
     * @param sample 0 for a new picture; 1, 2 and so on to refine it, with the same frame
     * @param hurried whether the view is moving, so that shadows and probes may lag for a few frames
     */
    public void draw(Frame frame, int sample, boolean hurried) {
        run(passes.all, frame, sample, hurried, wholeOf(frame));
    }

    static PixelRect wholeOf(Frame frame) {
        return PixelRect.whole(frame.width(), frame.height());
    }

    void run(List<Passes.Named> chosen, Frame frame, int sample, boolean hurried, PixelRect region) {
        Vector3dc eye = frame.camera().position();
        Entities entities = Objects.requireNonNullElseGet(frame.entities(), source::entities);
        passes.groups.update(entities, ground(), eye);
        passes.tiles.mirror(ground(), entities, passes.groups.merged());

        if (last != null && !last.frame().off().equals(frame.off())) {
            forgetShadows();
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
                ground(),
                streamer.ranges(eye),
                source.ambience(),
                targets(frame),
                region,
                new Scene.Tally());
        last = scene;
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

    private void run(Passes.Named each, Scene scene) {
        long start = inspection.timesPasses() ? finishedAt() : 0;
        gpu.use(each.pass().uses(scene).toList());
        each.pass().run(scene);
        if (inspection.timesPasses()) {
            passMillis.merge(each.name(), (finishedAt() - start) / 1e6, Double::sum);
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

    /** Scales what was drawn to the given size and adds overlays. The texture is valid until the next call. */
    public GpuTexture present(int width, int height, List<Overlay> overlays) {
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

    /** Brings in every tile, page and model that the frame wants, and no model that it does not. */
    public void settle(Frame frame) {
        do {
            stream(frame, Long.MAX_VALUE);
        } while (pendingTiles() > 0 || streamer.isJumping());
        passes.feedback.forget();
        passes.demand.forget();
        run(passes.survey, frame, 0, false, wholeOf(frame));
        while (pageStats().pending() > 0) {
            updatePages(frame.camera().position(), Long.MAX_VALUE);
        }
        passes.demand.report(frame, true);
        passes.models.forget();
        do {
            passes.models.update(false, true);
        } while (passes.models.pending() > 0);
    }

    /** Settles, and drops the shadow maps, pages and particles that depend on where the camera has been. */
    public void beginAfresh(Frame frame) {
        settle(frame);
        passes.near.forget();
        passes.pages.dropUnwanted();
        forgetShadows();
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
        forgetShadows();
        passes.probes.forget();
        passes.atmosphere.forget();
        passes.pages.outdate();
    }

    private void forgetShadows() {
        passes.shadows.forget();
        passes.lamps.shadows.forget();
    }

    /** The last frame's light before any exposure: red, green, blue and a spare for each pixel. */
    public float[] light() {
        return lastScene().targets().light.readFloats();
    }

    /** How far ahead the last frame is at a point, given as shares of its size. The sky is infinitely far. */
    public double distanceAt(double across, double down) {
        return Camera.NEAR_METRES / lastScene().targets().depth.readDepth(across, down);
    }

    /** The light probe of a layer, from 0 at the bottom, that is nearest to a place; none if the eye is far from it. */
    public Optional<LightProbe> lightProbe(WorldPoint place, int layer) {
        return passes.probes.field.read(place, layer);
    }

    /** Waits for the GPU. */
    public FrameStats stats() {
        Scene scene = lastScene();
        boolean hasGrass = passes.near.showsGrass(scene);
        long culled = passes.terrain.triangles()
                + passes.culler.triangles()
                + (hasGrass ? passes.near.grass.triangleCount() : 0);
        return new FrameStats(
                scene.tally().triangles + culled,
                scene.tally().drawCalls,
                passes.culler.cameraInstances().get()[0],
                gpu.allocatedBytes(),
                hasGrass ? passes.near.grass.bladeCount() : 0);
    }

    public PageStats pageStats() {
        return passes.pages.stats();
    }

    /** Waits for the GPU. */
    public RenderReport report() {
        List<RenderReport.PassTime> times = passMillis.entrySet().stream()
                .map(each -> new RenderReport.PassTime(each.getKey(), each.getValue()))
                .toList();
        return new RenderReport(
                stats(),
                times,
                streamer.stats(),
                pageStats(),
                passes.models.stats(),
                passes.probes.stats(),
                gpu.objectCount());
    }

    /** The blades of the last frame, read back for inspection. */
    public List<Blade> blades() {
        return passes.near.showsGrass(lastScene())
                ? passes.near.grass.blades(lastScene().eye())
                : List.of();
    }

    /** An emitter's particles, read back for inspection. */
    public List<Particle> particles(String emitter) {
        return passes.near.particles.read(emitter);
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
        owner.close();
    }
}
