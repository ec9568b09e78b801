package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SoakTest {
    private static final int EDITS = 2000;

    @TempDir
    Path folder;

    private static long heapBeside(Document document) {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() - document.historyBytes();
    }

    private static void edit(Document document, Random random) {
        int choice = random.nextInt(20);
        WorldPoint place = new WorldPoint(random.nextDouble(150, 250), random.nextDouble(150, 250));
        String id = "prop_" + random.nextInt(12);
        if (choice < 5 && document.stepsDone() > 0) {
            document.undo();
        } else if (choice < 8 && document.stepsDone() < document.steps().size()) {
            document.redo();
        } else if (choice < 13) {
            List<Effect> effects = List.of(
                    new Sculpt.Raise(1),
                    new Sculpt.Raise(-1),
                    new Sculpt.Smooth(),
                    new Effect.PaintBiome("forest"),
                    new Effect.EraseBiomes(),
                    new Effect.PaintMaterial("snow"));
            document.execute(
                    Edits.stroke(effects.get(random.nextInt(effects.size())), random.nextDouble(3, 20), 0.1, place));
        } else if (choice < 15) {
            document.execute(new LayoutEdits.PutWay(
                    "road_" + random.nextInt(2), Edits.way(Edits.DIRT, 4, 140, 140, place.x(), place.z())));
        } else if (choice < 16) {
            document.execute(new SetValue("forest", "/layers/0/spacing", Json.tree(random.nextDouble(5, 7))));
        } else if (choice < 17 && document.live().entities().find(id).isPresent()) {
            document.execute(new EntityEdits.Delete(List.of(id)));
        } else {
            document.execute(new EntityEdits.Put(
                    "Place", List.of(EntityJson.fresh(id, random.nextBoolean() ? "hut" : "crate", place))));
        }
    }

    /** The history may grow up to its budget, so its compressed blocks are not counted. */
    @Test
    void twoThousandEditsEndWithFlatMemoryAndEqualARebuildFromNothing() {
        Random random = new Random(5);
        Map<TileKey, Edits.Bits> last;
        try (Document document = Edits.create(folder, Template.HILLS, 400)) {
            document.keeper().takeCharge(Assertions::fail);
            List<long[]> uses = new ArrayList<>();
            for (int edit = 1; edit <= EDITS; edit++) {
                edit(document, random);
                if (edit % 20 == 0) {
                    Edits.allTiles(document.live().shape()).forEach(document.live()::tile);
                }
                if (edit % 500 == 0) {
                    document.save();
                    uses.add(new long[] {
                        heapBeside(document),
                        TestGpu.get().allocatedBytes(),
                        TestGpu.get().objectCount()
                    });
                }
            }
            long[] early = uses.get(0);
            long[] late = uses.get(uses.size() - 1);
            assertThat(late[0] - early[0]).as("heap").isLessThan(16 << 20);
            assertThat(late[1] - early[1]).as("GPU bytes").isLessThan(4 << 20);
            assertThat(late[2] - early[2]).as("GPU objects").isLessThan(4);
            last = Edits.bits(document.live());
        }
        try (Document document = Edits.reopen(folder)) {
            assertThat(Edits.bits(document.live())).isEqualTo(last);
        }
    }
}
