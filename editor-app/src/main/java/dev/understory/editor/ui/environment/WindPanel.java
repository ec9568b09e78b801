package dev.understory.editor.ui.environment;

import dev.understory.editor.requests.ClimateRequests;
import dev.understory.editor.requests.SourceRequests;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.EditCoalescer;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.world.Wind;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Insets;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The wind, and the emitters of particles. */
public final class WindPanel extends HBox {
    private static final String NEW_EMITTER = """
            {"from": "air", "heights": [0.5, 5], "look": "mote", "rate": 200, "life": 6, "size": 0.02, "colour": "#ffffff"}
            """;

    private final DocumentModel doc;
    private final SelectionState selection;
    private final StatusMessages messages;
    private final EditCoalescer edits;

    public WindPanel(
            DocumentModel doc,
            SelectionState selection,
            ViewportPane viewport,
            StatusMessages messages,
            Dialogs dialogs) {

        this.doc = doc;
        this.selection = selection;
        this.messages = messages;
        edits = new EditCoalescer(doc.session);
        CheckBox animate = new CheckBox("Animate");
        animate.selectedProperty().bindBidirectional(viewport.animatedProperty());
        VBox wind = new VBox(
                2,
                Widgets.heading("Wind", animate),
                field("From, °", new NumberField.Scale(0, 360, false, true), Wind::fromDegrees, "from"),
                field("Speed, m/s", NumberField.Scale.even(0, 30), Wind::metresPerSecond, "speed"),
                field("Gusts", NumberField.Scale.even(0, 1), Wind::gusts, "gusts"),
                field("Gust size, m", NumberField.Scale.logarithmic(4, 400), Wind::gustMetres, "gustSize"));
        wind.setPrefWidth(340);
        FlowPane links = new FlowPane(12, 4);
        doc.state.listen(state -> links.getChildren()
                .setAll(state.ecology().surfaces().emitters().stream()
                        .map(emitter -> link(emitter.id()))
                        .toList()));
        VBox particles = new VBox(
                2,
                Widgets.heading(
                        "Particles", Widgets.iconButton("mdi2p-plus", "New emitter", () -> newEmitter(dialogs))),
                links);
        particles.setPadding(new Insets(0, 0, 0, 24));
        HBox.setHgrow(particles, Priority.ALWAYS);
        getStyleClass().add("panel");
        getChildren().addAll(wind, particles);
    }

    private NumberField field(String name, NumberField.Scale scale, ToDoubleFunction<Wind> reader, String key) {
        List<Runnable> restore = new ArrayList<>();
        NumberField field = new NumberField(
                name,
                scale,
                (value, drag) -> edits.send(ClimateRequests.wind(key, value).mergedBy(drag), () -> {}, error -> {
                    messages.failed(error);
                    restore.forEach(Runnable::run);
                }));
        restore.add(() -> doc.state
                .latest()
                .ifPresent(
                        state -> field.show(reader.applyAsDouble(state.design().wind()))));
        doc.state.listen(state -> restore.forEach(Runnable::run));
        return field;
    }

    private Hyperlink link(String id) {
        Hyperlink link = new Hyperlink(Names.title(id));
        link.setOnAction(event -> select(id));
        return link;
    }

    private void select(String id) {
        selection.current.set(new Selection.OfSurface(new SourceName(SourceName.Kind.EMITTER, id)));
    }

    private void newEmitter(Dialogs dialogs) {
        dialogs.askName(
                doc.session,
                "emitter",
                doc.state
                        .latest()
                        .map(state -> state.ecology().sources().ids(SourceName.Kind.EMITTER))
                        .orElse(List.of()),
                id -> SourceRequests.write(
                        new SourceName(SourceName.Kind.EMITTER, id), Json.pretty(Json.parse(NEW_EMITTER))),
                this::select);
    }
}
