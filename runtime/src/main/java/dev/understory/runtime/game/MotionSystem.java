package dev.understory.runtime.game;

import dev.understory.runtime.cast.Action;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.cast.GameCharacter;
import dev.understory.runtime.cast.Locomotion;
import dev.understory.runtime.cast.Motion;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.mission.Cues;
import dev.understory.runtime.world.Entity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** Takes everyone's {@link Motion} through one tick. */
record MotionSystem(Land land) {
    private static final double FADE_PER_TICK = 0.11;

    /** An animal lowers its head slowly. */
    private static final double GRAZING_FADE_PER_TICK = 0.03;

    private static final double RUNGS_METRES = 0.9;

    /** Turning on the spot moves the feet as walking this far from its middle would. */
    private static final double TURNING_METRES = 0.18;

    private static final double EARSHOT_METRES = 10;
    private static final double GLANCE_METRES = 3.5;

    GameState step(GameState before, GameState after) {
        GameState state = posingProps(after);
        Cast cast = land.characters();
        List<Animated> all = Animated.allIn(state, cast, land.entities());
        Map<String, Body> earlier = Animated.allIn(before, cast, land.entities()).stream()
                .collect(Collectors.toMap(Animated::id, Animated::body));
        SortedMap<String, Motion> motions = new TreeMap<>(state.life().motions());
        motions.keySet().removeIf(id -> !isProp(id));
        for (Animated each : all) {
            motions.put(
                    each.id(),
                    stepped(each, earlier.getOrDefault(each.id(), each.body()), state, targetOf(each, all, state)));
        }
        return state.with(new Life(motions, state.life().herds(), state.life().prompt()));
    }

    private boolean isProp(String id) {
        return land.entities()
                .find(id)
                .filter(entity -> entity.kind() instanceof Entity.Prop)
                .isPresent();
    }

    /** A prop keeps the last clip that a mission has given it. */
    GameState posingProps(GameState state) {
        SortedMap<String, Motion> motions = new TreeMap<>(state.life().motions());
        state.story().cues().performances().stream()
                .filter(performance -> isProp(performance.entity()))
                .forEach(performance -> motions.put(
                        performance.entity(),
                        new Motion(
                                0,
                                0,
                                List.of(fadeOf(performance).weighing(1)),
                                0,
                                Motion.Gaze.AHEAD,
                                0,
                                Motion.PLANTED)));
        return state.with(new Life(motions, state.life().herds(), state.life().prompt()));
    }

    private static Motion.Fade fadeOf(Cues.Performance performance) {
        return new Motion.Fade(Action.IDLE, performance.clip(), performance.loops(), performance.since(), 0);
    }

    private Motion stepped(Animated who, Body earlier, GameState state, Optional<Animated> target) {
        Motion before = who.motionIn(state);
        GameCharacter character = land.characters().of(who.character());
        Body body = who.body();
        Vector3d moved = body.position().sub(earlier.position(), new Vector3d());
        // A teleport is no step.
        moved.mul(moved.length() > 0.8 ? 0 : 1);
        double level = Vector2d.length(moved.x, moved.z);
        double metres = Math.max(
                level,
                Math.min(
                        0.012,
                        TURNING_METRES * Math.abs(StrictMath.IEEEremainder(body.yaw() - earlier.yaw(), 2 * Math.PI))));
        double pace = eased(before.pace(), metres / Game.TICK_SECONDS, 0.22);
        Locomotion locomotion = new Locomotion(character);
        List<Locomotion.Share> gaits = locomotion.at(pace, who.action() == Action.CROUCH);
        boolean isOnFoot = who.action() == Action.IDLE || who.action() == Action.CROUCH;
        double phase = before.phase()
                + (who.action() == Action.CLIMB
                        ? moved.y / RUNGS_METRES
                        : isOnFoot ? locomotion.advance(gaits, metres, Game.TICK_SECONDS) : 0);
        phase -= Math.floor(phase);
        int contacts =
                switch (who.action()) {
                    case IDLE, CROUCH -> locomotion.contacts(gaits, phase);
                    case CLIMB -> 1 << (int) (2 * phase);
                    case JUMP, FALL, RIDE -> 0;
                    case WALK, JOG, RUN, ATTACK, HIT, DIE, TALK, GRAZE -> Motion.PLANTED;
                };
        boolean takesStep = body.isGrounded() && earlier.isGrounded() && Math.abs(moved.y) > 1.2 * level + 0.02;
        Motion.Fade wanted = state.story()
                .cues()
                .performanceOf(who.id())
                .filter(performance -> who.action() != Action.DIE)
                .map(MotionSystem::fadeOf)
                .orElse(new Motion.Fade(who.action(), "", true, state.tick(), 0));
        Cues.Speech speech = state.story().cues().speech();
        return new Motion(
                phase,
                pace,
                faded(before, wanted),
                eased(before.talking(), speech != null && speech.npc().equals(who.id()) ? 1 : 0, 0.1),
                gazeOf(who, before.gaze(), target),
                eased(before.lift() - (takesStep ? moved.y : 0), 0, 0.16),
                contacts);
    }

