package dev.understory.editor.tools;

import dev.understory.procedural.text.Json;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.game.Body;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Vitals;
import dev.understory.runtime.history.AnimationTrack;
import dev.understory.runtime.history.Track;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words what a track's subject was at one tick, and why it last changed. */
public final class TrackFacts {
    private TrackFacts() {}

    public static String nameOf(Track.Subject subject) {
        return switch (subject.kind()) {
            case PLAYER -> "Player";
            case MISSION -> subject.task().isEmpty() ? subject.id() : subject.task();
            case CONVERSATION -> "Talk: " + subject.id();
            case NPC -> subject.id();
            case COMPONENT -> subject.id() + ": " + subject.task();
            case ANIMATION -> "Clips: " + (subject.id().isEmpty() ? "player" : subject.id());
        };
    }

    public static String of(Track.Subject subject, GameState state, List<Track> tracks) {
        String change = tracks.stream()
                .filter(track -> track.subject().equals(subject))
                .flatMap(track -> track.at(state.tick()).stream())
                .findFirst()
                .map(last -> (last.value().isEmpty() ? "silent" : last.value()) + "\nSince tick " + last.tick() + ": "
                        + last.reason() + ".")
                .orElse("not begun yet");
        return Stream.concat(Stream.of(nameOf(subject) + ": " + change), values(subject, state))
                .collect(Collectors.joining("\n"));
    }

    @Internal
    public static String of(Track.Subject subject, Theatre.Status status) {
        return status.animation().stream()
                .filter(track ->
                        subject.kind() == Track.Kind.ANIMATION && track.id().equals(subject.id()))
                .findFirst()
                .map(track -> nameOf(subject) + "\n"
                        + track.at(status.state().tick())
                                .filter(key -> !key.clips().isEmpty())
                                .map(key -> worded(key, track.feet()))
                                .orElse("far from the player"))
                .orElseGet(() -> of(subject, status.state(), status.tracks()));
    }

    private static String worded(AnimationTrack.Key key, int feet) {
        List<String> names =
                feet == 4 ? List.of("front left", "front right", "hind left", "hind right") : List.of("left", "right");
        String down = IntStream.range(0, feet)
                .filter(foot -> (key.contacts() >> foot & 1) != 0)
                .mapToObj(foot -> feet == names.size() ? names.get(foot) : String.valueOf(foot + 1))
                .collect(Collectors.joining(", "));
        return key.clips().stream()
                        .map(clip -> Math.round(100 * clip.weight()) + "% " + clip.clip() + "\n")
                        .collect(Collectors.joining())
                + "Feet down: " + (down.isEmpty() ? "none" : down);
    }

    private static Stream<String> values(Track.Subject subject, GameState state) {
        return switch (subject.kind()) {
            case PLAYER ->
                Stream.concat(
                        body(state.player(), state.vitals()),
                        state.inside().stream().map(trigger -> "In " + trigger));
            case NPC, CONVERSATION ->
                state.person(subject.id()).stream()
                        .flatMap(person -> Stream.concat(
                                Stream.of(String.format(
                                        Locale.ROOT,
                                        "Suspicion %.0f%%, %.1f m away",
                                        100 * person.suspicion(),
                                        person.body()
                                                .position()
                                                .distance(state.player().position()))),
                                body(person.body(), person.vitals())));
            case COMPONENT ->
                Stream.ofNullable(state.story().behaviours().get(subject.id() + "/" + subject.task()))
                        .flatMap(json -> Json.parse(json).propertyStream())
                        .map(field -> field.getKey() + " = " + field.getValue());
            case ANIMATION -> Stream.empty();
            case MISSION ->
                state.story().variables().entrySet().stream()
                        .map(variable -> variable.getKey() + " = " + variable.getValue());
        };
    }

    private static Stream<String> body(Body body, Vitals vitals) {
        return Stream.of(
                String.format(Locale.ROOT, "Health %.0f, %.1f m/s", vitals.health(), body.speed()),
                String.format(
                        Locale.ROOT,
                        "At %.1f, %.1f",
                        body.position().x(),
                        body.position().z()));
    }
}
