package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.ui.state.Selection;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.text.Json;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class CharacterEditingTest extends WindowFixture {
    private JsonNode file(SourceName name) {
        return Json.parse(
                editor.doc.state.latest().orElseThrow().ecology().sources().text(name));
    }

    private Optional<Button> button(String tip) {
        return robot.lookup(node -> node instanceof Button button && tip.equals(button.getAccessibleText()))
                .tryQueryAs(Button.class);
    }

    private boolean previews(String clip) {
        return robot.lookup("#clip-view .label")
                .tryQueryAs(Label.class)
                .filter(label -> label.getText().startsWith(clip))
                .isPresent();
    }

    @Test
    void aClipIsChosenAndPreviewedAndItsCharacterBecomesThePlayer() {
        SourceName smith = SourceName.character("smith");
        robot.interact(() -> editor.selection.current.set(new Selection.OfSurface(smith)));
        await(
                "its preview",
                () -> previews("idle") && robot.lookup("#clip-talk").tryQuery().isPresent());
        ComboBox<String> talk = robot.lookup("#clip-talk").queryComboBox();
        assertThat(talk.getValue()).isEqualTo("talk");
        // A box tells of no choice until it has been laid out.
        await("its box", () -> talk.getSkin() != null);
        robot.interact(() -> talk.setValue("wave"));
        await("the new clip", () -> file(smith).at("/clips/talk").asText().equals("wave"));
        await("its preview", () -> previews("wave"));

        robot.interact(() -> button("Make it the player").orElseThrow().fire());
        await(
                "the new player",
                () -> editor.doc
                        .state
                        .latest()
                        .orElseThrow()
                        .design()
                        .campaign()
                        .setup()
                        .player()
                        .equals("smith"));
    }

    @Test
    void aBiomeIsGivenAHerdAndLosesItAgain() {
        SourceName bare = SourceName.biome("bare");
        robot.interact(() -> editor.selection.current.set(new Selection.OfBiome("bare")));
        robot.interact(() -> button("Place animals by rule").orElseThrow().fire());
        await("its rows", () -> button("Remove these animals").isPresent());
        assertThat(file(bare).at("/wildlife/0/leader").asText()).isEqualTo("stag");
        robot.interact(() -> button("Remove these animals").orElseThrow().fire());
        await(
                "their removal",
                () -> file(bare).path("wildlife").isEmpty()
                        && button("Remove these animals").isEmpty());
    }
}