    /** It comes to rest exactly, so that the states of one who stands still are equal and compress well. */
    private static double eased(double from, double to, double share) {
        return Math.abs(to - from) < 1e-3 ? to : from + share * (to - from);
    }

    private static List<Motion.Fade> faded(Motion before, Motion.Fade wanted) {
        Motion.Fade own =
                before.fades().stream().filter(wanted::isLike).findFirst().orElse(wanted);
        boolean isSlow = wanted.action() == Action.GRAZE || (before.weightOf(Action.GRAZE) > 0 && before.pace() < 2);
        double weight = Math.min(1, own.weight() + (isSlow ? GRAZING_FADE_PER_TICK : FADE_PER_TICK));
        Stream<Motion.Fade> others = before.fades().stream()
                .filter(fade -> weight < 1 && !fade.isLike(wanted))
                .map(fade -> fade.weighing(fade.weight() * (1 - weight) / (1 - own.weight())));
        return Stream.concat(others, Stream.of(own.weighing(weight))).toList();
    }

    /** Whoever speaks. The speaker, anyone close by and an animal that watches look at the player. */
    private static Optional<Animated> targetOf(Animated who, List<Animated> all, GameState state) {
        Cues.Speech speech = state.story().cues().speech();
        Animated player = all.get(0);
        double metres = who.body().position().distance(player.body().position());
        boolean watches = state.life()
                .animals()
                .anyMatch(animal -> animal.id().equals(who.id()) && animal.mood() == Life.Mood.WATCHING);
        boolean speaks = speech != null && speech.npc().equals(who.id());
        return all.stream()
                .filter(other -> speech != null
                        && !speaks
                        && other.id().equals(speech.npc())
                        && other.body().position().distance(who.body().position()) < EARSHOT_METRES)
                .findFirst()
                .or(() -> Optional.of(player)
                        .filter(own -> metres > 0.3 && (speaks || metres < (watches ? 50 : GLANCE_METRES))))
                .filter(other -> who.action() != Action.DIE && who.action() != Action.CLIMB);
    }

    private Motion.Gaze gazeOf(Animated who, Motion.Gaze before, Optional<Animated> target) {
        Motion.Gaze wanted = target.map(other -> {
                    Vector3d way = other.body().position().sub(who.body().position(), new Vector3d());
                    way.y += 0.9
                            * (land.characters().of(other.character()).heightMetres()
                                    - land.characters().of(who.character()).heightMetres());
                    double yaw = StrictMath.IEEEremainder(
                            StrictMath.atan2(way.x, way.z) - who.body().yaw(), 2 * Math.PI);
                    double pitch = StrictMath.atan2(way.y, Vector2d.length(way.x, way.z));
                    return Math.abs(yaw) > 2.3
                            ? Motion.Gaze.AHEAD
                            : new Motion.Gaze(
                                    Math.max(-1.25, Math.min(1.25, yaw)), Math.max(-0.5, Math.min(0.5, pitch)));
                })
                .orElse(Motion.Gaze.AHEAD);
        return new Motion.Gaze(eased(before.yaw(), wanted.yaw(), 0.1), eased(before.pitch(), wanted.pitch(), 0.1));
    }
}
