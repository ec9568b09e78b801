package dev.understory.runtime.audio;

import dev.understory.runtime.world.Wind;
import dev.understory.runtime.world.WorldPoint;
import org.joml.Vector2d;

/** The wind at a place and a time, as shaders/common/wind.glsl has it. */
final class WindField {
    private WindField() {}

    static double metresPerSecond(Wind wind, WorldPoint place, double seconds) {
        Vector2d way = wind.way();
        double scale = 6.2832 / wind.gustMetres();
        double along = (place.x() * way.x + place.z() * way.y - wind.metresPerSecond() * seconds) * scale;
        double across = (place.z() * way.x - place.x() * way.y) * scale;
        double bending = Math.sin(0.41 * across + 0.23 * along);
        double swell = Math.sin(0.31 * along - 0.27 * across + 1.3 * bending);
        double gust = 0.5 + (0.33 + 0.05 * bending) * Math.sin(along + 1.9 * bending + 1.1 * swell) + 0.12 * swell;
        return wind.metresPerSecond() * (1 + wind.gusts() * (2 * gust - 1));
    }
}
