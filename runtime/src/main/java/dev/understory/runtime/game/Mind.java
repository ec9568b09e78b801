package dev.understory.runtime.game;

import dev.understory.runtime.land.Land;
import dev.understory.runtime.nav.Navigation;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Decides what an NPC does in one tick. */
record Mind(Land land, Navigation navigation, Sight sight) {
    private static final double STROLL = 1.4;
    private static final double RUN = 5;
    private static final int SEARCH_TICKS = 720;
    private static final int LOOK_TICKS = 150;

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
                home);
    }

    private static Person.Mood calm(Entity.Npc npc) {
        return switch (npc.habit()) {
            case STAND -> Person.Mood.STANDING;
            case PATROL -> Person.Mood.PATROLLING;
            case FOLLOW -> Person.Mood.FOLLOWING;
        };
    }

    Person step(Person before, Entity entity, Entity.Npc npc, Body player, long tick) {
        double clearness = npc.isHostile() ? sight.clearness(before.body(), npc.sightMetres(), player) : 0;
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
                        : person.feeling(calm(npc), "its habit changed", tick);
        };
    }

    private Person act(Person person, Entity entity, Entity.Npc npc, Body player, long tick) {
        Legs legs = new Legs(land, navigation);
        Vector3dc at = person.body().position();
        return switch (person.mood()) {
            case NOTICING ->
                legs.stand(
                        person,
                        person.lastSeen().x() - at.x(),
                        person.lastSeen().z() - at.z());
            case CHASING -> approach(legs, person, person.lastSeen(), 1.1, RUN, tick);
            case FOLLOWING ->
                approach(
                        legs,
                        person,
                        player.position(),
                        person.path().isEmpty() ? 3.5 : 2,
                        at.distance(player.position()) > 7 ? RUN + 1.5 : 3,
                        tick);
            case SEARCHING -> {
                // First to where it last saw the player, and then to places around that.
                long look = (tick - person.since()) / LOOK_TICKS;
                WorldPoint place = new WorldPoint(
                                person.lastSeen().x(), person.lastSeen().z())
                        .moved(
                                Math.min(look, 1) * 4 * StrictMath.cos(2.4 * look),
                                Math.min(look, 1) * 4 * StrictMath.sin(2.4 * look));
                yield approach(legs, person, navigation.standingAt(land.shape().nearest(place)), 0.7, 2.2, tick);
            }
            case PATROLLING -> {
                int stop = person.stop() % (npc.route().size() + 1);
                Vector3d goal = stop == npc.route().size()
                        ? entity.pose().footing().on(land::groundAt)
                        : navigation.standingAt(npc.route().get(stop));
                boolean hasCome = at.distance(goal) < (person.path().isEmpty() ? 2 : 0.4);
                yield hasCome ? legs.stand(person.heading(stop + 1), 0, 0) : legs.go(person, goal, STROLL, tick);
            }
            case STANDING -> {
                Vector3d home = entity.pose().footing().on(land::groundAt);
                Vector3d front = entity.pose().turn().getColumn(2, new Vector3d());
                yield at.distance(home) < 0.6
                        ? legs.stand(person, front.x, front.z)
                        : legs.go(person, home, STROLL, tick);
            }
        };
    }

    private static Person approach(
            Legs legs, Person person, Vector3dc goal, double withinMetres, double speed, long tick) {
        Vector3dc at = person.body().position();
        return at.distance(goal) < withinMetres
                ? legs.stand(person, goal.x() - at.x(), goal.z() - at.z())
                : legs.go(person, goal, speed, tick);
    }
}
