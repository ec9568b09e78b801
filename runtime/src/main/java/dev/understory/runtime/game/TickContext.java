package dev.understory.runtime.game;

import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.mission.Cues;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Scenery;
import dev.understory.runtime.mission.Task;
import dev.understory.runtime.mission.Turn;
import dev.understory.runtime.world.Entity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** One tick as the missions see it. It gathers what their tasks do, and is the {@link Turn} of whichever is being stepped. */
final class TickContext implements Turn {
    private static final double REACH_METRES = 2;
    private static final List<Input.Button> CHOICES =
            List.of(Input.Button.CHOOSE_1, Input.Button.CHOOSE_2, Input.Button.CHOOSE_3, Input.Button.CHOOSE_4);

    private final Land land;
    private final GameState state;

    /** A press is taken by one task only. */
    private final Set<Input.Button> presses;

    private final SortedMap<String, Integer> variables;
    private Scenery scenery;
    private SortedMap<String, String> behaviours;
    private Cues cues = Cues.NONE;
    private final List<Cues.Performance> performances = new ArrayList<>();
    private final List<Cues.Sound> sounds = new ArrayList<>();

    // These belong to the task that is being stepped.
    private String title = "";
    private int ticks;
    private int progress;
    private boolean wantsKeeping;

    TickContext(Land land, GameState state, Set<Input.Button> presses) {
        this.land = land;
        this.state = state;
        this.presses = new HashSet<>(presses);
        variables = new TreeMap<>(state.story().variables());
        scenery = state.story().scenery();
        behaviours = state.story().behaviours();
    }

    /** A task that ends leaves no cues, so that its successor's take their place at once. */
    Optional<Task.Exit> step(Mission mission, Strand strand) {
        title = mission.title();
        ticks = strand.ticks();
        progress = strand.progress();
        Cues before = cues;
        int performed = performances.size();
        Optional<Task.Exit> exit = mission.node(strand.task()).task().step(this);
        cues = exit.isPresent() ? before : cues;
        performances
                .subList(exit.isPresent() ? performed : performances.size(), performances.size())
                .clear();
        return exit;
    }

    /** Whether a checkpoint was passed since the last call. */
    boolean takeCheckpoint() {
        boolean was = wantsKeeping;
        wantsKeeping = false;
        return was;
    }

    Story story(SortedMap<String, Quest> quests) {
        Cues all = new Cues(
                cues.objectives(),
                cues.prompt(),
                cues.speech(),
                cues.shot(),
                cues.orders(),
                List.copyOf(performances),
                List.copyOf(sounds));
        return new Story(quests, variables, scenery, all, behaviours);
    }

    void stepBehaviours(BehaviourSystem system) {
        ticks = (int) state.tick();
        behaviours = system.step(state, land.entities(), this);
        // Checkpoints belong to missions.
        wantsKeeping = false;
    }

    SortedMap<String, Integer> variables() {
        return new TreeMap<>(variables);
    }

    @Override
    public double seconds() {
        return (double) ticks / Game.TICKS_PER_SECOND;
    }

    @Override
    public int progress() {
        return progress;
    }

    @Override
    public void setProgress(int wanted) {
        progress = wanted;
    }

    @Override
    public boolean isPlayerAt(String target, double metres) {
        return isAt(state.player(), target, metres);
    }

    @Override
    public boolean isNpcAt(String npc, String target, double metres) {
        return state.person(npc)
                .filter(person -> isAt(person.body(), target, metres))
                .isPresent();
    }

    /** By the map first, so that a far target's ground need not be loaded. */
    private boolean isAt(Body body, String target, double metres) {
        Entity entity = land.entities().find(target).orElse(null);
        if (entity == null) {
            return false;
        }
        if (entity.has(Entity.Trigger.class)) {
            return Volume.holds(entity, body.position(), land);
        }
        Optional<Body> person = state.person(target).map(Person::body);
        return body.place().distance(person.map(Body::place).orElse(entity.place())) < metres
                && Math.abs(body.position().y()
                                - person.map(Body::position)
                                        .orElseGet(() -> entity.pose().footing().on(land::groundAt))
                                        .y())
                        < Math.max(2.5, metres);
    }

