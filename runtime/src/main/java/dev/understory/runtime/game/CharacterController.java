package dev.understory.runtime.game;

import dev.understory.runtime.asset.Fittings;
import dev.understory.runtime.cast.Speeds;
import dev.understory.runtime.land.Chunk;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.land.Triangle;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Moves the player's body through the land for one tick. */
record CharacterController(Land land, Speeds speeds) {
    private static final double RADIUS = 0.3;
    private static final double STEP = 0.45;
    private static final double GRAVITY = 18;
    private static final double JUMP_SPEED = 6;
    private static final double CLIMB_SPEED = 1.8;

    /** Metres of rise in a metre: 45 degrees. */
    static final double STEEPEST = 1;

    /** A little steeper, so that walking along the very limit does not stutter. */
    private static final double SLIDING_FROM = 1.03 * STEEPEST;

    private static final double TICK = Game.TICK_SECONDS;

    Body step(Body body, Input input) {
        Chunk chunk = land.chunkAt(body.position().x(), body.position().z());
        return chunk.ladders().stream()
                .filter(ladder -> holds(ladder, body, input))
                .findFirst()
                .map(ladder -> climb(ladder, body, input))
                .orElseGet(() -> walk(chunk, body, input));
    }

    /** For one that takes no ladders. */
    Body walk(Body body, Input input) {
        return walk(land.chunkAt(body.position().x(), body.position().z()), body, input);
    }

    private static double towards(Fittings.Ladder ladder, Input input) {
        return -input.move().dot(new Vector2d(ladder.out().x(), ladder.out().z()));
    }

    /** It is taken by walking into it from the front, or by backing off its top. */
    private static boolean holds(Fittings.Ladder ladder, Body body, Input input) {
        Vector3d offset = body.position().sub(ladder.foot(), new Vector3d());
        double ahead = offset.dot(ladder.out());
        double aside =
                Math.abs(offset.x * ladder.out().z() - offset.z * ladder.out().x());
        double belowTop = ladder.top().y() - body.position().y();
        if (aside > 0.45
                || ahead > 0.55
                || ahead < 0
                || offset.y < -1
                || belowTop < -0.3
                || input.holds(Input.Button.JUMP)) {
            return false;
        }
        if (body.stance() == Body.Stance.CLIMBING) {
            return true;
        }
        return belowTop < 0.2 ? towards(ladder, input) < -0.5 : towards(ladder, input) > 0.5;
    }

    private Body climb(Fittings.Ladder ladder, Body body, Input input) {
        double speed = CLIMB_SPEED * Math.signum(Math.rint(towards(ladder, input) * 1.5));
        Vector3d position = new Vector3d(ladder.foot()).fma(0.36, ladder.out());
        position.y = body.position().y() + speed * TICK;
        double yaw = body.turnedTo(-ladder.out().x(), -ladder.out().z());
        if (speed > 0 && position.y >= ladder.top().y()) {
            return new Body(
                    position.fma(-0.75, ladder.out()), new Vector3d(), yaw, Body.Stance.STANDING, body.stride());
        }
        double floor = land.chunkAt(position.x, position.z)
                .floorAt(position.x, position.z, ladder.foot().y() + STEP);
        boolean isDown =
                speed < 0 && position.y <= Math.max(floor, ladder.foot().y() - 0.9);
        return new Body(
                position,
                new Vector3d(0, speed, 0),
                yaw,
                isDown ? Body.Stance.STANDING : Body.Stance.CLIMBING,
                body.stride() + speed * TICK);
    }

