package dev.understory.editor.ui.inspector;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.tools.RuleAddress;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.library.Catalog;
import dev.understory.procedural.library.Species;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The inspector's form for a growth layer. */
public final class GrowthLayerForm {
    private static final NumberField.Scale SHARE = NumberField.Scale.even(0, 1);
    private static final NumberField.Scale SIZE = NumberField.Scale.logarithmic(0.1, 4);
    private static final NumberField.Scale TILT = NumberField.Scale.even(0, 45);

    private GrowthLayerForm() {}

    static RuleAddress.InBiome densityAddress(Selection.OfLayer selection, GrowthLayer layer) {
        return new RuleAddress.InBiome(
                layer.biome(), selection.path() + "/density", layer.fullName() + ": density", "1", layer.id());
    }

    public static ObjectNode speciesEntry(Species species) {
        return Json.object().put("id", species.id()).put("weight", 1);
    }

    static VBox build(JsonForm form, Selection.OfLayer selection, GrowthLayer layer, Catalog catalog) {
        String path = selection.path();
        VBox rows = new VBox(
                Widgets.heading(Names.title(layer.biome()) + " " + layer.id(), form.remover("Remove this layer", path)),
                Widgets.field("Density", form.rule(densityAddress(selection, layer))),
                form.number("Spacing, m", path + "/spacing", NumberField.Scale.logarithmic(1, 100), 5),
                form.number("Footprint, m", path + "/footprint", NumberField.Scale.logarithmic(0.1, 6), 1),
                form.end("Smallest", path + "/scale", 0, SIZE, 1),
                form.end("Largest", path + "/scale", 1, SIZE, 1),
                form.number("Size at edge", path + "/edgeScale", NumberField.Scale.even(0.1, 1), 1),
                form.end("Least tilt, °", path + "/tilt", 0, TILT, 0),
                form.end("Most tilt, °", path + "/tilt", 1, TILT, 0),
                form.number("Lie on slope", path + "/align", SHARE, 0),
                Widgets.heading(
                        "Species",
                        form.adder("Add a species", path + "/species", speciesEntry(catalog.species("birch")))));
        for (int index = 0; index < layer.choices().size(); index++) {
            rows.getChildren().addAll(species(form, selection, index, catalog));
        }
        return rows;
    }

    private static List<Node> species(JsonForm form, Selection.OfLayer selection, int index, Catalog catalog) {
        String path = selection.path() + "/species/" + index;
        Function<Ecology, GrowthLayer.Choice> choice = ecology -> ecology.biome(selection.biome())
                .layers()
                .get(selection.index())
                .choices()
                .get(index);
        List<String> tint = Arrays.asList("", "");
        form.onRefresh(state -> {
            tint.set(0, choice.apply(state.ecology()).tintFrom().hex());
            tint.set(1, choice.apply(state.ecology()).tintTo().hex());
        });
        ComboBox<String> species = form.choice(
                path + "/id",
                catalog.all().stream()
                        .filter(each -> each.origin() != Species.Origin.KIT)
                        .map(Species::id)
                        .toList());
        species.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(species, Priority.ALWAYS);
        return List.of(
                Widgets.row(
                        species,
                        form.colour(
                                "Tint from",
                                choice.andThen(GrowthLayer.Choice::tintFrom),
                                hex -> form.set(path + "/tint", List.of(hex, tint.get(1)))),
                        form.colour(
                                "Tint to",
                                choice.andThen(GrowthLayer.Choice::tintTo),
                                hex -> form.set(path + "/tint", List.of(tint.get(0), hex))),
                        form.remover("Remove this species", path)),
                form.number("Weight", path + "/weight", NumberField.Scale.even(0, 10), 1));
    }
}
