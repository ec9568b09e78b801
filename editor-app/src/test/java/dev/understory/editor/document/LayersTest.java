package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.terrain.HeightLayer;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.runtime.world.WorldPoint;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LayersTest {
    private static final WorldPoint PLACE = new WorldPoint(200, 200);

    @TempDir
    Path folder;

    private Document document;

    /** The ground is at 20 m, the lower layer adds 10 m and the upper one 5 m. */
    @BeforeEach
    void create() {
        document = Edits.create(folder.resolve("w"), Template.FLAT, 400);
        document.execute(new LayerEdits.Put(new HeightLayer("top", "Top"), "Add"));
        sculpt(new Sculpt.Raise(1), "sculpt", 0.4);
        sculpt(new Sculpt.Raise(1), "top", 0.2);
    }

    @AfterEach
    void close() {
        document.close();
    }

    private void sculpt(Effect effect, String layer, double seconds) {
        document.execute(new Stroke(
                new Brush(effect, 50, 1, effect.usualFalloff(), null, layer),
                PathPoint.evenly(List.of(PLACE), seconds)));
    }

    private void setTop(double strength, boolean isVisible, boolean isLocked) {
        document.execute(new LayerEdits.Put(new HeightLayer("top", "Dunes", strength, isVisible, isLocked), "Set"));
    }

    private void expect(double height) {
        assertThat(document.live().probe(PLACE).height()).isCloseTo(height, within(0.01));
        assertThat(Edits.bits(document.live())).isEqualTo(Edits.bitsFromNothing(document.live()));
    }

    private void reopen() {
        Terrain before = document.live().design().terrain();
        document.save();
        assertThat(document.hasUnsavedWork()).isFalse();
        document.close();
        document = Edits.reopen(folder.resolve("w"));
        assertThat(document.live().design().terrain().layers()).isEqualTo(before.layers());
    }

    @Test
    void strengthHidingErasingAndRemovingTouchOneLayerAndCanBeUndone() {
        expect(35);
        setTop(0.5, true, false);
        expect(32.5);
        setTop(0.5, false, false);
        expect(30);
        document.undo();
        sculpt(new Sculpt.Erase(), "sculpt", 2);
        expect(22.5);
        document.execute(new LayerEdits.Remove("top"));
        expect(20);
        document.goTo(3);
        expect(35);
    }

    @Test
    void aLockedOrHiddenLayerRefusesTheBrush() {
        setTop(1, true, true);
        assertThatThrownBy(() -> sculpt(new Sculpt.Raise(1), "top", 1)).hasMessageContaining("locked");
        assertThatThrownBy(() -> document.execute(new LayerEdits.MergeDown("top")))
                .hasMessageContaining("locked");
        setTop(1, false, false);
        assertThatThrownBy(() -> sculpt(new Sculpt.Raise(1), "top", 1)).hasMessageContaining("hidden");
        expect(30);
    }

    @Test
    void levellingReachesItsHeightThroughAWeakLayer() {
        setTop(0.5, true, false);
        sculpt(new Sculpt.Flatten(OptionalDouble.of(50)), "top", 2);
        expect(50);
    }

    @Test
    void mergingDownKeepsTheGroundAndRemovesTheLayersFiles() {
        setTop(-1, true, false);
        reopen();
        document.execute(new LayerEdits.MergeDown("top"));
        expect(25);
        document.undo();
        document.execute(new LayerEdits.Move("top", 0));
        document.execute(new LayerEdits.MergeDown("sculpt"));
        reopen();
        expect(25);
        assertThat(document.live().design().terrain().layers())
                .extracting(HeightLayer::name)
                .containsExactly("Dunes");
        assertThat(folder.resolve("w/layers/height/sculpt").toFile().list()).isNullOrEmpty();
    }

    @Test
    void aNewBaseKeepsTheSculptingAndIsSavedAndUndone() {
        document.execute(new LayerEdits.ReplaceBase(
                Template.HILLS.generate(document.live().shape(), 1)));
        double onHills = document.live().probe(PLACE).height();
        reopen();
        expect(onHills);
        document.execute(new LayerEdits.ReplaceBase(
                new Base.Imported(new HeightGrid(2, 2, 400, 400, new float[] {70, 70, 70, 70}))));
        expect(85);
        document.save();
        document.undo();
        reopen();
        expect(onHills);
    }
}
