package dev.understory.editor.ui.stats;

import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.models.ModelStats;
import dev.understory.runtime.pages.PageStats;
import dev.understory.runtime.render.FrameStats;
import dev.understory.runtime.render.RenderReport;
import dev.understory.runtime.stream.StreamStats;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** What the last frame cost, what is in memory, and what of that is wasted. */
public final class StatsPanel extends HBox {
    private static final int MOST_TEXTURES = 24;

    private final BarList passes = new BarList("stats-passes", 130);
    private final BarList memory = new BarList("stats-memory", 200);
    private final BarList textures = new BarList("stats-textures", 200);
    private final QuadtreeMap quadtree = new QuadtreeMap();

    public StatsPanel(ViewState view, StatsOptions stats) {
        super(8);
        getStyleClass().add("stats");
        CheckBox freeze = new CheckBox("Freeze culling");
        freeze.setId("freeze-culling");
        freeze.setFocusTraversable(false);
        freeze.setMinWidth(USE_PREF_SIZE);
        freeze.setTooltip(
                new Tooltip("Goes on culling for this view, so that you can fly out and see what is drawn (Shift+F3)"));
        freeze.selectedProperty().bindBidirectional(stats.freezesCulling);
        getChildren()
                .addAll(
                        column("Passes, ms", passes),
                        column("Memory and counts", memory),
                        column("Textures by waste: held / needed", textures),
                        new VBox(4, freeze, quadtree));
        view.status.listen(status -> {
            RenderReport report = status.report();
            if (report != null && stats.showsPanel.get()) {
                passes.show(passesOf(report));
                memory.show(memoryOf(report));
                textures.show(texturesOf(report.models()));
                quadtree.show(
                        report.tiles(),
                        status.ground().shape(),
                        view.viewport.cameraProperty().get().position());
            }
        });
    }

    private static VBox column(String title, BarList bars) {
        VBox column = new VBox(3, Widgets.label(title, "heading"), Widgets.scrolling(bars));
        column.setPrefWidth(bars.getPrefWidth() + 12);
        HBox.setHgrow(column, Priority.ALWAYS);
        return column;
    }

    private static List<BarList.Reading> passesOf(RenderReport report) {
        double total = report.passes().stream()
                .mapToDouble(RenderReport.PassTime::millis)
                .sum();
        return Stream.concat(Stream.of(new RenderReport.PassTime("frame", total)), report.passes().stream())
                .map(pass -> new BarList.Reading(
                        Names.title(pass.name()),
                        String.format(Locale.ROOT, "%.1f", pass.millis()),
                        pass.millis() / total))
                .toList();
    }

    private static List<BarList.Reading> memoryOf(RenderReport report) {
        StreamStats tiles = report.tiles();
        ModelStats models = report.models();
        PageStats pages = report.pages();
        FrameStats frame = report.frame();
        return List.of(
                megabytes("Tiles, CPU", tiles.used().cpuBytes(), tiles.budget().cpuBytes()),
                megabytes("Tiles, GPU", tiles.used().gpuBytes(), tiles.budget().gpuBytes()),
                megabytes("Model textures", models.textureBytes(), models.textureBudget()),
                megabytes("Fine meshes", models.meshBytes(), models.meshBudget()),
                new BarList.Reading(
                        "Ground pages",
                        pages.resident() + " / " + pages.capacity(),
                        (double) pages.resident() / pages.capacity()),
                count("All on the GPU, MB", frame.gpuBytes() / 1_000_000),
                count("Triangles", frame.triangles()),
                count("Draw calls", frame.drawCalls()),
                count("Plants", frame.instancesDrawn()),
                count("Blades", frame.grassBlades()),
                count("Tiles", tiles.resident().size()),
                count("Tiles to come", tiles.missing().size()),
                count("Tiles' reach, %", Math.round(100 * tiles.reachShare())),
                count("Probes to trace", report.probes().pending()),
                count("Model penalty", models.penalty()),
                count("Model reads", models.reads()),
                count("Buffers and textures", report.gpuObjects()));
    }

    private static BarList.Reading megabytes(String name, long used, long budget) {
        return new BarList.Reading(
                name, String.format(Locale.ROOT, "%.0f / %.0f MB", used / 1e6, budget / 1e6), (double) used / budget);
    }

    private static BarList.Reading count(String name, long count) {
        return new BarList.Reading(name, String.format(Locale.ROOT, "%,d", count), 0);
    }

    private static List<BarList.Reading> texturesOf(ModelStats models) {
        double worst = Math.max(
                1,
                models.textures().stream()
                        .mapToLong(ModelStats.TextureUse::wastedBytes)
                        .max()
                        .orElse(0));
        return models.textures().stream()
                .limit(MOST_TEXTURES)
                .map(use -> new BarList.Reading(
                        Names.title(use.name()),
                        use.residentSide() + " / " + use.wantedSide(),
                        use.wastedBytes() / worst))
                .toList();
    }
}
