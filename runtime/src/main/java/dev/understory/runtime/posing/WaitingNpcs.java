package dev.understory.runtime.posing;

import dev.understory.runtime.actor.Actors;
import dev.understory.runtime.cast.Action;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.cast.GameCharacter;
import dev.understory.runtime.cast.Mix;
import dev.understory.runtime.game.Animated;
import dev.understory.runtime.game.Casting;
import dev.understory.runtime.render.Figure;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import org.joml.Vector3dc;

/** The NPCs where they are placed, while no game is played. One that has not changed is posed only once, so that the view can rest. */
public final class WaitingNpcs {
    private record Key(Entity entity, Vector3dc feet, GameCharacter character) {}

    private record Drawn(Actors actors, List<Figure> figures) {}

    private Map<Key, Drawn> drawn = Map.of();

    public Frame addTo(Frame frame, Cast cast, Entities entities, DoubleBinaryOperator ground) {
        Vector3dc eye = frame.camera().position();
        Map<Key, Drawn> now = new LinkedHashMap<>();
        entities.in(WorldRect.around(new WorldPoint(eye.x(), eye.z()), Animated.FARTHEST_METRES))
                .filter(entity -> entity.kind() instanceof Entity.Npc)
                .map(entity ->
                        new Key(entity, entity.pose().footing().on(ground), cast.of(Casting.characterOf(entity))))
                .forEach(key -> now.put(key, Objects.requireNonNullElseGet(drawn.get(key), () -> draw(cast, key))));
        drawn = now;
        return frame.withActors(
                        Actors.joined(now.values().stream().map(Drawn::actors).toList()))
                .with(now.values().stream()
                        .flatMap(each -> each.figures.stream())
                        .toList());
    }

    private static Drawn draw(Cast cast, Key key) {
        Mix idle = Mix.of(key.character.clip(Action.IDLE), 0);
        Costume costume = new Costume(
                cast,
                Posed.of(
                        key.entity.id(),
                        key.character,
                        idle,
                        key.feet,
                        Math.toRadians(key.entity.pose().yawDegrees())));
        return new Drawn(costume.actors(), costume.figures());
    }
}
