package dev.understory.editor.ui.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Project;
import dev.understory.editor.operations.Operations;
import dev.understory.editor.operations.Preparation;
import dev.understory.editor.requests.Request;
import dev.understory.editor.tools.Hillshade;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.FormFields;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.heightmap.Heightmap;
import dev.understory.procedural.heightmap.ImportOptions;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The form that reads a heightmap, into a new world or as the base of the open one. */
final class ImportForm {
    private static final String DETECT = "detect";

    private final DocumentModel doc;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final TextField file = FormFields.field("file", "");
    private final TextField folder = FormFields.field("folder", "");
    private final TextField cell = FormFields.field("cell", "");
    private final TextField lowest = FormFields.field("lowest", "");
    private final TextField highest = FormFields.field("highest", "");
    private final TextField rawSize = FormFields.field("raw-size", "");
    private final ComboBox<String> encoding = Widgets.choice(List.of("plain heights", "terrarium", "terrain-rgb"));
    private final ComboBox<String> rawBits = Widgets.choice(List.of(DETECT, "8", "16", "32"));
    private final ComboBox<String> byteOrder = Widgets.choice(List.of(DETECT, "little", "big"));
    private final CheckBox smooth = new CheckBox("Smooth the steps of coarse samples");
    private final CheckBox asBase = new CheckBox("Replace the open world's base, and keep its layers");
    private Runnable cancel = () -> {};

    ImportForm(DocumentModel doc, Jobs jobs, Dialogs dialogs) {
        this.doc = doc;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    void show(String path, boolean replacesBase, Consumer<Project> onMade) {
        // The folder follows the file's name until the user chooses one.
        file.textProperty().addListener((property, before, text) -> {
            if (folder.getText().isEmpty() || folder.getText().equals(placeFor(before))) {
                folder.setText(placeFor(text));
            }
        });
        file.setText(path);
        asBase.setSelected(replacesBase);
        asBase.setDisable(doc.state.latest().isEmpty());
        List<ObservableValue<?>> inputs = new ArrayList<>(List.of(smooth.selectedProperty()));
        Stream.of(file, cell, lowest, highest, rawSize).forEach(field -> inputs.add(field.textProperty()));
        Stream.of(encoding, rawBits, byteOrder).forEach(box -> inputs.add(box.valueProperty()));
        TerrainPreview<Heightmap> preview = new TerrainPreview<>(
                jobs,
                () -> {
                    Supplier<Heightmap> reader = reader();
                    return () -> describe(reader.get());
                },
                inputs);
        dialogs.form(
                "Import a heightmap",
                "Import",
                FormFields.beside(fields(), preview),
                (close, refuse) -> {
                    if (asBase.isSelected()) {
                        replaceBase(close, refuse);
                        return;
                    }
                    Supplier<Heightmap> reader = preview.current()
                            .<Supplier<Heightmap>>map(read -> () -> read)
                            .orElseGet(this::reader);
                    Consumer<Heightmap> use = creating(FormFields.path("the folder", folder), close, onMade, refuse);
                    cancel = jobs.run("Importing", reader, use, refuse);
                },
                () -> {
                    preview.stop();
                    cancel.run();
                });
    }

    private void replaceBase(Runnable close, Consumer<Throwable> refuse) {
        ObjectNode line = Operations.line("base")
                .put("file", source().toString())
                .setAll(options().json());
        Preparation world = doc.preparation(share -> {});
        cancel = jobs.run(
                "Importing",
                () -> Request.prepared(line, world),
                request -> {
                    close.run();
                    doc.session.issue(request);
                },
                refuse);
    }

    private Consumer<Heightmap> creating(
            Path target, Runnable close, Consumer<Project> onMade, Consumer<Throwable> refuse) {
        return heightmap ->
                NewWorlds.create(jobs, () -> Project.create(target, heightmap.grid()), close, onMade, refuse);
    }

    private VBox fields() {
        Stream.of(cell, lowest, highest).forEach(each -> each.setPromptText("From the file"));
        rawSize.setPromptText("Detect, or 1025x513");
        HBox folderRow = FormFields.folderRow(dialogs, folder);
        folderRow.disableProperty().bind(asBase.selectedProperty());
        VBox raw = new VBox(
                6,
                Widgets.field("RAW size", rawSize),
                Widgets.field("RAW bits", rawBits),
                Widgets.field("Byte order", byteOrder));
        file.textProperty().subscribe(text -> Widgets.showIf(raw, text.strip().matches("(?i).*\\.(r8|r16|r32|raw)")));
        return new VBox(
                6,
                FormFields.browsing("File", file, dialogs::chooseHeightmap),
                folderRow,
                asBase,
                Widgets.heading("Override"),
                Widgets.field("Cell size, m", cell),
                Widgets.field("Black, m", lowest),
                Widgets.field("White, m", highest),
                Widgets.field("Encoding", encoding),
                raw,
                smooth);
    }

    private Supplier<Heightmap> reader() {
        Path source = source();
        ImportOptions options = options();
        return () -> Heightmap.read(source, options);
    }

    private Path source() {
        return FormFields.path("a GeoTIFF, SRTM, ESRI ASCII, PNG, RAW or EXR file", file);
    }

    private ImportOptions options() {
        boolean hasRange = !lowest.getText().isBlank() || !highest.getText().isBlank();
        return new ImportOptions(
                cell.getText().isBlank() ? null : Widgets.parseNumber("the cell size", cell.getText()),
                hasRange
                        ? new HeightRange(
                                Widgets.parseNumber("the height of black", lowest.getText()),
                                Widgets.parseNumber("the height of white", highest.getText()))
                        : null,
                encoding.getSelectionModel().isSelected(0) ? null : ImportOptions.Encoding.parse(encoding.getValue()),
                new ImportOptions.Raw(
                        rawSize.getText().isBlank() ? null : ImportOptions.Raw.parseSize(rawSize.getText()),
                        rawBits.getValue().equals(DETECT) ? null : Integer.valueOf(rawBits.getValue()),
                        byteOrder.getValue().equals(DETECT)
                                ? null
                                : Names.parse(
                                        "byte order", byteOrder.getValue(), List.of(ImportOptions.Endian.values()))),
                smooth.isSelected());
    }

    private static TerrainPreview.Made<Heightmap> describe(Heightmap heightmap) {
        HeightGrid grid = heightmap.grid();
        HeightRange range = grid.range();
        String text = String.format(
                Locale.ROOT,
                "%s%n%d by %d samples%nCells of %.2f by %.2f m%nHeights %.1f to %.1f m%n%d voids filled%n%s",
                heightmap.format(),
                grid.columns(),
                grid.rows(),
                grid.cellX(),
                grid.cellZ(),
                range.lowest(),
                range.highest(),
                heightmap.voids(),
                String.join(" ", heightmap.notes()));
        WorldShape shape = new WorldShape(grid.widthMetres(), grid.depthMetres(), WorldShape.USUAL_CELLS, 0);
        return new TerrainPreview.Made<>(
                heightmap, Hillshade.of(new Base.Imported(grid), shape, 2 * TerrainPreview.SIDE), text.strip());
    }

    private static String placeFor(String file) {
        return FormFields.usualPlace(file.replaceAll(".*[/\\\\]", "").replaceAll("\\..*", ""));
    }
}
