package dev.understory.editor.ui.inspector;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.RuleAddress;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.HBox;

/** The rows of a biome's form for its herds and flocks. */
record WildlifeRows(JsonForm form, String biome) {
    private static final String NEW_HERD = """
            {"leader": "stag", "characters": ["doe"], "density": "0.6 * gentle(24) * dry_land", "spacing": 240, "count": [3, 6]}
            """;

    /** All that decides which rows there are. */
    static List<Object> outline(String biome, DocumentState state) {
        return List.of(
                idsIn(JsonForm.read(biome, state)), state.ecology().fauna().ids());
    }

    private static List<String> idsIn(JsonNode json) {
        return json.path("wildlife")
                .valueStream()
                .map(herd -> herd.path("id").asText())
                .toList();
    }

    List<Node> rows(DocumentState state) {
        List<String> ids = idsIn(JsonForm.read(biome, state));
        List<String> cast = state.ecology().fauna().ids();
        String free = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "herd_" + number)
                .filter(id -> !ids.contains(id))
                .findFirst()
                .orElseThrow();
        List<Node> rows = new ArrayList<>(List.of(Widgets.heading(
                "Wildlife",
                form.adder(
                        "Place animals by rule",
                        "/wildlife",
                        Json.parse(NEW_HERD).put("id", free)))));
        NumberField.Scale counts = new NumberField.Scale(1, 40, false, true);
        for (int index = 0; index < ids.size(); index++) {
            String path = "/wildlife/" + index;
            HBox animal = Widgets.field(Names.title(ids.get(index)), form.choice(path + "/characters/0", cast));
            animal.getChildren().add(form.remover("Remove these animals", path));
            rows.addAll(List.of(
                    animal,
                    Widgets.field(
                            "Leader",
                            form.choice(
                                    path + "/leader",
                                    Stream.concat(Stream.of(""), cast.stream()).toList())),
                    Widgets.field(
                            "Chance",
                            form.rule(new RuleAddress.InBiome(
                                    biome, path + "/density", biome + ": " + ids.get(index), "1", ids.get(index)))),
                    form.number("Spacing, m", path + "/spacing", NumberField.Scale.logarithmic(40, 2000), 250),
                    form.pairEnd("Fewest", path + "/count", 0, counts, 3, 6),
                    form.pairEnd("Most", path + "/count", 1, counts, 3, 6),
                    form.flag("They fly", path + "/flies", false)));
        }
        return rows;
    }
}
