package dev.understory.runtime.render.actors;

import dev.understory.runtime.actor.Actor;
import dev.understory.runtime.actor.Actors;
import dev.understory.runtime.actor.PlacedActors;
import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.cast.Appearance;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.models.DrawGroup;
import dev.understory.runtime.models.ModelStreamer;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.pass.QualitySettings;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.View;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Draws the actors of a frame. Those of one model and one level of detail are one call for each kind of material. */
public final class ActorDrawer implements AutoCloseable {
    /** A model that no frame has shown for this long leaves the GPU. */
    private static final int KEPT_FRAMES = 600;

    /** A shadow is blurred, so it is cast by the level of detail of this many times the distance. */
    private static final double SHADOW_COARSENESS = 3;

    /** Which parts are drawn, and into what. */
    enum Layer {
        SURFACES,
        SHADOW,
        TRANSLUCENT
    }

    private record Batch(Appearance appearance, int level, BitSet hidden) {}

    private record Shown(Actor actor, int firstTexel) {}

    private final Gpu gpu;
    private final ModelStreamer models;
    private final PlacedActors placed;
    private final GpuBuffer poses;
    private final GpuBuffer instances;
    private final Map<Appearance, SkinBuffers> buffers = new HashMap<>();
    private final Map<Appearance, Long> usedAt = new HashMap<>();
    private Actors actors = Actors.NONE;
    private List<Shown> shown = List.of();
    private long frames;

    public ActorDrawer(Gpu gpu, ModelStreamer models, AssetSource assets) {
        this.gpu = gpu;
        this.models = models;
        placed = new PlacedActors(assets);
        poses = new GpuBuffer(gpu);
        instances = new GpuBuffer(gpu);
    }

    /** Takes the frame's actors, and those that are placed near the eye. Their poses are uploaded only when they have changed. */
    public void update(Scene scene, Entities entities) {
        Frame frame = scene.frame();
        Actors wanted = frame.shows(Feature.GROWTH)
                ? placed.addTo(frame.actors(), entities, scene.ground()::heightAt, scene.eye(), frame.seconds())
                : frame.actors();
        if (!wanted.equals(actors)) {
            actors = wanted;
            upload();
        }
    }

    private void upload() {
        frames++;
        FloatBuffer all = FloatBuffer.allocate(
                actors.all().stream().mapToInt(Actor::poseFloats).sum());
        List<Shown> listed = new ArrayList<>();
        for (Actor actor : actors.all()) {
            listed.add(new Shown(actor, all.position() / 4));
            actor.putPose(all);
            usedAt.put(actor.appearance(), frames);
        }
        shown = listed;
        poses.set(all.array());
        usedAt.values().removeIf(frame -> frames - frame > KEPT_FRAMES);
        buffers.keySet().stream()
                .filter(old -> !usedAt.containsKey(old))
                .toList()
                .forEach(old -> buffers.remove(old).close());
    }

    public Actors actors() {
        return actors;
    }

    static boolean sees(View view, Vector3dc centre, double radius) {
        return view.sees(
                WorldRect.around(new WorldPoint(centre.x(), centre.z()), radius),
                new HeightRange(centre.y() - radius, centre.y() + radius));
    }

    /** Whether any is an imported model, whose materials are full ones. */
    boolean hasImported() {
        return actors.all().stream().anyMatch(actor -> actor.appearance().index() >= 0);
    }

    public boolean hasTranslucent() {
        return actors.all().stream()
                .anyMatch(actor -> actor.appearance().materials().stream().anyMatch(PbrMaterial::isTranslucent));
    }

    private static int levelOf(Scene scene, Actor actor, Layer layer) {
        double radii =
                actor.centre().distance(scene.eye()) / actor.modelRadius() / QualitySettings.sharpness(scene.frame());
        double coarseness = (layer == Layer.SHADOW ? SHADOW_COARSENESS : 1)
                * (scene.quality() == Quality.LOW ? 1.3 : 0.7)
                / scene.detailShare();
        return (int) actor.appearance().model().levels.stream()
                .skip(1)
                .filter(level -> radii * coarseness >= level.fromRadii())
                .count();
    }

    /** With a fragment shader of shaders/materials, into the target and with the state that are set. */
    public void drawTranslucent(Scene scene, Function<String, Program> withVertexShader) {
        draw(
                scene,
                scene.cameraView(),
                Layer.TRANSLUCENT,
                actor -> true,
                (appearance, group) -> withVertexShader.apply("actors/mesh.vert"));
    }

