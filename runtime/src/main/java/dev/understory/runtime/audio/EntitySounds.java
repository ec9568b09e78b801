package dev.understory.runtime.audio;

import dev.understory.runtime.component.ComponentType;
import dev.understory.runtime.component.SoundSource;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.sound.BuiltInSounds;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Entities with a sound component, and campfires, which have one of their own unless they are given another. */
final class EntitySounds {
    private static final double FARTHEST_METRES = 500;

    /** More than the listener can cover between two surveys. */
    private static final double MARGIN_METRES = 10;

    private static final String CAMPFIRE = "campfire";
    private static final SoundSource CAMPFIRE_SOUND = new SoundSource(BuiltInSounds.FIRE, 0.9, 22, 0);

    private record Sounding(String entity, SoundSource source, Bus bus) {}

    private final OneShots shots;
    private List<Sounding> near = List.of();

    EntitySounds(OneShots shots) {
        this.shots = shots;
    }

    void survey(Moment now) {
        WorldPoint here = now.listener().place();
        near = now.entities()
                .in(WorldRect.around(here, FARTHEST_METRES))
                .flatMap(entity -> soundOf(entity)
                        .filter(sounding ->
                                placeOf(now, entity).distance(here) < sounding.source.reach() + MARGIN_METRES)
                        .stream())
                .toList();
    }

    private static WorldPoint placeOf(Moment now, Entity entity) {
        return now.state()
                .person(entity.id())
                .map(person -> person.body().place())
                .orElse(entity.place());
    }

    private static Optional<Sounding> soundOf(Entity entity) {
        boolean isCampfire =
                entity.kind() instanceof Entity.Prop prop && prop.asset().equals(CAMPFIRE);
        return ComponentType.find(entity, SoundSource.class)
                .map(source -> new Sounding(entity.id(), source, Bus.EFFECTS))
                .or(() -> isCampfire
                        ? Optional.of(new Sounding(entity.id(), CAMPFIRE_SOUND, Bus.AMBIENCE))
                        : Optional.empty());
    }

    /** Starts the repeats that are due, and returns the loops. */
    List<Loop> update(Moment now) {
        List<Loop> loops = new ArrayList<>();
        for (Sounding each : near) {
            SoundSource source = each.source;
            if (source.every() == 0) {
                loops.add(new Loop(source.sound(), each.entity, each.bus, true, arrival(now, each), 1));
            } else if (now.tick() % Math.max(1, Math.round(source.every() * Game.TICKS_PER_SECOND)) == 0) {
                shots.play(now, source.sound(), each.bus, true, 1, later -> arrival(later, each));
            }
        }
        return loops;
    }

    private static Arrival arrival(Moment now, Sounding sounding) {
        return now.positionOf(sounding.entity)
                .map(point ->
                        now.listener().from(point, sounding.source.reach()).times(sounding.source.volume()))
                .orElse(Arrival.SILENT);
    }
}
