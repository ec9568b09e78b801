package dev.understory.editor.ui.play;

import dev.understory.editor.tools.Theatre;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.Signal;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.runtime.figure.Playthrough;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.history.Track;
import dev.understory.runtime.hud.ButtonNames;
import dev.understory.runtime.hud.Hud;
import dev.understory.runtime.input.FlagSetting;
import dev.understory.runtime.input.PadState;
import dev.understory.runtime.input.PlaySettings;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.world.Entity;
import dev.understory.viewport.camera.CameraRig;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.LongStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Starts, pauses, scrubs and stops the game in the viewport. */
public final class PlayMode {
    public enum Phase {
        EDITING,
        PLAYING,
        PAUSED
    }

    public final ObjectProperty<Phase> phase = new SimpleObjectProperty<>(Phase.EDITING);

    /** Whether the game runs, and has the window to itself. */
    public final BooleanProperty fillsWindow = new SimpleBooleanProperty();

    /** Of the last game, also once that has been stopped. */
    public final Signal<Theatre.Status> status = new Signal<>();

    /** Whose values the timeline shows. */
    final ObjectProperty<Track.Subject> subject = new SimpleObjectProperty<>(Track.Subject.PLAYER);

    /** Whether the view moves with the player while scrubbing. */
    final BooleanProperty follows = new SimpleBooleanProperty(true);

    private final DocumentModel doc;
    private final SelectionState selection;
    private final MissionState missions;
    private final ViewState view;
    private final StatusMessages messages;
    private final PlayInput keys;
    private final PlayGamepad gamepad = new PlayGamepad(this::padChanged);
    /** It lasts through a pause. A stop takes it back to the user's preference. */
    private final BooleanProperty wantsWindow = new SimpleBooleanProperty();

    private PlaySettings settings = PlaySettings.USUAL;
    private Optional<Camera> before = Optional.empty();

    /** Where the player stood when the view was last put by it. */
    private Optional<Vector3dc> followed = Optional.empty();

    private boolean isScrubbing;

    /** The tick that was last asked for, until the game shows it. */
    private OptionalLong wanted = OptionalLong.empty();

    public PlayMode(
            DocumentModel doc,
            SelectionState selection,
            MissionState missions,
            ViewState view,
            StatusMessages messages) {
        this.doc = doc;
        this.selection = selection;
        this.missions = missions;
        this.view = view;
        this.messages = messages;
        keys = new PlayInput(view.viewport, () -> phase.get() == Phase.PLAYING);
        status.listen(this::follow);
        fillsWindow.bind(wantsWindow.and(phase.isEqualTo(Phase.PLAYING)));
    }

    public void use(PlaySettings changed) {
        settings = changed;
        keys.use(changed);
    }

    /** For when the window closes. */
    public void close() {
        gamepad.setPolling(false);
        keys.release();
        Hud.nameButtons(ButtonNames.USUAL);
    }

    private void padChanged(PadState pad) {
        boolean pressesStart = keys.pad(pad);
        if (pressesStart && phase.get() == Phase.PLAYING) {
            pause();
        } else if (pressesStart && phase.get() == Phase.PAUSED) {
            resume();
        }
    }

    /** Gives a running game the window, or takes it back. Otherwise it plays, as {@link #play} does, in the whole window. */
    public void toggleFill(Optional<Vector3dc> point) {
        boolean wants = !fillsWindow.get();
        if (phase.get() != Phase.PLAYING) {
            play(point);
        }
        wantsWindow.set(wants);
    }

    public void install(Node root) {
        keys.install(root);
        view.isPhotographing.subscribe(isOn -> {
            if (isOn) {
                pause();
            }
            showLines();
        });
        selection.current.subscribe(chosen -> {
            if (chosen instanceof Selection.OfTasks tasks) {
                subject.set(new Track.Subject(
                        Track.Kind.MISSION,
                        tasks.mission(),
                        tasks.ids().stream().findFirst().orElse("")));
            }
            selection.entities().stream()
                    .filter(entity -> entity.kind() instanceof Entity.Npc)
                    .findFirst()
                    .ifPresent(npc -> subject.set(new Track.Subject(Track.Kind.NPC, npc.id(), "")));
        });
    }

    private void showLines() {
        double scale = view.isPhotographing.get() ? 0 : view.viewport.outputScale();
        doc.session.stage(theatre -> theatre.setLineScale(scale));
    }

    /** The state of the game that the view shows, if it shows one. */
    public Optional<GameState> shown() {
        return status.latest().filter(latest -> phase.get() != Phase.EDITING).map(Theatre.Status::state);
    }

    /** Starts at a point, or goes on after a pause. */
    public void play(Optional<Vector3dc> point) {
        Camera camera = view.viewport.cameraProperty().get();
        if (phase.get() == Phase.EDITING) {
            keys.look(camera.yaw());
            start(theatre -> theatre.openingAt(point.orElse(null), camera));
        } else {
            resume();
        }
    }

