package dev.understory.runtime.mission;

import java.util.List;
import java.util.Optional;

/** The task context. What a task can see of the game, and do to it, in one tick. An entity that does not exist is never near. */
public interface Turn {
    /** How long the task has been active. */
    double seconds();

    /** A number that the task keeps from tick to tick. It starts at 0. */
    int progress();

    void setProgress(int progress);

    /** Whether the player is this near to an entity, or for a trigger inside it. */
    boolean isPlayerAt(String target, double metres);

    boolean isNpcAt(String npc, String target, double metres);

    boolean isDefeated(String npc);

    /** Whether the player lost all health in this tick. */
    boolean isPlayerDefeated();

    /** An NPC that is after the player. */
    Optional<String> pursuer();

    /** Shows a prompt if an entity is within reach, and says whether the player took it up. */
    boolean offer(String entity, String prompt);

    /** Shows a line. Returns the choice that the player made, from 1, or with no choices 1 for going on; otherwise 0. */
    int say(Cues.Speech speech);

    /** Lists an objective, with a marker over each of some entities. */
    void aim(String objective, List<String> entities);

    void order(Cues.Order order);

    void film(Cues.Shot shot);

    /** Shows a clip in this tick. Returns its length in seconds; 0 if there is no such clip. */
    default double perform(Cues.Performance performance) {
        return 0;
    }

    default void sound(Cues.Sound sound) {}

    Scenery scenery();

    void setScenery(Scenery scenery);

    long tick();

    /** 0 until it is set. All missions share their variables. */
    int variable(String name);

    void setVariable(String name, int value);

    /** Has the mission go on from here if it fails. */
    void keep();
}
