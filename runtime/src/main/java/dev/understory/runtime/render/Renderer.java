package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.grass.Blade;
import dev.understory.runtime.pages.PageStats;
import dev.understory.runtime.pages.VirtualTexture;
import dev.understory.runtime.particles.Particle;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.stream.TileStreamer;
import dev.understory.runtime.world.TileSource;
import java.util.List;
import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Draws the world of a {@link TileSource}. Each frame: {@link #stream}, {@link #draw}, {@link #present}. */
public final class Renderer implements AutoCloseable {
    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final Quality quality;
    private final TileSource source;
    private final TileStreamer streamer;
    private final VirtualTexture pages;
    private final FeedbackPass feedback;
    private final WaterPass water;
    private final NearPasses near;

    /** What it takes to learn which pages a view wants. */
    private final List<Pass> groundPasses;

    private final ResidentTiles tiles;
    private final InstanceCuller culler;
    private final AtmospherePass atmosphere;
    private final ShadowPass shadows;
    private final GpuBuffer frameUniforms;
    private final List<Pass> passes;
    private List<Record> shown = List.of();
    private @Nullable Scene last;
    private @Nullable Picture picture;

    public Renderer(Gpu gpu, TileSource source, Quality quality) {
        this.gpu = gpu;
        this.quality = quality;
        this.source = source;
        streamer = owner.own(new TileStreamer(source, quality.terrainReach));
        tiles = owner.own(new ResidentTiles(gpu, source.shape()));
        frameUniforms = owner.own(new GpuBuffer(gpu));
        GpuModels models = owner.own(new GpuModels(gpu, source.models()));
        DetailTextures details = owner.own(new DetailTextures(gpu));
        TerrainDrawer terrain = owner.own(new TerrainDrawer(gpu, tiles));
        culler = owner.own(new InstanceCuller(gpu, models, tiles, quality));
        InstanceDrawer instances = owner.own(new InstanceDrawer(gpu, models, culler));
        atmosphere = owner.own(new AtmospherePass(gpu));
        shadows = owner.own(new ShadowPass(gpu, quality, terrain, instances));
        pages = owner.own(
                new VirtualTexture(gpu, source.shape(), details.rock, quality.pageSlotsAcross, quality.pagesPerFrame));
        // The root page must be there to stand in for all others.
        updatePages(new Vector3d(), 0);
        feedback = new FeedbackPass(pages);
        water = owner.own(new WaterPass(gpu, atmosphere, shadows, details));
        near = owner.own(new NearPasses(gpu, source, quality, details));
        TerrainPass ground = new TerrainPass(terrain, pages, details);
        groundPasses = List.of(ground, feedback);
        passes = List.of(
                atmosphere,
                shadows,
                ground,
                feedback,
                near.simulation(),
                near.blades(),
                new GrowthPass(instances),
                near.leaves(),
                new LightingPass(atmosphere, shadows),
                new SkyPass(atmosphere, details),
                water,
                near.specks(atmosphere, shadows),
                new MeterPass(atmosphere),
                new TonePass(atmosphere));
    }

    /** Fetches missing and outdated tiles, then pages, each for about {@code budgetNanos}, and says whether any came. */
    public boolean stream(Frame frame, long budgetNanos) {
        Vector3dc eye = frame.camera().position();
        View view = new View(eye, frame.camera().clipFromEye(frame.aspect()), null, 0);
        feedback.expect(frame);
        boolean hasNewTiles = streamer.update(eye, view::sees, budgetNanos);
        if (hasNewTiles) {
            feedback.forget();
        }
        boolean hasNewPages = updatePages(eye, budgetNanos);
        List<Record> before = shown;
        shown = List.of(source.palette(), source.ambience());
        return water.mirror(source.waters()) || !shown.equals(before) || hasNewTiles || hasNewPages;
    }

    private boolean updatePages(Vector3dc eye, long budgetNanos) {
        return pages.update(ground(), streamer.ranges(eye), source.palette(), budgetNanos);
    }

    public PageStats pageStats() {
        return pages.stats();
    }

    /** How many tiles {@link #stream} left to fetch. */
    public int pendingTiles() {
        return streamer.pending();
    }

    public Ground ground() {
        return streamer.ground();
    }

    /**
     * Draws one frame.
     *
     * @param sample 0 for a new picture; 1, 2 and so on to refine it, with the same frame
     * @param hurried whether some shadows may lag for a few frames
     */
    public void draw(Frame frame, int sample, boolean hurried) {
        run(passes, frame, sample, hurried);
    }

    private void run(List<Pass> chosen, Frame frame, int sample, boolean hurried) {
        Vector3dc eye = frame.camera().position();
        shadows.tilesChanged(eye, tiles.mirror(ground()));
        if (last != null && !last.frame().off().equals(frame.off())) {
            shadows.forget();
        }
        Scene scene = new Scene(
                gpu,
                frame,
                sample,
                hurried,
                quality,
                ground(),
                streamer.ranges(eye),
                source.ambience(),
                targets(frame),
                new Scene.Tally());
        last = scene;
        culler.resetTotals();
        gpu.use(Use.uniforms(0, frameUniforms.set(FrameUniforms.of(scene))));
        for (Pass pass : chosen) {
            if (pass.isNeeded(scene)) {
                gpu.use(pass.uses(scene));
                pass.run(scene);
            }
        }
    }

    private Targets targets(Frame frame) {
        if (last != null) {
            if (last.targets().fits(frame)) {
                return last.targets();
            }
            last.targets().close();
        }
        return new Targets(gpu, frame.width(), frame.height());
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
        picture.compose(Objects.requireNonNull(last, "nothing has been drawn"), overlays);
        return picture.texture;
    }

    /** Fetches every tile and makes every page that the frame wants. */
    public void settle(Frame frame) {
        do {
            stream(frame, Long.MAX_VALUE);
        } while (pendingTiles() > 0);
        feedback.forget();
        run(groundPasses, frame, 0, false);
        while (pageStats().pending() > 0) {
            updatePages(frame.camera().position(), Long.MAX_VALUE);
        }
    }

    /** The settled, fully refined picture as RGBA8, red in the lowest byte. */
    public int[] photograph(Frame frame) {
        settle(frame);
        // Kept shadow maps, pages and particles depend on where the camera has been.
        near.forget();
        pages.dropUnwanted();
        shadows.forget();
        for (int sample = 0; sample < quality.settledSamples(); sample++) {
            draw(frame, sample, false);
        }
        return present(frame.width(), frame.height(), List.of()).read();
    }

    /** Drops what earlier frames computed, as after a change of shaders. */
    public void forgetCaches() {
        shadows.forget();
        atmosphere.forget();
        pages.outdate();
    }

    /** Waits for the GPU. */
    public FrameStats stats() {
        Scene scene = Objects.requireNonNull(last, "nothing has been drawn");
        boolean hasGrass = near.showsGrass(scene);
        return new FrameStats(
                scene.tally().triangles + culler.triangles() + (hasGrass ? near.grass.triangleCount() : 0),
                scene.tally().drawCalls,
                culler.cameraInstances(),
                gpu.allocatedBytes(),
                hasGrass ? near.grass.bladeCount() : 0);
    }

    /** The blades of the last frame, read back for inspection. */
    public List<Blade> blades() {
        return last != null && near.showsGrass(last) ? near.grass.blades(last.eye()) : List.of();
    }

    /** An emitter's particles, read back for inspection. */
    public List<Particle> particles(String emitter) {
        return near.particles.read(emitter);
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
