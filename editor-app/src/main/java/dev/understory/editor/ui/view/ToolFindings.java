package dev.understory.editor.ui.view;

import dev.understory.editor.document.LayoutEdits;
import dev.understory.editor.requests.LayoutRequests;
import dev.understory.editor.tools.Focus;
import dev.understory.editor.tools.Parameter;
import dev.understory.editor.tools.ToolContext;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.RuleState;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.procedural.derive.Explanation;
import dev.understory.procedural.way.Route;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.Pusher;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.joml.Vector3dc;

/** Hands what a tool has picked up from the world to the part of the window that keeps it. */
public final class ToolFindings implements ToolContext.Findings {
    private final DocumentModel doc;
    private final SelectionState selection;
    private final ToolState tools;
    private final RuleState rules;
    private final MissionState missions;
    private final ViewState view;
    private final Jobs jobs;
    private final StatusMessages messages;
    private final PathPreview pathPreview;

    public ToolFindings(
            DocumentModel doc,
            SelectionState selection,
            ToolState tools,
            RuleState rules,
            MissionState missions,
            ViewState view,
            Jobs jobs,
            StatusMessages messages) {
        this.doc = doc;
        this.selection = selection;
        this.tools = tools;
        this.rules = rules;
        this.missions = missions;
        this.view = view;
        this.jobs = jobs;
        this.messages = messages;
        pathPreview = new PathPreview(doc, view, messages);
    }

    @Override
    public void selected(List<String> ids) {
        selection.selectEntities(ids);
    }

    @Override
    public void focused(Focus wanted) {
        selection.focusOn(wanted);
    }

    @Override
    public void selectedTasks(List<String> ids) {
        missions.select(ids);
    }

    @Override
    public void pickedTarget() {
        missions.picked();
    }

    @Override
    public void sketched(List<Overlay> overlays) {
        view.sketch.set(overlays);
    }

    @Override
    public void pickedPathEnd(Vector3dc point) {
        pathPreview.pick(point);
    }

    @Override
    public void explained(Explanation found) {
        rules.explanation.send(found);
    }

    @Override
    public void pickedHeight(double metres) {
        tools.parameter(Parameter.HEIGHT).set(metres);
    }

    @Override
    public void pickedCloneSource(WorldPoint place) {
        tools.cloneSource.set(Optional.of(place));
    }

    /** The ground is copied on the GL thread, and searched on another. */
    @Override
    public void wantsRoute(Route route) {
        Consumer<Way> lay = road -> {
            String id = LayoutEdits.freshId(doc.layout(), "road", route.from());
            doc.session.issue(LayoutRequests.put(id, live -> road));
            tools.choose("Road");
            focused(Focus.on(id, Focus.LAST));
        };
        doc.session.ask(
                document -> document.live().survey().mapFor(route),
                map -> jobs.run("Finding a route", () -> route.find(map), lay, messages::failed));
    }

    /** Grass only springs back while time passes. */
    @Override
    public void pushes(List<Pusher> pushers) {
        view.viewport.animatedProperty().set(true);
        view.viewport.pushersProperty().set(pushers);
    }
}
