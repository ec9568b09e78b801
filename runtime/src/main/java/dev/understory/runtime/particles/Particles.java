package dev.understory.runtime.particles;

import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.world.Emitter;
import dev.understory.runtime.world.Tile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.joml.Matrix4fc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Runs and draws all emitters. The frame's uniforms and the near ground must be bound. */
public final class Particles implements AutoCloseable {
    /** An eye that has come this far, in one step or while time stood still, has left its particles behind. */
    private static final double LEFT_BEHIND_METRES = 15;

    /** Beyond this, places from a swarm's origin would get coarse. */
    private static final double FARTHEST_METRES = 2000;

    private final Gpu gpu;
    private final List<ParticleSystem> swarms = new ArrayList<>();
    private @Nullable Vector3dc startedAt;
    private Vector3dc movedAt = new Vector3d();
    private double seconds;
    private double hour;
    private boolean isOutdated;

    /** What particles are born from. {@code grassTypes} is the table of shaders/grass/types.glsl. */
    public record Surroundings(Vector3dc eye, double hour, List<Tile> tiles, Manifest models, GpuBuffer grassTypes) {}

    public Particles(Gpu gpu) {
        this.gpu = gpu;
    }

    /** Has them start again at the next {@link #advance}, as if they had always been running. */
    public void forget() {
        startedAt = null;
    }

    /** Notes whether the tiles near the eye have changed. While time stands still, particles then have to start again. */
    public void groundChanged(boolean hasChanged) {
        isOutdated |= hasChanged;
    }

    /** In a hurry, they go on for now in ground that has changed. */
    public void advance(List<Emitter> emitters, Surroundings around, double now, boolean isHurried) {
        List<ParticleSystem> fresh = follow(emitters);
        double elapsed = now - seconds;
        seconds = now;
        Vector3dc eye = around.eye();
        if (startedAt == null
                || elapsed < 0
                || (elapsed == 0 && (hour != around.hour() || (isOutdated && !isHurried)))
                || eye.distance(movedAt) > LEFT_BEHIND_METRES
                || eye.distance(startedAt) > FARTHEST_METRES) {
            swarms.forEach(system -> system.restart(around));
            startedAt = eye;
            isOutdated = false;
            movedAt = eye;
        } else {
            fresh.forEach(system -> system.restart(around));
            if (elapsed > 0) {
                swarms.forEach(system -> system.advance(around, elapsed));
                movedAt = eye;
            }
        }
        hour = around.hour();
    }

    /** Keeps the swarms whose emitters are as they were, and returns the new ones. */
    private List<ParticleSystem> follow(List<Emitter> emitters) {
        Map<Emitter, ParticleSystem> old = new HashMap<>();
        swarms.forEach(system -> old.put(system.emitter, system));
        List<ParticleSystem> fresh = new ArrayList<>();
        swarms.clear();
        for (Emitter emitter : emitters) {
            swarms.add(Objects.requireNonNullElseGet(old.remove(emitter), () -> {
                fresh.add(new ParticleSystem(gpu, emitter));
                return fresh.get(fresh.size() - 1);
            }));
        }
        old.values().forEach(ParticleSystem::close);
        return fresh;
    }

    /** Draws either the leaves, into the G-buffer, or the rest, over the lit scene. Tells {@code tally} each call's triangles. */
    public void draw(boolean leaves, Vector3dc eye, Matrix4fc clipFromEye, LongConsumer tally) {
        swarms.stream()
                .filter(system -> (system.emitter.look().kind() == Emitter.Kind.LEAF) == leaves)
                .mapToLong(system -> system.draw(eye, clipFromEye))
                .filter(triangles -> triangles > 0)
                .forEach(tally);
    }

    /** An emitter's live particles, oldest first. Waits for the GPU. */
    public List<Particle> read(String emitter) {
        return swarms.stream()
                .filter(system -> system.emitter.id().equals(emitter))
                .flatMap(system -> system.read().stream())
                .toList();
    }

    @Override
    public void close() {
        swarms.forEach(ParticleSystem::close);
        swarms.clear();
        forget();
    }
}
