package dev.understory.editor.ui.inspector;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.sound.AmbientSound;
import dev.understory.runtime.sound.Soundscape;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;

/** The inspector's rows for a biome's sounds and a material's footsteps. */
record SoundRows(DocumentModel doc, JsonForm form) {
    private static final NumberField.Scale HOURS = NumberField.Scale.even(0, 24);

    List<Node> ofBiome(String biome, DocumentState state) {
        Soundscape sounds = state.ecology().soundscape();
        List<Node> rows = new ArrayList<>();
        rows.add(Widgets.heading(
                "Sounds",
                form.adder(
                        "Add a sound",
                        "/sounds",
                        Json.object().put("sound", "birdsong").put("volume", 0.5))));
        for (int index = 0;
                index < sounds.biomes().getOrDefault(biome, List.of()).size();
                index++) {
            String path = "/sounds/" + index;
            ComboBox<String> choice = form.choice(path + "/sound", sounds.ids());
            rows.addAll(List.of(
                    Widgets.row(choice, listen(choice), Widgets.spacer(), form.remover("Remove this sound", path)),
                    form.number("Volume", path + "/volume", NumberField.Scale.even(0, 2), 1),
                    form.pairEnd("From hour", path + "/hours", 0, HOURS, 0, 24),
                    form.pairEnd("To hour", path + "/hours", 1, HOURS, 0, 24),
                    form.number("Every, s", path + "/every", NumberField.Scale.even(0, 120), 0),
                    weathers(biome, index),
                    form.flag("Swells with the wind", path + "/wind", false)));
        }
        return rows;
    }

    private Node weathers(String biome, int index) {
        Map<AmbientSound.Weather, CheckBox> boxes = new EnumMap<>(AmbientSound.Weather.class);
        for (AmbientSound.Weather weather : AmbientSound.Weather.values()) {
            CheckBox box = new CheckBox(Names.title(Names.of(weather)));
            box.setOnAction(event -> form.set(
                    "/sounds/" + index + "/weather",
                    boxes.entrySet().stream()
                            .filter(entry -> entry.getValue().isSelected())
                            .map(entry -> Names.of(entry.getKey()))
                            .toList()));
            boxes.put(weather, box);
        }
        form.onRefresh(latest -> latest.ecology().soundscape().biomes().getOrDefault(biome, List.of()).stream()
                .skip(index)
                .findFirst()
                .ifPresent(sound -> boxes.forEach(
                        (weather, box) -> box.setSelected(sound.weathers().contains(weather)))));
        return new FlowPane(8, 4, boxes.values().toArray(Node[]::new));
    }

    /** It shows the one that the texture suggests while the file names none. */
    Node footsteps(String material, DocumentState state) {
        ComboBox<String> choice = Widgets.choice(state.ecology().soundscape().ids());
        choice.setId("footsteps");
        Function<DocumentState, String> stored = latest -> latest.ecology()
                .surfaces()
                .footsteps()
                .get(latest.ecology().surfaces().indexOf(material));
        choice.setValue(stored.apply(state));
        form.onRefresh(latest -> choice.setValue(stored.apply(latest)));
        choice.setOnAction(event -> {
            if (!choice.getValue().equals(stored.apply(doc.state.latest().orElseThrow()))) {
                form.set("/footsteps", choice.getValue());
            }
        });
        HBox row = Widgets.field("Footsteps", choice);
        row.getChildren().add(listen(choice));
        return row;
    }

    private Button listen(ComboBox<String> choice) {
        return Widgets.iconButton("mdi2p-play", "Listen to it", () -> {
            String sound = choice.getValue();
            doc.session.stage(theatre -> theatre.preview(sound, System.nanoTime() / 1_000_000));
        });
    }
}
