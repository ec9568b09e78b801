package dev.understory.runtime.sound;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * All that a world says about sound.
 *
 * @param own its sound files, by their ids
 * @param footsteps the sound of a step on each ground material, in the palette's order
 * @param biomes the ambience of each biome, by its id
 */
public record Soundscape(Map<String, SoundAsset> own, List<String> footsteps, Map<String, List<AmbientSound>> biomes) {
    /** For packs from before there was sound. Their palettes start with the built-in materials, from ash to wet_sand. */
    public static final Soundscape BUILT_IN = new Soundscape(
            Map.of(),
            Stream.of(
                            "dirt", "leaves", "grass", "dirt", "grass", "gravel", "leaves", "grass", "mud", "grass",
                            "stone", "water", "grass", "stone", "sand", "gravel", "gravel", "snow", "grass", "grass",
                            "grass", "sand")
                    .map(surface -> "step_" + surface)
                    .toList(),
            Map.of());

    /** For ground whose biome is not known, as in those packs. */
    public static final List<AmbientSound> OUTDOORS = List.of(
            new AmbientSound(
                    "birdsong", 0.4, 5, 19.5, List.of(AmbientSound.Weather.CLEAR, AmbientSound.Weather.FOG), 0, false),
            new AmbientSound(
                    "crickets", 0.5, 19, 5, List.of(AmbientSound.Weather.CLEAR, AmbientSound.Weather.FOG), 0, false));

    private static final Pattern TAKE_NUMBER = Pattern.compile("_\\d+$");

    public Soundscape {
        own = Map.copyOf(own);
        footsteps = List.copyOf(footsteps);
        biomes = Map.copyOf(biomes);
    }

    /** "knock" for "knock_2": files that differ only in such a number are variants of one sound. */
    public static String groupOf(String id) {
        return TAKE_NUMBER.matcher(id).replaceFirst("");
    }

    /** All that can be played, in order: the built-in sounds, the files, and the groups of numbered files. */
    public List<String> ids() {
        return Stream.of(
                        BuiltInSounds.ids().stream(),
                        own.keySet().stream(),
                        own.keySet().stream().map(Soundscape::groupOf))
                .flatMap(Function.identity())
                .distinct()
                .sorted()
                .toList();
    }

    /** The files that an id plays, in order. If there are any, they replace a built-in namesake. */
    public List<SoundAsset> filesOf(String id) {
        return own.entrySet().stream()
                .filter(entry -> entry.getKey().equals(id)
                        || (entry.getKey().startsWith(id)
                                && groupOf(entry.getKey()).equals(id)))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }
}
