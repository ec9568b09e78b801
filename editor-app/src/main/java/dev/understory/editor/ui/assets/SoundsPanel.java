package dev.understory.editor.ui.assets;

import dev.understory.editor.operations.Operations;
import dev.understory.editor.requests.Request;
import dev.understory.editor.tools.Theatre;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.sound.BuiltInSounds;
import dev.understory.runtime.sound.SoundAsset;
import dev.understory.runtime.sound.Soundscape;
import java.util.Comparator;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Lists the world's own sounds and the built-in ones, to listen to, add and remove. */
public final class SoundsPanel extends VBox {
    private record Row(String id, String origin, boolean isOwnFile) {}

    private final DocumentModel doc;
    private final Dialogs dialogs;
    private final TextField search = new TextField();
    private final ListView<Row> list = Widgets.list(this::fill);
    private List<Row> rows = List.of();

    /** Counts previews, so that each plays the next variant. */
    private long previews;

    public SoundsPanel(DocumentModel doc, AssetImports imports, Dialogs dialogs) {
        super(4);
        this.doc = doc;
        this.dialogs = dialogs;
        getStyleClass().add("panel");
        search.setId("sounds-search");
        search.setPromptText("Search");
        search.textProperty().subscribe(this::show);
        Button add = new Button("Add Sound…");
        add.setOnAction(event -> imports.browseSound());
        list.setId("sounds");
        list.setFixedCellSize(30);
        list.setPlaceholder(Widgets.note("No sound has such a name."));
        list.setOnKeyPressed(event -> {
            Row chosen = list.getSelectionModel().getSelectedItem();
            if (chosen != null && event.getCode() == KeyCode.ENTER) {
                preview(chosen);
            }
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Widgets.row(
                                search,
                                add,
                                Widgets.iconButton(
                                        "mdi2s-stop", "Stop listening", () -> doc.session.stage(Theatre::stopPreview)),
                                Widgets.label("Or drop a WAV or Ogg Vorbis file here.", "note")),
                        list);
        Widgets.acceptDrops(this, imports::add);
        doc.state.listenOnceShown(this, state -> {
            rows = rowsOf(state.ecology().soundscape());
            show();
        });
    }

    /** The world's own come first. */
    private static List<Row> rowsOf(Soundscape sounds) {
        return sounds.ids().stream()
                .map(id -> new Row(id, originOf(sounds, id), sounds.own().containsKey(id)))
                .sorted(Comparator.comparing(row -> sounds.filesOf(row.id).isEmpty()))
                .toList();
    }

    private static String originOf(Soundscape sounds, String id) {
        int files = sounds.filesOf(id).size();
        int builtIn = BuiltInSounds.variantsOf(id);
        if (files == 0) {
            return builtIn == 1 ? "Built in" : "Built in, " + builtIn + " variants";
        }
        SoundAsset file = sounds.own().get(id);
        String own = file == null
                ? (files == 1 ? "The numbered file" : "Any of " + files + " numbered files")
                : "sounds/" + id + "." + file.format().extension();
        return builtIn == 0 ? own : own + ", in place of the built-in one";
    }

    private void show() {
        String wanted = Names.tidy(search.getText());
        Widgets.keep(
                list.getItems(),
                rows.stream().filter(row -> row.id.contains(wanted)).toList());
    }

    private void fill(ListCell<Row> cell, Row row) {
        Label name = new Label(row.id);
        name.setMinWidth(150);
        HBox line = Widgets.row(
                Widgets.iconButton("mdi2p-play", "Listen to " + row.id, () -> preview(row)),
                name,
                Widgets.label(row.origin, "note"),
                Widgets.spacer());
        if (row.isOwnFile) {
            line.getChildren()
                    .addAll(
                            Widgets.iconButton("mdi2p-pencil-outline", "Rename " + row.id, () -> rename(row.id)),
                            Widgets.iconButton(
                                    "mdi2d-delete-outline",
                                    "Remove " + row.id,
                                    () -> doc.remove(Request.of(Operations.line("sound")
                                            .put("id", row.id)
                                            .put("remove", true)))));
        }
        cell.setGraphic(line);
    }

    private void preview(Row row) {
        long variant = previews++;
        doc.session.stage(theatre -> theatre.preview(row.id, variant));
    }

    private void rename(String id) {
        TextField name = new TextField(id);
        VBox fields = new VBox(
                8,
                Widgets.field("Name", name),
                Widgets.note("All that plays it follows. With the name of a built-in sound it replaces that."));
        dialogs.form(
                "Rename " + id,
                "Rename",
                fields,
                (close, refuse) -> doc.session.issue(
                        Request.of(Operations.line("rename")
                                .put("kind", "sound")
                                .put("id", id)
                                .put("to", Names.tidy(name.getText()))),
                        reply -> close.run(),
                        refuse),
                () -> {});
    }
}
