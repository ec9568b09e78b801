package dev.understory.editor.checks;

import dev.understory.editor.document.DesignCommand;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.world.WorldPoint;
import org.jspecify.annotations.Nullable;

/**
 * Something that is wrong with a world.
 *
 * @param check the name of the check that found it
 * @param mission with {@code task}, where it is in the graphs; either may be empty
 */
public record Problem(
        Severity severity,
        String check,
        String message,
        String mission,
        String task,
        @Nullable WorldPoint place,
        @Nullable Fix fix) {
    /** An error keeps a world from being baked. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** An edit that mends it, with the words for its button. */
    public record Fix(String label, DesignCommand command) {}

    /** The message is led by the mission and the task. */
    static Problem in(String check, Mission mission, String task, String message) {
        String where = "mission '" + mission.id() + (task.isEmpty() ? "': " : "', task '" + task + "': ");
        return new Problem(Severity.ERROR, check, where + message, mission.id(), task, null, null);
    }

    static Problem warning(String check, String message, WorldPoint place) {
        return new Problem(Severity.WARNING, check, message, "", "", place, null);
    }

    Problem asWarning() {
        return new Problem(Severity.WARNING, check, message, mission, task, place, fix);
    }

    Problem at(WorldPoint other) {
        return new Problem(severity, check, message, mission, task, other, fix);
    }

    Problem fixedBy(String label, DesignCommand command) {
        return new Problem(severity, check, message, mission, task, place, new Fix(label, command));
    }
}
