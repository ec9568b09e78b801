package dev.understory.editor.ui;

import dev.understory.editor.document.Project;
import dev.understory.procedural.heightmap.Heightmap;
import dev.understory.procedural.heightmap.ImportOptions;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.HeightRange;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;

/** The forms that make a world: from a template, and from a heightmap. */
final class WorldForms {
    private static final String PLAIN = "Plain heights";
    private static final String TERRARIUM = "Terrarium colours";

    private final Editor editor;
    private final Dialogs dialogs;
    private final Consumer<Project> onMade;
    private final TextField folder = field("folder", "");

    WorldForms(Editor editor, Dialogs dialogs, Consumer<Project> onMade) {
        this.editor = editor;
        this.dialogs = dialogs;
        this.onMade = onMade;
    }

    void create() {
        folder.setText(usualPlace("new-world"));
        ComboBox<String> template = choice("Island", "Flat");
        TextField size = field("size", "2000");
        TextField seed = field("seed", "1");
        VBox fields = new VBox(
                8,
                folderRow(),
                Widgets.field("Terrain", template),
                Widgets.field("Side, m", size),
                Widgets.field("Seed", seed));
        dialogs.form(
                "New world",
                "Create",
                fields,
                (close, refuse) -> {
                    Path target = path("the folder", folder);
                    Project.Template chosen =
                            Project.Template.valueOf(template.getValue().toUpperCase(Locale.ROOT));
                    double side = Widgets.parseNumber("the side", size.getText());
                    long number = (long) Widgets.parseNumber("the seed", seed.getText());
                    make(() -> Project.create(target, chosen, side, number), close, refuse);
                },
                () -> {});
    }

    void importHeightmap() {
        TextField file = field("file", "");
        file.setPromptText("A GeoTIFF or a PNG");
        // The folder follows the file's name until the user chooses one.
        file.textProperty().addListener((property, before, text) -> {
            if (folder.getText().isEmpty() || folder.getText().equals(placeFor(before))) {
                folder.setText(placeFor(text));
            }
        });
        TextField cell = field("cell", "");
        TextField lowest = field("lowest", "");
        TextField highest = field("highest", "");
        Stream.of(cell, lowest, highest).forEach(each -> each.setPromptText("From the file"));
        ComboBox<String> encoding = choice(PLAIN, TERRARIUM, "Terrain-RGB colours");
        VBox fields = new VBox(
                8,
                browsing("File", file, () -> chooser().showOpenDialog(dialogs.owner)),
                folderRow(),
                Widgets.field("Cell size, m", cell),
                Widgets.field("Black, m", lowest),
                Widgets.field("White, m", highest),
                Widgets.field("Encoding", encoding),
                Widgets.note(
                        "A PNG stores no metres. Left empty, its cells are 1 m and its heights run from 0 to 256 m."));
        AtomicBoolean isDismissed = new AtomicBoolean();
        dialogs.form(
                "Import a heightmap",
                "Import",
                fields,
                (close, refuse) -> {
                    Path source = path("the file", file);
                    Path target = path("the folder", folder);
                    ImportOptions options = new ImportOptions(
                            cell.getText().isBlank() ? null : Widgets.parseNumber("the cell size", cell.getText()),
                            range(lowest.getText(), highest.getText()),
                            encoding(encoding.getValue()));
                    editor.jobs.run(
                            "Importing",
                            () -> {
                                Project.requireVacant(target);
                                return Heightmap.read(source, options);
                            },
                            heightmap -> {
                                if (!isDismissed.get()) {
                                    make(() -> Project.create(target, heightmap.grid()), close, refuse);
                                }
                            },
                            refuse);
                },
                () -> isDismissed.set(true));
    }

    private void make(Supplier<Project> work, Runnable close, Consumer<Throwable> refuse) {
        editor.jobs.runToEnd(
                "Creating",
                work,
                project -> {
                    close.run();
                    onMade.accept(project);
                },
                refuse);
    }

    private static @Nullable HeightRange range(String lowest, String highest) {
        if (lowest.isBlank() && highest.isBlank()) {
            return null;
        }
        return new HeightRange(
                Widgets.parseNumber("the height of black", lowest),
                Widgets.parseNumber("the height of white", highest));
    }

    private static ImportOptions.@Nullable Encoding encoding(String name) {
        return switch (name) {
            case PLAIN -> null;
            case TERRARIUM -> ImportOptions.Encoding.TERRARIUM;
            default -> ImportOptions.Encoding.TERRAIN_RGB;
        };
    }

    private static FileChooser chooser() {
        FileChooser chooser = new FileChooser();
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(
                                "Heightmaps", "*.tif", "*.tiff", "*.png", "*.TIF", "*.TIFF", "*.PNG"),
                        new FileChooser.ExtensionFilter("All files", "*"));
        return chooser;
    }

    private HBox folderRow() {
        return browsing("Folder", folder, () -> new DirectoryChooser().showDialog(dialogs.owner));
    }

    private static HBox browsing(String name, TextField field, Supplier<@Nullable File> chooser) {
        HBox row = Widgets.field(name, field);
        Runnable browse = () -> Optional.ofNullable(chooser.get()).ifPresent(chosen -> field.setText(chosen.getPath()));
        row.getChildren().add(Widgets.iconButton("mdi2f-folder-open", "Browse", browse));
        return row;
    }

    private static String placeFor(String file) {
        return usualPlace(file.replaceAll(".*[/\\\\]", "").replaceAll("\\..*", ""));
    }

    private static String usualPlace(String name) {
        return String.join(File.separator, System.getProperty("user.home"), "Understory", name);
    }

    private static Path path(String what, TextField field) {
        if (field.getText().isBlank()) {
            throw new InputException("choose " + what);
        }
        try {
            return Path.of(field.getText().strip());
        } catch (InvalidPathException e) {
            throw new InputException(what + " is not a valid path: " + e.getReason());
        }
    }

    private static TextField field(String id, String text) {
        TextField field = new TextField(text);
        field.setId(id);
        return field;
    }

    private static ComboBox<String> choice(String... names) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(names));
        box.setValue(names[0]);
        return box;
    }
}
