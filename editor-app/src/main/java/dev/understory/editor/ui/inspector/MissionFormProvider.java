package dev.understory.editor.ui.inspector;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.play.PlayMode;
import dev.understory.editor.ui.play.RecordingActions;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionActions;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.procedural.mission.Campaign;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.TaskType;
import java.util.List;
import java.util.Optional;

/** Gives the inspector its form for a mission or one of its tasks. */
public record MissionFormProvider(
        DocumentModel doc,
        MissionState missions,
        PlayMode play,
        ViewState view,
        StatusMessages messages,
        SelectionActions selectionActions,
        RecordingActions recordings)
        implements FormProvider {
    @Override
    public Optional<Form> formFor(Selection selected, DocumentState state) {
        return missions.mission()
                .filter(own -> selected instanceof Selection.OfTasks tasks
                        && tasks.mission().equals(own.id()))
                .map(mission -> missionForm(mission, state.design().campaign()));
    }

    /** Of several tasks, the one that was chosen last. */
    private Form missionForm(Mission mission, Campaign campaign) {
        MissionFormBuilder rows = new MissionFormBuilder(doc, missions, view.viewport, messages);
        return missions.tasks().stream()
                .reduce((first, last) -> last)
                .map(task -> {
                    TaskType type = TaskType.of(mission.node(task).task());
                    return new Form(
                            List.of(task, type),
                            () -> new TaskForm(doc, missions, play, selectionActions, rows, mission.id(), task)
                                    .build(type),
                            rows::refresh);
                })
                .orElseGet(() -> new Form(
                        MissionForm.outline(campaign),
                        () -> new MissionForm(doc, missions, view, recordings, rows, mission.id()).build(campaign),
                        rows::refresh));
    }
}
