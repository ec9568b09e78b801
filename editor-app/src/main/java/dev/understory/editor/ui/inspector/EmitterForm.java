package dev.understory.editor.ui.inspector;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.requests.SourceRequests;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.ground.Emitters;
import dev.understory.procedural.library.Flora;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.world.Emitter;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;

/** The rows of the inspector's form for an emitter. */
record EmitterForm(DocumentModel doc, ViewportPane viewport, StatusMessages messages, JsonForm form, SourceName name) {
    private static final NumberField.Scale HOURS = NumberField.Scale.even(0, 24);
    private static final NumberField.Scale HEIGHTS = NumberField.Scale.even(0, 20);

    List<Node> rows(JsonNode json) {
        String from = json.path("from").asText();
        // A spot needs its place, which the button beside gives it.
        List<String> sources = Arrays.stream(Emitters.From.values())
                .filter(each -> each != Emitters.From.SPOT || json.has("at"))
                .map(Names::of)
                .toList();
        HBox source = Widgets.field("From", form.choice("/from", sources));
        source.getChildren()
                .add(Widgets.iconButton(
                        "mdi2c-crosshairs-gps", "Emit from the spot in the middle of the view", this::placeInView));
        HBox look = Widgets.field(
                "Look",
                form.choice(
                        "/look",
                        Arrays.stream(Emitter.Kind.values()).map(Names::of).toList()));
        look.getChildren()
                .add(form.colour(
                        "Its colour",
                        ecology -> Rgb.ofRoots(emitterIn(ecology).look().colour()),
                        hex -> form.set("/colour", hex)));
        List<Node> rows = new ArrayList<>(List.of(source));
        rows.addAll(
                switch (from) {
                    case "trees" -> List.of(species());
                    case "spot" ->
                        List.of(
                                form.pairEnd("Height, m", "/heights", 0, HEIGHTS, 0.3, 3),
                                form.number("Radius, m", "/radius", NumberField.Scale.even(0, 10), 0.5));
                    default ->
                        List.of(
                                form.pairEnd("Lowest, m", "/heights", 0, HEIGHTS, 0.3, 3),
                                form.pairEnd("Highest, m", "/heights", 1, HEIGHTS, 0.3, 3));
                });
        rows.addAll(List.of(
                look,
                form.number("Size, m", "/size", NumberField.Scale.logarithmic(0.002, 4), 0.03),
                form.number("Each second", "/rate", NumberField.Scale.even(0, 1000), 0),
                form.number("Life, s", "/life", NumberField.Scale.logarithmic(0.1, 60), 8),
                form.number("Fall, m/s", "/fall", NumberField.Scale.even(-5, 5), 0),
                form.number("Drift", "/drift", NumberField.Scale.even(0, 2), 0.3),
                form.number("Flutter, m/s", "/flutter", NumberField.Scale.even(0, 3), 0.3),
                form.pairEnd("From hour", "/hours", 0, HOURS, 0, 24),
                form.pairEnd("To hour", "/hours", 1, HOURS, 0, 24)));
        return rows;
    }

    private Emitter emitterIn(Ecology ecology) {
        return ecology.surfaces().emitters().stream()
                .filter(each -> each.id().equals(name.id()))
                .findFirst()
                .orElseThrow();
    }

    private Node species() {
        MenuButton menu = new MenuButton();
        Map<String, CheckMenuItem> items = new LinkedHashMap<>();
        Supplier<List<String>> ticked = () -> items.keySet().stream()
                .filter(id -> Objects.requireNonNull(items.get(id)).isSelected())
                .toList();
        for (Flora species : Flora.values()) {
            CheckMenuItem item = new CheckMenuItem(Names.title(Names.of(species)));
            item.setOnAction(event -> form.set("/species", ticked.get()));
            items.put(Names.of(species), item);
        }
        menu.getItems().setAll(items.values());
        menu.setPrefWidth(60);
        form.onRefresh(state -> {
            List<String> chosen = JsonForm.read(name, state)
                    .path("species")
                    .valueStream()
                    .map(JsonNode::asText)
                    .toList();
            items.forEach((id, item) -> item.setSelected(chosen.contains(id)));
            menu.setText(chosen.isEmpty() ? "none" : String.join(", ", chosen));
        });
        return Widgets.field("Species", menu);
    }

    private void placeInView() {
        viewport.ground()
                .flatMap(viewport.rayAt(viewport.getWidth() / 2, viewport.getHeight() / 2)::hit)
                .ifPresentOrElse(
                        hit -> {
                            ObjectNode json = (ObjectNode)
                                    JsonForm.read(name, doc.state.latest().orElseThrow());
                            WorldPoint place = new WorldPoint(hit.x, hit.z).rounded();
                            json.put("from", "spot")
                                    .putArray("at")
                                    .add(place.x())
                                    .add(place.z());
                            doc.session.issue(SourceRequests.write(name, Json.pretty(json)));
                        },
                        () -> messages.warning.send("There is no ground in the middle of the view."));
    }
}
