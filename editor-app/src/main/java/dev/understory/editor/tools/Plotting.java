package dev.understory.editor.tools;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Role;
import dev.understory.runtime.mission.Setting;
import java.util.List;
import java.util.Optional;

/**
 * The mission-editing context. What the Mission tool works with.
 *
 * @param tasks the ids of the selected ones
 * @param pick the setting that the next click fills in, if any
 */
public record Plotting(Optional<Mission> mission, List<String> tasks, Optional<Pick> pick) {
    /** An empty {@code task} stands for where the mission wakes. {@code isList} if clicks go on adding to it. */
    public record Pick(String task, String setting, Role role, boolean isList) {
        public static final Pick WAKE = new Pick("", "at", Role.PLACE, false);

        public static Pick of(String task, Setting setting) {
            return new Pick(task, setting.name(), setting.role().orElseThrow(), setting.form() == Setting.Form.TEXTS);
        }

        /** What a click on bare ground puts there. */
        @Internal
        public String asset() {
            return role == Role.PLACE ? "marker" : role == Role.PROP ? "crate" : "npc";
        }

        public String hint() {
            return "Click " + role.noun() + " in the view for '" + setting + "', or the ground for a new " + asset()
                    + (isList ? ". Esc ends." : ". Esc cancels.");
        }
    }
}
