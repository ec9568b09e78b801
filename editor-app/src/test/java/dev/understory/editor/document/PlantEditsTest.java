package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Plant;
import dev.understory.procedural.rule.RuleException;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class PlantEditsTest {
    private static final WorldPoint MIDDLE = new WorldPoint(200, 200);
    private static final WorldRect NEAR = WorldRect.around(MIDDLE, 40);

    private final Document document =
            Edits.unsaved(WorldShape.square(400), new Base.Flat(20), new Unpainted("forest", false));
    private final LiveWorld live = document.live();
    private final List<Plant> before = live.plants(NEAR);
    private final Plant tree = before.stream()
            .filter(plant -> "forest.trees".equals(plant.layer()))
            .min(Comparator.comparingDouble(plant -> plant.place().distance(MIDDLE)))
            .orElseThrow();

    @AfterEach
    void close() {
        document.close();
    }

    @Test
    void aDeletedTreeGoesAloneAndStaysGoneThroughRegrowth() {
        document.execute(new PlantEdits.Delete(tree));
        List<Plant> without =
                before.stream().filter(plant -> !plant.equals(tree)).toList();
        assertThat(live.plants(NEAR)).isEqualTo(without);
        document.execute(Edits.stroke(new Effect.PaintBiome("bare"), 150, 1, MIDDLE));
        document.execute(Edits.stroke(new Effect.PaintBiome("forest"), 150, 1, MIDDLE));
        assertThat(live.plants(NEAR)).isEqualTo(without);
        document.execute(new PlantEdits.Restore(MIDDLE, 10));
        assertThat(live.plants(NEAR)).isEqualTo(before);
    }

    @Test
    void aPinnedTreeLooksTheSameOutlivesItsForestAndRidesTheGround() {
        PlantEdits.Pin pin = new PlantEdits.Pin(tree);
        document.execute(pin);
        Plant pinned = new Plant(null, tree.x(), tree.y(), tree.z(), tree.species(), tree.traits());
        assertThat(live.plants(NEAR)).hasSameSizeAs(before).contains(pinned);
        document.execute(Edits.stroke(new Effect.PaintBiome("bare"), 150, 1, MIDDLE));
        assertThat(live.plants(NEAR)).containsExactly(pinned);
        document.execute(Edits.stroke(new Sculpt.Raise(1), 20, 1, tree.place()));
        assertThat(live.plants(NEAR).get(0).y()).isCloseTo(30, within(0.1));
        document.execute(new PlantEdits.Unpin(pin.id()));
        assertThat(live.plants(NEAR)).isEmpty();
    }

    @Test
    void otherGrowthKeepsClearOfAPin() {
        document.execute(new PlantEdits.Pin(tree));
        document.execute(Edits.CROWD);
        document.execute(new SetUnpainted(new Unpainted("crowd", false)));
        assertThat(live.plants(NEAR))
                .hasSizeGreaterThan(300)
                .filteredOn(plant -> plant.layer() != null)
                .allMatch(plant ->
                        plant.place().distance(tree.place()) >= plant.footprintMetres() + tree.footprintMetres());
    }

    @Test
    void aBrokenRuleChangesNothingAndOneDragIsOneStep() {
        assertThatThrownBy(() -> document.execute(new SetValue("forest", "/layers/0/density", Json.tree("noise("))))
                .isInstanceOf(RuleException.class);
        document.execute(new SetValue("forest", "/layers/0/id", Json.tree("trees")));
        assertThat(document.steps()).isEmpty();
        Object drag = new Object();
        IntStream.of(6, 9, 14)
                .forEach(spacing ->
                        document.execute(new SetValue("forest", "/layers/0/spacing", Json.tree(spacing)), drag));
        assertThat(document.steps()).hasSize(1);
        assertThat(live.plants(NEAR)).isNotEqualTo(before);
        document.undo();
        assertThat(live.plants(NEAR)).isEqualTo(before);
    }
}
