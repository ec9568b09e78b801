package dev.understory.runtime.actor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * All that a frame has posed.
 *
 * @param propClips the clips that missions have given props, by the props' ids
 */
public record Actors(List<Actor> all, List<ClothPiece> cloths, Map<String, PropClip> propClips) {
    public static final Actors NONE = new Actors(List.of(), List.of(), Map.of());

    /** A clip, and how long ago it began. */
    public record PropClip(String clip, boolean loops, double seconds) {}

    public static Actors joined(List<Actors> parts) {
        Map<String, PropClip> clips = new HashMap<>();
        parts.forEach(part -> clips.putAll(part.propClips));
        return new Actors(
                parts.stream().flatMap(part -> part.all.stream()).toList(),
                parts.stream().flatMap(part -> part.cloths.stream()).toList(),
                clips);
    }

    public boolean isEmpty() {
        return all.isEmpty() && cloths.isEmpty();
    }
}
