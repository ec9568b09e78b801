package dev.understory.editor.ui.state;

import dev.understory.editor.document.MissionEdits;
import dev.understory.editor.requests.MissionRequests;
import dev.understory.editor.tools.Plotting;
import dev.understory.editor.tools.Tool;
import dev.understory.procedural.mission.Campaign;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.TaskType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Point2D;

/** The mission that is being edited, its selected tasks, and the setting that the next click in the view fills in. */
public final class MissionState {
    /** Empty for none. It may name one that is about to be made. */
    public final StringProperty id = new SimpleStringProperty("");

    public final ObjectProperty<Optional<Plotting.Pick>> pick = new SimpleObjectProperty<>(Optional.empty());

    /** A task that the graph should bring into view. */
    public final Signal<String> revealed = new Signal<>();

    private final DocumentModel doc;
    private final SelectionState selection;
    private final ToolState tools;

    public MissionState(DocumentModel doc, SelectionState selection, ToolState tools) {
        this.doc = doc;
        this.selection = selection;
        this.tools = tools;
        doc.state.listen(state -> {
            Set<String> ids = campaign().missions().keySet();
            if (!ids.contains(id.get())) {
                id.set(ids.stream().findFirst().orElse(""));
                follow();
            }
        });
        selection.current.subscribe(() -> pick.set(Optional.empty()));
        tools.tool.subscribe(this::follow);
    }

    /** The inspector shows the mission for as long as its mode is on. */
    private void follow() {
        if (tools.mode() == Tool.Mode.MISSION && !id.get().isEmpty()) {
            select(tasks());
        } else if (selection.current.get() instanceof Selection.OfTasks) {
            selection.current.set(new Selection.WholeWorld());
        }
    }

    public Campaign campaign() {
        return doc.state.latest().map(state -> state.design().campaign()).orElse(Campaign.NONE);
    }

    public Optional<Mission> mission() {
        return Optional.ofNullable(campaign().missions().get(id.get()));
    }

    /** Those of the selection that exist. */
    public List<String> tasks() {
        return selection.current.get() instanceof Selection.OfTasks chosen
                        && chosen.mission().equals(id.get())
                ? chosen.ids().stream()
                        .filter(task -> mission()
                                .filter(mission -> mission.tasks().containsKey(task))
                                .isPresent())
                        .toList()
                : List.of();
    }

    public void select(List<String> tasks) {
        selection.current.set(new Selection.OfTasks(id.get(), tasks));
    }

    /** Goes to a mission's graph, and to a task in it unless that is empty. */
    public void open(String mission, String task) {
        id.set(mission);
        tools.chooseMode(Tool.Mode.MISSION);
        select(task.isEmpty() ? List.of() : List.of(task));
        revealed.send(task);
    }

    public void change(String label, UnaryOperator<Mission> change) {
        doc.session.issue(MissionRequests.change(id.get(), label, change));
    }

    void deleteTasks() {
        doc.session.issue(MissionRequests.removeTasks(id.get(), tasks()));
    }

    /** A new task at once asks for its first target. The first of a mission is linked to its start. */
    public void add(TaskType type, Point2D at, Optional<Mission.Port> from) {
        String task = MissionEdits.freshId(mission().orElseThrow().tasks().keySet(), type.name());
        Mission.Node node = new Mission.Node(type.fresh(), new TreeMap<>(), (int) at.getX(), (int) at.getY());
        UnaryOperator<Mission> adding = old -> from.or(() -> Optional.of(Mission.Port.START)
                        .filter(start -> old.tasks().isEmpty()))
                .map(port -> old.linking(port, task))
                .orElse(old)
                .with(task, node);
        doc.issue(MissionRequests.change(id.get(), "Add task " + task, adding), () -> {
            select(List.of(task));
            askForTarget(task);
        });
    }

    private void askForTarget(String task) {
        pick.set(mission()
                .map(mission -> mission.tasks().get(task))
                .map(Mission.Node::task)
                .flatMap(own -> TaskType.of(own).settings().stream()
                        .filter(setting -> setting.role().isPresent()
                                && setting.textsIn(own).isEmpty())
                        .findFirst())
                .map(setting -> Plotting.Pick.of(task, setting)));
    }

    /** Goes on to the task's next target that is not chosen yet. */
    public void picked() {
        pick.get().filter(done -> !done.isList()).ifPresent(done -> {
            pick.set(Optional.empty());
            doc.session.ask(document -> done.task(), this::askForTarget);
        });
    }

    public Plotting plotting() {
        return new Plotting(mission(), tasks(), pick.get());
    }
}
