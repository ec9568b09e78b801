package dev.understory.runtime.render.instances;

import dev.understory.runtime.actor.Actor;
import dev.understory.runtime.actor.Actors;
import dev.understory.runtime.gpu.Download;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.models.Demand;
import dev.understory.runtime.models.ModelStreamer;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.QualitySettings;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.resident.ResidentTiles;
import dev.understory.runtime.world.TileKey;
import java.util.Arrays;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Tells the model streamer how near each model comes. The answer is read a frame later, so nobody waits. */
public final class DemandPass implements Pass, AutoCloseable {
    /** Farther tiles hold nothing that is large enough to need more than its smallest form. */
    private static final int LAST_LEVEL = 2;

    private static final double STEP_METRES = 1.5;

    private final ModelStreamer models;
    private final ResidentTiles tiles;
    private final QualitySettings settings;
    private final GpuBuffer nearest;
    private @Nullable Vector3dc askedFrom;
    private @Nullable Download<float[]> asked;
    private float[] answer;
    private Actors actors = Actors.NONE;

    public DemandPass(Gpu gpu, ModelStreamer models, ResidentTiles tiles, Quality quality) {
        this.models = models;
        this.tiles = tiles;
        settings = QualitySettings.of(quality);
        answer = new float[2 * models.meshes.modelCount()];
        Arrays.fill(answer, Float.MAX_VALUE);
        nearest = new GpuBuffer(gpu).set(answer);
    }

    public void forget() {
        askedFrom = null;
    }

    /** Hands on the latest answer, for a picture of the size at which it is shown. */
    public void report(Frame shown, boolean waits) {
        if (asked != null && (waits || asked.isReady())) {
            answer = asked.get();
            asked = null;
        }
        models.want(new Demand(
                withActors(shown),
                shown.height() / (2 * shown.lens().halfHeight()),
                settings.fineMeshRadii(shown),
                settings.coarseMeshRadii(shown)));
    }

    /** Those that the renderer has posed for itself count too. */
    public void follow(Actors drawn) {
        actors = drawn;
    }

    /** Actors are no instances, so the GPU does not know of them. */
    private float[] withActors(Frame shown) {
        float[] nearest = answer.clone();
        for (Actor actor : Stream.concat(actors.all().stream(), shown.actors().all().stream())
                .filter(each -> each.appearance().index() >= 0)
                .toList()) {
            int at = 2 * actor.appearance().index();
            double metres = actor.centre().distance(shown.camera().position());
            if (at < nearest.length) {
                nearest[at] = (float) Math.min(nearest[at], metres / actor.scale());
                // It has no impostor, so its textures are wanted at any distance.
                nearest[at + 1] = (float) Math.min(
                        nearest[at + 1], Math.min(metres / actor.modelRadius(), settings.coarseMeshRadii(shown)));
            }
        }
        return nearest;
    }

    @Override
    public boolean isNeeded(Scene scene) {
        boolean mustWait = scene.hurried() && asked != null && !asked.isReady();
        return scene.frame().shows(Feature.GROWTH)
                && !scene.isPartial()
                && !mustWait
                && (askedFrom == null || askedFrom.distance(scene.eye()) > STEP_METRES);
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Stream.of(models.meshes.modelReads());
    }

    @Override
    public void run(Scene scene) {
        nearest.fill(0, answer.length, Float.MAX_VALUE);
        Program program = scene.gpu().programs().get("culling/demand.comp");
        for (ResidentTiles.Slot slot : tiles.all()) {
            TileKey key = slot.tile().key();
            if (key.level() <= LAST_LEVEL && slot.hasInstancesIn(scene, slot.ring(scene))) {
                scene.gpu()
                        .dispatch(
                                slot.describe(program, scene, 0),
                                slot.count(),
                                1,
                                Use.writes(0, nearest),
                                Use.reads(3, slot.instances()));
            }
        }
        askedFrom = scene.eye();
        asked = nearest.downloadFloats(0, answer.length);
    }

    @Override
    public void close() {
        nearest.close();
    }
}
