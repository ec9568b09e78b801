package dev.understory.editor.ui;

import dev.understory.editor.ui.state.Selection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.controlsfx.control.GridView;
import org.junit.jupiter.api.Test;

class AssetBrowserTest extends WindowFixture {
    private static final String WEDGE = "v 0 0 0\nv 2 0 0\nv 0 %d 0\nv 0 0 2\nf 1 3 2\nf 1 4 3\nf 2 3 4\n";

    private double heightOf(String id) {
        return editor.doc
                .state
                .latest()
                .orElseThrow()
                .ecology()
                .catalog()
                .cooked(id)
                .map(model -> model.summary().box().size().y)
                .orElse(0.0);
    }

    @Test
    void aModelIsAddedFoundScatteredVariedAndFollowsItsFile() throws IOException {
        Path file = Files.writeString(folder.resolve("wedge.obj"), WEDGE.formatted(2));
        robot.interact(() -> editor.imports.add(file));
        await("the model", () -> heightOf("wedge") == 2);
        robot.clickOn("Objects").clickOn("#objects-search").write("wed");
        await(
                "its card alone",
                () -> ((GridView<?>) robot.lookup(".grid-view")
                                        .match(view -> view.getParent().lookup("#objects-search") != null)
                                        .query())
                                .getItems()
                                .size()
                        == 1);
        robot.clickOn(robot.lookup(".asset-card").lookup("Wedge").<Node>query());
        await(
                "its turntable",
                () -> robot.lookup("#turntable .image-view")
                        .tryQueryAs(ImageView.class)
                        .map(ImageView::getImage)
                        .isPresent());
        robot.interact(() -> editor.tools.choose("Scatter"));
        robot.drag(at(0.4, 0.7), MouseButton.PRIMARY).dropTo(at(0.6, 0.7));
        await("props", () -> editor.doc.entities().size() > 5);
        robot.push(KeyCode.CONTROL, KeyCode.Z);
        await("one undo for the stroke", () -> editor.doc.entities().size() == 0);

        Files.writeString(file, WEDGE.formatted(30));
        await("the saved file", () -> heightOf("wedge") == 30);

        robot.interact(() -> editor.selection.current.set(new Selection.OfModel("wedge")));
        await("its form", () -> robot.lookup("New Variant…").tryQuery().isPresent());
        robot.interact(() -> robot.lookup("New Variant…").queryButton().fire());
        robot.write("other").type(KeyCode.ENTER);
        await(
                "the variant's rows",
                () -> heightOf("other") == 30
                        && robot.lookup("#variant-colour").tryQuery().isPresent());
    }
}
