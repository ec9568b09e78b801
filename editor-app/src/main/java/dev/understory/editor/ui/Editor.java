package dev.understory.editor.ui;

import dev.understory.editor.document.DesignCommand;
import dev.understory.editor.document.EntityEdits;
import dev.understory.editor.document.LayoutEdits;
import dev.understory.editor.document.NameKind;
import dev.understory.editor.document.Removal;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.Focus;
import dev.understory.editor.tools.Parameter;
import dev.understory.editor.tools.RuleAddress;
import dev.understory.editor.tools.Session;
import dev.understory.editor.tools.Theatre;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.editor.tools.Verdict;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.derive.Explanation;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.way.Layout;
import dev.understory.procedural.way.Route;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.mission.Scenery;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Pusher;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.viewport.bridge.ViewportPane;
import dev.understory.viewport.camera.CameraRig;
import dev.understory.viewport.loop.RenderThread;
import dev.understory.viewport.loop.ViewStatus;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What the window's parts share: the session, the document's latest state, the selection and the status line. */
final class Editor implements Session.Listener, ToolContext.Findings {
    final Session session;
    final RenderThread renderThread;
    final ViewportPane viewport;
    final ToolChoice tools = new ToolChoice();
    final ObjectProperty<Quality> quality;
    final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(new Selection.WholeWorld());
    final ObjectProperty<RuleAddress> rule = new SimpleObjectProperty<>(new RuleAddress.Scratch());
    /** The same selection as the layout tools see it, with their point and their sketch. */
    final ObjectProperty<Focus> focus = new SimpleObjectProperty<>(Focus.NONE);

    final Signal<DocumentState> state = new Signal<>();
    final Signal<ViewStatus> view = new Signal<>();
    /** A world has been opened, with this first ground. */
    final Signal<Ground> opening = new Signal<>();

    /** What a gesture or a test draws over the view. */
    final ObjectProperty<List<Overlay>> sketch = new SimpleObjectProperty<>(List.of());

    final PlayMode play;
    final MissionChoice missions;
    final Signal<Verdict> verdict = new Signal<>();
    private final PathTest pathTest;
    final Signal<Explanation> explanation = new Signal<>();

    /** Something that went wrong and needs no answer. */
    final Signal<String> warning = new Signal<>();

    /** Something that went well. */
    final Signal<String> news = new Signal<>();

    /** In photo mode the view is the photographer's, and the world's environment does not reach it. */
    final BooleanProperty isPhotographing = new SimpleBooleanProperty();

    final Signal<List<Path>> recent = new Signal<>();
    final Settings settings;
    final Jobs jobs = new Jobs();
    final StatsChoice stats;

    /** Rule texts with a mistake in them. The document cannot hold those, so they wait here until they are mended. */
    final Map<RuleAddress, String> drafts = new LinkedHashMap<>();

    /** {@code suited} is the quality for this GPU. */
    Editor(RenderThread renderThread, Quality suited, Settings settings) {
        this.settings = settings;
        Quality first = settings.current.get().quality().orElse(suited);
        session = new Session(renderThread, first, Platform::runLater, this);
        this.renderThread = renderThread;
        stats = new StatsChoice(renderThread);
        viewport = new ViewportPane(renderThread);
        quality = new SimpleObjectProperty<>(first);
        quality.addListener((property, before, after) -> session.setQuality(after));
        renderThread.onQualityLowered(lowered -> Platform.runLater(() -> {
            quality.set(lowered);
            warning.send(lowered.loweredNotice());
        }));
        settings.current.map(own -> own.quality().orElse(suited)).subscribe(quality::set);
        settings.current.subscribe(own -> viewport.setLook(own.lookSpeed(), own.invertsLook()));
        settings.failure.listen(this::failed);
        play = new PlayMode(this);
        missions = new MissionChoice(this);
        pathTest = new PathTest(this);
        play.status.listen(status -> showEnvironment());
        play.phase.subscribe(this::showEnvironment);
        state.listen(latest -> showEnvironment());
        isPhotographing.subscribe(this::showEnvironment);
        selection.subscribe(chosen -> {
            String id = chosen instanceof Selection.OfLaid laid ? laid.id() : "";
            focus.set(id.equals(focus.get().id()) ? focus.get() : Focus.on(id, Focus.LAST));
        });
        tools.tool.subscribe(
                () -> focus.set(Focus.on(focus.get().id(), focus.get().knot())));
        renderThread.connect(
                viewport.sink(),
                status -> Platform.runLater(() -> {
                    viewport.setGround(status.ground());
                    view.send(status);
                }),
                error -> Platform.runLater(() -> failed(error)));
    }

    @Override
    public void opened(Ground ground, Camera camera) {
        play.stop();
        play.status.forget();
        selection.set(new Selection.WholeWorld());
        rule.set(new RuleAddress.Scratch());
        focus.set(Focus.NONE);
        drafts.clear();
        isPhotographing.set(false);
        tools.cloneSource.set(Optional.empty());
        opening.send(ground);
        viewport.start(ground, camera);
        tools.suitRadiusTo(ground.clearance(camera.position()));
        if (!viewport.isDisabled()) {
            viewport.requestFocus();
        }
    }

    @Override
    public void changed(DocumentState latest) {
        state.send(latest);
    }

    @Override
    public void failed(Throwable error) {
        warning.send(describe(error));
    }

