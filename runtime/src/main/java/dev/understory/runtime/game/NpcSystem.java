package dev.understory.runtime.game;

import dev.understory.runtime.land.Land;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** Wakes the NPCs and triggers that the player comes near, and has the NPCs act. */
final class NpcSystem {
    /** An NPC is awake while the player is this near to anywhere that its habit takes it. */
    private static final double WAKING_METRES = 120;

    private static final double ELBOW_METRES = 1;

    private final Land land;
    private Entities listed = Entities.NONE;
    private DistanceHeap<Volume> sleepers = new DistanceHeap<>(List.of(), Volume::distance);

    NpcSystem(Land land) {
        this.land = land;
    }

    void list(Entities placed) {
        if (!placed.equals(listed)) {
            listed = placed;
            List<Volume> reaches = listed.all()
                    .filter(entity -> entity.kind() instanceof Entity.Npc || entity.has(Entity.Trigger.class))
                    .map(NpcSystem::reachOf)
                    .toList();
            sleepers = new DistanceHeap<>(reaches, Volume::distance);
        }
    }

    /** A trigger's height needs its ground, so it sleeps as a column until the player is over it. */
    private static Volume reachOf(Entity entity) {
        Entity.Trigger trigger = entity.get(Entity.Trigger.class).orElse(null);
        if (trigger != null && !entity.has(Entity.Npc.class)) {
            return Volume.around(
                    entity,
                    Vector2d.length(
                                    trigger.sizeMetres().x(),
                                    trigger.sizeMetres().z())
                            * entity.pose().scale()
                            / 2);
        }
        List<WorldPoint> route = entity.kind() instanceof Entity.Npc npc ? npc.route() : List.of();
        return Volume.around(
                entity,
                WAKING_METRES
                        + route.stream()
                                .mapToDouble(entity.place()::distance)
                                .max()
                                .orElse(0));
    }

    List<Entity> awakeAt(Body player) {
        return sleepers.moveTo(player.position()).stream()
                .map(Volume::entity)
                .sorted(Comparator.comparing(Entity::id))
                .toList();
    }

    /** Without the part of its move that would walk into someone. One who follows gives way, and so never blocks a door. */
    static Input steeredAround(Input input, Body player, List<Person> people) {
        Vector2d move = input.move();
        for (Person person : people) {
            Vector3d towards = person.body().position().sub(player.position(), new Vector3d());
            Vector2d level = new Vector2d(towards.x, towards.z);
            if (towards.length() < ELBOW_METRES
                    && level.dot(move) > 0
                    && person.mood() != Person.Mood.DEFEATED
                    && person.mood() != Person.Mood.FOLLOWING) {
                move.fma(-level.dot(move) / level.lengthSquared(), level);
            }
        }
        return new Input(move.x, move.y, input.buttons());
    }

    /** The ids of the triggers that hold the player. */
    List<String> holding(List<Entity> awake, Body player) {
        return awake.stream()
                .filter(entity -> Volume.holds(entity, player.position(), land))
                .map(Entity::id)
                .toList();
    }

    /** Those that sleep stay as they were. One that is near the player stays awake wherever that leads. */
    List<Person> after(List<Person> before, List<Entity> awake, NpcAi ai, NpcAi.Moment moment) {
        SortedMap<String, Person> people = new TreeMap<>();
        before.forEach(person -> people.put(person.id(), person));
        Set<String> awakeIds = new HashSet<>();
        for (Entity entity : awake) {
            if (entity.kind() instanceof Entity.Npc npc) {
                people.computeIfAbsent(entity.id(), id -> ai.woken(entity, npc, moment.tick()));
                awakeIds.add(entity.id());
            }
        }
        List<Person> after = new ArrayList<>();
        for (Person person : people.values()) {
            Entity entity = land.entities().find(person.id()).orElse(null);
            if (entity != null && entity.kind() instanceof Entity.Npc npc) {
                boolean acts = moment.tick() > 0
                        && (awakeIds.contains(person.id())
                                || person.body()
                                                .place()
                                                .distance(moment.player().place())
                                        < WAKING_METRES);
                after.add(acts ? ai.step(person, entity, npc, moment) : person);
            }
        }
        return List.copyOf(after);
    }
}
