package dev.understory.runtime.pack;

import dev.understory.runtime.animation.Channel;
import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.animation.Deformations;
import dev.understory.runtime.animation.Rig;
import dev.understory.runtime.animation.Skeleton;
import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.ChunkFile;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4x3f;

/** A skinned model as chunks, for packs and for the cache of imports. */
@Internal
public final class SkinnedModelCodec {
    private static final int MATRIX_FLOATS = 12;

    private record BindingFacts(int joint, float[] inverseBind) {}

    private record ChannelFacts(
            int target, Channel.Kind kind, Channel.Interpolation interpolation, int keys, int values) {}

    private record ClipFacts(String name, double seconds, List<ChannelFacts> channels) {}

    private record LevelFacts(double fromRadii, List<SkinnedModel.Run> runs) {}

    private record Facts(
            List<Skeleton.Joint> joints,
            float[] root,
            List<BindingFacts> bindings,
            List<Rig.Morph> morphs,
            List<ClipFacts> clips,
            List<SkinnedModel.Part> parts,
            List<LevelFacts> levels) {}

    private SkinnedModelCodec() {}

    public static void write(ChunkFile.Output out, SkinnedModel model) throws IOException {
        Rig rig = model.rig;
        Records.write(
                out,
                new Facts(
                        rig.skeleton().joints(),
                        rig.root().get(new float[MATRIX_FLOATS]),
                        rig.bindings().stream()
                                .map(each -> new BindingFacts(
                                        each.joint(), each.inverseBind().get(new float[MATRIX_FLOATS])))
                                .toList(),
                        rig.morphs(),
                        rig.clips().stream().map(SkinnedModelCodec::factsOf).toList(),
                        model.parts,
                        model.levels.stream()
                                .map(level -> new LevelFacts(level.fromRadii(), level.runs()))
                                .toList()));
        for (Clip clip : rig.clips()) {
            FloatBuffer keys = FloatBuffer.allocate(clip.channels().stream()
                    .mapToInt(each -> each.seconds().length + each.values().length)
                    .sum());
            clip.channels().forEach(channel -> keys.put(channel.seconds()).put(channel.values()));
            out.floats(keys.array());
        }
        for (SkinnedModel.Level level : model.levels) {
            ImportedModelCodec.writeMesh(out, level.mesh());
        }
        out.ints(model.deformations.entries());
        out.ints(model.deformations.shifts());
    }

    private static ClipFacts factsOf(Clip clip) {
        return new ClipFacts(
                clip.name(),
                clip.seconds(),
                clip.channels().stream()
                        .map(each -> new ChannelFacts(
                                each.target(),
                                each.kind(),
                                each.interpolation(),
                                each.seconds().length,
                                each.values().length))
                        .toList());
    }

    public static SkinnedModel read(ChunkFile.Input in) throws IOException {
        Facts facts = Records.read(in, Facts.class);
        List<Clip> clips = new ArrayList<>();
        for (ClipFacts clip : facts.clips) {
            FloatBuffer keys = FloatBuffer.wrap(in.floats());
            clips.add(new Clip(
                    clip.name,
                    clip.seconds,
                    clip.channels.stream()
                            .map(each -> new Channel(
                                    each.target,
                                    each.kind,
                                    each.interpolation,
                                    next(keys, each.keys),
                                    next(keys, each.values)))
                            .toList()));
        }
        List<SkinnedModel.Level> levels = new ArrayList<>();
        for (LevelFacts level : facts.levels) {
            levels.add(new SkinnedModel.Level(level.fromRadii, ImportedModelCodec.readMesh(in), level.runs));
        }
        List<Rig.Binding> bindings = facts.bindings.stream()
                .map(each -> new Rig.Binding(each.joint, new Matrix4x3f().set(each.inverseBind)))
                .toList();
        Rig rig = new Rig(
                new Skeleton(facts.joints),
                new Matrix4x3f().set(facts.root),
                bindings,
                facts.morphs,
                List.copyOf(clips));
        return new SkinnedModel(rig, facts.parts, levels, new Deformations(in.ints(), in.ints()));
    }

    private static float[] next(FloatBuffer keys, int count) {
        float[] values = new float[count];
        keys.get(values);
        return values;
    }
}
