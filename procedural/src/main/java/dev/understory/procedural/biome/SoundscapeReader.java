package dev.understory.procedural.biome;

import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.sound.AmbientSound;
import dev.understory.runtime.sound.SoundAsset;
import dev.understory.runtime.sound.Soundscape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers what a world's files say about sound. It is kept apart from {@link Biome}, so that editing it regrows nothing. */
final class SoundscapeReader {
    static final String FIELD = "sounds";

    private SoundscapeReader() {}

    /** Throws {@link InputException} for the first mistake. A sound that does not exist is none: validation warns of it. */
    static Soundscape read(Sources sources, Surfaces surfaces, List<String> biomes, @Nullable Ecology earlier) {
        Map<String, List<AmbientSound>> ambience = new HashMap<>();
        for (String id : biomes) {
            SourceName name = SourceName.biome(id);
            List<AmbientSound> known = earlier != null
                            && Objects.equals(
                                    earlier.sources().own().get(name),
                                    sources.own().get(name))
                    ? earlier.soundscape().biomes().get(id)
                    : null;
            ambience.put(id, Objects.requireNonNullElseGet(known, () -> soundsOf(name, sources.text(name))));
        }
        Map<String, SoundAsset> own = new HashMap<>();
        sources.sounds().forEach((id, sound) -> own.put(id, sound.asset()));
        return new Soundscape(own, surfaces.footsteps(), ambience);
    }

    private static List<AmbientSound> soundsOf(SourceName name, String text) {
        try {
            return new Fields(Json.parse(text))
                    .objects(FIELD).stream().map(SoundscapeReader::entry).toList();
        } catch (InputException e) {
            throw new InputException(name.path() + ": " + e.getMessage());
        }
    }

    private static AmbientSound entry(Fields fields) {
        double[] hours = fields.has("hours") ? fields.numbers("hours", 2, "[from, to]") : new double[] {0, 24};
        Arrays.stream(hours).forEach(hour -> InputException.requireRange(fields.quoted("hours"), hour, 0, 24));
        List<AmbientSound.Weather> all = List.of(AmbientSound.Weather.values());
        AmbientSound sound = new AmbientSound(
                fields.text("sound"),
                fields.number("volume", 0, 2, 1),
                hours[0],
                hours[1],
                fields.has("weather")
                        ? fields.texts("weather").stream()
                                .map(weather -> Names.parse("weather", weather, all))
                                .toList()
                        : all,
                fields.number("every", 0, 3600, 0),
                fields.flag("wind", false));
        fields.refuseMisspelt();
        return sound;
    }
}
