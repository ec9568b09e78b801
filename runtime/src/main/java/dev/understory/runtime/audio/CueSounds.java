package dev.understory.runtime.audio;

import dev.understory.runtime.mission.Cues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The sounds that missions ask for: those of tasks, and the voices of dialogue. */
final class CueSounds {
    private static final double REACH_METRES = 80;
    private static final String NO_VOICE = "-";

    private final OneShots shots;
    private final Map<Cues.Sound, Voice> speaking = new HashMap<>();
    private List<Cues.Sound> earlier = List.of();
    private Cues.@Nullable Speech earlierSpeech;

    CueSounds(OneShots shots) {
        this.shots = shots;
    }

    /** Takes a state's cues as begun already, so that play that resumes there does not repeat them. */
    void skip(Cues cues) {
        earlier = cues.sounds();
        earlierSpeech = cues.speech();
    }

    void update(Moment now) {
        Cues cues = now.state().story().cues();
        // Two lines in a row may have the same voice file.
        boolean isNewLine = !lineOf(cues.speech()).equals(lineOf(earlierSpeech));
        Predicate<Cues.Sound> goesOn =
                cue -> earlier.contains(cue) && cues.sounds().contains(cue) && !(cue.isVoice() && isNewLine);
        speaking.keySet().stream()
                .filter(goesOn.negate())
                .toList()
                .forEach(cue -> Objects.requireNonNull(speaking.remove(cue)).stop());
        cues.sounds().stream()
                .distinct()
                .filter(cue -> !goesOn.test(cue) && !cue.sound().equals(NO_VOICE))
                .forEach(cue -> start(now, cue));
        skip(cues);
    }

    private static String lineOf(Cues.@Nullable Speech speech) {
        return speech == null ? "" : speech.line();
    }

    private void start(Moment now, Cues.Sound cue) {
        // What has been taken or removed since is still heard where it was.
        Optional<Vector3dc> first = cue.entity().isEmpty() ? Optional.empty() : now.positionOf(cue.entity());
        Function<Moment, Arrival> arrival = later -> first.map(point ->
                        later.listener().from(later.positionOf(cue.entity()).orElse(point), REACH_METRES))
                .orElse(Arrival.everywhere(1, 0))
                .times(cue.volume());
        shots.play(now, cue.sound(), cue.isVoice() ? Bus.VOICES : Bus.EFFECTS, first.isPresent(), 1, arrival)
                .filter(voice -> cue.isVoice())
                .ifPresent(voice -> speaking.put(cue, voice));
    }
}
