package dev.understory.runtime.game;

import dev.understory.runtime.mission.Scenery;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Pose;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out which entities a game has, and how they stand, from those that were placed and what missions have done. */
final class EntityArranger {
    private record Changes(Entities placed, Set<String> absent, Map<String, Double> turns) {}

    private @Nullable Changes last;
    private Entities result = Entities.NONE;

    /** {@code spawnable} are absent until they are spawned. It returns the same object until something changes. */
    Entities arrange(Entities placed, Set<String> spawnable, Scenery scenery, long tick) {
        Set<String> absent = new HashSet<>(spawnable);
        absent.removeAll(scenery.spawned());
        absent.addAll(scenery.taken());
        Map<String, Double> turns = new HashMap<>();
        scenery.doors().forEach((door, swing) -> turns.put(door, swing.degreesAt(tick)));
        Changes changes = new Changes(placed, absent, turns);
        if (!changes.equals(last)) {
            last = changes;
            List<Entity> turned = turns.entrySet().stream()
                    .filter(turn -> !absent.contains(turn.getKey()))
                    .flatMap(turn -> placed.find(turn.getKey()).map(door -> turned(door, turn.getValue())).stream())
                    .toList();
            result = absent.isEmpty() && turned.isEmpty() ? placed : placed.changing(absent, turned);
        }
        return result;
    }

    private static Entity turned(Entity door, double degrees) {
        Pose pose = door.pose();
        return door.with(new Pose(
                pose.footing(),
                StrictMath.IEEEremainder(pose.yawDegrees() + degrees, 360),
                pose.pitchDegrees(),
                pose.rollDegrees(),
                pose.scale()));
    }
}
