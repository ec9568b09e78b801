package dev.understory.runtime.game;

import dev.understory.runtime.land.Land;
import dev.understory.runtime.mission.Cues;
import dev.understory.runtime.nav.Navigation;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Decides what an NPC does in one tick. */
record NpcAi(Land land, Navigation navigation, Sight sight) {
    private static final double STROLL = 1.4;
    private static final double RUN = 5;
    private static final int SEARCH_TICKS = 720;
    private static final int LOOK_TICKS = 150;

    /** One that leads waits for a player who is farther behind than this. */
    private static final double LEAD_METRES = 11;

    /** What every NPC goes by in a tick. */
    record Moment(Body player, Cues cues, long tick) {}

    static boolean isHostile(String id, Entity.Npc npc, Cues cues) {
        return cues.orderFor(id).map(order -> order.duty() == Cues.Duty.FIGHT).orElse(npc.isHostile());
    }

    /** An NPC as it first wakes. */
    Person woken(Entity entity, Entity.Npc npc, long tick) {
        Vector3d home = entity.pose().footing().on(land::groundAt);
        return new Person(
                entity.id(),
                Body.at(home, Math.toRadians(entity.pose().yawDegrees())),
                calm(npc),
                "it woke",
                0,
                0,
                home,
                tick,
                List.of(),
                home,
                Vitals.FRESH,
                false);
    }

    private static Person.Mood calm(Entity.Npc npc) {
        return switch (npc.habit()) {
            case STAND -> Person.Mood.STANDING;
            case PATROL -> Person.Mood.PATROLLING;
            case FOLLOW -> Person.Mood.FOLLOWING;
        };
    }

    Person step(Person before, Entity entity, Entity.Npc npc, Moment moment) {
        PathFollower follower = new PathFollower(land, navigation);
        if (before.mood() == Person.Mood.DEFEATED
                || moment.cues.performanceOf(before.id()).isPresent()) {
            return follower.stand(before, 0, 0);
        }
        return moment.cues
                .orderFor(before.id())
                .filter(order ->
                        order.duty() != Cues.Duty.FIGHT && before.body().isGrounded())
                .map(order -> obey(follower, before, order, moment))
                .orElseGet(() -> live(before, entity, npc, moment));
    }

    private Person obey(PathFollower follower, Person before, Cues.Order order, Moment moment) {
        Vector3dc at = before.body().position();
        Vector3dc player = moment.player.position();
        if (order.duty() == Cues.Duty.FOLLOW) {
            return follow(
                    follower,
                    before.feeling(Person.Mood.FOLLOWING, "a mission has the player escort it", moment.tick)
                            .displaced(),
                    player,
                    moment.tick);
        }
        if (order.duty() == Cues.Duty.TALK) {
            return follower.stand(
                    before.feeling(Person.Mood.TALKING, "the player spoke to it", moment.tick),
                    player.x() - at.x(),
                    player.z() - at.z());
        }
        Person person = before.feeling(
                        Person.Mood.LEADING, "a mission has it lead the way to " + order.target(), moment.tick)
                .displaced();
        Vector3dc goal = land.entities()
                .find(order.target())
                .<Vector3dc>map(target -> target.pose().footing().on(land::groundAt))
                .orElse(at);
        boolean waits = at.distance(player) > LEAD_METRES && player.distance(goal) > at.distance(goal);
        return waits
                ? follower.stand(person, player.x() - at.x(), player.z() - at.z())
                : approach(follower, person, goal, 2, 2.6, moment.tick);
    }

    private static Person follow(PathFollower follower, Person person, Vector3dc player, long tick) {
        double speed = person.body().position().distance(player) > 7 ? RUN + 1.5 : 3;
        return approach(follower, person, player, person.path().isEmpty() ? 3.5 : 2, speed, tick);
    }

