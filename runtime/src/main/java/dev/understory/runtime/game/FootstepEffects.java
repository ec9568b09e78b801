package dev.understory.runtime.game;

import dev.understory.runtime.asset.GroundMaterial;
import dev.understory.runtime.land.Land;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What the player's feet kick up. */
record FootstepEffects(Land land) {
    private static final double STEP_METRES = 0.9;

    /** How far under water a point is. */
    static double depthAt(Land land, Vector3dc point) {
        return land.chunkAt(point.x(), point.z()).waterLevelAt(point.x(), point.z()) - point.y();
    }

    /** The puffs of the tick after {@code before}. */
    List<Puff> after(GameState before, Body player) {
        long tick = before.tick() + 1;
        return Stream.concat(
                        before.puffs().stream().filter(puff -> tick - puff.tick() < Puff.LIFE_TICKS),
                        puff(before.player(), player, tick).stream())
                .toList();
    }

    /** A step or a landing throws up water, or dust from ground on which no grass grows. */
    private Optional<Puff> puff(Body before, Body after, long tick) {
        boolean lands = before.stance() == Body.Stance.FALLING && after.isGrounded();
        if (!lands
                && (after.stance() != Body.Stance.STANDING
                        || Math.floor(before.stride() / STEP_METRES) == Math.floor(after.stride() / STEP_METRES))) {
            return Optional.empty();
        }
        double depth = depthAt(land, after.position());
        double strength = lands ? 1.4 : after.speed() / 6;
        boolean isOnGround = after.position().y()
                < land.groundAt(after.position().x(), after.position().z()) + 0.05;
        GroundMaterial underfoot = land.materialAt(after.place());
        if (depth > 0.02 || (isOnGround && underfoot.roughness() < 0.4)) {
            return Optional.of(new Puff(
                    after.position().add(0, Math.max(0, depth), 0, new Vector3d()), tick, true, strength + 0.4));
        }
        return isOnGround && underfoot.grass() == null && underfoot.crags() < 0.5
                ? Optional.of(new Puff(after.position(), tick, false, strength))
                : Optional.empty();
    }
}