    @Override
    public boolean isDefeated(String npc) {
        return state.person(npc)
                .filter(person -> person.mood() == Person.Mood.DEFEATED)
                .isPresent();
    }

    @Override
    public boolean isPlayerDefeated() {
        return state.vitals().health() == 0;
    }

    @Override
    public Optional<String> pursuer() {
        return state.people().stream()
                .filter(person -> person.mood() == Person.Mood.CHASING)
                .map(Person::id)
                .findFirst();
    }

    @Override
    public boolean offer(String entity, String prompt) {
        double girth = land.entities()
                .find(entity)
                .flatMap(found -> found.modelIn(land.manifest())
                        .map(model -> model.box().reach() * found.pose().scale()))
                .orElse(0.5);
        // During a conversation, Use belongs to that.
        if (!cues.prompt().isEmpty()
                || state.story().cues().speech() != null
                || !isPlayerAt(entity, REACH_METRES + Math.min(girth, 3))
                || isWalledOff(entity, girth)) {
            return false;
        }
        boolean isTaken = presses.remove(Input.Button.USE);
        cues = new Cues(cues.objectives(), isTaken ? "" : prompt, cues.speech(), cues.shot(), cues.orders());
        return isTaken;
    }

    /** Whether something other than itself stands between it and the player. */
    private boolean isWalledOff(String id, double girth) {
        Vector3d chest = state.player().position().add(0, 1.1, 0, new Vector3d());
        Vector3d middle = state.person(id)
                .map(person -> new Vector3d(person.body().position()))
                .orElseGet(() ->
                        land.entities().find(id).orElseThrow().pose().footing().on(land::groundAt))
                .add(0, 0.5, 0);
        return (1 - land.cast(chest, middle)) * chest.distance(middle) > girth;
    }

    @Override
    public int say(Cues.Speech speech) {
        cues = new Cues(cues.objectives(), cues.prompt(), speech, cues.shot(), cues.orders());
        List<Input.Button> answers = speech.choices().isEmpty()
                ? List.of(Input.Button.USE)
                : CHOICES.subList(0, speech.choices().size());
        return answers.stream()
                .filter(presses::remove)
                .findFirst()
                .map(button -> answers.indexOf(button) + 1)
                .orElse(0);
    }

    private static <T> List<T> plus(List<T> some, T more) {
        return Stream.concat(some.stream(), Stream.of(more)).toList();
    }

    @Override
    public void aim(String objective, List<String> entities) {
        cues = new Cues(
                plus(cues.objectives(), new Cues.Objective(title, objective, entities)),
                cues.prompt(),
                cues.speech(),
                cues.shot(),
                cues.orders());
    }

    @Override
    public void order(Cues.Order order) {
        cues = new Cues(cues.objectives(), cues.prompt(), cues.speech(), cues.shot(), plus(cues.orders(), order));
    }

    @Override
    public void film(Cues.Shot shot) {
        cues = new Cues(cues.objectives(), cues.prompt(), cues.speech(), shot, cues.orders());
    }

    @Override
    public double perform(Cues.Performance performance) {
        performances.add(performance);
        return Casting.clipOf(land.characters(), land.entities(), performance.entity(), performance.clip())
                .map(Clip::seconds)
                .orElse(0.0);
    }

    @Override
    public void sound(Cues.Sound sound) {
        sounds.add(sound);
    }

    @Override
    public Scenery scenery() {
        return scenery;
    }

    @Override
    public void setScenery(Scenery changed) {
        scenery = changed;
    }

    @Override
    public long tick() {
        return state.tick();
    }

    @Override
    public int variable(String name) {
        return variables.getOrDefault(name, 0);
    }

    @Override
    public void setVariable(String name, int value) {
        variables.put(name, value);
    }

    @Override
    public void keep() {
        wantsKeeping = true;
    }
}