    private Body walk(Chunk chunk, Body body, Input input) {
        Vector3dc from = body.position();
        // One who has crouched under something stays down.
        boolean crouches = body.isGrounded()
                && (input.holds(Input.Button.CROUCH)
                        || (body.stance() == Body.Stance.CROUCHING
                                && land.cast(from.add(0, 1, 0, new Vector3d()), from.add(0, 1.8, 0, new Vector3d()))
                                        < 1));
        double depth = Math.max(0, Math.min(1, chunk.waterLevelAt(from.x(), from.z()) - from.y()));
        Vector2d change = input.move()
                .mul((crouches ? speeds.crouch() : input.holds(Input.Button.RUN) ? speeds.run() : speeds.walk())
                        * (1 - 0.55 * depth))
                .sub(body.velocity().x(), body.velocity().z());
        change.mul(Math.min(1, (body.isGrounded() ? 32 : 7) * TICK / (change.length() + 1e-12)));
        Vector3d velocity = new Vector3d(body.velocity()).add(change.x, 0, change.y);
        double underfoot = slopeUnder(chunk, from).length();
        boolean isSliding = underfoot > SLIDING_FROM;
        boolean jumps = input.holds(Input.Button.JUMP)
                && !crouches
                && underfoot <= STEEPEST
                && body.stance() != Body.Stance.FALLING;
        velocity.y = jumps
                ? JUMP_SPEED
                : Math.max(depth == 1 ? -3 : -50, (body.isGrounded() ? 0 : velocity.y) - GRAVITY * TICK);

        Vector3d position = new Vector3d(from).fma(TICK, velocity);
        keepOffSteeps(chunk, from, position, isSliding);
        position.x = Math.max(0, Math.min(land.shape().widthMetres(), position.x));
        position.z = Math.max(0, Math.min(land.shape().depthMetres(), position.z));
        boolean hitsHead = pushOut(chunk, position, crouches ? 0.8 : 1.5);
        velocity.set(
                (position.x - from.x()) / TICK,
                hitsHead ? Math.min(0, velocity.y) : velocity.y,
                (position.z - from.z()) / TICK);
        // Being pushed out of something is no speed to keep.
        double fastest = Math.max(body.speed() + change.length(), 1e-9);
        double excess = Math.min(1, fastest / (Vector2d.length(velocity.x, velocity.z) + 1e-12));
        velocity.mul(excess, 1, excess);

        double floor = floorUnder(chunk, position, Math.max(from.y(), position.y) + STEP);
        boolean lands =
                (position.y <= floor && velocity.y <= 0) || (body.isGrounded() && !jumps && position.y - floor < STEP);
        position.y = lands || position.y < chunk.floorAt(position.x, position.z, Double.NEGATIVE_INFINITY)
                ? floor
                : position.y;
        velocity.y = lands ? 0 : velocity.y;
        Body.Stance stance = !lands ? Body.Stance.FALLING : crouches ? Body.Stance.CROUCHING : Body.Stance.STANDING;
        return new Body(
                position,
                velocity,
                body.turnedTo(input.east(), input.south()),
                stance,
                body.stride() + (lands ? Vector2d.length(velocity.x, velocity.z) * TICK : 0));
    }

    /** Of the ground or the solid that the feet touch; zero in the air. */
    private static Vector2d slopeUnder(Chunk chunk, Vector3dc feet) {
        return feet.y() < chunk.groundAt(feet.x(), feet.z()) + 0.05
                ? chunk.slopeAt(feet.x(), feet.z())
                : chunk.steepFaceAt(feet.x(), feet.z(), feet.y(), STEP);
    }

    /** Takes the uphill part out of a step onto a slope that is too steep, and slides down one that it stands on. */
    private static void keepOffSteeps(Chunk chunk, Vector3dc from, Vector3d to, boolean isSliding) {
        Vector2d slope = slopeUnder(chunk, to);
        if (slope.length() > STEEPEST && !chunk.isHole(to.x, to.z)) {
            slope.normalize();
            double back =
                    Math.max(0, (to.x - from.x()) * slope.x + (to.z - from.z()) * slope.y) + (isSliding ? 3 * TICK : 0);
            to.sub(back * slope.x, 0, back * slope.y);
        }
    }

    /** The body is a stack of balls above the height of a step. Says whether one has met a ceiling. */
    private static boolean pushOut(Chunk chunk, Vector3d feet, double highestBall) {
        List<Triangle> near = chunk.trianglesNear(WorldRect.around(new WorldPoint(feet.x, feet.z), 2 * RADIUS));
        boolean hitsHead = false;
        for (int round = 0; round < 2; round++) {
            for (double height = STEP + RADIUS; height <= highestBall + 0.01; height += 0.375) {
                for (Triangle triangle : near) {
                    Vector3d centre = feet.add(0, height, 0, new Vector3d());
                    Vector3d away = centre.sub(triangle.nearestTo(centre));
                    double level = Vector2d.length(away.x, away.z);
                    if (away.length() < RADIUS
                            && level > 0.2 * away.length()
                            && !(triangle.isWalkable() && away.y > level)) {
                        double push = (Math.sqrt(RADIUS * RADIUS - away.y * away.y) - level) / level;
                        feet.add(away.x * push, 0, away.z * push);
                    }
                    hitsHead |= away.length() < RADIUS && -away.y > level;
                }
            }
        }
        return hitsHead;
    }

    /** The ground counts only under its middle, and a solid under any part of its feet. */
    private static double floorUnder(Chunk chunk, Vector3dc feet, double ceiling) {
        double floor = chunk.floorAt(feet.x(), feet.z(), ceiling);
        for (int side = 0; side < 4; side++) {
            double x = feet.x() + 0.16 * ((side & 1) * 2 - 1);
            double z = feet.z() + 0.16 * ((side & 2) - 1);
            double beside = chunk.floorAt(x, z, ceiling);
            floor = beside > chunk.groundAt(x, z) && beside > floor + 0.25 ? beside : floor;
        }
        return floor;
    }
}
