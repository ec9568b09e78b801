package dev.understory.editor.ui.outliner;

import dev.understory.editor.document.NameKind;
import dev.understory.editor.requests.LayoutRequests;
import dev.understory.editor.requests.Request;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.FormFields;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Renames anything, starting from what is selected. */
public record RenameForm(DocumentModel doc, SelectionState selection, Dialogs dialogs) {
    private record Subject(NameKind kind, String id) {}

    public void show() {
        doc.session.ask(
                document -> document.live().world().layers().ids(),
                painted -> doc.state.latest().ifPresent(state -> show(state.design(), painted)));
    }

    private void show(Design design, List<LayerId> painted) {
        Subject first = selected();
        List<NameKind> kinds = List.of(NameKind.values());
        ComboBox<String> kind = Widgets.choice(
                kinds.stream().map(each -> Names.capitalised(each.noun())).toList());
        Supplier<NameKind> chosen = () -> kinds.get(kind.getSelectionModel().getSelectedIndex());
        ComboBox<String> id = Widgets.choice(List.of());
        id.setPromptText("The world has none of its own");
        TextField newId = FormFields.field("new-id", "");
        id.valueProperty().subscribe(own -> newId.setText(own == null ? "" : own.substring(own.indexOf('.') + 1)));
        kind.getSelectionModel().select(kinds.indexOf(first.kind));
        kind.valueProperty().subscribe(name -> {
            id.getItems()
                    .setAll(chosen.get().idsIn(design, painted).stream()
                            .filter(each -> chosen.get().canRename(design, each))
                            .toList());
            id.getSelectionModel().select(Math.max(0, id.getItems().indexOf(first.id)));
        });
        VBox fields = new VBox(
                8,
                Widgets.field("Kind", kind),
                Widgets.field("Id", id),
                Widgets.field("New id", newId),
                Widgets.note(
                        "Everything that names it follows, and its plants stay where they are. What is built in keeps its id."));
        dialogs.form(
                "Rename",
                "Rename",
                fields,
                (close, refuse) -> {
                    if (id.getValue() == null) {
                        throw new InputException("there is nothing of that kind to rename");
                    }
                    String typed = newId.getText().strip().replace(' ', '_');
                    Request rename = LayoutRequests.rename(
                            chosen.get(), id.getValue(), chosen.get() == NameKind.OBJECT ? typed : Names.tidy(typed));
                    doc.session.issue(rename, done -> close.run(), refuse);
                },
                () -> {});
        newId.requestFocus();
        newId.selectAll();
    }

    private Subject selected() {
        Selection selected = selection.current.get();
        if (selected instanceof Selection.OfBiome own) {
            return new Subject(NameKind.BIOME, own.biome());
        }
        if (selected instanceof Selection.OfLayer own) {
            return new Subject(NameKind.GROWTH_LAYER, own.biome() + "." + own.id());
        }
        if (selected instanceof Selection.OfRule own) {
            return new Subject(NameKind.RULE, own.name());
        }
        if (selected instanceof Selection.OfSurface own) {
            return new Subject(NameKind.of(own.name().kind()), own.name().id());
        }
        if (selected instanceof Selection.OfTasks own) {
            return new Subject(NameKind.MISSION, own.mission());
        }
        if (selected instanceof Selection.OfModel own) {
            return new Subject(NameKind.MODEL, own.id());
        }
        if (selected instanceof Selection.OfPin own) {
            return new Subject(NameKind.OBJECT, own.id());
        }
        return new Subject(
                NameKind.OBJECT,
                selection.entityIds().stream()
                        .findFirst()
                        .orElse(selection.focus.get().id()));
    }
}
