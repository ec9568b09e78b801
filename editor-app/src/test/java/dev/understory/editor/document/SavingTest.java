package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.editor.document.files.Folders;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.Plant;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SavingTest {
    private static final WorldPoint MIDDLE = new WorldPoint(200, 200);

    @TempDir
    Path folder;

    private Map<Path, String> files() throws IOException {
        Map<Path, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(
                        folder.relativize(file),
                        Arrays.hashCode(Files.readAllBytes(file)) + " " + Files.getLastModifiedTime(file));
            }
        }
        return files;
    }

    @Test
    void saveEditSaveAndReopenLosesNothing() {
        Random random = new Random(11);
        Edits.create(folder, Template.ISLAND, 590).close();
        for (int sitting = 0; sitting < 3; sitting++) {
            Map<TileKey, Edits.Bits> saved;
            try (Document document = Edits.reopen(folder)) {
                for (int save = 0; save < 2; save++) {
                    IntStream.range(0, 4)
                            .forEach(edit -> document.execute(
                                    Edits.random(random, document.live().shape(), List.of("forest", "bare"))));
                    List<Plant> plants = document.live().plants(new WorldRect(230, 230, 370, 370)).stream()
                            .filter(plant -> plant.layer() != null)
                            .toList();
                    document.execute(new PlantEdits.Pin(plants.get(0)));
                    document.execute(new PlantEdits.Delete(plants.get(1)));
                    document.execute(new SetValue("forest", "/layers/0/spacing", Json.tree(5 + random.nextDouble())));
                    document.execute(new SetSource(
                            SourceName.rule("gentle"), "gentle(limit) = slope < limit - " + random.nextInt(9)));
                    document.execute(new SetUnpainted(new Unpainted("forest", save == 0)));
                    document.save();
                }
                saved = Edits.bits(document.live());
                document.execute(Edits.stroke(new Sculpt.Raise(1), 30, 1, MIDDLE));
            }
            try (Document document = Edits.reopen(folder)) {
                assertThat(Edits.bits(document.live())).isEqualTo(saved);
            }
        }
    }

    @Test
    void aSaveTouchesOnlyWhatChangedAndAnUndoneEditLeavesNoFile() throws IOException {
        try (Document document = Edits.create(folder, Template.FLAT, 600)) {
            Map<Path, String> fresh = files();
            document.execute(Edits.stroke(new Sculpt.Raise(1), 20, 1, new WorldPoint(500, 100)));
            assertThat(document.hasUnsavedWork()).isTrue();
            document.save();
            Map<Path, String> saved = files();
            assertThat(saved)
                    .containsAllEntriesOf(fresh)
                    .hasSize(fresh.size() + 1)
                    .containsKey(Path.of("layers/height/sculpt/2_0.tile"));
            document.undo();
            assertThat(document.hasUnsavedWork()).isTrue();
            document.redo();
            assertThat(document.hasUnsavedWork()).isFalse();
            document.save();
            assertThat(files()).isEqualTo(saved);
            document.undo();
            document.save();
            assertThat(files()).isEqualTo(fresh);
        }
    }

    @Test
    void aSaveThatFailsKeepsTheWorkForTheNextOne() throws IOException {
        try (Document document = Edits.create(folder, Template.FLAT, 400)) {
            document.execute(Edits.stroke(new Sculpt.Raise(1), 20, 1, MIDDLE));
            Files.writeString(folder.resolve("layers"), "in the way");
            assertThatThrownBy(document::save)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("layers");
            assertThat(document.hasUnsavedWork()).isTrue();
            Files.delete(folder.resolve("layers"));
            document.save();
        }
        try (Document document = Edits.reopen(folder)) {
            assertThat(document.live().probe(MIDDLE).height()).isCloseTo(30, within(0.01));
        }
    }

    @Test
    void aDamagedTileIsNamedAndANewerFormatIsRefused() throws IOException {
        try (Document document = Edits.create(folder, Template.FLAT, 400)) {
            document.execute(Edits.stroke(new Sculpt.Raise(1), 20, 1, new WorldPoint(100, 100)));
            document.save();
        }
        Path tile = folder.resolve("layers/height/sculpt/0_0.tile");
        byte[] bytes = Files.readAllBytes(tile);
        bytes[bytes.length / 2]++;
        Files.write(tile, bytes);
        assertThat(Project.open(folder).problems())
                .containsExactly("layers/height/sculpt/0_0.tile: it is damaged: its checksum does not match");
        Files.writeString(folder.resolve("project.json"), "{\"formatVersion\": 99}");
        assertThatThrownBy(() -> Project.open(folder)).hasMessageContaining("project.json", "a newer Understory");
    }

    @Test
    void aChangedFileReloadsAndABrokenOneLeavesTheLastGoodResult() throws IOException {
        Path rule = folder.resolve("rules/dry_land.rule");
        WorldRect all = new WorldRect(0, 0, 400, 400);
        try (Document document = Edits.create(folder, Template.FLAT, 400)) {
            Files.createDirectories(rule.getParent());
            Files.writeString(rule, "\uFEFFdry_land =\r\n x > 200\r\n", StandardCharsets.UTF_16LE);
            document.keeper().reload();
            List<Plant> east = document.live().plants(all);
            assertThat(east).isNotEmpty().allMatch(plant -> plant.x() > 200);
            assertThat(document.hasUnsavedWork()).isFalse();

            Files.writeString(rule, "dry_land =\n x > hieght");
            document.keeper().reload();
            assertThat(document.problems())
                    .singleElement()
                    .asString()
                    .contains("rules/dry_land.rule, line 2, column 6", "did you mean 'height'?");
            assertThat(document.live().plants(all)).isEqualTo(east);
            document.save();
            assertThat(rule).content().contains("hieght");
            assertThatThrownBy(() -> document.execute(new SetSource(SourceName.rule("dry_land"), "dry_land = 1")))
                    .hasMessageContaining("mend or remove it first");
        }
    }

    @Test
    void theRestOfAWorldOpensAroundABrokenFileAndUnknownFieldsSurviveAnEdit() throws IOException {
        Edits.create(folder, Template.FLAT, 400).close();
        Folders.writeText(folder.resolve("biomes/a.json"), "{\"note\": \"mine\", \"where\": \"wet\", // a comment\n}");
        Folders.writeText(folder.resolve("rules/wet.rule"), "wet = moisture");
        Folders.writeText(folder.resolve("biomes/b.json"), "{\"layers\": [{\"id\": \"x\"}]}");
        try (Document document = Edits.reopen(folder)) {
            assertThat(document.problems()).containsExactly("biomes/b.json: 'layers[0].footprint' is missing");
            document.execute(new SetValue("a", "/priority", Json.tree(3)));
            document.save();
        }
        assertThat(folder.resolve("biomes/a.json")).content().contains("\"note\": \"mine\"", "\"priority\": 3");
    }
}
