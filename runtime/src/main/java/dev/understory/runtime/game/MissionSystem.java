package dev.understory.runtime.game;

import dev.understory.runtime.land.Land;
import dev.understory.runtime.mission.Cues;
import dev.understory.runtime.mission.Errand;
import dev.understory.runtime.mission.Flow;
import dev.understory.runtime.mission.Mission;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Wakes missions, steps the active ones, and takes a failed one back to its checkpoint. */
record MissionSystem(Land land, List<Mission> missions, BehaviourSystem behaviours) {
    /** How long a failure shows before the retry. */
    private static final int RETRY_TICKS = 180;

    GameState step(GameState before, Set<Input.Button> presses) {
        if (missions.isEmpty()
                && behaviours.isEmpty()
                && before.story().quests().isEmpty()) {
            return before;
        }
        GameState state = before;
        for (Mission mission : missions) {
            state = retried(state, mission);
        }
        TickContext context = new TickContext(land, state, presses);
        context.stepBehaviours(behaviours);
        SortedMap<String, Quest> quests = new TreeMap<>();
        for (Mission mission : missions) {
            Story story = state.story();
            Quest quest = story.quest(mission.id())
                    .or(() -> woken(mission, story, context))
                    .orElse(null);
            if (quest != null) {
                quests.put(mission.id(), stepped(mission, quest, context, state));
            }
        }
        return state.with(context.story(quests));
    }

    private static Optional<Quest> woken(Mission mission, Story story, TickContext context) {
        Mission.Wake wake = mission.wake();
        boolean isDue = wake.after().stream()
                        .allMatch(other -> story.quest(other)
                                .filter(quest -> quest.status() == Quest.Status.SUCCEEDED)
                                .isPresent())
                && (wake.at().isEmpty() || context.isPlayerAt(wake.at(), wake.withinMetres()));
        String reason = !wake.at().isEmpty()
                ? "the player came near " + wake.at()
                : wake.after().isEmpty() ? "the game began" : String.join(" and ", wake.after()) + " succeeded";
        return mission.after(Mission.Port.START)
                .filter(first -> isDue)
                .map(first -> new Quest(
                        mission.title(),
                        Quest.Status.ACTIVE,
                        context.tick(),
                        reason,
                        Strand.entering(first, Mission.Port.START),
                        new TreeMap<>(),
                        null));
    }

    private static Quest stepped(Mission mission, Quest quest, TickContext context, GameState state) {
        Strand root = quest.root();
        if (root == null) {
            return quest;
        }
        MissionInterpreter interpreter = new MissionInterpreter(mission, context, quest.marks());
        MissionInterpreter.Outcome outcome = interpreter.resume(root, 0);
        boolean keeps = context.takeCheckpoint();
        if (outcome instanceof MissionInterpreter.Over over) {
            return new Quest(
                    mission.title(),
                    over.hasFailed() ? Quest.Status.FAILED : Quest.Status.SUCCEEDED,
                    context.tick(),
                    over.reason(),
                    null,
                    interpreter.marks,
                    over.hasFailed() ? quest.kept() : null);
        }
        Strand strand = ((MissionInterpreter.Running) outcome).strand();
        Quest.Kept kept = keeps
                ? new Quest.Kept(
                        strand, state.player(), castOf(mission, state.people()), context.scenery(), context.variables())
                : quest.kept();
        return new Quest(
                mission.title(), Quest.Status.ACTIVE, quest.since(), quest.reason(), strand, interpreter.marks, kept);
    }

    private static List<Person> castOf(Mission mission, List<Person> people) {
        Set<String> own = mission.references();
        return people.stream().filter(person -> own.contains(person.id())).toList();
    }

    /** Only what this mission names or sets goes back, so that others keep their progress. Alarmed NPCs start afresh. */
    private static GameState retried(GameState state, Mission mission) {
        Story story = state.story();
        Quest quest = story.quests().get(mission.id());
        Quest.Kept kept = quest == null ? null : quest.kept();
        if (quest == null
                || kept == null
                || quest.status() != Quest.Status.FAILED
                || state.tick() - quest.since() < RETRY_TICKS) {
            return state;
        }
        Set<String> own = mission.references();
        List<Person> people = Stream.concat(
                        state.people().stream().filter(person -> !own.contains(person.id())), kept.people().stream())
                .filter(person -> !person.isAlarmed())
                .sorted(Comparator.comparing(Person::id))
                .toList();
        SortedMap<String, Integer> variables = new TreeMap<>(story.variables());
        Stream.concat(
                        mission.tasksOf(Flow.SetVariable.class).map(Flow.SetVariable::variable),
                        mission.tasksOf(Errand.Talk.class).map(Errand.Talk::variable))
                .forEach(name ->
                        variables.compute(name, (same, now) -> kept.variables().get(name)));
        SortedMap<String, Quest> quests = new TreeMap<>(story.quests());
        quests.put(
                mission.id(),
                new Quest(
                        quest.title(),
                        Quest.Status.ACTIVE,
                        state.tick(),
                        "it went back to its checkpoint",
                        kept.root(),
                        quest.marks(),
                        kept));
        return state.with(Body.at(kept.player().position(), kept.player().yaw()))
                .with(Vitals.FRESH, people)
                .with(new Story(
                        quests,
                        variables,
                        story.scenery().restoring(kept.scenery(), own),
                        Cues.NONE,
                        story.behaviours()));
    }
}
