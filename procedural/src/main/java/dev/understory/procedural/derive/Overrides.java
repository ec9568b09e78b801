package dev.understory.procedural.derive;

import dev.understory.procedural.library.Catalog;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Traits;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Single plants that an artist has taken out of the rules' hands. Both kinds survive any regrowth. */
public record Overrides(Set<Deletion> deletions, Map<String, Pin> pins) {
    public static final Overrides NONE = new Overrides(Set.of(), Map.of());

    /** A layer's plant at exactly this place does not show. It still keeps its room, so nothing springs up instead. */
    public record Deletion(String layer, WorldPoint place) {}

    /**
     * A plant that has become a placed object: it rides the ground, and growth keeps clear of it.
     *
     * @param layer the growth layer that it came from
     * @param model the id of its model if that is imported, since the numbers of those change; its traits then have 0 */
    public record Pin(
            WorldPoint place,
            Traits traits,
            @Nullable String layer,
            @Nullable String model) {
        public Pin(WorldPoint place, Traits traits, @Nullable String layer) {
            this(place, traits, layer, null);
        }

        /** Throws {@link InputException} if its model is not there. */
        @Internal
        public Traits traitsIn(Catalog catalog) {
            return model == null
                    ? traits
                    : traits.withModel(catalog.species(model).firstModel());
        }
    }

    public Overrides {
        deletions = Set.copyOf(deletions);
        pins = Map.copyOf(pins);
    }

    public Pin pin(String id) {
        Pin pin = pins.get(id);
        if (pin == null) {
            throw new InputException("there is no placed object '" + id + "'"
                    + Names.suggest(id, pins.keySet()).map(hint -> "; " + hint).orElse(""));
        }
        return pin;
    }

    public Overrides deleting(Deletion deletion) {
        Set<Deletion> more = new HashSet<>(deletions);
        more.add(deletion);
        return new Overrides(more, pins);
    }

    public Overrides restoring(Predicate<WorldPoint> where) {
        return new Overrides(
                deletions.stream().filter(each -> !where.test(each.place())).collect(Collectors.toSet()), pins);
    }

    /** With a pin added, or for null removed. */
    public Overrides with(String id, @Nullable Pin pin) {
        Map<String, Pin> changed = new HashMap<>(pins);
        changed.compute(id, (key, old) -> pin);
        return new Overrides(deletions, changed);
    }

    /** The areas in which these differ from some others. */
    Stream<WorldRect> differences(Overrides other) {
        return Stream.concat(missingFrom(other), other.missingFrom(this));
    }

    private Stream<WorldRect> missingFrom(Overrides other) {
        return Stream.concat(
                deletions.stream()
                        .filter(deletion -> !other.deletions.contains(deletion))
                        .map(deletion -> WorldRect.around(deletion.place(), 0)),
                pins.entrySet().stream()
                        .filter(pin -> !pin.getValue().equals(other.pins.get(pin.getKey())))
                        .map(pin -> WorldRect.around(
                                pin.getValue().place(), pin.getValue().traits().footprintMetres())));
    }
}
