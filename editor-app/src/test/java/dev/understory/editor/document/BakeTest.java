package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.editor.tools.Baking;
import dev.understory.procedural.bake.Bake;
import dev.understory.procedural.bake.Shard;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.way.PlacedDecal;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.pack.PackFolder;
import dev.understory.runtime.pack.PackedWorld;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class BakeTest {
    @TempDir
    Path folder;

    private Bake.Result bake(Document document, String name, Shard shard) {
        try (Bake bake = Baking.begin(document, folder.resolve(name), shard)) {
            return bake.run(share -> {});
        }
    }

    private long digest(String name) {
        return Digest.ofFolder(folder.resolve(name));
    }

    private static Stroke raise(double x, double z) {
        return Edits.stroke(new Sculpt.Raise(1), 20, 0.5, new WorldPoint(x, z));
    }

    @Test
    void aFrameFromPacksIsTheFrameFromTheLiveWorld() {
        try (Document document = Edits.create(folder.resolve("world"), Template.HILLS, 600)) {
            document.execute(new LayoutEdits.PutWay("road", Edits.way(Edits.DIRT, 6, 300, 420, 310, 300, 200, 100)));
            document.execute(
                    new LayoutEdits.PutWay("river", Edits.way(new Way.River(1), 7, 100, 330, 300, 350, 500, 320)));
            document.execute(Edits.stroke(new Effect.PaintBiome("maple_wood"), 70, 1, new WorldPoint(330, 280)));
            Bake.Result result = bake(document, "packs", Shard.WHOLE);
            assertThat(result.tiles()).isEqualTo(9);
            assertThat(result.instances())
                    .isEqualTo(document.live()
                            .plants(new WorldRect(0, 0, 600, 600))
                            .size())
                    .isGreaterThan(1000);

            PackedWorld packs = new PackedWorld(folder.resolve("packs"));
            try (Renderer live = Scenes.renderer(document);
                    Renderer baked = new Renderer(TestGpu.get(), packs, Quality.LOW)) {
                for (double above : new double[] {2, 150}) {
                    Vector3d eye = new Vector3d(300, document.live().heightNear(new WorldPoint(300, 380)) + above, 380);
                    Frame frame =
                            new Frame(new Camera(eye, 0.1, -above / 200), 320, 180, Environment.AFTERNOON, Set.of());
                    assertThat(baked.photograph(frame)).isEqualTo(live.photograph(frame));
                    assertThat(baked.stats().instancesDrawn()).isGreaterThan(50);
                }
            }
        }
    }

    @Test
    void shardsWriteTheBytesOfOneRunAndADabRebuildsOnlyItsReach() throws IOException {
        try (Document document = Scenes.field(1200, "turf")) {
            Bake.Result whole = bake(document, "whole", Shard.WHOLE);
            List<Bake.Result> shards = Stream.of(3, 1, 2)
                    .map(index -> bake(document, "shards", new Shard(index, 3)))
                    .toList();
            assertThat(digest("shards")).isEqualTo(digest("whole"));
            assertThat(shards.stream().mapToLong(Bake.Result::tiles).sum())
                    .isEqualTo(whole.tiles())
                    .isEqualTo(36);
            assertThat(shards.stream().mapToLong(Bake.Result::bytes).sum()).isEqualTo(whole.bytes());

            Path far = folder.resolve("whole/tiles/0_1_1.pack");
            Object before = Files.readAttributes(far, BasicFileAttributes.class).fileKey();
            document.execute(raise(100, 100));
            // The tile, and the one above it at each of three levels.
            assertThat(bake(document, "whole", Shard.WHOLE).rebuilt()).isEqualTo(4);
            assertThat(Files.readAttributes(far, BasicFileAttributes.class).fileKey())
                    .isEqualTo(before);
            assertThat(bake(document, "whole", Shard.WHOLE).rebuilt()).isZero();

            document.undo();
            Files.write(far, new byte[9]);
            assertThat(bake(document, "whole", Shard.WHOLE).rebuilt()).isEqualTo(4 + 4);
            assertThat(digest("whole")).isEqualTo(digest("shards"));
        }
    }

    @Test
    void afterAnyEditASecondBakeHoldsTheTilesOfAFreshOne() {
        Random random = new Random(7);
        try (Document document = Edits.create(folder.resolve("world"), Template.HILLS, 600)) {
            document.execute(new SetUnpainted(new Unpainted("forest", false)));
            LiveWorld live = document.live();
            List<Supplier<Command>> edits = List.of(
                    () -> raise(175, 90),
                    () -> Edits.randomLayout(random, live),
                    () -> Edits.stroke(new Effect.PaintBiome("conifers"), 30, 1, new WorldPoint(430, 565)),
                    () -> Edits.randomLayout(random, live),
                    () -> new PlantEdits.Delete(
                            live.plants(new WorldRect(390, 20, 400, 90)).get(0)),
                    () -> new LayoutEdits.PutDecal("pool", new PlacedDecal("puddle", new WorldPoint(199, 500), 9, 0)),
                    () -> new SetSource(SourceName.rule("dry_land"), "dry_land = 0.5"));
            bake(document, "packs", Shard.WHOLE);
            for (Supplier<Command> edit : edits) {
                document.execute(edit.get());
                assertThat(bake(document, "packs", Shard.WHOLE).rebuilt()).isPositive();
                PackedWorld packs = new PackedWorld(folder.resolve("packs"));
                for (PackFolder.Block block : PackFolder.Block.allOf(live.shape())) {
                    block.keys(live.shape())
                            .forEach(key -> assertThat(contents(packs.tile(key)))
                                    .as("%s after %s", key, document.steps())
                                    .isEqualTo(contents(live.derive(key))));
                }
            }
        }
    }

    private static List<Object> contents(Tile tile) {
        Digest digest = new Digest().addAll(tile.heights());
        Stream.of(
                        tile.relief(),
                        tile.colour(),
                        tile.surfacing().materials(),
                        tile.surfacing().weights(),
                        tile.instances().words())
                .forEach(digest::addAll);
        return List.of(digest.value(), tile.surfacing().decals());
    }

    @Test
    void editsDuringABakeAreNotInIt() {
        try (Document document = Scenes.field(400, "turf");
                Bake bake = Baking.begin(document, folder.resolve("packs"), Shard.WHOLE)) {
            bake.step();
            document.execute(raise(300, 300));
            bake.run(share -> {});
            assertThat(new PackedWorld(folder.resolve("packs"))
                            .tile(new TileKey(0, 1, 1))
                            .heightAt(300, 300))
                    .isEqualTo(20);
        }
    }

    @Test
    void anUnsavedEditIsStillThereAfterItsTilesWereEvicted() {
        try (Document document = Scenes.field(20_000, "turf");
                Renderer renderer = Scenes.renderer(document)) {
            Scenes.draw(renderer, Scenes.from(500, 560));
            document.execute(raise(500, 500));
            Tile edited = Scenes.draw(renderer, Scenes.from(500, 560))
                    .ground()
                    .tiles()
                    .get(new TileKey(0, 2, 2));
            Scenes.draw(renderer, Scenes.from(19_000, 19_000));
            Scenes.draw(renderer, Scenes.from(10_000, 10_000));
            Tile again = Scenes.draw(renderer, Scenes.from(500, 560))
                    .ground()
                    .tiles()
                    .get(new TileKey(0, 2, 2));
            assertThat(again).isNotSameAs(edited);
            assertThat(again.heightAt(500, 500))
                    .isEqualTo(edited.heightAt(500, 500))
                    .isGreaterThan(21);
        }
    }
}
