package dev.understory.runtime.player;

import dev.understory.runtime.figure.Controls;
import dev.understory.runtime.gpu.GameWindow;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.hud.Hud;
import dev.understory.runtime.input.FlagSetting;
import dev.understory.runtime.input.GlfwGamepads;
import dev.understory.runtime.input.InputMapper;
import dev.understory.runtime.input.PadPoller;
import dev.understory.runtime.input.PadState;
import dev.understory.runtime.input.PlaySettings;
import dev.understory.runtime.input.PlaySettingsFile;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.io.UserFolders;
import dev.understory.runtime.render.Overlay;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** All of the player that is not the game: its input, its settings, its menu and its notices. */
final class PlayerInterface implements SettingsMenu.Host, AutoCloseable {
    private static final double NOTICE_SECONDS = 8;
    /** A frame that compiles shaders must not use up a notice's time. */
    private static final double LONGEST_FRAME_SECONDS = 0.5;

    private final GameWindow window;
    private final Supplier<Recording> recording;
    private final PlaySettingsFile file = PlaySettingsFile.usual();
    private final InputMapper mapper = new InputMapper();
    private final SettingsMenu menu = new SettingsMenu(this);
    private final Hud hud = new Hud();
    private final Queue<PadState> padChanges = new ConcurrentLinkedQueue<>();
    private final PlayerInput input;
    private final PadPoller poller;
    private GameWindow.Size size;
    private PlaySettings settings;
    private PlaySettings stored;
    private String notice = "";
    private double noticeSecondsLeft;
    private boolean isCaptured;
    private boolean hasQuit;

    PlayerInterface(GameWindow window, double yaw, Supplier<Recording> recording) {
        this.window = window;
        this.recording = recording;
        PlaySettingsFile.Loaded loaded = file.load();
        settings = loaded.settings();
        stored = settings;
        mapper.use(settings);
        mapper.look(yaw);
        window.setFullScreen(settings.has(FlagSetting.FULL_SCREEN));
        size = window.size();
        input = new PlayerInput(menu, this, mapper, () -> size);
        poller = new PadPoller(new GlfwGamepads(), padChanges::add);
        loaded.notice().ifPresentOrElse(this::report, () -> show(help()));
    }

    /** Takes in all that has happened in the {@code seconds} since the last frame. */
    Controls nextFrame(GameWindow.Size picture, double seconds) {
        size = picture;
        noticeSecondsLeft -= Math.min(seconds, LONGEST_FRAME_SECONDS);
        window.drainEvents(input);
        for (PadState pad = padChanges.poll(); pad != null; pad = padChanges.poll()) {
            input.pad(pad);
        }
        if (isCaptured == isPaused()) {
            isCaptured = !isPaused();
            window.capturePointer(isCaptured);
        }
        if (!isPaused()) {
            // Not sooner, or a slider would write the file at each step of a drag.
            store();
        }
        Hud.nameButtons(mapper.names());
        return mapper.nextFrame(isPaused() ? 0 : seconds);
    }

    boolean isPaused() {
        return menu.isOpen();
    }

    boolean hasQuit() {
        return hasQuit;
    }

    String help() {
        return settings.bindings().help()
                + ". F1 opens the menu, F9 saves a recording, F11 fills the screen, Esc quits.";
    }

    /** The game's own overlay, and what lies over that. */
    List<Overlay> over(Overlay game) {
        List<Overlay> overlays = new ArrayList<>(List.of(game));
        if (menu.isOpen()) {
            overlays.add(hud.of(menu.page()));
        }
        if (noticeSecondsLeft > 0) {
            overlays.add(hud.notice(notice));
        }
        return overlays;
    }

    @Override
    public PlaySettings settings() {
        return settings;
    }

    @Override
    public void change(PlaySettings changed) {
        settings = changed;
        mapper.use(changed);
        window.setFullScreen(changed.has(FlagSetting.FULL_SCREEN));
    }

    private void store() {
        PlaySettings earlier = stored;
        stored = settings;
        try {
            if (!settings.equals(earlier)) {
                file.store(settings, earlier);
            }
        } catch (InputException e) {
            report("The settings could not be stored: " + e.getMessage());
        }
    }

    @Override
    public void saveRecording() {
        String time = LocalDateTime.now(ZoneId.systemDefault())
                .format(DateTimeFormatter.ofPattern("yyyy-MM-dd_HH-mm-ss", Locale.ROOT));
        Path path =
                UserFolders.data().resolve("recordings").resolve(time + ".json").toAbsolutePath();
        try {
            RecordingWriter.write(path, recording.get());
            report("Saved the recording as " + path);
        } catch (InputException e) {
            report("The recording could not be saved: " + e.getMessage());
        }
    }

    @Override
    public void quit() {
        hasQuit = true;
    }

    /** On the terminal too, where it lasts and a path can be copied. */
    void report(String text) {
        System.err.println("understory: " + text);
        show(text);
    }

    private void show(String text) {
        notice = text;
        noticeSecondsLeft = NOTICE_SECONDS;
    }

    @Override
    public void close() {
        poller.close();
        store();
    }
}
