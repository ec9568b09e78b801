package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.SetUnpainted;
import dev.understory.procedural.biome.Unpainted;
import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RuleEditingTest extends WindowFixture {
    @BeforeEach
    void openTheTreesRule() {
        editor.doc.session.execute(new SetUnpainted(new Unpainted("forest", false)));
        await(
                "a forest",
                () -> plantsInView() > 1000
                        && editor.view.status.latest().orElseThrow().pendingTiles() == 0);
        robot.clickOn("Forest")
                .clickOn(robot.lookup("trees")
                        .match(node -> node instanceof Hyperlink)
                        .<Node>query());
    }

    private CodeArea area() {
        return robot.lookup("#rule-text").query();
    }

    private long trees() {
        return ask(document -> document.live().plants(document.live().shape().bounds()).stream()
                .filter(plant -> "forest.trees".equals(plant.layer()))
                .count());
    }

    private void type(String text) {
        robot.clickOn(area()).push(KeyCode.CONTROL, KeyCode.A).write(text);
    }

    private void awaitDensity(String text) {
        await(
                "the rule " + text,
                () -> editor.doc
                        .state
                        .latest()
                        .orElseThrow()
                        .ecology()
                        .biome("forest")
                        .layers()
                        .get(0)
                        .density()
                        .span()
                        .source()
                        .equals(text));
    }

    @Test
    void typingARuleChangesTheCountAndAMistakeLeavesTheLastGoodResult() {
        assertThat(area().getText()).startsWith("gentle(");
        int shown = plantsInView();
        long all = trees();
        type("x < 100");
        awaitDensity("x < 100");
        await("the count in the status bar changing", () -> Math.abs(plantsInView() - shown) > 300);
        long quarter = trees();
        assertThat(quarter).isBetween(all / 6, all / 3);

        robot.write(" and slpe ");
        await(
                "the mistake",
                () -> robot.lookup("#rule-message")
                        .queryLabeled()
                        .getText()
                        .equals("Line 1, column 13: there is nothing called 'slpe'; did you mean 'slope'?"));
        assertThat(area().getStyleOfChar(13)).contains("mistake");
        assertThat(area().getStyleOfChar(4)).containsExactly("number");
        assertThat(trees()).isEqualTo(quarter);

        robot.clickOn(at(0.5, 0.5), MouseButton.MIDDLE).push(KeyCode.CONTROL, KeyCode.Z);
        await("the old text", () -> area().getText().startsWith("gentle("));
        assertThat(trees()).isEqualTo(all);
    }

    @Test
    void aWordIsCompletedAndASliderRegrowsWhileItIsDragged() {
        type("0.9 * mois");
        await("the list", () -> robot.lookup(".completions").tryQuery().isPresent());
        robot.type(KeyCode.ENTER);
        awaitDensity("0.9 * moisture");
        long before = trees();
        Node thumb = robot.lookup("#rule-sliders .thumb").query();
        robot.moveTo(thumb).press(MouseButton.PRIMARY).moveBy(-30, 0).moveBy(-30, 0);
        assertThat(area().getText()).matches("0(\\.[0-4]\\d?)? \\* moisture");
        awaitDensity(area().getText());
        assertThat(trees()).isLessThan(before * 2 / 3);
        robot.release(MouseButton.PRIMARY);
        assertThat(ask(Document::steps))
                .as("the default biome, the typing and the drag")
                .hasSize(3);
    }

    @Test
    void theHeatMapColoursTheGroundAndIsNoEdit() {
        type("1");
        awaitDensity("1");
        robot.clickOn("Heat map");
        await("pale yellow ground", () -> {
            javafx.scene.paint.Color colour = picture()
                    .getPixelReader()
                    .getColor((int) picture().getWidth() / 2, (int) (picture().getHeight() * 0.7));
            return colour.getRed() > 0.8 && colour.getGreen() > 0.75 && plantsInView() == 0;
        });
        assertThat(ask(Document::steps)).hasSize(2);
    }

    @Test
    void aFileChangedOnDiskReloads() throws IOException {
        Files.createDirectories(folder.resolve("small/rules"));
        Files.writeString(folder.resolve("small/rules/dry_land.rule"), "dry_land = 0");
        await("everything going", () -> plantsInView() == 0);
        Files.writeString(folder.resolve("small/rules/dry_land.rule"), "dry_land = (");
        await(
                "the problem",
                () -> editor.doc.state.latest().orElseThrow().problems().size() == 1);
    }

    @Test
    void clicksDeletePinAndExplain() {
        long all = trees();
        robot.clickOn("Growth").clickOn("Delete").clickOn(at(0.5, 0.7));
        assertThat(trees()).isEqualTo(all - 1);
        robot.clickOn("Pin").clickOn(at(0.3, 0.7));
        await(
                "the pin in the outliner",
                () -> editor.doc
                                .state
                                .latest()
                                .orElseThrow()
                                .design()
                                .overrides()
                                .pins()
                                .size()
                        == 1);
        robot.clickOn("Why?").clickOn(at(0.6, 0.7));
        await("the terms", () -> robot.lookup("dry_land  1.00").tryQuery().isPresent());
        robot.clickOn("Species").clickOn("#species-search").write("bam");
        await("its card", () -> robot.lookup("Bamboo").tryQuery().isPresent());
        robot.doubleClickOn("Bamboo");
        await(
                "the new species",
                () ->
                        editor
                                .doc
                                .state
                                .latest()
                                .orElseThrow()
                                .ecology()
                                .biome("forest")
                                .layers()
                                .get(0)
                                .choices()
                                .stream()
                                .anyMatch(choice -> choice.species().id().equals("bamboo")));
    }
}
