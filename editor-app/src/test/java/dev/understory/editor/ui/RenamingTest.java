package dev.understory.editor.ui;

import dev.understory.editor.document.SetSource;
import dev.understory.editor.document.SetUnpainted;
import dev.understory.editor.ui.state.Selection;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Unpainted;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class RenamingTest extends WindowFixture {
    @Test
    void f2RenamesTheSelectedBiomeAndTheWorldsFormSwitchesJoining() {
        ask(document -> {
            document.execute(new SetSource(SourceName.biome("orchard"), "{}"));
            document.execute(new SetUnpainted(new Unpainted("orchard", false)));
            return true;
        });
        robot.interact(() -> editor.selectionActions.select(new Selection.OfBiome("orchard")));
        robot.type(KeyCode.F2);
        await(
                "the form",
                () -> stage.getScene().getFocusOwner() instanceof TextField field
                        && field.getText().equals("orchard"));
        robot.write("Old Grove").type(KeyCode.ENTER);
        await(
                "the new id",
                () -> editor.doc
                        .state
                        .latest()
                        .orElseThrow()
                        .ecology()
                        .unpainted()
                        .biome()
                        .equals("old_grove"));

        robot.interact(() -> editor.selectionActions.select(new Selection.WholeWorld()));
        robot.interact(() -> robot.lookup("Join them where they meet")
                .queryAs(CheckBox.class)
                .fire());
        await("the switch", () -> !editor.doc.layout().joinsWays());
    }
}
