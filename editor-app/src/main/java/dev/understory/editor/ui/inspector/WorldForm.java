package dev.understory.editor.ui.inspector;

import dev.understory.editor.requests.CharacterRequests;
import dev.understory.editor.requests.LayoutRequests;
import dev.understory.editor.requests.SourceRequests;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.cast.PlaySetup;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.stream.Stream;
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
        PlaySetup setup = state.design().campaign().setup();
        List<String> cast = state.ecology().fauna().ids();
        CheckBox wildlife = new CheckBox("Biomes have their wildlife");
        wildlife.setSelected(setup.hasWildlife());
        wildlife.setOnAction(event -> doc.session.issue(CharacterRequests.player("wildlife", wildlife.isSelected())));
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
                joins,
                Widgets.heading("Play"),
                Widgets.field("Player", choice("character", setup.player(), cast)),
                Widgets.field(
                        "Horse",
                        choice(
                                "horse",
                                setup.horse(),
                                Stream.concat(Stream.of(""), cast.stream()).toList())),
                wildlife);
    }

    private ComboBox<String> choice(String field, String chosen, List<String> ids) {
        ComboBox<String> box = Widgets.choice(ids);
        box.setId("play-" + field);
        box.setValue(chosen);
        box.setOnAction(event -> doc.session.issue(CharacterRequests.player(field, box.getValue())));
        return box;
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
