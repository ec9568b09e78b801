package dev.understory.editor.ui;

import dev.understory.editor.document.LayoutEdits;
import dev.understory.editor.document.NameKind;
import dev.understory.editor.document.PlantEdits;
import dev.understory.editor.document.SetSource;
import dev.understory.editor.document.SetUnpainted;
import dev.understory.editor.tools.DocumentState;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.derive.Overrides;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.Locale;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The inspector's forms for the world, a named rule and a pinned plant. */
final class SimpleForms {
    private SimpleForms() {}

    static VBox world(Editor editor, DocumentState state) {
        World world = state.project().world();
        WorldShape shape = world.shape();
        Unpainted unpainted = state.ecology().unpainted();
        ComboBox<String> biome = new ComboBox<>(
                FXCollections.observableArrayList(state.ecology().vocabulary().biomes()));
        biome.setValue(unpainted.biome());
        CheckBox byRules = new CheckBox("Biomes claim ground by their rules");
        byRules.setSelected(unpainted.byRules());
        EventHandler<ActionEvent> apply = event ->
                editor.session.execute(new SetUnpainted(new Unpainted(biome.getValue(), byRules.isSelected())));
        CheckBox joins = new CheckBox("Join them where they meet");
        joins.setSelected(state.design().layout().joinsWays());
        joins.setTooltip(new Tooltip(
                "Level crossings, shallow fords, and water with no steps. Switching it on changes the ground there."));
        joins.setOnAction(event -> editor.session.execute(new LayoutEdits.JoinWays(joins.isSelected())));
        biome.setOnAction(apply);
        byRules.setOnAction(apply);
        return new VBox(
                Widgets.heading("World"),
                fact("Size", shape.describeSize()),
                fact("Tiles", shape.tilesAcross(0) + " by " + shape.tilesDown(0)),
                fact("Base", describe(state.design().terrain().base())),
                fact("Seed", Long.toString(world.seed())),
                Widgets.heading("Unpainted ground"),
                byRules,
                Widgets.field("Otherwise", biome),
                Widgets.heading("Roads and water"),
                joins);
    }

    private static String describe(Base base) {
        if (base instanceof Base.Imported imported) {
            return imported.grid().columns() + " by " + imported.grid().rows() + " samples";
        }
        return base instanceof Base.Flat flat
                ? "Flat, at " + InputException.plain(flat.heightMetres()) + " m"
                : "Generated " + ((Base.Generated) base).kind();
    }

    static VBox rule(Editor editor, String name, DocumentState state) {
        return new VBox(
                Widgets.heading("Rule " + name, removal(editor, SourceName.rule(name), state)),
                Widgets.note("Any other rule can use it by name. Edit it in the Rule tab below the viewport."));
    }

    /** A button that removes the world's own file, which for a built-in namesake means going back to that. */
    static Button removal(Editor editor, SourceName name, DocumentState state) {
        boolean isBuiltIn = Sources.isBuiltIn(name);
        Button button = Widgets.iconButton(
                isBuiltIn ? "mdi2r-restore" : "mdi2d-delete-outline",
                (isBuiltIn ? "Go back to the built-in " : "Remove this ") + Names.of(name.kind()),
                () -> editor.remove(NameKind.of(name.kind()), name.id(), new SetSource(name, null)));
        button.setDisable(!state.ecology().sources().own().containsKey(name));
        return button;
    }

    static VBox pin(Editor editor, String id, DocumentState state) {
        Overrides.Pin pin = state.design().overrides().pin(id);
        WorldPoint at = pin.place();
        return new VBox(
                Widgets.heading(
                        "Pinned "
                                + state.ecology()
                                        .catalog()
                                        .ofModel(pin.traits().model())
                                        .id(),
                        Widgets.iconButton("mdi2c-crosshairs-gps", "Go to it", () -> editor.lookAt(at, 20)),
                        Widgets.iconButton(
                                "mdi2p-pin-off",
                                "Give its place back to the rules",
                                () -> editor.session.execute(new PlantEdits.Unpin(id)))),
                fact("Place", String.format(Locale.ROOT, "x %.1f   z %.1f", at.x(), at.z())),
                fact("Scale", String.format(Locale.ROOT, "%.2f", pin.traits().scale())),
                fact("Footprint", InputException.plain(pin.traits().footprintMetres()) + " m"));
    }

    private static HBox fact(String name, String value) {
        return Widgets.field(name, new Label(value));
    }
}
