package dev.understory.runtime.render.actors;

import dev.understory.runtime.actor.Actor;
import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.asset.TextureMap;
import dev.understory.runtime.cast.Appearance;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Framebuffer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.textures.TextureStreamer;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;

/** Small pictures of a character through one of its clips, skinned as the game skins it. */
public final class ActorPreview implements AutoCloseable {
    private static final int TEXTURE_SIDE = 256;

    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final Cast cast;
    private final int side;
    private final GpuTexture colour;
    private final Framebuffer target;
    private final GpuBuffer poses;
    private final GpuBuffer instances;
    private final Map<Appearance, Loaded> loaded = new HashMap<>();

    private record Loaded(SkinBuffers buffers, List<Use> reads) {}

    public ActorPreview(Gpu gpu, Cast cast, int side) {
        this.gpu = gpu;
        this.cast = cast;
        this.side = side;
        colour = owner.own(GpuTexture.plane(gpu, Format.RGBA8, side, side, 1));
        target = owner.own(new Framebuffer(colour, owner.own(GpuTexture.plane(gpu, Format.DEPTH32F, side, side, 1))));
        poses = owner.own(new GpuBuffer(gpu));
        instances = owner.own(new GpuBuffer(gpu));
    }

    /** RGBA8, red in the lowest byte, and clear where nothing is. The picture is {@code metres} wide, with the ground near its bottom. */
    public int[] draw(List<Actor> actors, double metres) {
        List<Loaded> all = actors.stream()
                .map(actor -> loaded.computeIfAbsent(actor.appearance(), this::load))
                .toList();
        gpu.use(Use.target(colour));
        target.bind(side, side);
        target.clearColours();
        target.clearDepth();
        DrawState.TWO_SIDED.apply();
        float scale = (float) (2 / metres);
        Matrix4f clip = new Matrix4f()
                .translation(0, 0.82f, 0.5f)
                .scale(scale, -scale, 0.1f * scale)
                .rotateX(0.15f);
        for (int index = 0; index < actors.size(); index++) {
            draw(actors.get(index), all.get(index), clip);
        }
        return colour.read();
    }

    private void draw(Actor actor, Loaded own, Matrix4fc clip) {
        FloatBuffer pose = FloatBuffer.allocate(actor.poseFloats());
        actor.putPose(pose);
        gpu.use(own.reads);
        gpu.use(Use.fetched(26, poses.set(pose.array())), Use.fetched(27, instances.set(new float[4])));
        SkinnedModel model = actor.appearance().model();
        Program program = gpu.programs()
                .get(ActorDrawer.variantOf(actor.appearance()), "actors/mesh.vert", "actors/preview.frag")
                .matrix("clipFromEye", clip)
                .ints("firstInstance", 0)
                .ints("bindingCount", model.rig.bindings().size());
        int level = (int) Math.min(
                model.levels.size() - 1,
                model.levels.stream()
                        .filter(each -> each.mesh().triangleCount() > 15_000)
                        .count());
        model.levels.get(level).runs().stream()
                .filter(run -> !actor.hidden().get(run.part()))
                .forEach(run -> own.buffers.array.draw(
                        program, own.buffers.firstIndexOf(level) + run.firstIndex(), run.indices(), 0, 1));
    }

    /** With an atlas of its own textures alone. */
    private Loaded load(Appearance appearance) {
        List<Integer> used = appearance.materials().stream()
                .flatMap(material -> material.maps().stream())
                .map(TextureMap::texture)
                .distinct()
                .toList();
        List<PbrMaterial> materials = appearance.materials().stream()
                .map(material -> material.renumbered(used::indexOf))
                .toList();
        SkinBuffers buffers =
                owner.own(new SkinBuffers(gpu, new Appearance(appearance.model(), materials, appearance.index())));
        List<Manifest.TextureEntry> entries = used.stream()
                .map(cast.assets.manifest().textures()::get)
                .map(entry -> new Manifest.TextureEntry(
                        entry.name(), Math.min(TEXTURE_SIDE, entry.side()), entry.tail(), true))
                .toList();
        TextureStreamer atlas = owner.own(TextureStreamer.compressed(
                gpu, entries, (texture, wanted) -> cast.assets.texture(used.get(texture), wanted), 4));
        atlas.load(entries.stream().mapToInt(Manifest.TextureEntry::side).toArray(), true);
        return new Loaded(
                buffers,
                Stream.concat(atlas.reads(18), buffers.reads().stream()).toList());
    }

    @Override
    public void close() {
        owner.close();
    }
}
