package dev.understory.runtime.world;

import java.util.List;

/** The ambient effects. What moves and shines in a world by itself. */
public record Ambience(Wind wind, List<Emitter> emitters, List<Lamp> lamps) {
    public static final Ambience STILL = new Ambience(new Wind(0, 0, 0, 24), List.of(), List.of());
}
