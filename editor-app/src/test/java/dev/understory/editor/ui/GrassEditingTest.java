package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.ui.state.Selection;
import dev.understory.procedural.biome.SourceName;
import dev.understory.runtime.world.WorldPoint;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class GrassEditingTest extends WindowFixture {
    /** Types into the number box of a row. */
    private void set(String label, String text) {
        Node box = robot.lookup(label).queryAll().stream()
                .filter(Label.class::isInstance)
                .map(name -> name.getParent().lookup(".number"))
                .filter(field -> field != null && field.getParent().isVisible())
                .findFirst()
                .orElseThrow();
        robot.doubleClickOn(box).push(KeyCode.CONTROL, KeyCode.A).write(text).type(KeyCode.ENTER);
    }

    @Test
    void grassIsPaintedEditedAndSavedWithTheWind() {
        robot.clickOn("Paint").clickOn("Grass").clickOn("Reeds");
        set("Height, ×", "1,5");
        WorldPoint place = groundAt(0.5, 0.6);
        robot.moveTo(at(0.5, 0.6)).press(MouseButton.PRIMARY).sleep(700).release(MouseButton.PRIMARY);
        assertThat(ask(document -> document.live().probe(place)).grassDepth()).isCloseTo(1.5 * 1.4, within(0.01));

        robot.interact(() -> editor.selection.current.set(new Selection.OfSurface(SourceName.material("reeds"))));
        set("Height, m", "2");
        assertThat(ask(document -> document.live().probe(place)).grassDepth()).isCloseTo(3, within(0.01));

        robot.clickOn("Environment")
                .moveTo("Wind")
                .scroll(20, javafx.geometry.VerticalDirection.DOWN)
                .sleep(300);
        set("Speed, m/s", "11");
        robot.push(KeyCode.CONTROL, KeyCode.S);
        assertThat(ask(Document::steps)).containsExactly("Paint reeds", "Set reeds blades height", "Set the wind");
        assertThat(Project.open(folder.resolve("small")).climate().wind().metresPerSecond())
                .isEqualTo(11);
    }

    @Test
    void framesComeWhileItIsAnimatedAndStopWhenItIsNot() {
        AtomicInteger frames = new AtomicInteger();
        robot.interact(() -> editor.view.status.listen(status -> frames.incrementAndGet()));
        robot.clickOn("#animate");
        await("frames with no input", () -> frames.get() > 25);
        assertThat(editor.view.status.latest().orElseThrow().isSettled()).isFalse();
        robot.clickOn("#animate");
        await("rest", () -> editor.view.status.latest().orElseThrow().isSettled());
        robot.sleep(300);
        int atRest = frames.get();
        robot.sleep(700);
        assertThat(frames.get()).isEqualTo(atRest);
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> thread.getName().equals("gl"))
                .singleElement()
                .extracting(Thread::getState)
                .isIn(Thread.State.WAITING, Thread.State.TIMED_WAITING);
    }
}
