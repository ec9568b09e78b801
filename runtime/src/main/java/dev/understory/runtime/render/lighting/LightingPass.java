package dev.understory.runtime.render.lighting;

import static org.lwjgl.opengl.GL45C.GL_TRIANGLES;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.probes.ProbeField;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Figure;
import dev.understory.runtime.render.ViewMode;
import dev.understory.runtime.render.actors.ActorShadowPass;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.shadow.ShadowPass;
import dev.understory.runtime.render.sky.AtmospherePass;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Lights the G-buffer with the sun and the probes, and adds the haze of distance. Or it shows one channel. */
public record LightingPass(
        AtmospherePass atmosphere,
        ShadowPass shadows,
        ProbePass probes,
        ContactPass contact,
        ReflectionPass reflections,
        ActorShadowPass actorShadows)
        implements Pass {
    private static final int BALLS_ACROSS = 24;

    /** Also in shaders/lighting/bodies.glsl. */
    private static final int MOST_BODIES = 8;

    @Override
    public Stream<Use> uses(Scene scene) {
        return Use.all(
                atmosphere.reads(),
                shadows.reads(),
                probes.reads(),
                actorShadows.reads(),
                scene.targets().surfaceReads(),
                contact.reaching().sampled(7),
                Stream.of(Use.target(scene.targets().light)));
    }

    @Override
    public void run(Scene scene) {
        ViewMode view = scene.frame().view();
        List<Figure> bodies = scene.frame().figures().stream()
                .filter(figure -> figure.shadowMetres() > 0 && scene.frame().shows(Feature.SHADOWS))
                .limit(MOST_BODIES)
                .toList();
        double[] places = bodies.stream()
                .flatMapToDouble(body -> DoubleStream.of(
                        body.position().x() - scene.eye().x(),
                        body.position().y() - scene.eye().y(),
                        body.position().z() - scene.eye().z(),
                        body.shadowMetres()))
                .toArray();
        Variant ambient = scene.targets()
                .knowingMaterials(Variant.PLAIN)
                .with("HAS_PROBES", probes.isNeeded(scene))
                .with("HAS_BOTH_LOBES", scene.isThorough());
        Variant lit = ambient.with("HAS_CREVICES", scene.isThorough())
                .with("HAS_CONTACT_SHADOWS", contact.isNeeded(scene))
                .with("REFLECTS_LATER", reflections.isNeeded(scene))
                .with("HAS_TINTED_SHADOWS", shadows.hasTints())
                .with("HAS_ACTORS", actorShadows.casts(scene))
                .with("HAS_BODIES", !bodies.isEmpty());
        int channel = view.channel();
        Program program = channel < 0
                ? actorShadows
                        .describe(scene, scene.screenProgram("lighting/deferred.frag", lit))
                        .ints("bodyCount", bodies.size())
                        .floats("bodies", Arrays.copyOf(places, 4 * MOST_BODIES))
                : scene.screenProgram("lighting/channel.frag", ambient).ints("channel", channel);
        scene.drawScreen(scene.targets().lighting, DrawState.WHERE_DRAWN, program);
        if (view == ViewMode.PROBES && probes.isNeeded(scene)) {
            drawBalls(scene, ambient);
        }
    }

    private static void drawBalls(Scene scene, Variant variant) {
        DrawState.TWO_SIDED.apply();
        scene.gpu().use(Use.target(scene.targets().depth));
        Program program = scene.gpu()
                .programs()
                .get(variant, "probes/ball.vert", "probes/ball.frag")
                .matrix("clipFromEye", scene.cameraView().clip)
                .ints("across", BALLS_ACROSS);
        int balls = BALLS_ACROSS * BALLS_ACROSS * ProbeField.LAYERS;
        scene.gpu().drawGenerated(program, GL_TRIANGLES, 3 * balls);
        scene.tally().add(balls);
    }
}
