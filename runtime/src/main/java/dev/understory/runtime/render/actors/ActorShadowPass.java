package dev.understory.runtime.render.actors;

import dev.understory.runtime.actor.Actors;
import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Framebuffer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.QualitySettings;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.View;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Actors move too often for the shadow maps that are kept, so they have two of their own, fitted to those that are near and to the rest. */
public final class ActorShadowPass implements Pass, AutoCloseable {
    /** How far from the eye the actors of each map are. */
    private static final double[] REACH_METRES = {16, 110};

    /** A shadow falls at most this far. */
    private static final double LONGEST_METRES = 60;

    private record Drawn(Actors actors, Vector3dc eye, Matrix4fc clip, Vector3dc light, double seconds) {}

    private record Sphere(Vector3dc centre, double radius) {}

    private final Owner owner = new Owner();
    private final ActorDrawer drawer;
    private final ClothSimulation cloth;
    private final int side;
    private final List<Framebuffer> targets = new ArrayList<>();
    private final Matrix4fc[] clips = new Matrix4fc[REACH_METRES.length];
    private final double[] texelMetres = new double[REACH_METRES.length];
    private @Nullable GpuTexture maps;
    private @Nullable Drawn drawn;
    private boolean hasCasters;

    public ActorShadowPass(Quality quality, ActorDrawer drawer, ClothSimulation cloth) {
        this.drawer = drawer;
        this.cloth = cloth;
        side = QualitySettings.of(quality).shadowSide() * 3 / 4;
    }

    @Override
    public boolean isNeeded(Scene scene) {
        return !drawer.actors().isEmpty()
                && scene.frame().shows(Feature.SHADOWS)
                && scene.frame().environment().lightDirection().y > -0.06;
    }

    public void forget() {
        drawn = null;
    }

    /** Whether the lighting has anything to look up. */
    public boolean casts(Scene scene) {
        return isNeeded(scene) && hasCasters;
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Stream.empty();
    }

    public Stream<Use> reads() {
        return Stream.ofNullable(maps).map(own -> Use.sampled(23, own));
    }

    /** For shaders/lighting/actors.glsl. */
    public Program describe(Scene scene, Program program) {
        return !casts(scene)
                ? program
                : program.matrix("nearActorMap", clips[0])
                        .matrix("farActorMap", clips[1])
                        .floats("actorTexels", texelMetres);
    }

    @Override
    public void run(Scene scene) {
        Vector3d light = scene.frame().environment().lightDirection();
        Drawn wanted = new Drawn(
                drawer.actors(),
                new Vector3d(scene.eye()),
                scene.frame().clipFromEye(),
                light,
                drawer.actors().cloths().isEmpty() ? 0 : scene.frame().seconds());
        if (wanted.equals(drawn)) {
            return;
        }
        drawn = wanted;
        View camera = View.of(scene.frame(), scene.eye());
        List<Sphere> casters = Stream.concat(
                        drawer.actors().all().stream().map(actor -> new Sphere(actor.centre(), actor.radius())),
                        drawer.actors().cloths().stream().map(piece -> new Sphere(piece.anchor(), piece.reach())))
                .filter(sphere ->
                        ActorDrawer.sees(camera, sphere.centre, sphere.radius * (1 + 2 / Math.max(0.15, light.y))))
                .toList();
        hasCasters = false;
        for (int layer = 0; layer < REACH_METRES.length; layer++) {
            double from = layer == 0 ? Double.NEGATIVE_INFINITY : REACH_METRES[layer - 1];
            double to = REACH_METRES[layer];
            draw(
                    scene,
                    layer,
                    casters.stream()
                            .filter(each ->
                                    each.centre.distance(scene.eye()) >= from && each.centre.distance(scene.eye()) < to)
                            .toList(),
                    light);
        }
    }

    private void draw(Scene scene, int layer, List<Sphere> casters, Vector3dc light) {
        // With no casters, it puts every point outside of the map.
        clips[layer] = casters.isEmpty()
                ? new Matrix4f().translation(9, 9, 0).scale(0)
                : fitted(scene.eye(), layer, casters, light);
        if (casters.isEmpty()) {
            return;
        }
        hasCasters = true;
        GpuTexture own = maps(scene.gpu());
        scene.gpu().use(Use.target(own));
        targets.get(layer).bind(side, side);
        targets.get(layer).clearDepth();
        DrawState.TWO_SIDED.apply();
        View view = new View(scene.eye(), clips[layer], light, texelMetres[layer], View.Casting.ALL);
        drawer.draw(
                scene,
                view,
                ActorDrawer.Layer.SHADOW,
                actor -> true,
                (appearance, group) -> scene.gpu()
                        .programs()
                        .get(
                                ActorDrawer.variantOf(appearance),
                                "actors/mesh.vert",
                                appearance.index() < 0 ? "actors/depth.frag" : "materials/shadow.frag"));
        cloth.draw(scene, view, view, "actors/depth.frag");
    }

    /** A world that shows no actor has none. */
    private GpuTexture maps(Gpu gpu) {
        if (maps == null) {
            maps = owner.own(GpuTexture.array(gpu, Format.DEPTH32F, side, REACH_METRES.length, 1)
                    .comparing());
            for (int layer = 0; layer < REACH_METRES.length; layer++) {
                targets.add(owner.own(new Framebuffer(layer, maps)));
            }
        }
        return maps;
    }

    /** Its size and its place go in steps, so that a shadow's edge keeps still. */
    private Matrix4f fitted(Vector3dc eye, int layer, List<Sphere> casters, Vector3dc light) {
        Matrix4d turn = new Matrix4d()
                .lookAlong(
                        light.negate(new Vector3d()),
                        Math.abs(light.y()) > 0.99 ? new Vector3d(0, 0, 1) : new Vector3d(0, 1, 0));
        Vector3d least = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d most = new Vector3d(Double.NEGATIVE_INFINITY);
        for (Sphere caster : casters) {
            Vector3d centre = turn.transformPosition(new Vector3d(caster.centre));
            least.min(new Vector3d(centre).sub(caster.radius, caster.radius, caster.radius));
            most.max(centre.add(caster.radius, caster.radius, caster.radius));
        }
        double needed = Math.max(4, 0.52 * Math.max(most.x - least.x, most.y - least.y));
        double half = Math.pow(1.3, Math.ceil(Math.log(needed) / Math.log(1.3)));
        texelMetres[layer] = 2 * half / side;
        Vector3d middle = least.lerp(most, 0.5, new Vector3d())
                .div(texelMetres[layer])
                .round()
                .mul(texelMetres[layer]);
        middle.z = least.z - LONGEST_METRES;
        return new Matrix4f(new Matrix4d()
                .scaling(1 / half, -1 / half, 1 / (most.z - middle.z))
                .translate(middle.negate())
                .mul(turn)
                .translate(eye));
    }

    @Override
    public void close() {
        owner.close();
    }
}