    /** By its habit, and by what it sees. */
    private Person live(Person before, Entity entity, Entity.Npc npc, Moment moment) {
        Body player = moment.player;
        long tick = moment.tick;
        double clearness = isHostile(before.id(), npc, moment.cues)
                ? sight.clearness(before.body(), npc.sightMetres(), player)
                : 0;
        double suspicion = Math.max(
                0, Math.min(1, before.suspicion() + Game.TICK_SECONDS * (clearness > 0 ? 1.6 * clearness : -0.4)));
        Person person = before.knowing(suspicion, clearness > 0 ? player.position() : before.lastSeen());
        // Its mood waits while it is on a ladder or in the air.
        return act(
                person.body().isGrounded() ? felt(person, npc, clearness > 0, tick) : person,
                entity,
                npc,
                player,
                tick);
    }

    private static Person felt(Person person, Entity.Npc npc, boolean sees, long tick) {
        return switch (person.mood()) {
            case NOTICING ->
                person.suspicion() == 1
                        ? person.feeling(Person.Mood.CHASING, "it was sure that it saw the player", tick)
                        : person.suspicion() == 0 ? person.feeling(calm(npc), "it saw nothing more", tick) : person;
            case CHASING ->
                person.suspicion() < 0.3
                        ? person.feeling(Person.Mood.SEARCHING, "it lost sight of the player", tick)
                        : person;
            case SEARCHING ->
                sees && person.suspicion() > 0.5
                        ? person.feeling(Person.Mood.CHASING, "it found the player again", tick)
                        : tick - person.since() > SEARCH_TICKS
                                ? person.feeling(calm(npc), "it gave up searching", tick)
                                : person;
            default ->
                sees && person.suspicion() > 0.15
                        ? person.feeling(Person.Mood.NOTICING, "it glimpsed the player", tick)
                        : person.feeling(
                                person.hasMoved() ? Person.Mood.STANDING : calm(npc),
                                person.hasMoved() || person.mood() == Person.Mood.TALKING
                                        ? "the mission was done with it"
                                        : "its habit changed",
                                tick);
        };
    }

    private Person act(Person person, Entity entity, Entity.Npc npc, Body player, long tick) {
        PathFollower follower = new PathFollower(land, navigation);
        Vector3dc at = person.body().position();
        return switch (person.mood()) {
            case NOTICING ->
                follower.stand(
                        person,
                        person.lastSeen().x() - at.x(),
                        person.lastSeen().z() - at.z());
            case CHASING -> approach(follower, person, person.lastSeen(), 1.1, RUN, tick);
            case FOLLOWING -> follow(follower, person, player.position(), tick);
            case TALKING, LEADING, DEFEATED -> follower.stand(person, 0, 0);
            case SEARCHING -> {
                // First to where it last saw the player, and then to places around that.
                long look = (tick - person.since()) / LOOK_TICKS;
                WorldPoint place = new WorldPoint(
                                person.lastSeen().x(), person.lastSeen().z())
                        .moved(
                                Math.min(look, 1) * 4 * StrictMath.cos(2.4 * look),
                                Math.min(look, 1) * 4 * StrictMath.sin(2.4 * look));
                yield approach(
                        follower, person, navigation.standingAt(land.shape().nearest(place)), 0.7, 2.2, tick);
            }
            case PATROLLING -> {
                int stop = person.stop() % (npc.route().size() + 1);
                Vector3d goal = stop == npc.route().size()
                        ? entity.pose().footing().on(land::groundAt)
                        : navigation.standingAt(npc.route().get(stop));
                boolean hasCome = at.distance(goal) < (person.path().isEmpty() ? 2 : 0.4);
                yield hasCome
                        ? follower.stand(person.heading(stop + 1), 0, 0)
                        : follower.go(person, goal, STROLL, tick);
            }
            case STANDING -> {
                Vector3d home = entity.pose().footing().on(land::groundAt);
                Vector3d front = entity.pose().turn().getColumn(2, new Vector3d());
                yield person.hasMoved() || at.distance(home) < 0.6
                        ? follower.stand(person, front.x, front.z)
                        : follower.go(person, home, STROLL, tick);
            }
        };
    }

    private static Person approach(
            PathFollower follower, Person person, Vector3dc goal, double withinMetres, double speed, long tick) {
        Vector3dc at = person.body().position();
        return at.distance(goal) < withinMetres
                ? follower.stand(person, goal.x() - at.x(), goal.z() - at.z())
                : follower.go(person, goal, speed, tick);
    }
}
