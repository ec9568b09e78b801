package dev.understory.editor.ui.inspector;

import dev.understory.editor.requests.LayoutRequests;
import dev.understory.editor.requests.SourceRequests;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldShape;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** The inspector's form for the world, which shows when nothing else is selected. */
record WorldForm(DocumentModel doc) {
    VBox build(DocumentState state) {
        World world = state.project().world();
        WorldShape shape = world.shape();
        Unpainted unpainted = state.ecology().unpainted();
        ComboBox<String> biome = new ComboBox<>(
                FXCollections.observableArrayList(state.ecology().vocabulary().biomes()));
        biome.setValue(unpainted.biome());
        CheckBox byRules = new CheckBox("Biomes claim ground by their rules");
        byRules.setSelected(unpainted.byRules());
        EventHandler<ActionEvent> apply =
                event -> doc.session.issue(SourceRequests.unpainted(biome.getValue(), byRules.isSelected()));
        CheckBox joins = new CheckBox("Join them where they meet");
        joins.setSelected(state.design().layout().joinsWays());
        joins.setTooltip(new Tooltip(
                "Level crossings, shallow fords, and water with no steps. Switching it on changes the ground there."));
        joins.setOnAction(event -> doc.session.issue(LayoutRequests.joinWays(joins.isSelected())));
        biome.setOnAction(apply);
        byRules.setOnAction(apply);
        return new VBox(
                Widgets.heading("World"),
                Widgets.fact("Size", shape.describeSize()),
                Widgets.fact("Tiles", shape.tilesAcross(0) + " by " + shape.tilesDown(0)),
                Widgets.fact("Base", describe(state.design().terrain().base())),
                Widgets.fact("Seed", Long.toString(world.seed())),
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
}
