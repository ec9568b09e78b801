package dev.understory.runtime.particles;

import static org.lwjgl.opengl.GL45C.GL_TRIANGLES;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.Emitter;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4fc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The particles of one emitter. shaders/particles/state.glsl describes a slot. */
final class ParticleSystem implements AutoCloseable {
    private static final int WORDS = 8;

    final Emitter emitter;
    private final Gpu gpu;
    private final GpuBuffer slots;
    private final GpuBuffer crowns;
    private RingBuffer ring;

    /** Places are kept from here, so that floats are fine enough. */
    private Vector3dc origin = new Vector3d();

    ParticleSystem(Gpu gpu, Emitter emitter) {
        this.gpu = gpu;
        this.emitter = emitter;
        ring = new RingBuffer(emitter.perSecond(), emitter.lifeSeconds());
        slots = new GpuBuffer(gpu).reserve(4L * WORDS * ring.capacity);
        crowns = new GpuBuffer(gpu);
    }

    /** Starts again, with all that would be alive if it had been running here for a long time. */
    void restart(Particles.Surroundings around) {
        ring = new RingBuffer(emitter.perSecond(), emitter.lifeSeconds());
        origin = new Vector3d(around.eye());
        advance(around, emitter.lifeSeconds());
    }

    void advance(Particles.Surroundings around, double seconds) {
        long firstNew = ring.head();
        ring.advance(seconds, emitter.emitsAt(around.hour()));
        if (ring.live() == 0) {
            return;
        }
        Emitter.Motion motion = emitter.motion();
        Program program = located(gpu.programs().get("particles/update.comp"), around.eye())
                .ints("oldCount", (int) Math.max(0, firstNew - ring.tail()))
                .ints("firstNumber", (int) ring.tail() + emitter.id().hashCode())
                .floats("timing", seconds, ring.newestAge(), 1 / emitter.perSecond(), emitter.lifeSeconds())
                .floats("motion", motion.fall(), motion.drift(), motion.flutter());
        describeSource(program, around);
        gpu.dispatch(
                program,
                ring.live(),
                1,
                Use.writes(0, slots),
                Use.fetched(2, crowns),
                Use.fetched(3, around.grassTypes()));
    }

    private void describeSource(Program program, Particles.Surroundings around) {
        if (emitter.source() instanceof Emitter.Trees trees) {
            int[] words = LeafSources.near(around.eye(), origin, around.tiles(), trees.models(), around.models());
            crowns.set(words);
            program.ints("sourceKind", 0).floats("source", words.length / 8.0, 0, 0, 0);
        } else if (emitter.source() instanceof Emitter.Air air) {
            program.ints("sourceKind", 1)
                    .floats("source", air.lowestMetres(), air.highestMetres(), air.needsGrass() ? 1 : 0, 0);
        } else if (emitter.source() instanceof Emitter.Spot spot) {
            program.ints("sourceKind", 2)
                    .floats(
                            "source",
                            spot.place().x() - origin.x(),
                            spot.place().z() - origin.z(),
                            spot.heightMetres(),
                            spot.radiusMetres());
        }
    }

    private Program located(Program program, Vector3dc eye) {
        Emitter.Look look = emitter.look();
        return program.ints("liveRange", (int) (ring.tail() % ring.capacity), ring.live(), ring.capacity)
                .floats("origin", origin.x() - eye.x(), origin.y() - eye.y(), origin.z() - eye.z())
                .floats(
                        "look",
                        look.colour().x(),
                        look.colour().y(),
                        look.colour().z(),
                        look.sizeMetres())
                .floats("lifeSeconds", emitter.lifeSeconds())
                .ints("isLeaf", look.kind() == Emitter.Kind.LEAF ? 1 : 0)
                .ints("glows", look.kind() == Emitter.Kind.GLOW ? 1 : 0);
    }

    /** Returns how many triangles that took. */
    int draw(Vector3dc eye, Matrix4fc clipFromEye) {
        if (ring.live() > 0) {
            String name = emitter.look().kind() == Emitter.Kind.LEAF ? "particles/leaf" : "particles/speck";
            gpu.use(Use.fetched(0, slots));
            Program program = located(gpu.programs().get(name + ".vert", name + ".frag"), eye)
                    .matrix("clipFromEye", clipFromEye);
            gpu.drawGenerated(program, GL_TRIANGLES, 3 * ring.live());
        }
        return ring.live();
    }

    /** Waits for the GPU. Those that found nothing to be born from are left out. */
    List<Particle> read() {
        float[] values = slots.readFloats(0, WORDS * ring.capacity);
        List<Particle> particles = new ArrayList<>();
        for (long number = ring.tail(); number < ring.head(); number++) {
            int at = WORDS * (int) (number % ring.capacity);
            if (values[at + 3] >= 0) {
                Vector3d position = new Vector3d(values[at], values[at + 1], values[at + 2]).add(origin);
                particles.add(new Particle(number, position, values[at + 3], values[at + 4] > 0));
            }
        }
        return particles;
    }

    @Override
    public void close() {
        slots.close();
        crowns.close();
    }
}
