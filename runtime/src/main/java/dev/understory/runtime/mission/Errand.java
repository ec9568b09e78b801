package dev.understory.runtime.mission;

import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Objective tasks. The tasks that send the player somewhere. An empty {@code objective} is worded from the targets. */
public sealed interface Errand extends Task {
    /** The player walks to an entity. */
    @About("The player reaches a place, or enters a trigger.")
    record GoTo(
            String objective,
            @Refers(Role.PLACE) String target,
            @Limits(least = 0.5, most = 500, usual = 3) double within)
            implements Errand {
        @Override
        public Optional<Exit> step(Turn turn) {
            turn.aim(worded(objective, "Go to", target), List.of(target));
            return Task.doneIf(turn.isPlayerAt(target, within), "the player reached " + target);
        }

        @Override
        public List<String> destinations() {
            return List.of(target);
        }
    }

    /** Its progress is the number of the line that shows. The choices come with the last, and set {@code variable} from 1. */
    @About("A conversation with an NPC, which may end in up to four choices.")
    record Talk(
            String objective,
            @Refers(Role.NPC) String npc,
            String speaker,
            List<String> lines,
            List<String> choices,
            String variable,

            @About("A sound for each line, in their order; a dash for none.")
            List<String> voices)
            implements Errand {
        private static final String CHOICE = "choice_";
        private static final double EARSHOT_METRES = 7;

        public Talk {
            InputException.requireRange("the number of choices", choices.size(), 0, 4);
            // Older packs have none.
            voices = Objects.requireNonNullElse(voices, List.of());
        }

        public Talk(
                String objective,
                String npc,
                String speaker,
                List<String> lines,
                List<String> choices,
                String variable) {
            this(objective, npc, speaker, lines, choices, variable, List.of());
        }

        @Override
        public Optional<Exit> step(Turn turn) {
            String name = speaker.isEmpty() ? Cues.nameOf(npc) : speaker;
            if (turn.progress() == 0 || !turn.isPlayerAt(npc, EARSHOT_METRES)) {
                turn.aim(objective.isEmpty() ? "Talk to " + name : objective, List.of(npc));
                turn.setProgress(turn.offer(npc, "Talk to " + name) ? 1 : 0);
                return Optional.empty();
            }
            boolean isLast = turn.progress() >= lines.size();
            String line = lines.isEmpty() ? "…" : lines.get(Math.min(turn.progress(), lines.size()) - 1);
            turn.order(new Cues.Order(npc, Cues.Duty.TALK, ""));
            if (turn.progress() <= voices.size()) {
                turn.sound(new Cues.Sound(voices.get(turn.progress() - 1), npc, 1, true));
            }
            int answer = turn.say(new Cues.Speech(npc, name, line, isLast ? choices : List.of()));
            if (answer == 0 || !isLast) {
                turn.setProgress(turn.progress() + answer);
                return Optional.empty();
            }
            String port = ports().get(answer - 1);
            skip(turn, port);
            return Optional.of(new Exit(
                    port,
                    choices.isEmpty()
                            ? npc + " had said all"
                            : "the player chose \"" + choices.get(answer - 1) + "\""));
        }

        @Override
        public void skip(Turn turn, String port) {
            if (!variable.isEmpty()) {
                turn.setVariable(variable, ports().indexOf(port) + 1);
            }
        }

        @Override
        public List<String> ports() {
            return choices.isEmpty()
                    ? List.of(DONE)
                    : IntStream.rangeClosed(1, choices.size())
                            .mapToObj(number -> CHOICE + number)
                            .toList();
        }

        @Override
        public boolean waits() {
            return true;
        }

        @Override
        public List<String> destinations() {
            return List.of(npc);
        }
    }

    /** The player presses Use at an entity. */
    @About("The player uses something: a lever, a shrine, a fire.")
    record Interact(String objective, @Refers(Role.PLACE) String target, String prompt) implements Errand {
        @Override
        public Optional<Exit> step(Turn turn) {
            turn.aim(worded(objective, "Use", target), List.of(target));
            return Task.doneIf(turn.offer(target, worded(prompt, "Use", target)), "the player used " + target);
        }

        @Override
        public boolean waits() {
            return true;
        }

        @Override
        public List<String> destinations() {
            return List.of(target);
        }
    }

    /** A {@code count} of 0 is all of them. */
    @About("The player picks up some props, which then vanish.")
    record Collect(
            String objective,
            @Refers(Role.PROP) List<String> items,
            @Limits(least = 0, most = 100, usual = 0) int count)
            implements Errand {
        @Override
        public Optional<Exit> step(Turn turn) {
            left(turn).stream()
                    .filter(item -> turn.offer(item, "Pick up " + Cues.nameOf(item)))
                    .findFirst()
                    .ifPresent(item -> turn.setScenery(turn.scenery().taking(List.of(item))));
            int have = items.size() - left(turn).size();
            turn.aim((objective.isEmpty() ? "Collect" : objective) + " (" + have + "/" + wanted() + ")", left(turn));
            return Task.doneIf(have >= wanted(), "the player had " + have + " of " + items.size());
        }

        private List<String> left(Turn turn) {
            return items.stream()
                    .filter(item -> !turn.scenery().taken().contains(item))
                    .toList();
        }

        private int wanted() {
            return count == 0 ? items.size() : Math.min(count, items.size());
        }

        @Override
        public void skip(Turn turn, String port) {
            turn.setScenery(turn.scenery().taking(items.subList(0, wanted())));
        }

        @Override
        public List<String> destinations() {
            return items;
        }
    }

    static String worded(String own, String verb, String entity) {
        return own.isEmpty() ? verb + " " + Cues.nameOf(entity) : own;
    }
}