    /** Starts the mission that is being edited, at its selected task if there is one. */
    public void playMission() {
        String mission = missions.id.get();
        String task = missions.tasks().stream().findFirst().orElse("");
        start(theatre -> theatre.game().openingOf(mission, task));
    }

    private void start(Function<Theatre, Opening> opening) {
        enter(Phase.PLAYING);
        doc.session.askStage(
                theatre -> {
                    Opening found = opening.apply(theatre);
                    theatre.play(found);
                    return found;
                },
                found -> keys.look(Playthrough.facing(found.yaw())),
                error -> {
                    stop();
                    messages.failed(error);
                });
    }

    /** From the tick that shows. What came after that is replaced. */
    void resume() {
        keys.look(view.viewport.cameraProperty().get().yaw());
        enter(Phase.PLAYING);
        doc.session.stage(theatre -> theatre.run(true));
    }

    private void enter(Phase next) {
        if (phase.get() == Phase.EDITING) {
            before = Optional.of(view.viewport.cameraProperty().get());
            followed = Optional.empty();
            doc.session.stage(theatre -> theatre.steer(keys::pressed));
            wantsWindow.set(settings.has(FlagSetting.FILL_WINDOW));
            showLines();
        }
        if (next == Phase.PLAYING) {
            isScrubbing = false;
            view.isPhotographing.set(false);
            view.viewport.requestFocus();
        }
        wanted = OptionalLong.empty();
        phase.set(next);
        keys.release();
        gamepad.setPolling(next != Phase.EDITING);
    }

    /** The editor's camera takes over from where the game's is. */
    public void pause() {
        if (phase.get() == Phase.PLAYING) {
            status.latest().flatMap(Theatre.Status::camera).ifPresent(view.viewport.cameraProperty()::set);
            doc.session.stage(theatre -> theatre.run(false));
            enter(Phase.PAUSED);
        }
    }

    public void stop() {
        if (phase.get() != Phase.EDITING) {
            before.ifPresent(view.viewport.cameraProperty()::set);
            doc.session.stage(Theatre::stop);
            enter(Phase.EDITING);
        }
    }

    /** Shows a game that was played from a recording. */
    void adopt(Take take, long tick) {
        pause();
        enter(Phase.PAUSED);
        followed = Optional.empty();
        isScrubbing = true;
        doc.session.stage(theatre -> theatre.adopt(take, tick));
    }

    void scrub(long tick) {
        status.latest().ifPresent(latest -> {
            pause();
            enter(Phase.PAUSED);
            // The game's own camera is too close to show trails and cones, so the first scrub steps back.
            followed = isScrubbing ? followed : Optional.empty();
            isScrubbing = true;
            wanted = OptionalLong.of(Math.max(latest.firstTick(), Math.min(latest.lastTick(), tick)));
            doc.session.stage(theatre -> theatre.scrub(tick));
        });
    }

    private long tick() {
        return wanted.orElse(
                status.latest().map(latest -> latest.state().tick()).orElse(0L));
    }

    public void stepTicks(int ticks) {
        scrub(tick() + ticks);
    }

    /** To the nearest change on any track. */
    public void stepEvent(boolean goesOn) {
        long now = tick();
        LongStream ticks = status.latest().stream()
                .flatMap(latest -> latest.tracks().stream())
                .flatMap(track -> (goesOn ? track.after(now) : track.at(now - 1)).stream())
                .mapToLong(Track.Change::tick);
        scrub(goesOn ? ticks.min().orElse(Long.MAX_VALUE) : ticks.max().orElse(0));
    }

    private void follow(Theatre.Status latest) {
        Vector3dc feet = latest.state().player().position();
        if (wanted.equals(OptionalLong.of(latest.state().tick()))) {
            wanted = OptionalLong.empty();
        }
        if (phase.get() == Phase.PAUSED && follows.get()) {
            Optional<Vector3d> way = followed.map(earlier -> feet.sub(earlier, new Vector3d()));
            view.viewport.moveCamera(camera -> way.map(
                            by -> new Camera(by.add(camera.position()), camera.yaw(), camera.pitch()))
                    .orElseGet(() -> CameraRig.focus(
                            camera, feet, 7, view.viewport.ground().orElseThrow())));
        }
        followed = Optional.of(feet);
    }

    /** What the status bar says while a game is under way. */
    public Optional<String> hint() {
        String inside = shown().map(GameState::inside)
                .filter(ids -> !ids.isEmpty())
                .map(ids -> "In " + String.join(", ", ids) + ". ")
                .orElse("");
        return switch (phase.get()) {
            case EDITING -> Optional.empty();
            case PLAYING ->
                Optional.of(inside
                        + (keys.isCaptured()
                                ? "Esc frees the mouse, F6 pauses. "
                                : "Click to look with the mouse. F6 pauses, Esc stops. ")
                        + (fillsWindow.get() ? "F11 shows the panels. " : "")
                        + settings.bindings().help() + ".");
            case PAUSED ->
                Optional.of(
                        "Paused. Drag the Timeline to scrub. Edits that you make now are kept. F5 goes on from here, Esc stops.");
        };
    }
}
