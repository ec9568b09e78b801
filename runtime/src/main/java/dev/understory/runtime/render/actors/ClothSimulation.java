package dev.understory.runtime.render.actors;

import dev.understory.runtime.actor.ClothPiece;
import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.VertexArray;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.View;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * Moves cloth on the GPU, a work group for each piece. A piece that is new, or whose clock has jumped, is hung up afresh and let
 * settle, so that a photograph and a scrubbed frame do not depend on what came before.
 */
public final class ClothSimulation implements Pass, AutoCloseable {
    /** Particles along each edge. Also in shaders/cloth/piece.glsl. */
    public static final int SIDE = 16;

    private static final int MOST_PIECES = 64;
    private static final double STEP_SECONDS = 1 / 60.0;
    private static final int SETTLING_STEPS = 90;

    /** In a slower frame the cloth moves slowly, rather than make the frame slower still. */
    private static final int MOST_STEPS = 8;

    private static final double LONGEST_FRAME_SECONDS = 1;
    private static final double TELEPORT_METRES = 8;
    private static final double FARTHEST_REACHES = 40;

    /** Where a piece's particles are kept, and how it was when they were last moved. */
    private record Slot(int index, ClothPiece piece, double seconds) {}

    private final Owner owner = new Owner();
    private final ActorDrawer drawer;
    private final GpuBuffer particles;
    private final GpuBuffer descriptions;
    private final VertexArray grid;
    private Map<String, Slot> slots = Map.of();

    public ClothSimulation(Gpu gpu, ActorDrawer drawer) {
        this.drawer = drawer;
        particles = owner.own(new GpuBuffer(gpu));
        descriptions = owner.own(new GpuBuffer(gpu));
        Words indices = new Words();
        IntStream.range(0, SIDE * (SIDE - 1))
                .filter(at -> at % SIDE < SIDE - 1)
                .forEach(at -> indices.ints(at, at + SIDE, at + 1, at + 1, at + SIDE, at + SIDE + 1));
        grid = owner.own(new VertexArray(owner.own(new GpuBuffer(gpu)).set(indices.toArray())));
    }

    public void forget() {
        slots = Map.of();
    }

    @Override
    public boolean isNeeded(Scene scene) {
        return !drawer.actors().cloths().isEmpty() || !slots.isEmpty();
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Stream.empty();
    }

    @Override
    public void run(Scene scene) {
        View view = View.of(scene.frame(), scene.eye());
        List<ClothPiece> pieces = drawer.actors().cloths().stream()
                .filter(piece -> piece.anchor().distance(scene.eye()) < FARTHEST_REACHES * piece.reach() + 30
                        && ActorDrawer.sees(view, piece.anchor(), 4 * piece.reach()))
                .sorted(Comparator.comparingDouble(piece -> piece.anchor().distance(scene.eye())))
                .limit(MOST_PIECES)
                .toList();
        BitSet taken = new BitSet();
        pieces.stream()
                .flatMap(piece -> Stream.ofNullable(slots.get(piece.id())))
                .forEach(slot -> taken.set(slot.index));
        Map<String, Slot> next = new LinkedHashMap<>();
        Words words = new Words();
        int moving = 0;
        for (ClothPiece piece : pieces) {
            Slot old = slots.get(piece.id());
            int index = old == null ? taken.nextClearBit(0) : old.index;
            taken.set(index);
            Slot slot = step(scene, words, index, old, piece);
            moving += slot.equals(old) ? 0 : 1;
            next.put(piece.id(), slot);
        }
        slots = next;
        if (!pieces.isEmpty()) {
            descriptions.set(words.toArray());
        }
        if (moving > 0) {
            particles.reserve(2L * 16 * SIDE * SIDE * MOST_PIECES);
            scene.gpu()
                    .dispatch(
                            scene.gpu().programs().get("cloth/simulate.comp"),
                            SIDE * pieces.size(),
                            SIDE,
                            Use.writes(0, particles),
                            Use.fetched(24, descriptions));
        }
    }

    /** Adds its description; see shaders/cloth/piece.glsl. */
    private static Slot step(Scene scene, Words words, int index, @Nullable Slot old, ClothPiece piece) {
        double seconds = scene.frame().seconds();
        double passed = old == null ? -1 : seconds - old.seconds;
        boolean goesOn = old != null
                && passed >= 0
                && passed < LONGEST_FRAME_SECONDS
                && old.piece.size().equals(piece.size())
                && old.piece.kind() == piece.kind()
                && (passed > 0 || old.piece.equals(piece));
        int steps = !goesOn ? SETTLING_STEPS : (int) Math.min(MOST_STEPS, Math.rint(passed / STEP_SECONDS));
        ClothPiece before = old != null && goesOn && old.piece.origin().distance(piece.origin()) < TELEPORT_METRES
                ? old.piece
                : piece;
        Vector3d velocity = piece.origin().sub(before.origin(), new Vector3d()).div(Math.max(passed, STEP_SECONDS));
        words.vector(piece.origin().sub(scene.eye(), new Vector3d()), index)
                .vector(
                        new Vector3d(piece.size()),
                        List.of(ClothPiece.Kind.values()).indexOf(piece.kind()))
                .vector(velocity, piece.floor())
                .floats(
                        steps,
                        goesOn ? 0 : 1,
                        piece.origin().x(),
                        piece.origin().z())
                .vector(piece.colour(), 0)
                .vector(piece.trim(), 0);
        for (ClothPiece each : List.of(before, piece)) {
            for (float value : each.frame().getTransposed(new float[12])) {
                words.floats(value);
            }
        }
        for (int at = 0; at < ClothPiece.MOST_CAPSULES; at++) {
            ClothPiece.Capsule capsule = at < piece.capsules().size()
                    ? piece.capsules().get(at)
                    : new ClothPiece.Capsule(new Vector3f(), new Vector3f(), 0);
            words.vector(new Vector3d(capsule.from()), capsule.radius()).vector(new Vector3d(capsule.to()), 0);
        }
        return old != null && steps == 0 ? old : new Slot(index, piece, seconds);
    }

    /** Draws for {@code view} what {@code culling} sees. */
    void draw(Scene scene, View view, View culling, String fragmentShader) {
        int at = 0;
        for (Slot slot : slots.values()) {
            if (ActorDrawer.sees(culling, slot.piece.anchor(), slot.piece.reach())) {
                scene.gpu().use(Use.fetched(24, descriptions), Use.fetched(25, particles));
                DrawState.TWO_SIDED.apply();
                Program program = scene.gpu()
                        .programs()
                        .get("cloth/cloth.vert", fragmentShader)
                        .matrix("clipFromEye", view.clip)
                        .ints("pieceIndex", at);
                grid.draw(program, 0, 6 * (SIDE - 1) * (SIDE - 1), 0, 1);
                scene.tally().add(2 * (SIDE - 1) * (SIDE - 1));
            }
            at++;
        }
    }

    /** Where a piece's particles are in the world, row by row from its top. It waits for the GPU. */
    public List<Vector3dc> read(String id) {
        Slot slot = slots.get(id);
        if (slot == null) {
            return List.of();
        }
        float[] values = particles.readFloats(8L * SIDE * SIDE * slot.index, 4 * SIDE * SIDE);
        return IntStream.range(0, SIDE * SIDE)
                .<Vector3dc>mapToObj(at ->
                        new Vector3d(values[4 * at], values[4 * at + 1], values[4 * at + 2]).add(slot.piece.origin()))
                .toList();
    }

    @Override
    public void close() {
        owner.close();
    }
}
