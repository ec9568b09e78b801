package dev.understory.editor.ui;

import dev.understory.editor.document.Preferences;
import dev.understory.editor.document.Project;
import dev.understory.editor.ui.state.Settings;
import dev.understory.procedural.bake.TileDiskCache;
import dev.understory.procedural.library.Catalog;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Quality;
import dev.understory.viewport.loop.RenderThread;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** Starts the editor, after checking for all that it needs. */
public final class EditorLauncher {
    private static final String WITHOUT_DISPLAY = "Only the editor and 'play' need one.";

    /** Held, since a logger that nothing refers to forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private EditorLauncher() {}

    /** Returns when the window has closed. */
    public static void launch(@Nullable Path folder) {
        launch(folder, false);
    }

    /** The same. With {@code trustsPlugins}, those of that world are run with no question. */
    @Internal
    public static void launch(@Nullable Path folder, boolean trustsPlugins) {
        if (System.getProperty("os.name").startsWith("Linux")
                && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            throw new InputException("The editor needs a display, and DISPLAY is not set.\n" + WITHOUT_DISPLAY);
        }
        try (RenderThread renderThread = new RenderThread()) {
            // A named world that cannot be opened is an error; the usual one is opened by the window, which can go on
            // without it.
            Project project = folder == null ? null : Project.open(folder);
            Quality quality = renderThread.awaitContext();
            // The GL thread has nothing else to do while the window is built. What fails here fails again when the
            // world opens.
            renderThread.post(gpu -> {
                Catalog.BUILT_IN.assets(gpu);
                Optional.ofNullable(project)
                        .ifPresent(named -> named.design().ecology().surfaces().palette());
                TileDiskCache.fingerprintBuild();
            });
            Settings settings = new Settings(Preferences.usualFile());
            if (settings.current.get().scalePercent() > 0) {
                Stream.of("glass.gtk.uiScale", "glass.win.uiScale")
                        .forEach(name -> System.setProperty(
                                name, Math.max(50, settings.current.get().scalePercent()) + "%"));
            }
            CompletableFuture<Boolean> closed = new CompletableFuture<>();
            startToolkit(() -> {
                try {
                    Stage stage = new Stage();
                    stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
                    EditorWindow window = new EditorWindow(stage, renderThread, quality, settings);
                    Optional.ofNullable(project)
                            .filter(named -> trustsPlugins)
                            .map(Project::folder)
                            .ifPresent(window.editor.plugins::trustAllOf);
                    window.show(project);
                    AtomicBoolean hasRested = new AtomicBoolean();
                    window.editor.view.status.listen(status -> {
                        if (status.isSettled() && !hasRested.getAndSet(true)) {
                            ClassArchive.renew();
                        }
                    });
                } catch (RuntimeException e) {
                    closed.completeExceptionally(e);
                }
            });
            closed.join();
            settings.awaitStored();
        }
    }

    private static void startToolkit(Runnable then) {
        // JavaFX warns that it was loaded from the class path, which works and is meant.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        try {
            Platform.startup(then);
        } catch (RuntimeException | LinkageError e) {
            throw new InputException("The editor could not open a window (" + e.getMessage()
                    + "). It needs a working display and, on Linux, GTK 3.\n" + WITHOUT_DISPLAY);
        }
        JAVAFX_LOG.setLevel(Level.INFO);
    }
}
