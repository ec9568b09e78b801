package dev.understory.runtime.mission;

import dev.understory.runtime.world.Environment;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The world-state overrides. How missions have changed the world. None of it is an edit.
 *
 * @param taken what the player has collected
 */
public record Scenery(
        SortedSet<String> spawned,
        SortedSet<String> taken,
        SortedMap<String, Swing> doors,
        @Nullable Double hour,
        Environment.@Nullable Weather weather) {
    public static final Scenery UNCHANGED = new Scenery(new TreeSet<>(), new TreeSet<>(), new TreeMap<>(), null, null);

    /** A door's turn from where it was placed. */
    public record Swing(double fromDegrees, double toDegrees, long since) {
        static final int TICKS = 45;

        public double degreesAt(long tick) {
            double share = Math.max(0, Math.min(1, ((double) tick - since) / TICKS));
            return share == 1 ? toDegrees : fromDegrees + (toDegrees - fromDegrees) * share * share * (3 - 2 * share);
        }
    }

    private static SortedSet<String> union(Collection<String> some, Collection<String> others) {
        return Stream.concat(some.stream(), others.stream()).collect(Collectors.toCollection(TreeSet::new));
    }

    public Scenery spawning(Collection<String> entities) {
        return new Scenery(union(spawned, entities), taken, doors, hour, weather);
    }

    Scenery taking(Collection<String> entities) {
        return new Scenery(spawned, union(taken, entities), doors, hour, weather);
    }

    public Scenery swinging(String door, double degrees, long tick) {
        SortedMap<String, Swing> changed = new TreeMap<>(doors);
        changed.compute(door, (same, old) -> new Swing(old == null ? 0 : old.degreesAt(tick), degrees, tick));
        return new Scenery(spawned, taken, changed, hour, weather);
    }

    Scenery at(double newHour) {
        return new Scenery(spawned, taken, doors, newHour, weather);
    }

    Scenery in(Environment.Weather newWeather) {
        return new Scenery(spawned, taken, doors, hour, newWeather);
    }

    /** With some entities, the hour and the weather as they were earlier. */
    public Scenery restoring(Scenery earlier, Set<String> entities) {
        BinaryOperator<SortedSet<String>> mixed = (now, then) -> union(
                now.stream().filter(id -> !entities.contains(id)).toList(),
                then.stream().filter(entities::contains).toList());
        SortedMap<String, Swing> swings = new TreeMap<>(doors);
        entities.forEach(id -> swings.compute(id, (same, now) -> earlier.doors.get(id)));
        return new Scenery(
                mixed.apply(spawned, earlier.spawned),
                mixed.apply(taken, earlier.taken),
                swings,
                earlier.hour,
                earlier.weather);
    }

    public Environment applyTo(Environment world) {
        return world.at(Objects.requireNonNullElse(hour, world.hour()))
                .in(Objects.requireNonNullElse(weather, world.weather()));
    }
}
