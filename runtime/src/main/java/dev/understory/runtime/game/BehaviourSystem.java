package dev.understory.runtime.game;

import dev.understory.runtime.component.ComponentType;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Provider;
import dev.understory.runtime.kind.RecordType;
import dev.understory.runtime.kind.Registry;
import dev.understory.runtime.kind.Values;
import dev.understory.runtime.mission.Behaviour;
import dev.understory.runtime.mission.Turn;
import dev.understory.runtime.world.Component;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Steps the components that act. Their states are JSON, which outlives a plug-in's classes. */
final class BehaviourSystem {
    /** One behaviour of one entity. */
    private record Actor<S extends Record>(
            String key,
            Entity entity,
            Behaviour<S> behaviour,
            RecordType<S> states,
            double wakingMetres,
            Provider provider) {
        @SuppressWarnings("unchecked") // A record's class is that of its own type.
        static <S extends Record> Actor<S> of(Entity entity, ComponentType type, Behaviour<S> behaviour) {
            RecordType<S> states =
                    new RecordType<S>((Class<S>) behaviour.start().getClass()).allowing(ComponentType.FORMS, Set.of());
            return new Actor<>(
                    entity.id() + "/" + type.name(),
                    entity,
                    behaviour,
                    states,
                    behaviour.wakingMetres(),
                    type.provider());
        }

        String step(@Nullable String before, Turn turn) {
            S state = before == null ? behaviour.start() : states.read(Values.parse(before));
            return Values.text(states.write(behaviour.step(state, entity, turn)));
        }
    }

    private Entities listed = Entities.NONE;
    private long revision = Registry.revision();
    private List<Actor<?>> actors = List.of();

    void list(Entities placed) {
        if (!placed.equals(listed) || revision != Registry.revision()) {
            listed = placed;
            revision = Registry.revision();
            actors = placed.all()
                    .filter(entity -> !entity.attached().isEmpty())
                    .sorted(Comparator.comparing(Entity::id))
                    .flatMap(entity ->
                            entity.attached().stream().flatMap(component -> actorOf(entity, component).stream()))
                    .toList();
        }
    }

    private static Optional<Actor<?>> actorOf(Entity entity, Component component) {
        try {
            return ComponentType.of(component)
                    .flatMap(type -> type.resolve(component) instanceof Behaviour<?> behaviour
                            ? type.provider().<Actor<?>>attempt(() -> Actor.of(entity, type, behaviour))
                            : Optional.empty());
        } catch (InputException unsuited) {
            // Validation names it.
            return Optional.empty();
        }
    }

    boolean isEmpty() {
        return actors.isEmpty();
    }

    /** {@code present} are the entities that the game has now. Returns the new states. */
    SortedMap<String, String> step(GameState state, Entities present, Turn turn) {
        SortedMap<String, String> states = new TreeMap<>(state.story().behaviours());
        for (Actor<?> actor : actors) {
            boolean isAwake = actor.entity.place().distance(state.player().place()) < actor.wakingMetres;
            if (isAwake && present.find(actor.entity.id()).isPresent()) {
                actor.provider
                        .attempt(() -> actor.step(states.get(actor.key), turn))
                        .ifPresent(next -> states.put(actor.key, next));
            }
        }
        return states;
    }
}
