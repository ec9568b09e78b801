package dev.understory.editor.ui.stats;

import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.runtime.render.FrameStats;
import dev.understory.runtime.render.RenderReport;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A few lines of figures over the viewport, and a reminder while culling is frozen. */
public final class StatsOverlay extends VBox {
    public StatsOverlay(ViewState view, StatsOptions stats) {
        Label figures = Widgets.label("", "stats-overlay");
        figures.setId("stats-overlay");
        Label frozen = Widgets.label("Culling is frozen. Shift+F3 thaws it.", "stats-overlay");
        getChildren().addAll(figures, frozen);
        setMouseTransparent(true);
        stats.showsOverlay.subscribe(shows -> Widgets.showIf(figures, shows));
        stats.freezesCulling.subscribe(freezes -> Widgets.showIf(frozen, freezes));
        view.status.listen(status ->
                Optional.ofNullable(status.report()).map(StatsOverlay::describe).ifPresent(figures::setText));
    }

    private static String describe(RenderReport report) {
        FrameStats frame = report.frame();
        return String.format(
                Locale.ROOT,
                """
                %.1f ms, %d draws
                %,d triangles
                %,d plants, %,d blades
                %d tiles, %d to come
                %,.0f MB on the GPU""",
                report.passes().stream()
                        .mapToDouble(RenderReport.PassTime::millis)
                        .sum(),
                frame.drawCalls(),
                frame.triangles(),
                frame.instancesDrawn(),
                frame.grassBlades(),
                report.tiles().resident().size(),
                report.tiles().missing().size(),
                frame.gpuBytes() / 1e6);
    }
}
