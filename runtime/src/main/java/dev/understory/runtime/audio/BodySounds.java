package dev.understory.runtime.audio;

import dev.understory.runtime.cast.Action;
import dev.understory.runtime.cast.GameCharacter;
import dev.understory.runtime.game.Animated;
import dev.understory.runtime.game.Body;
import dev.understory.runtime.posing.Posed;
import dev.understory.runtime.sound.BuiltInSounds;
import dev.understory.runtime.sound.Footstep;
import dev.understory.runtime.world.WorldPoint;
import java.util.HashMap;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The footsteps and blows of the player, NPCs and animals. */
final class BodySounds {
    private static final double STEP_REACH_METRES = 24;
    private static final double HOOF_REACH_METRES = 40;
    private static final double BLOW_REACH_METRES = 40;

    private static final double STAIR_METRES = 0.45;

    /** Feet that come down this soon after a landing are part of it. */
    private static final int LANDING_TICKS = 8;

    private final OneShots shots;

    /** Those who were in earshot in the tick before. */
    private Map<String, Earlier> earlier = Map.of();

    /** {@code landedAt} is the tick of its last landing. */
    private record Earlier(int contacts, boolean wasFalling, long landedAt) {}

    BodySounds(OneShots shots) {
        this.shots = shots;
    }

    void update(Moment now) {
        Map<String, Earlier> seen = new HashMap<>();
        for (Animated one : Animated.allIn(now.state(), now.land().characters(), now.entities())) {
            if (one.body().position().distance(now.listener().position()) < HOOF_REACH_METRES) {
                seen.put(one.id(), steps(now, one));
                blows(now, one);
            }
        }
        earlier = seen;
    }

    /** Plays the step that it takes in this tick, if any. */
    private Earlier steps(Moment now, Animated one) {
        int contacts = one.motionIn(now.state()).contacts();
        boolean isFalling = one.body().stance() == Body.Stance.FALLING;
        Earlier before = earlier.getOrDefault(one.id(), new Earlier(contacts, isFalling, -LANDING_TICKS));
        int fallen = contacts & ~before.contacts;
        // A runner may land in a phase of its gait in which no foot is down.
        boolean lands = before.wasFalling && !isFalling && one.action() != Action.RIDE;
        if (lands || (fallen != 0 && now.tick() - before.landedAt >= LANDING_TICKS)) {
            step(now, one, Integer.numberOfTrailingZeros(fallen), lands);
        }
        return new Earlier(contacts, isFalling, lands ? now.tick() : before.landedAt);
    }

    /** On the floor under a sole; or under the body, if the character has no such leg or the foot hangs over an edge. */
    private static Vector3dc footOf(Moment now, Animated one, GameCharacter character, int leg) {
        Vector3dc feet = one.body().position();
        if (leg >= character.anatomy.legs().size()) {
            return feet;
        }
        Vector3dc sole = Posed.of(
                        one.id(),
                        character,
                        one.mixIn(now.state(), character),
                        feet,
                        one.body().yaw())
                .soles()
                .get(leg);
        WorldPoint place = now.land().shape().nearest(new WorldPoint(sole.x(), sole.z()));
        double floor = now.land().chunkAt(place.x(), place.z()).floorAt(place.x(), place.z(), feet.y() + STAIR_METRES);
        return Math.abs(floor - feet.y()) > STAIR_METRES ? feet : new Vector3d(place.x(), floor, place.z());
    }

    private void step(Moment now, Animated one, int leg, boolean lands) {
        Body body = one.body();
        GameCharacter character = now.land().characters().of(one.character());
        boolean hasHooves = character.anatomy.isFourLegged();
        double reach = hasHooves ? HOOF_REACH_METRES : STEP_REACH_METRES;
        if (body.position().distance(now.listener().position()) > reach) {
            return;
        }
        Vector3dc foot = footOf(now, one, character, leg);
        Underfoot ground =
                body.stance() == Body.Stance.CLIMBING ? Underfoot.of(Footstep.WOOD) : Underfoot.at(now, foot);
        double effort = lands ? 1 : Math.min(0.9, 0.35 + 0.09 * body.speed());
        double volume = body.stance() == Body.Stance.CROUCHING ? 0.45 * effort : effort;

        shots.playAt(now, ground.sound(), foot, reach, hasHooves ? 0.6 * volume : volume, hasHooves ? 0.8 : 1);
        if (hasHooves && !ground.sound().equals(Footstep.WATER.sound())) {
            shots.playAt(
                    now, ground.isHard() ? BuiltInSounds.HOOF_HARD : BuiltInSounds.HOOF_SOFT, foot, reach, volume, 1);
        }
        if (ground.swish() > 0) {
            shots.playAt(now, Footstep.TALL_GRASS.sound(), foot, reach, ground.swish() * volume, 1);
        }
    }

    private void blows(Moment now, Animated one) {
        Vector3d chest = one.body().position().add(0, 1.2, 0, new Vector3d());
        if (one.vitals().swungAt() == now.tick()) {
            shots.playAt(now, BuiltInSounds.SWING, chest, BLOW_REACH_METRES, 0.7, 1);
        }
        if (one.vitals().hurtAt() == now.tick()) {
            shots.playAt(now, BuiltInSounds.HIT, chest, BLOW_REACH_METRES, 0.9, 1);
        }
    }
}
