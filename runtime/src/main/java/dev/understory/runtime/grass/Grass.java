package dev.understory.runtime.grass;

import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.near.NearGround;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Pusher;
import dev.understory.runtime.world.WorldRect;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.joml.Matrix4fc;
import org.joml.Vector3dc;

/** Generates and draws the blades of a view. The frame's uniforms and the block of shaders/culling/visibility.glsl must be bound. */
public final class Grass implements AutoCloseable {
    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final GrassDetail detail;
    private final NearGround ground;
    private final GpuTexture crags;
    private final GrassTypes types;
    private final BladeLists lists;
    private final Displacement displacement;
    private final GpuBuffer patches;
    private boolean hasBlades;

    /** Where the camera is, and what it sees. {@code detailShare} is at most 1, and scales the reach of the thickest grass. */
    public record Sight(
            Vector3dc eye, double clearanceMetres, double detailShare, BiPredicate<WorldRect, HeightRange> sees) {}

    /** {@code crags} is the texture that mottles the ground, and so the blades too. */
    public Grass(Gpu gpu, GrassDetail detail, NearGround ground, GpuTexture crags) {
        this.gpu = gpu;
        this.detail = detail;
        this.ground = ground;
        this.crags = crags;
        types = owner.own(new GrassTypes(gpu));
        lists = owner.own(new BladeLists(gpu, detail.mostCandidates()));
        displacement = owner.own(new Displacement(gpu));
        patches = owner.own(new GpuBuffer(gpu).reserve(16L * detail.mostCandidates() / GrassPatches.CANDIDATES));
    }

    public void setPalette(Palette palette) {
        types.set(palette.materials());
    }

    /** The table of shaders/grass/types.glsl. */
    public GpuBuffer typeTable() {
        return types.table;
    }

    /** Makes this frame's blades. */
    public void generate(Sight sight, double seconds, List<Pusher> pushers) {
        displacement.advance(sight.eye(), seconds, pushers);
        double tallest = types.tallestMetres();
        GrassPatches found = GrassPatches.fitting(tallest > 0 ? ground.tiles() : List.of(), detail, sight, tallest);
        int[] squares = found.words();
        int candidates = squares.length / 4 * GrassPatches.CANDIDATES;
        hasBlades = candidates > 0;
        if (!hasBlades) {
            return;
        }
        lists.members.fill(0, lists.members.bytes() / 4, 0);
        gpu.use(ground.reads());
        Program generate = displacement
                .locate(lists.sized(gpu.programs().get("grass/generate.comp")))
                .floats(
                        "detail",
                        found.detail.fullMetres(),
                        detail.endMetres(),
                        detail.finestLevel(),
                        detail.fullMetres());
        gpu.dispatch(
                generate,
                candidates / 16,
                16,
                Use.sampled(2, crags),
                Use.fetched(3, types.table),
                Use.fetched(4, patches.set(squares)),
                Use.fetched(5, displacement.cells),
                Use.writes(0, lists.members),
                Use.writesImage(0, lists.blades));
        sortIntoLists(candidates / GrassPatches.CANDIDATES);
    }

    private void sortIntoLists(int patchCount) {
        lists.counts.fill(0, lists.counts.bytes() / 4, 0);
        for (String shader : List.of("grass/count.comp", "grass/list.comp")) {
            gpu.dispatch(
                    lists.sized(gpu.programs().get(shader)).ints("patchCount", patchCount),
                    patchCount,
                    BladeLists.LISTS,
                    Use.reads(0, lists.members),
                    Use.writes(1, lists.commands),
                    Use.writes(2, lists.counts),
                    Use.writesImage(0, lists.lists));
        }
    }

    /** Draws them into the bound G-buffer, and returns how many calls that took. */
    public int draw(Matrix4fc clipFromEye) {
        if (!hasBlades) {
            return 0;
        }
        gpu.use(
                Use.commands(lists.commands),
                Use.sampled(0, lists.blades),
                Use.sampled(1, lists.lists),
                Use.sampled(2, types.heads),
                Use.fetched(3, types.table));
        DrawState.TWO_SIDED.apply();
        for (int list = detail.finestLevel(); list < BladeLists.LISTS; list++) {
            String name = list < BladeLists.STRIPS ? "grass/blade" : "grass/head";
            Program program = lists.sized(gpu.programs().get(name + ".vert", name + ".frag"));
            lists.strips.drawIndirect(program.matrix("clipFromEye", clipFromEye).ints("list", list), list, 1);
        }
        return BladeLists.LISTS - detail.finestLevel();
    }

    /** Lets all grass stand up again. */
    public void forgetPushes() {
        displacement.forget();
    }

    /** How many blades were last generated. Waits for the GPU, as the two below do. */
    public int bladeCount() {
        return hasBlades ? Arrays.stream(lists.lengths(), 0, BladeLists.STRIPS).sum() : 0;
    }

    public long triangleCount() {
        int[] lengths = hasBlades ? lists.lengths() : new int[0];
        return IntStream.range(0, lengths.length)
                .mapToLong(list -> (long) lengths[list] * BladeLists.triangles(list))
                .sum();
    }

    /** {@code eye} is the one that they were generated for. */
    public List<Blade> blades(Vector3dc eye) {
        return hasBlades ? lists.read(eye) : List.of();
    }

    @Override
    public void close() {
        owner.close();
    }
}
