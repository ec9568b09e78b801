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
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The form that generates terrain, for a new world or as the base of the open one. */
final class GenerateForm {
    private final DocumentModel doc;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final ComboBox<String> template = Widgets.choice(
            Arrays.stream(Template.values()).map(Names::of).map(Names::title).toList());
    private final TextField size = FormFields.field("size", "4000");
    private final TextField seed = FormFields.field("seed", "1");
    private Runnable cancel = () -> {};

    private record Choice(Template template, WorldShape shape, long seed) {
        Base generate() {
            return template.generate(shape, seed);
        }
    }

    GenerateForm(DocumentModel doc, Jobs jobs, Dialogs dialogs) {
        this.doc = doc;
        this.jobs = jobs;
        this.dialogs = dialogs;
        template.setId("template");
    }

    void forNewWorld(Consumer<Project> onMade) {
        TextField folder = FormFields.field("folder", FormFields.usualPlace("new-world"));
        Supplier<Choice> choice = () -> choice(Project.shapeOf(Widgets.parseNumber("the side", size.getText())));
        show(
                "New world",
                "Create",
                List.of(FormFields.folderRow(dialogs, folder), Widgets.field("Side, m", size)),
                choice,
                (close, refuse) -> {
                    Path target = FormFields.path("the folder", folder);
                    Choice chosen = choice.get();
                    cancel = jobs.run(
                            "Eroding",
                            () -> {
                                Project.requireVacant(target);
                                return chosen.generate();
                            },
                            base -> NewWorlds.create(
                                    jobs,
                                    () -> Project.create(target, chosen.shape(), chosen.seed(), base),
                                    close,
                                    onMade,
                                    refuse),
                            refuse);
                });
    }

    void forBase(WorldShape shape) {
        show(
                "Generate the base",
                "Replace",
                List.of(Widgets.note("The sculpted layers and all paint stay as they are.")),
                () -> choice(shape),
                (close, refuse) -> {
                    Choice chosen = choice(shape);
                    ObjectNode line = Operations.line("base")
                            .put("template", Names.of(chosen.template()))
                            .put("seed", chosen.seed());
                    Preparation world = doc.preparation(share -> {});
                    cancel = jobs.run(
                            "Eroding",
                            () -> Request.prepared(line, world),
                            request -> {
                                close.run();
                                doc.session.issue(request);
                            },
                            refuse);
                });
    }

    private Choice choice(WorldShape shape) {
        return new Choice(
                List.of(Template.values()).get(template.getSelectionModel().getSelectedIndex()), shape, (long)
                        Widgets.parseNumber("the seed", seed.getText()));
    }

    private void show(String title, String verb, List<Node> first, Supplier<Choice> choice, Dialogs.Submit submit) {
        HBox seedRow = Widgets.field("Seed", seed);
        seedRow.getChildren()
                .add(Widgets.iconButton(
                        "mdi2d-dice-5-outline",
                        "Another seed",
                        () -> seed.setText(
                                Integer.toString(ThreadLocalRandom.current().nextInt(100_000)))));
        VBox fields = new VBox(8);
        fields.getChildren().addAll(first);
        fields.getChildren().addAll(Widgets.field("Terrain", template), seedRow);
        TerrainPreview<Base> preview = new TerrainPreview<>(
                jobs,
                () -> {
                    Choice chosen = choice.get();
                    return () -> preview(chosen);
                },
                List.of(template.valueProperty(), size.textProperty(), seed.textProperty()));
        dialogs.form(title, verb, FormFields.beside(fields, preview), submit, () -> {
            preview.stop();
            cancel.run();
        });
    }

    private static TerrainPreview.Made<Base> preview(Choice choice) {
        Base base = choice.template().preview(choice.shape(), choice.seed());
        String peak = base instanceof Base.Generated generated
                ? ", up to " + Math.round(generated.grid().range().highest()) + " m high"
                : "";
        return new TerrainPreview.Made<>(
                base,
                Hillshade.of(base, choice.shape(), 2 * TerrainPreview.SIDE),
                choice.shape().describeSize() + peak);
    }
}
