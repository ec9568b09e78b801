package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.Probe;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.way.PlacedDecal;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LayoutTest {
    private static final List<Command> LAYOUT = List.of(
            new LayoutEdits.PutWay("High-St", Edits.way(Edits.DIRT, 6, 30, 180, 200, 215, 370, 190)),
            new LayoutEdits.PutWay("beck", Edits.way(new Way.River(1), 5, 180, 40, 215, 200, 190, 330)),
            new LayoutEdits.PutWay("mere", Edits.way(new Way.Lake(18, 2), 1, 150, 300, 240, 310, 200, 380)),
            new LayoutEdits.PutDecal("burn", new PlacedDecal("scorch", new WorldPoint(200, 100), 5, 12)));

    @TempDir
    Path folder;

    @Test
    void removalGivesBackExactlyWhatWasThereEvenAfterSculptingUnderIt() {
        Stroke smoothing = Edits.stroke(new Sculpt.Smooth(), 30, 0.5, new WorldPoint(190, 210));
        try (Document document = Edits.create(folder.resolve("a"), Template.HILLS, 400);
                Document untouched = Edits.create(folder.resolve("b"), Template.HILLS, 400)) {
            Map<TileKey, Edits.Bits> before = Edits.bits(document.live());
            LAYOUT.forEach(document::execute);
            assertThat(Edits.bits(document.live())).isNotEqualTo(before);
            List.of("beck", "High-St", "burn", "mere").forEach(id -> document.execute(new LayoutEdits.Remove(id)));
            assertThat(Edits.bits(document.live())).isEqualTo(before);

            document.goTo(LAYOUT.size());
            document.execute(smoothing);
            untouched.execute(smoothing);
            Edits.bits(document.live());
            List.of("beck", "High-St", "burn", "mere").forEach(id -> document.execute(new LayoutEdits.Remove(id)));
            assertThat(Edits.bits(document.live()))
                    .isEqualTo(Edits.bits(untouched.live()))
                    .isNotEqualTo(before);
        }
    }

    /** Where their files lie does not count. */
    private static boolean hasSameTexels(GroundTexture.Detail one, GroundTexture.Detail other) {
        return one.side() == other.side()
                && Stream.of(false, true)
                        .allMatch(isSurface -> Arrays.deepEquals(
                                one.read(isSurface, one.side()).levels().toArray(),
                                other.read(isSurface, other.side()).levels().toArray()));
    }

    @Test
    void allOfItIsSavedAsFilesOfItsOwnAndOpensTheSame() throws IOException {
        Path world = folder.resolve("world");
        BufferedImage image = new BufferedImage(40, 40, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 1600).forEach(at -> image.setRGB(at % 40, at / 40, at * 7919));
        ImageIO.write(image, "png", folder.resolve("Rock.png").toFile());
        try (Document document = Edits.create(world, Template.HILLS, 400)) {
            LAYOUT.forEach(document::execute);
            document.execute(AddTexture.read(folder.resolve("Rock.png"), null));
            document.execute(Edits.stroke(new Effect.PaintMaterial("own_rock"), 9, 1, new WorldPoint(60, 60)));
            document.save();
            try (Document reopened = Edits.reopen(world)) {
                assertThat(Edits.bits(reopened.live())).isEqualTo(Edits.bits(document.live()));
                assertThat(reopened.live().probe(new WorldPoint(60, 60)).material())
                        .isEqualTo("own_rock");
                Function<Document, GroundTexture> texture =
                        each -> each.live().ecology().sources().textures().get("own_rock");
                assertThat(texture.apply(reopened))
                        .usingRecursiveComparison()
                        .withEqualsForFields(
                                (one, other) -> hasSameTexels((GroundTexture.Detail) one, (GroundTexture.Detail) other),
                                "detail")
                        .withEqualsForType(Arrays::equals, int[].class)
                        .isEqualTo(texture.apply(document));
            }
            List<String> files = List.of(
                    "roads/High-St.json",
                    "rivers/beck.json",
                    "lakes/mere.json",
                    "decals/burn.json",
                    "materials/own_rock.json",
                    "textures/own_rock/Rock.png");
            assertThat(files).allMatch(file -> Files.exists(world.resolve(file)));
            document.goTo(0);
            document.save();
            assertThat(files).noneMatch(file -> Files.exists(world.resolve(file)));
        }
    }

    @Test
    void decalsAreStrewnByRuleAtTheirSpacing() {
        try (Document document = Edits.create(folder.resolve("a"), Template.FLAT, 400)) {
            document.execute(LAYOUT.get(0));
            document.execute(new SetValue("meadow", "/decals", Json.parse("""
                    {"all": [{"style": "leaves", "density": "x < 100", "spacing": 5, "size": [1, 2]},
                             {"style": "puddle", "density": "road < -1", "spacing": 3, "size": [1, 1]}]}""").get("all")));
            Map<String, List<WorldPoint>> middles =
                    document.live().tile(new TileKey(1, 0, 0)).surfacing().decals().stream()
                            .collect(Collectors.groupingBy(
                                    decal -> decal.style().id(),
                                    Collectors.mapping(
                                            decal -> decal.from()
                                                    .place()
                                                    .towards(decal.to().place(), 0.5),
                                            Collectors.toList())));
            assertThat(middles.get("leaves")).hasSizeBetween(1580, 1620).allMatch(place -> place.x() < 100);
            assertThat(middles.get("puddle")).hasSizeGreaterThan(100);
            Probe probe = document.live()
                    .probe(middles.get("puddle").stream()
                            .filter(place -> place.x() > 110)
                            .findFirst()
                            .orElseThrow());
            assertThat(List.of(probe.material(), probe.road())).containsExactly("puddle", "High-St");
        }
    }

    @Test
    void whatWouldBreakTheWorldIsRefused() {
        try (Document document = Edits.create(folder.resolve("a"), Template.FLAT, 400)) {
            document.execute(new SetSource(SourceName.material("clay"), "{\"texture\": \"mud\"}"));
            document.execute(new SetSource(
                    SourceName.style("lane"), "{\"for\": \"road\", \"coats\": [{\"material\": \"clay\"}]}"));
            Way lane = Edits.way(new Way.Road("lane", 24, 0), 3, 10, 10, 90, 90);
            document.execute(new LayoutEdits.PutWay("lane", lane));
            Map<Command, String> refusals = Map.of(
                    new SetSource(SourceName.style("lane"), null), "the road 'lane' needs its style",
                    new SetSource(SourceName.material("clay"), null), "styles/lane.json: there is no material 'clay'",
                    new LayoutEdits.PutWay("Lane", lane), "already has the id 'lane'",
                    new LayoutEdits.PutWay("../up", lane), "cannot be an id",
                    new LayoutEdits.PutWay("far", Edits.way(Edits.DIRT, 3, 10, 10, 401, 9)), "outside the world",
                    new LayoutEdits.PutDecal("mark", new PlacedDecal("stone", new WorldPoint(5, 5), 1, 0)),
                            "no decal style 'stone'",
                    new LayoutEdits.Remove("lame"), "did you mean 'lane'");
            refusals.forEach((command, message) -> assertThatThrownBy(() -> document.execute(command))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
            assertThat(document.steps()).hasSize(3);
        }
    }
}
