package dev.understory.editor.ui.assets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.operations.Operations;
import dev.understory.editor.requests.EntityRequests;
import dev.understory.editor.requests.Request;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.inspector.FormProvider;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.FormFields;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.cook.CookedModel;
import dev.understory.procedural.cook.ImportSettings;
import dev.understory.procedural.cook.ImportedModel;
import dev.understory.procedural.cook.ModelSource;
import dev.understory.procedural.cook.ModelSummary;
import dev.understory.procedural.cook.ModelVariant;
import dev.understory.procedural.library.OwnModel;
import dev.understory.procedural.library.Species;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Form;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.joml.Vector3d;

/** The inspector's form for a model of the asset browser: its picture, its import settings, its variants' overrides, and what uses it. */
public record ModelForm(
        DocumentModel doc, SelectionState selection, ToolState tools, AssetImports imports, Dialogs dialogs)
        implements FormProvider {
    private static final int MOST_USERS = 12;

    @Override
    public Optional<Form> formFor(Selection selected, DocumentState state) {
        if (!(selected instanceof Selection.OfModel model
                && state.ecology().catalog().assetIds().contains(model.id()))) {
            return Optional.empty();
        }
        String id = model.id();
        Optional<OwnModel> own =
                Optional.ofNullable(state.ecology().sources().models().get(id));
        return Optional.of(new Form(
                List.of(own, state.ecology().catalog().cooked(id)), () -> build(id, own, state), latest -> {}));
    }

    private VBox build(String id, Optional<OwnModel> own, DocumentState state) {
        VBox users = new VBox(2);
        HBox heading = Widgets.heading(Names.title(id));
        own.ifPresent(model -> heading.getChildren()
                .add(Widgets.iconButton(
                        "mdi2d-delete-outline",
                        "Remove it from the world",
                        () -> doc.remove(EntityRequests.removeModel(id)))));
        VBox rows = new VBox(heading, new TurntableView(doc.session, id));
        Button uses = new Button("Where Is It Used?");
        uses.setOnAction(event ->
                doc.session.run(Operations.line("uses").put("id", id), reply -> showUsers(reply.path("users"), users)));
        Button replace = new Button("Replace…");
        replace.setOnAction(event -> askReplacement(id, state));
        rows.getChildren().addAll(Widgets.row(uses, replace), users);
        state.ecology()
                .catalog()
                .cooked(id)
                .ifPresentOrElse(
                        cooked -> addSource(rows, id, own.map(OwnModel::source).orElseThrow(), cooked, state),
                        () -> own.ifPresent(
                                model -> rows.getChildren()
                                        .add(
                                                Widgets.note(
                                                        "An earlier version stored it without its source. Add its file again for full materials and for settings."))));
        return rows;
    }

    private void addSource(VBox rows, String id, ModelSource source, CookedModel cooked, DocumentState state) {
        ModelSummary summary = cooked.summary();
        Vector3d size = summary.box().size();
        rows.getChildren()
                .addAll(
                        Widgets.fact(
                                "Size, m", String.format(Locale.ROOT, "%.2f × %.2f × %.2f", size.x, size.y, size.z)),
                        Widgets.note("Triangles: "
                                + summary.levels().stream()
                                        .map(level -> String.format(Locale.ROOT, "%,d", level.triangles()))
                                        .collect(Collectors.joining(" › "))),
                        Widgets.field(
                                "Folder", typed("model-folder", source.folder(), text -> change(id, "folder", text))));
        if (source instanceof ImportedModel model) {
            ImportSettings settings = model.settings();
            rows.getChildren()
                    .addAll(
                            Widgets.heading("Import"),
                            Widgets.field(
                                    "Scale",
                                    typed(
                                            "model-scale",
                                            InputException.plain(summary.scale()),
                                            text -> imports.change(() ->
                                                    line(id).put("scale", Widgets.parseNumber("the scale", text))))),
                            choice(id, "Up axis", "up", settings.up()),
                            choice(id, "Pivot", "pivot", settings.pivot()),
                            choice(id, "Collision", "collision", settings.collision()),
                            choice(id, "Foliage", "foliage", settings.foliage()),
                            Widgets.note(
                                    "Its source is models/" + id + "/" + settings.file()
                                            + " in the world's folder. Save over that, or over the file that you added, and it updates."));
            summary.warnings().forEach(warning -> {
                Label note = Widgets.note(Names.capitalised(warning) + ".");
                note.getStyleClass().add("caution");
                rows.getChildren().add(note);
            });
        } else if (source instanceof ModelVariant variant) {
            rows.getChildren()
                    .add(new VariantRows(
                            id,
                            variant,
                            cooked,
                            state.ecology().catalog().cooked(variant.of()).orElseThrow(),
                            imports,
                            dialogs));
        }
        Button variant = new Button("New Variant…");
        variant.setOnAction(event -> dialogs.askName(
                doc.session,
                "variant",
                state.ecology().catalog().assetIds(),
                name -> Request.of(Operations.line("variant").put("id", name).put("of", id)),
                name -> {
                    tools.chooseAsset(name);
                    selection.current.set(new Selection.OfModel(name));
                }));
        rows.getChildren().add(variant);
    }

    private static ObjectNode line(String id) {
        return Operations.line("model").put("id", id);
    }

    private void change(String id, String field, String value) {
        imports.change(() -> line(id).put(field, value));
    }

    private HBox choice(String id, String title, String field, Enum<?> value) {
        ComboBox<String> box =
                Widgets.choice(Stream.of(value.getDeclaringClass().getEnumConstants())
                        .map(Names::of)
                        .toList());
        box.setId("model-" + field);
        box.setValue(Names.of(value));
        box.setOnAction(event -> change(id, field, box.getValue()));
        return Widgets.field(title, box);
    }

    /** What is typed takes effect when the box is left. */
    static TextField typed(String id, String stored, Consumer<String> writer) {
        TextField box = FormFields.field(id, stored);
        box.setOnAction(event -> box.getParent().requestFocus());
        box.focusedProperty().addListener((property, was, is) -> {
            String text = box.getText().strip();
            if (!is && !text.equals(stored)) {
                box.setText(stored);
                writer.accept(text);
            }
        });
        return box;
    }

    private void showUsers(JsonNode all, VBox users) {
        users.getChildren()
                .setAll(all.valueStream()
                        .limit(MOST_USERS)
                        .map(user -> linkTo(user.asText()))
                        .toList());
        if (all.isEmpty() || all.size() > MOST_USERS) {
            users.getChildren()
                    .add(Widgets.note(
                            all.isEmpty() ? "Nothing uses it." : "And " + (all.size() - MOST_USERS) + " more."));
        }
    }

    /** {@code user} is as "the entity 'hut_2'". */
    private Node linkTo(String user) {
        String name = user.replaceFirst("^.*'(.*)'$", "$1");
        Hyperlink link = new Hyperlink(Names.capitalised(user));
        link.setMnemonicParsing(false);
        link.setOnAction(event -> selection.current.set(
                switch (user.replaceFirst("^the (.*?) '.*", "$1")) {
                    case "biome" -> new Selection.OfBiome(name);
                    case "variant" -> new Selection.OfModel(name);
                    case "pinned plant" -> new Selection.OfPin(name);
                    default -> new Selection.OfEntities(List.of(name));
                }));
        return link;
    }

    private void askReplacement(String id, DocumentState state) {
        ComboBox<String> with = Widgets.choice(state.ecology().catalog().all().stream()
                .sorted(Comparator.comparing(species -> species.origin() != Species.Origin.IMPORTED))
                .map(Species::id)
                .filter(other -> !other.equals(id))
                .toList());
        with.setId("replacement");
        with.setEditable(true);
        dialogs.form(
                "Replace " + id,
                "Replace",
                new VBox(
                        8,
                        Widgets.field("With", with),
                        Widgets.note("Every prop, growth layer and pinned plant that uses it takes the other model.")),
                (close, refuse) -> doc.session.issue(
                        Request.of(Operations.line("replace")
                                .put("id", id)
                                .put("with", Names.tidy(with.getEditor().getText()))),
                        reply -> close.run(),
                        refuse),
                () -> {});
    }
}
