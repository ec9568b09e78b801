package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Plant;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Freshness;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class BatchedRegrowthTest {
    private static final WorldShape SHAPE = WorldShape.square(600);

    /** Level ground just above the sea, whose plants and colour both depend on how far the coast is. */
    private static Document shore() {
        Document document = Edits.unsaved(SHAPE, new Base.Flat(3), new Unpainted("bare", false));
        document.execute(new SetSource(SourceName.biome("strand"), """
            {"ground": [{"material": "dirt"}, {"material": "sand", "where": "ramp(coast, 90, 10)"}],
             "layers": [{"id": "pines", "density": "ramp(coast, 0, 95)", "spacing": 6, "footprint": 1.5, "species": [{"id": "pine"}]}]}"""));
        document.execute(new SetUnpainted(new Unpainted("strand", false)));
        return document;
    }

    private static void level(Document document, double height) {
        document.execute(Edits.stroke(new Sculpt.Flatten(OptionalDouble.of(height)), 20, 1, new WorldPoint(300, 300)));
    }

    @Test
    void anEditReachesFarOnlyIfItMayMoveTheCoast() {
        try (Document document = shore()) {
            LiveWorld live = document.live();
            TileKey beside = new TileKey(0, 0, 1);
            Edits.bits(live);
            Tile before = live.tile(beside);
            level(document, 9);
            assertThat(live.freshness(before)).isEqualTo(Freshness.CURRENT);
            for (Runnable edit :
                    List.<Runnable>of(() -> {}, () -> level(document, -8), document::undo, document::redo)) {
                edit.run();
                assertThat(Edits.bits(live)).isEqualTo(Edits.bitsFromNothing(live));
            }
            assertThat(live.tile(beside).colour()).isNotEqualTo(before.colour());
        }
    }

    @Test
    void aDabAndTheRegrowthOfEveryLevelWaitThreeTimes() {
        WorldShape shape = WorldShape.square(800);
        try (Document document =
                Edits.unsaved(shape, Template.ISLAND.preview(shape, 3), new Unpainted("forest", true))) {
            LiveWorld live = document.live();
            List<TileKey> keys = Edits.allTiles(shape);
            Map<TileKey, Edits.Bits> before = Edits.bits(live);
            long waits = TestGpu.get().waits();
            document.execute(Edits.stroke(new Sculpt.Raise(1), 25, 0.016, new WorldPoint(400, 400)));
            live.refresh(keys, keys, 16);
            Map<TileKey, Edits.Bits> after = Edits.bits(live);
            assertThat(TestGpu.get().waits() - waits).isEqualTo(3);
            assertThat(after).isNotEqualTo(before).isEqualTo(Edits.bitsFromNothing(live));
        }
    }

    @Test
    void plantsThatAQueryRegrowsByThemselvesAreThoseOfARebuild() {
        try (Document document = Edits.unsaved(SHAPE, new Base.Flat(20), new Unpainted("forest", false))) {
            LiveWorld live = document.live();
            List<Plant> before = live.plants(SHAPE.bounds());
            document.execute(Edits.stroke(new Sculpt.Raise(1), 40, 2, new WorldPoint(200, 390)));
            try (LiveWorld fresh = live.snapshot()) {
                for (WorldRect area : List.of(new WorldRect(190, 380, 215, 410), SHAPE.bounds())) {
                    assertThat(live.plants(area)).isEqualTo(fresh.plants(area)).hasSize((int) live.countPlants(area));
                    Edits.allTiles(SHAPE).forEach(live::reshaped);
                }
            }
            assertThat(live.plants(SHAPE.bounds())).isNotEqualTo(before);
        }
    }
}
