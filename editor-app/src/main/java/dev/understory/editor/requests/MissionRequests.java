package dev.understory.editor.requests;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.checks.Problem;
import dev.understory.editor.document.MissionEdits;
import dev.understory.editor.operations.Operations;
import dev.understory.procedural.mission.MissionJson;
import dev.understory.procedural.mission.RecordingJson;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.world.Entity;
import java.util.List;
import java.util.function.UnaryOperator;

/** Requests that change missions and their tests, or mend what validation has found. */
public final class MissionRequests {
    private MissionRequests() {}

    public static Request put(Mission mission) {
        return Request.of(defining(mission));
    }

    private static ObjectNode defining(Mission mission) {
        return Operations.line("mission").put("id", mission.id()).set("definition", MissionJson.of(mission));
    }

    public static Request change(String id, String label, UnaryOperator<Mission> change) {
        return Request.from(
                        live -> defining(change.apply(live.design().campaign().mission(id))))
                .labelled(label);
    }

    public static Request link(String mission, Mission.Port port, String task) {
        return change(MissionEdits.link(mission, port, task));
    }

    public static Request removeTasks(String mission, List<String> tasks) {
        return change(MissionEdits.removeTasks(mission, tasks));
    }

    private static Request change(MissionEdits.Change change) {
        return change(change.id(), change.label(), change.change());
    }

    public static Request remove(String id) {
        return Request.of(Operations.line("mission").put("id", id).put("remove", true));
    }

    public static Request set(String mission, String task, String setting, Object value) {
        return Request.of(onTask(mission, task).set(setting, Json.tree(value)));
    }

    public static Request renameTask(String mission, String task, String newId) {
        return Request.of(onTask(mission, task).put("rename", newId));
    }

    private static ObjectNode onTask(String mission, String task) {
        return Operations.line("task").put("mission", mission).put("id", task);
    }

    /** Names an entity in a task's setting, or adds it to a list or takes it out. An entity that is new is placed in the same step. */
    public static Request aim(String mission, String task, String setting, Entity entity) {
        MissionEdits.Aim aim = new MissionEdits.Aim(mission, task, setting, entity);
        return Request.from(live -> {
                    ObjectNode aiming = defining(aim.applyTo(live).campaign().mission(mission));
                    return live.entities().find(entity.id()).isPresent()
                            ? aiming
                            : Operations.line("batch")
                                    .set("operations", Json.tree(List.of(EntityRequests.placing(entity), aiming)));
                })
                .labelled(aim.label());
    }

    public static Request keepTest(String id, Recording recording) {
        return Request.of(Operations.line("recording").put("test", id).set("definition", RecordingJson.of(recording)));
    }

    public static Request dropTest(String id) {
        return Request.of(Operations.line("recording").put("test", id).put("remove", true));
    }

    public static Request fix(Problem problem) {
        return Request.of(Operations.line("fix").put("message", problem.message()));
    }
}
