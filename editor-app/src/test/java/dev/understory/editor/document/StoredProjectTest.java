package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.editor.checks.Subject;
import dev.understory.editor.checks.Validation;
import dev.understory.editor.document.files.FileKind;
import dev.understory.editor.document.files.FileView;
import dev.understory.editor.document.files.Folders;
import dev.understory.editor.store.Change;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.terrain.HeightLayer;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Wind;
import dev.understory.runtime.world.WorldPoint;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** src/test/resources has a project and a journal as format 1 stored them. Every later version must open both whole. */
@Tag("slow")
class StoredProjectTest {
    static final Path STORED = Path.of("src/test/resources/project-1");

    @TempDir
    Path folder;

    @BeforeEach
    void copy() {
        Folders.copy(STORED, folder);
    }

    private static void assertWhole(Document document) {
        LiveWorld live = document.live();
        Design design = live.design();
        assertThat(Validation.all(Subject.of(document), true)).isEmpty();
        assertThat(live.probe(new WorldPoint(30, 30)).height()).isCloseTo(20.70, within(0.01));
        assertThat(live.probe(new WorldPoint(220, 30)).height()).isCloseTo(24.40, within(0.01));
        assertThat(live.probe(new WorldPoint(60, 30)).biome()).isEqualTo("forest");
        assertThat(design.ecology().biome("orchard").layers()).hasSize(1);
        assertThat(live.probe(new WorldPoint(100, 30)).material()).isEqualTo("clay");
        assertThat(live.world().layers().ids().stream().map(LayerId::kind).distinct())
                .containsExactly(LayerId.Kind.values());
        assertThat(design.terrain().layers())
                .extracting(HeightLayer::name, HeightLayer::strength)
                .containsExactly(Assertions.tuple("Sculpt", 1.0), Assertions.tuple("Peak", 0.5));
        assertThat(design.ecology().sources().own().keySet().stream().map(SourceName::kind))
                .containsExactly(
                        SourceName.Kind.BIOME,
                        SourceName.Kind.RULE,
                        SourceName.Kind.MATERIAL,
                        SourceName.Kind.STYLE,
                        SourceName.Kind.EMITTER,
                        SourceName.Kind.GRADE);
        assertThat(design.layout().ids()).containsExactly("beck", "lane", "mere", "burn");
        assertThat(design.entities().all().map(EntityJson::assetOf))
                .contains("hut", "block", "light", "emitter", "marker", "trigger", "npc", "respawn");
        assertThat(List.of(
                        design.overrides().pins().size(),
                        design.overrides().deletions().size(),
                        design.campaign().tests().size()))
                .containsOnly(1);
        assertThat(design.climate().presets().get("morning").grade()).isEqualTo("dim");
        assertThat(design.wind().metresPerSecond()).isEqualTo(7);
    }

    @Test
    void itOpensWholeAndASaveAltersNoByte() {
        long before = Digest.ofFolder(folder);
        try (Document document = Edits.reopen(folder)) {
            assertWhole(document);
            document.execute(new EntityEdits.Delete(List.of("the_hut")));
            document.undo();
            document.save();
        }
        assertThat(Digest.ofFolder(folder)).isEqualTo(before);
    }

    @Test
    void itsJournalIsRecovered() throws IOException {
        Files.copy(
                STORED.resolveSibling("format-1.journal"),
                Files.createDirectories(folder.resolve(".understory")).resolve("old.journal"));
        try (Document document = Edits.reopen(folder)) {
            assertThat(document.keeper().recover().files()).isEqualTo(2);
            assertThat(document.live().entities().find("unsaved")).isPresent();
            assertThat(document.live().probe(new WorldPoint(30, 50)).height()).isGreaterThan(21);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void itOpensTheSameWithAMarkWindowsLineEndsCommentsAndTrailingCommas(String charset) throws IOException {
        for (String path : FileView.scan(folder).keySet()) {
            if (path.matches(".*\\.(json|rule|cube)")) {
                String text = Files.readString(folder.resolve(path));
                text = path.endsWith(".json") ? "// mine\n" + text.replaceFirst("\\s*}\\s*$", ", /* more */\n}") : text;
                Files.writeString(
                        folder.resolve(path), "\uFEFF" + text.replace("\n", "\r\n"), Charset.forName(charset));
            }
        }
        try (Document document = Edits.reopen(folder)) {
            assertWhole(document);
        }
    }

    @Test
    void unknownFieldsSurviveAnEditOfTheirFiles() throws IOException {
        List<String> paths = List.of(
                "project.json",
                "entities/the_hut.json",
                "roads/lane.json",
                "missions/stroll.json",
                "layers/height/peak/layer.json");
        for (String path : paths) {
            Files.writeString(
                    folder.resolve(path),
                    Files.readString(folder.resolve(path))
                            .replaceFirst("\\{", "{\"studio\": {\"ticket\": 7},")
                            .replace("\"type\": \"go_to\"", "\"type\": \"go_to\", \"voice\": \"calm\""));
        }
        try (Document document = Edits.reopen(folder)) {
            document.execute(new SetWind(old -> Wind.BREEZE));
            document.execute(new EntityEdits.SetFields(List.of("the_hut"), Edits.fields("{'yaw':30}")));
            document.execute(new LayoutEdits.PutWay("lane", Edits.way(Edits.DIRT, 5, 10, 80, 120, 95)));
            document.execute(MissionEdits.removeTasks("stroll", List.of("end")));
            document.execute(new LayerEdits.Move("peak", 0));
            document.save();
            assertThat(FileKind.changes(
                            document.live().design(), Project.open(folder).design()))
                    .extracting(Change::path)
                    .allMatch(path -> path.matches(".*(grid|png|model|project.json)"));
        }
        paths.forEach(path -> assertThat(folder.resolve(path)).content().contains("\"ticket\": 7"));
        assertThat(folder.resolve("missions/stroll.json"))
                .content()
                .contains("\"voice\": \"calm\"")
                .doesNotContain("\"end\"");
    }

    @Test
    void saveAsRebuildsFromMemoryAFolderThatHasVanished(@TempDir Path other) {
        try (Document document = Edits.reopen(folder)) {
            document.execute(new EntityEdits.SetFields(List.of("the_hut"), Edits.fields("{'yaw':30}")));
            Folders.list(folder).forEach(Folders::deleteAll);
            assertThatThrownBy(document::save).hasMessageContaining("the folder may have been moved");
            document.keeper().saveAs(other);
            assertThat(document.hasUnsavedWork()).isFalse();
        }
        try (Document document = Edits.reopen(other)) {
            assertWhole(document);
            assertThat(document.live()
                            .entities()
                            .find("the_hut")
                            .orElseThrow()
                            .pose()
                            .yawDegrees())
                    .isEqualTo(30);
        }
    }

    /** Whatever is done to a file, it is either read or named, and never brings another kind of error. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aTruncatedOrAlteredFileIsReadOrNamed(long seed) throws IOException {
        Random random = new Random(seed);
        int named = 0;
        for (String path : FileView.scan(folder).keySet()) {
            byte[] whole = Files.readAllBytes(folder.resolve(path));
            for (int round = 0; round < 3; round++) {
                Files.write(folder.resolve(path), Mutations.of(whole, random));
                try {
                    named += Project.open(folder).problems().stream().anyMatch(problem -> problem.startsWith(path))
                            ? 1
                            : 0;
                } catch (InputException e) {
                    assertThat(path).as(e.getMessage()).isEqualTo("project.json");
                }
            }
            Files.write(folder.resolve(path), whole);
        }
        assertThat(named).isGreaterThan(60);
    }
}
