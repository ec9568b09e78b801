package dev.understory.editor.ui.stats;

import dev.understory.runtime.render.Inspection;
import dev.understory.viewport.loop.RenderThread;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Which statistics the user has asked for. The renderer measures only while some are shown. */
public final class StatsOptions {
    public final BooleanProperty showsOverlay = new SimpleBooleanProperty();
    public final BooleanProperty showsPanel = new SimpleBooleanProperty();
    public final BooleanProperty freezesCulling = new SimpleBooleanProperty();

    public StatsOptions(RenderThread renderThread) {
        Stream.of(showsOverlay, showsPanel, freezesCulling)
                .forEach(choice -> choice.subscribe(() -> {
                    boolean isShown = showsOverlay.get() || showsPanel.get();
                    renderThread.inspect(
                            isShown || freezesCulling.get() ? new Inspection(isShown, freezesCulling.get()) : null);
                }));
    }
}
