package dev.understory.editor.ui.files;

import dev.understory.editor.document.Project;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.FormFields;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.export.Export;
import dev.understory.procedural.export.Progress;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import dev.understory.viewport.bridge.ViewportPane;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The form that exports a world, or a region of it, into a folder. */
final class ExportForm {
    private static final String JOB = "Exporting";

    /** What each engine reads best, at a size that its terrain takes. */
    private enum Target {
        UNITY("Unity: 16-bit RAW", "r16", 2049),
        UNREAL("Unreal: 16-bit PNG", "png", 2017),
        GODOT("Godot: EXR in metres", "exr", 2048),
        GIS("GIS: GeoTIFF", "tif", 2049);

        final String title;
        final String extension;
        final int lines;

        Target(String title, String extension, int lines) {
            this.title = title;
            this.extension = extension;
            this.lines = lines;
        }
    }

    private final ComboBox<String> target = Widgets.choice(
            Arrays.stream(Target.values()).map(each -> each.title).toList());
    private final TextField folder = FormFields.field("folder", "");
    private final TextField lines = FormFields.field("resolution", "");
    private final List<TextField> corners = Stream.of("west", "north", "east", "south")
            .map(id -> FormFields.field(id, ""))
            .toList();
    private final CheckBox heightmap = new CheckBox("Heightmap, with its scale in a JSON file");
    private final CheckBox masks = new CheckBox("A mask for each biome");
    private final CheckBox instances = new CheckBox("Plants as CSV");
    private final CheckBox gltf = new CheckBox("Ground and plants as glTF; best for a small region");

    private final DocumentModel doc;
    private final ViewportPane viewport;
    private final Jobs jobs;
    private final Dialogs dialogs;

    ExportForm(DocumentModel doc, ViewportPane viewport, Jobs jobs, Dialogs dialogs) {
        this.doc = doc;
        this.viewport = viewport;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    void show(Project project) {
        WorldShape shape = project.world().shape();
        folder.setText(project.folder().toAbsolutePath().normalize() + "-export");
        target.valueProperty().subscribe(title -> lines.setText(Integer.toString(target().lines)));
        heightmap.setSelected(true);
        setRegion(shape.bounds());
        HBox region = Widgets.row(Widgets.label("Region, m", "field-name"));
        corners.forEach(corner -> corner.setTooltip(new Tooltip(Names.title(corner.getId()) + " edge")));
        region.getChildren().addAll(corners);
        region.getChildren()
                .add(Widgets.iconButton(
                        "mdi2c-crosshairs-gps",
                        "400 m around the middle of the view",
                        () -> viewport.ground()
                                .flatMap(viewport.rayAt(viewport.getWidth() / 2, viewport.getHeight() / 2)::hit)
                                .ifPresent(hit -> setRegion(
                                        WorldRect.around(new WorldPoint(Math.rint(hit.x), Math.rint(hit.z)), 200)
                                                .intersection(shape.bounds())))));

        VBox fields = new VBox(
                8,
                FormFields.folderRow(dialogs, folder),
                Widgets.field("For", target),
                Widgets.field("Samples", lines),
                region,
                heightmap,
                masks,
                instances,
                gltf);
        dialogs.form(
                "Export",
                "Export",
                fields,
                (close, refuse) -> {
                    Path into = FormFields.path("the folder", folder);
                    Export export = export(into);
                    // A mistake in the region or the size is found while the form is still there.
                    export.requireFits(shape);
                    doc.session.prepareExport(
                            export,
                            progress(),
                            work -> {
                                close.run();
                                jobs.run(
                                        JOB,
                                        work,
                                        result -> dialogs.notice(
                                                "Exported", Widgets.note("The files are in " + into + ".")),
                                        error -> dialogs.error("The export failed", error));
                            },
                            refuse);
                },
                () -> {});
    }

    private Progress progress() {
        return share -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new InputException("the export was cancelled");
            }
            Platform.runLater(() -> jobs.showShare(JOB, share));
        };
    }

    private Target target() {
        return List.of(Target.values()).get(target.getItems().indexOf(target.getValue()));
    }

    private void setRegion(WorldRect region) {
        double[] values = {region.minX(), region.minZ(), region.maxX(), region.maxZ()};
        IntStream.range(0, 4).forEach(i -> corners.get(i).setText(InputException.plain(values[i])));
    }

    private Export export(Path into) {
        if (Stream.of(heightmap, masks, instances, gltf).noneMatch(CheckBox::isSelected)) {
            throw new InputException("choose at least one thing to export");
        }
        double[] edges = corners.stream()
                .mapToDouble(corner -> Widgets.parseNumber("the " + corner.getId() + " edge", corner.getText()))
                .toArray();
        return new Export(
                new WorldRect(edges[0], edges[1], edges[2], edges[3]),
                (int) Widgets.parseNumber("the number of samples", lines.getText()),
                heightmap.isSelected() ? into.resolve("heightmap." + target().extension) : null,
                masks.isSelected() ? into.resolve("masks") : null,
                instances.isSelected() ? into.resolve("instances.csv") : null,
                gltf.isSelected() ? into.resolve("region.glb") : null);
    }
}
