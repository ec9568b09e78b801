package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.editor.document.files.Folders;
import dev.understory.editor.tools.Baking;
import dev.understory.procedural.bake.Bake;
import dev.understory.procedural.bake.Shard;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.generator.Template;
import dev.understory.runtime.pack.PackedWorld;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class EntitiesTest {
    private static final WorldPoint MIDDLE = new WorldPoint(200, 200);

    @TempDir
    Path folder;

    private static void place(Document document, String id, String asset) {
        document.execute(new EntityEdits.Put("Place", List.of(EntityJson.fresh(id, asset, MIDDLE))));
    }

    @Test
    void aHutClearsGrowthLevelsItsPadAndUndoGivesAllBack() {
        try (Document document = Edits.unsaved(
                WorldShape.square(400), Edits.sampled(5, 100, (x, z) -> 20 + x / 5), new Unpainted("forest", false))) {
            LiveWorld live = document.live();
            Map<TileKey, Edits.Bits> before = Edits.bits(live);
            assertThat(live.plants(WorldRect.around(MIDDLE, 3))).isNotEmpty();
            place(document, "home", "hut");
            assertThat(live.plants(WorldRect.around(MIDDLE, 2.5))).isEmpty();
            assertThat(live.probe(MIDDLE).grassDepth()).isZero();
            assertThat(live.heightNear(MIDDLE.moved(2.5, 1)))
                    .isCloseTo(live.heightNear(MIDDLE.moved(-2.5, -1)), within(0.02));
            assertThat(Edits.bits(live)).isEqualTo(Edits.bitsFromNothing(live));
            document.undo();
            assertThat(Edits.bits(live)).isEqualTo(before);
        }
    }

    @Test
    void whatIsAnchoredRisesWithTheGroundAndWhatIsNotStays() {
        try (Playground world = Playground.flat()) {
            world.place("anchored", "crate", 100, 100, "");
            world.place("free", "crate", 102, 100, "'anchored': false, 'height': 40");
            world.edit(Edits.stroke(new Sculpt.Raise(1), 30, 0.3, new WorldPoint(100, 100)));
            double ground = world.document.live().heightNear(new WorldPoint(100, 100));
            assertThat(ground).isGreaterThan(21);
            assertThat(world.game.land().chunkAt(100, 100).floorAt(100, 100, 99))
                    .isCloseTo(ground + 0.88, within(0.01));
            assertThat(world.game.land().chunkAt(102, 100).floorAt(102, 100, 99))
                    .isCloseTo(40.88, within(0.01));
        }
    }

    @Test
    void everyKindIsSavedAsAFileOfItsOwnAndBaked() {
        Entities saved;
        try (Document document = Edits.create(folder.resolve("world"), Template.FLAT, 400)) {
            Stream.concat(Stream.of("hut"), EntityJson.OTHER_KINDS.stream())
                    .forEach(asset -> place(document, "my_" + asset, asset));
            document.execute(new EntityEdits.SetFields(
                    List.of("my_hut", "my_light", "my_npc"),
                    Edits.fields("{'yaw': 30, 'reach': 7, 'route': [[1, 2]]}")));
            document.execute(new EntityEdits.Group(List.of("my_hut", "my_light"), "home"));
            document.save();
            document.execute(new LayoutEdits.Rename("my_marker", "there"));
            document.save();
            saved = document.live().entities();
            try (Bake bake = Baking.begin(document, folder.resolve("packs"), Shard.WHOLE)) {
                bake.run(share -> {});
            }
        }
        assertThat(Folders.list(folder.resolve("world/entities"))).hasSize(7);
        assertThat(new PackedWorld(folder.resolve("packs")).entities()).isEqualTo(saved);
        try (Document document = Edits.reopen(folder.resolve("world"))) {
            assertThat(document.live().entities()).isEqualTo(saved);
        }
    }

    @ParameterizedTest
    @CsvSource({"../up, hut, cannot be an id", "Home, hut, is taken", "other, hutt, did you mean 'hut'"})
    void aBadEntityIsRefusedAndNothingChanges(String id, String asset, String cause) {
        try (Playground world = Playground.flat()) {
            place(world.document, "home", "hut");
            assertThatThrownBy(() -> place(world.document, id, asset)).hasMessageContaining(cause);
            assertThat(world.document.steps()).hasSize(1);
        }
    }

    @Test
    void aFarGroupIsDrawnAsOneMeshInThePlaceOfItsMembers() {
        try (Playground world = Playground.flat()) {
            List<String> ids =
                    IntStream.range(0, 6).mapToObj(index -> "hut_" + index).toList();
            ids.forEach(id -> world.place(id, "hut", 170 + 10 * ids.indexOf(id), 150, ""));
            Frame far = Scenes.from(200, 390).resized(640, 360);
            try (Renderer renderer = Scenes.renderer(world.document)) {
                assertThat(Scenes.draw(renderer, far).stats().instancesDrawn()).isEqualTo(6);
                world.edit(new EntityEdits.Group(ids, "street"));
                assertThat(Scenes.draw(renderer, far).stats().instancesDrawn()).isZero();
                assertThat(IntStream.range(100, 130).mapToDouble(row -> renderer.distanceAt(0.5, row / 360.0)))
                        .anyMatch(metres -> Math.abs(metres - 235) < 8);
                assertThat(Scenes.draw(renderer, Scenes.from(195, 220)).stats().instancesDrawn())
                        .isEqualTo(6);
            }
        }
    }

    @Test
    void anImportedModelIsAPropAndASpeciesAndOutlivesItsFile() throws IOException {
        Path file = Files.writeString(
                folder.resolve("Spike.obj"), "v -1 0 -1\nv 1 0 -1\nv 0 0 1\nv 0 3 0\nf 1 4 2\nf 2 4 3\nf 3 4 1\n");
        try (Document document = Edits.create(folder.resolve("world"), Template.FLAT, 400)) {
            document.execute(AddModel.read(file, null, null));
            place(document, "one", "spike");
            document.execute(
                    new SetSource(
                            SourceName.biome("meadow"),
                            "{\"layers\": [{\"id\": \"spikes\", \"spacing\": 10, \"footprint\": 1, \"species\": [{\"id\": \"spike\"}]}]}"));
            assertThatThrownBy(() -> document.execute(new AddModel.Remove("spike")))
                    .hasMessageContaining("spike");
            document.save();
        }
        Files.delete(file);
        try (Playground world = new Playground(Edits.reopen(folder.resolve("world")))) {
            assertThat(world.document.live().plants(WorldRect.around(MIDDLE, 50)))
                    .hasSizeGreaterThan(20)
                    .allMatch(plant -> plant.species().id().equals("spike"));
            assertThat(world.game.land().cast(new Vector3d(197, 21, 200), new Vector3d(203, 21, 200)))
                    .isBetween(0.4, 0.5);
        }
    }
}