    @Override
    public void checked(Verdict latest) {
        verdict.send(latest);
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
    public void played(Theatre.Status status) {
        play.status.send(status);
    }

    @Override
    public void selected(List<String> ids) {
        selection.set(ids.isEmpty() ? new Selection.WholeWorld() : new Selection.OfEntities(ids));
    }

    @Override
    public void sketched(List<Overlay> overlays) {
        sketch.set(overlays);
    }

    @Override
    public void pickedPathEnd(Vector3dc point) {
        pathTest.pick(point);
    }

    Entities entities() {
        return state.latest().map(latest -> latest.design().entities()).orElse(Entities.NONE);
    }

    /** Those of the selection that exist. */
    List<Entity> selectedEntities() {
        Entities all = entities();
        return selection.get() instanceof Selection.OfEntities chosen
                ? chosen.ids().stream().flatMap(id -> all.find(id).stream()).toList()
                : List.of();
    }

    List<String> selectedIds() {
        return selectedEntities().stream().map(Entity::id).toList();
    }

    void lookAtSelection() {
        lookAt(selectedIds());
    }

    void lookAt(List<String> entityIds) {
        entityIds.stream()
                .flatMap(id -> entities().find(id).stream())
                .map(entity -> WorldRect.around(entity.place(), 6))
                .reduce(WorldRect::union)
                .ifPresent(area ->
                        lookAt(area.centre(), Math.max(area.maxX() - area.minX(), area.maxZ() - area.minZ()) / 2));
    }

    @Override
    public void explained(Explanation found) {
        explanation.send(found);
    }

    @Override
    public void pickedHeight(double metres) {
        tools.parameter(Parameter.HEIGHT).set(metres);
    }

    @Override
    public void pickedCloneSource(WorldPoint place) {
        tools.cloneSource.set(Optional.of(place));
    }

    @Override
    public void focused(Focus wanted) {
        focus.set(wanted);
        if (!wanted.id().isEmpty()) {
            selection.set(new Selection.OfLaid(wanted.id()));
        } else if (selection.get() instanceof Selection.OfLaid) {
            selection.set(new Selection.WholeWorld());
        }
    }

    /** The ground is copied on the GL thread, and searched on another. */
    @Override
    public void wantsRoute(Route route) {
        Consumer<Way> lay = road -> {
            String id = LayoutEdits.freshId(layout(), "road", route.from());
            session.execute(new LayoutEdits.PutWay(id, road));
            tools.choose("Road");
            focused(Focus.on(id, Focus.LAST));
        };
        session.ask(
                document -> document.live().survey().mapFor(route),
                map -> jobs.run("Finding a route", () -> route.find(map), lay, this::failed));
    }

    /** Grass only springs back while time passes. */
    @Override
    public void pushes(List<Pusher> pushers) {
        viewport.animatedProperty().set(true);
        viewport.pushersProperty().set(pushers);
    }

    private void showEnvironment() {
        if (!isPhotographing.get()) {
            viewport.environmentProperty()
                    .set(play.shown()
                            .map(game -> game.story().scenery())
                            .orElse(Scenery.UNCHANGED)
                            .applyTo(climate().environment()));
        }
    }

    Climate climate() {
        return state.latest().map(latest -> latest.design().climate()).orElse(Climate.USUAL);
    }

    Layout layout() {
        return state.latest().map(latest -> latest.design().layout()).orElse(Layout.NONE);
    }

    /** Selects something, and takes up the tool that edits it if it is laid out on the ground. */
    void select(Selection chosen) {
        if (chosen instanceof Selection.OfTasks tasks) {
            missions.open(tasks.mission(), "");
        }
        selection.set(chosen);
        if (chosen instanceof Selection.OfLaid laid) {
            Way way = layout().ways().get(laid.id());
            tools.choose(way == null ? "Decal" : Names.title(way.noun()));
        } else if (chosen instanceof Selection.OfEntities && tools.mode() != Tool.Mode.PLACE) {
            tools.choose("Move");
        }
    }

    void deleteFocused() {
        List<String> ids = selectedIds();
        if (!missions.tasks().isEmpty()) {
            new TaskActions(this).delete();
        } else if (!ids.isEmpty()) {
            missions.execute(
                    new EntityEdits.Delete(ids),
                    () -> Optional.of(missions.campaign().usesOf(ids))
                            .filter(uses -> !uses.isEmpty())
                            .ifPresent(uses -> warning.send(
                                    "Deleted, but " + String.join(", and ", uses) + ". Undo brings it back.")));
        } else if (layout().has(focus.get().id())) {
            session.execute(focus.get().deletion(layout()));
        }
    }

    /** Says who still names what has gone. */
    void remove(NameKind kind, String id, DesignCommand removal) {
        session.ask(document -> new Removal(kind, id, removal).runIn(document), uses -> {
            if (!uses.isEmpty()) {
                warning.send("Deleted, but " + String.join(", and ", uses) + ". Undo brings it back.");
            }
        });
    }

    void paintWith(String material) {
        tools.choose("Material");
        selection.set(new Selection.OfSurface(SourceName.material(material)));
    }

    void lookAt(WorldPoint place, double radiusMetres) {
        viewport.ground()
                .ifPresent(ground -> viewport.moveCamera(camera -> CameraRig.focus(
                        camera,
                        new Vector3d(place.x(), ground.heightAt(place.x(), place.z()), place.z()),
                        radiusMetres,
                        ground)));
    }

    /** Has whatever is being typed take effect, as leaving its box would. */
    void commitTyping() {
        Node focused = viewport.getScene().getFocusOwner();
        viewport.requestFocus();
        Optional.ofNullable(focused).ifPresent(Node::requestFocus);
    }

    /** A fault of ours, unlike bad input, also leaves its trace on standard error for a bug report. */
    static String describe(Throwable error) {
        if (error instanceof InputException) {
            return String.valueOf(error.getMessage());
        }
        error.printStackTrace(System.err);
        return "Something went wrong, but your work is still here: " + error;
    }
}
