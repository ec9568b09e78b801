package dev.understory.runtime.history;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Person;
import dev.understory.runtime.game.Quest;
import dev.understory.runtime.game.Strand;
import dev.understory.runtime.kind.Values;
import dev.understory.runtime.mission.Cues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Notes what changes from one state to the next. */
final class TrackRecorder {
    /** Each keeps this many changes, so that a loop which runs every tick cannot outgrow the tape. */
    private static final int MOST_CHANGES = 8000;

    private final Map<Track.Subject, List<Track.Change>> changes = new LinkedHashMap<>();
    private @Nullable List<Track> copied;

    /** It stays the same object until something changes. A mission's tasks follow it, in the order in which they began. */
    List<Track> all() {
        if (copied == null) {
            copied = changes.entrySet().stream()
                    .map(entry -> new Track(entry.getKey(), List.copyOf(entry.getValue())))
                    .sorted(Comparator.<Track, Track.Kind>comparing(
                                    track -> track.subject().kind())
                            .thenComparing(track -> track.subject().id()))
                    .toList();
        }
        return copied;
    }

    void cut(long tick) {
        changes.values().forEach(list -> list.removeIf(change -> change.tick() > tick));
        changes.values().removeIf(List::isEmpty);
        copied = null;
    }

    void note(GameState state) {
        long tick = state.tick();
        boolean isHurt = state.vitals().hurtAt() == tick;
        put(
                Track.Subject.PLAYER,
                new Track.Change(
                        tick,
                        word(state.player().stance()),
                        isHurt ? state.vitals().harm() : stanceReason(state)),
                isHurt);
        state.story().quests().forEach((mission, quest) -> note(mission, quest, tick));
        state.story().behaviours().forEach((key, json) -> noteBehaviour(key, json, tick));
        Cues.Speech speech = state.story().cues().speech();
        for (Person person : state.people()) {
            boolean isStruck = person.vitals().hurtAt() == tick && person.since() != tick;
            put(
                    new Track.Subject(Track.Kind.NPC, person.id(), ""),
                    new Track.Change(
                            tick,
                            word(person.mood()),
                            isStruck ? person.vitals().harm() : person.reason()),
                    isStruck);
            boolean speaks = speech != null && speech.npc().equals(person.id());
            put(
                    new Track.Subject(Track.Kind.CONVERSATION, person.id(), ""),
                    new Track.Change(
                            tick,
                            speech != null && speaks ? speech.line() : "",
                            speaks ? "the player pressed Use" : "the conversation ended"),
                    false);
        }
    }

    /** The track follows the state's first field, and gives all of them as the reason. */
    private void noteBehaviour(String key, String json, long tick) {
        int slash = key.lastIndexOf('/');
        Values.parse(json).propertyStream().findFirst().ifPresent(first -> {
            JsonNode value = first.getValue();
            String words = value.isBoolean()
                    ? (value.asBoolean() ? "" : "not ") + first.getKey()
                    : value.isTextual() ? value.asText() : first.getKey() + " " + value;
            put(
                    new Track.Subject(Track.Kind.COMPONENT, key.substring(0, slash), key.substring(slash + 1)),
                    new Track.Change(tick, words, "its state became " + json),
                    false);
        });
    }

    private static String stanceReason(GameState state) {
        return switch (state.player().stance()) {
            case STANDING -> state.tick() == 0 ? "the game began" : "it landed or stood up";
            case CROUCHING -> "Crouch was held";
            case CLIMBING -> "it took a ladder";
            case FALLING -> state.held().contains(Input.Button.JUMP) ? "it jumped" : "it lost its footing";
        };
    }

    private void note(String mission, Quest quest, long tick) {
        put(
                new Track.Subject(Track.Kind.MISSION, mission, ""),
                new Track.Change(tick, word(quest.status()), quest.reason()),
                false);
        Set<String> active = quest.strands().map(Strand::task).collect(Collectors.toSet());
        quest.marks().forEach((task, mark) -> {
            if (mark.tick() == tick && !active.contains(task)) {
                put(
                        new Track.Subject(Track.Kind.MISSION, mission, task),
                        new Track.Change(tick, mark.port(), mark.reason()),
                        true);
            }
        });
        quest.strands().forEach(strand -> {
            Quest.Mark from = quest.marks().get(strand.entrance().task());
            String reason = from != null
                    ? strand.entrance().task() + " ended: " + from.reason()
                    : strand.entrance().task().isEmpty()
                            ? quest.reason()
                            : "it is a branch of " + strand.entrance().task();
            put(
                    new Track.Subject(Track.Kind.MISSION, mission, strand.task()),
                    new Track.Change(tick, "active", reason),
                    false);
        });
        for (Track.Subject subject : changes.keySet()) {
            if (subject.kind() == Track.Kind.MISSION
                    && !subject.task().isEmpty()
                    && subject.id().equals(mission)
                    && !active.contains(subject.task())
                    && lastValue(subject).equals("active")) {
                put(
                        subject,
                        new Track.Change(
                                tick,
                                "dropped",
                                quest.root() == null ? "its mission ended" : "its fork ended, or its link was changed"),
                        false);
            }
        }
    }

    private String lastValue(Track.Subject subject) {
        List<Track.Change> list = changes.get(subject);
        return list == null ? "" : list.get(list.size() - 1).value();
    }

    /** An event is noted even though the value stays. */
    private void put(Track.Subject subject, Track.Change change, boolean isEvent) {
        if (isEvent || !lastValue(subject).equals(change.value())) {
            List<Track.Change> list = changes.computeIfAbsent(subject, absent -> new ArrayList<>());
            list.removeIf(earlier -> earlier.tick() == change.tick());
            list.add(change);
            list.subList(0, list.size() > MOST_CHANGES ? MOST_CHANGES / 4 : 0).clear();
            copied = null;
        }
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
