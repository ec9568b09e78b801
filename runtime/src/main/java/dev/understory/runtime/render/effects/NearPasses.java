package dev.understory.runtime.render.effects;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.grass.Grass;
import dev.understory.runtime.near.NearGround;
import dev.understory.runtime.particles.Particles;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.pass.DetailTextures;
import dev.understory.runtime.render.pass.Occluders;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.QualitySettings;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.View;
import dev.understory.runtime.render.shadow.ShadowPass;
import dev.understory.runtime.render.sky.AtmospherePass;
import dev.understory.runtime.world.Emitter;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The passes of what is only drawn close to the eye, and moves with the wind: grass and particles. */
public final class NearPasses implements AutoCloseable {
    /** From higher up, no particle is large enough to see. */
    private static final double HIGHEST_FOR_PARTICLES = 80;

    public final Grass grass;
    public final Particles particles;
    private final Owner owner = new Owner();
    private final TileSource source;
    private final NearGround ground;
    private final Occluders occluders;

    public NearPasses(Gpu gpu, TileSource source, Quality quality, DetailTextures details, Occluders occluders) {
        this.occluders = occluders;
        this.source = source;
        ground = owner.own(new NearGround(gpu, source.shape()));
        grass = owner.own(new Grass(gpu, QualitySettings.of(quality).grass(), ground, details.rock));
        particles = owner.own(new Particles(gpu));
    }

    public boolean showsGrass(Scene scene) {
        return scene.frame().shows(Feature.GRASS)
                && scene.ranges().clearance() < scene.settings().grass().endMetres();
    }

    private boolean showsParticles(Scene scene) {
        return scene.frame().shows(Feature.PARTICLES)
                && scene.ranges().clearance() < HIGHEST_FOR_PARTICLES
                && !scene.ambience().emitters().isEmpty();
    }

    private record Step(Predicate<Scene> needed, Function<Scene, List<Use>> used, Consumer<Scene> work)
            implements Pass {
        @Override
        public boolean isNeeded(Scene scene) {
            return needed.test(scene);
        }

        @Override
        public Stream<Use> uses(Scene scene) {
            return used.apply(scene).stream();
        }

        @Override
        public void run(Scene scene) {
            work.accept(scene);
        }
    }

    /** Makes the blades and moves the particles. The later samples of a resting view keep both. */
    public Pass simulation() {
        return new Step(
                scene -> scene.sample() == 0 && (showsGrass(scene) || showsParticles(scene)),
                scene -> List.of(),
                this::simulate);
    }

    private void simulate(Scene scene) {
        Frame frame = scene.frame();
        List<Tile> before = ground.tiles();
        ground.mirror(
                scene.ground(),
                source.waters(),
                scene.eye(),
                scene.settings().grass().endMetres());
        grass.setPalette(source.palette());
        if (showsGrass(scene)) {
            View view = scene.cullingView();
            occluders.bind(scene, view, true);
            grass.generate(
                    new Grass.Sight(scene.eye(), scene.ranges().clearance(), scene.detailShare(), view::sees),
                    frame.seconds(),
                    frame.pushers());
        }
        particles.groundChanged(!before.equals(ground.tiles()));
        if (showsParticles(scene)) {
            scene.gpu().use(ground.reads());
            particles.advance(
                    scene.ambience().emitters().stream()
                            .filter(emitter -> !(emitter.source() instanceof Emitter.Spot spot)
                                    || scene.ranges().distance(WorldRect.around(spot.place(), spot.radiusMetres()))
                                            < HIGHEST_FOR_PARTICLES)
                            .toList(),
                    new Particles.Surroundings(
                            scene.eye(),
                            frame.environment().hour(),
                            ground.tiles(),
                            source.assets().manifest(),
                            grass.typeTable()),
                    frame.seconds(),
                    scene.hurried());
        }
    }

    public Pass blades() {
        return new Step(this::showsGrass, scene -> scene.targets().surfaceWrites(), scene -> {
            scene.bind(scene.targets().surfaces);
            scene.tally().addDrawCalls(grass.draw(scene.cameraView().clip));
        });
    }

    public Pass leaves() {
        return new Step(this::showsParticles, scene -> scene.targets().surfaceWrites(), scene -> {
            scene.bind(scene.targets().surfaces);
            DrawState.TWO_SIDED.apply();
            particles.draw(true, scene.eye(), scene.cameraView().clip, scene.tally()::add);
        });
    }

    public Pass specks(AtmospherePass atmosphere, ShadowPass shadows) {
        Function<Scene, List<Use>> uses =
                scene -> Use.all(atmosphere.reads(), shadows.reads(), Stream.of(Use.target(scene.targets().light)))
                        .toList();
        return new Step(this::showsParticles, uses, scene -> {
            scene.bind(scene.targets().lighting);
            DrawState.TRANSLUCENT.apply();
            particles.draw(false, scene.eye(), scene.cameraView().clip, scene.tally()::add);
        });
    }

    /** So that the next frame does not depend on those before it. */
    public void forget() {
        grass.forgetPushes();
        particles.forget();
    }

    @Override
    public void close() {
        owner.close();
    }
}