    /** Draws those of {@code counts} that a view sees. */
    void draw(
            Scene scene,
            View view,
            Layer layer,
            Predicate<Actor> counts,
            BiFunction<Appearance, DrawGroup, Program> programs) {
        View culling = layer == Layer.SHADOW ? view : scene.cullingView();
        Map<Batch, List<Shown>> batches = shown.stream()
                .filter(each -> counts.test(each.actor) && sees(culling, each.actor.centre(), each.actor.radius()))
                .collect(Collectors.groupingBy(
                        each -> new Batch(
                                each.actor.appearance(), levelOf(scene, each.actor, layer), each.actor.hidden()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (batches.isEmpty()) {
            return;
        }
        bindInstances(scene, batches.values().stream().flatMap(List::stream).toList());
        int first = 0;
        for (Map.Entry<Batch, List<Shown>> entry : batches.entrySet()) {
            Batch batch = entry.getKey();
            SkinBuffers own = bind(batch.appearance);
            for (Span span : spansOf(batch, layer)) {
                Program program = programs.apply(batch.appearance, span.group)
                        .matrix("clipFromEye", view.clip)
                        .ints("firstInstance", first);
                own.array.draw(
                        describe(program, batch.appearance),
                        own.firstIndexOf(batch.level) + span.firstIndex,
                        span.indices,
                        0,
                        entry.getValue().size());
                scene.tally().add((long) span.indices / 3 * entry.getValue().size());
            }
            first += entry.getValue().size();
        }
    }

    private record Span(DrawGroup group, int firstIndex, int indices) {}

    /** Runs that follow each other and are drawn alike are one. */
    private static List<Span> spansOf(Batch batch, Layer layer) {
        List<Span> spans = new ArrayList<>();
        for (SkinnedModel.Run run :
                batch.appearance.model().levels.get(batch.level).runs()) {
            for (DrawGroup group : DrawGroup.of(batch.appearance.materials().get(run.material()), false)) {
                if (batch.hidden.get(run.part())
                        || run.indices() == 0
                        || (group.shading() == DrawGroup.Shading.TRANSLUCENT) != (layer == Layer.TRANSLUCENT)) {
                    continue;
                }
                Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
                if (last != null && last.group.equals(group) && last.firstIndex + last.indices == run.firstIndex()) {
                    spans.set(spans.size() - 1, new Span(group, last.firstIndex, last.indices + run.indices()));
                } else {
                    spans.add(new Span(group, run.firstIndex(), run.indices()));
                }
            }
        }
        return spans;
    }

    /** Draws one level of one actor as patches, for its fur. */
    void drawPatches(Scene scene, Actor actor, Program program, int level, IntPredicate hasFur, int copies) {
        bindInstances(
                scene, shown.stream().filter(each -> each.actor.equals(actor)).toList());
        SkinBuffers own = bind(actor.appearance());
        for (SkinnedModel.Run run : actor.appearance().model().levels.get(level).runs()) {
            if (hasFur.test(run.material()) && !actor.hidden().get(run.part())) {
                own.array.drawPatches(
                        describe(program, actor.appearance()),
                        own.firstIndexOf(level) + run.firstIndex(),
                        run.indices(),
                        copies);
                scene.tally().addDrawCalls(1);
            }
        }
    }

    private static Program describe(Program program, Appearance appearance) {
        return program.ints("bindingCount", appearance.model().rig.bindings().size());
    }

    static Variant variantOf(Appearance appearance) {
        return Variant.PLAIN
                .with("IS_PLAIN", appearance.index() < 0)
                .with("HAS_NO_MORPHS", appearance.model().rig.morphs().isEmpty());
    }

    private SkinBuffers bind(Appearance appearance) {
        SkinBuffers own = buffers.computeIfAbsent(appearance, absent -> new SkinBuffers(gpu, appearance));
        gpu.use(appearance.index() < 0 ? List.of() : models.materialReads());
        gpu.use(own.reads());
        return own;
    }

    private void bindInstances(Scene scene, List<Shown> all) {
        Words words = new Words();
        all.forEach(each -> words.vector(each.actor.position().sub(scene.eye(), new Vector3d()), each.firstTexel));
        gpu.use(Use.fetched(26, poses), Use.fetched(27, instances.set(words.toArray())));
    }

    @Override
    public void close() {
        buffers.values().forEach(SkinBuffers::close);
        poses.close();
        instances.close();
    }
}
