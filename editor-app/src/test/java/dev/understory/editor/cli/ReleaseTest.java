package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.mission.RecordingJson;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.history.Replay;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.pack.PackedWorld;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Lut;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What release 1 stored and replied, as scripts/store-release-fixtures kept it. Every later version must do as it did. */
@Tag("slow")
class ReleaseTest {
    private static final Path RELEASE = Path.of("src/test/resources/release-1");

    @TempDir
    Path folder;

    @BeforeEach
    void unpack() throws IOException {
        unpackInto(folder);
    }

    static void unpackInto(Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(RELEASE.resolve("stored.zip"))) {
            copy(zip.getPath("/"), folder);
        }
        copy(RELEASE, folder);
    }

    private static void copy(Path from, Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = folder.resolve(from.relativize(file).toString());
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
    }

    /** The release gave the gradient of a road's plan and not of its surface, and layers ids that collided in git. */
    private static final String STEEPEST = "/[56]/steepest";

    private static final String LAYER_IDS = "/44/id|/(1|49)/layers/1/id|/\\d+/steps/41";

    private String stored(String replies) throws IOException {
        return Files.readString(folder.resolve("replies/" + replies + ".jsonl"));
    }

    /** {@code mayDiffer} is a pattern of the paths whose values are not promised. */
    private void assertReplies(String replies, String mayDiffer, String command) throws Exception {
        Cli result = Cli.finish(
                Cli.process(Map.of(), (Object[]) command.split(" ", -1)).directory(folder.toFile()));
        assertThat(Replies.breaks(stored(replies), result.out(), path -> path.matches(mayDiffer)))
                .as(command)
                .isEmpty();
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).doesNotContain("left out");
    }

    @Test
    void itsScriptsCallEveryOperationThatItHad() throws IOException {
        String scripts =
                Files.readString(RELEASE.resolve("author.jsonl")) + Files.readString(RELEASE.resolve("ask.jsonl"));
        assertThat(scripts.lines()
                        .map(line -> Json.parse(line).get("op").asText())
                        .distinct())
                .hasSize(64);
    }

    @Test
    void itsProjectAndRecordingGiveTheSameRepliesAndNoByteChanges() throws Exception {
        long before = Digest.ofFolder(folder.resolve("project"));
        assertReplies("ask", STEEPEST, "run project ask.jsonl");
        Cli.run("run", folder.resolve("project"), Files.writeString(folder.resolve("save.jsonl"), "{\"op\":\"save\"}"));
        assertThat(Digest.ofFolder(folder.resolve("project"))).isEqualTo(before);
    }

    @Test
    void itsScriptMakesTheSameWorld() throws Exception {
        assertReplies("author", LAYER_IDS, "run blank author.jsonl");
        assertReplies("ask", STEEPEST + "|" + LAYER_IDS, "run blank ask.jsonl");
    }

    @Test
    void itsJournalIsRecoveredWhole() throws Exception {
        Path local = Files.createDirectories(folder.resolve("project/.understory"));
        Files.copy(folder.resolve("crash.journal"), local.resolve("crash.journal"));
        assertReplies("recover", "", "recover project");
        assertReplies("ask-recovered", STEEPEST, "run project ask.jsonl");
    }

    @Test
    void itsCommandsPrintTheSameFields() throws Exception {
        assertReplies("new", "/1/project", "new fresh --size 256");
        assertReplies("import", "", "import inputs/slope.asc imported");
        assertReplies("asset", "", "asset imported inputs/obelisk.obj");
        assertReplies("export", "", "export project --heightmap h.png --masks masks --instances plants.csv");
        assertReplies("render", "/1/(?!instancesDrawn).*", "render packs --out packs.png --size 160x90");
        // Baking over the release's own packs.
        assertReplies("bake", "/1/(bytes|tileBytes|rebuilt)", "bake project --out packs");
    }

    @Test
    void itsPacksHoldWhatTheProjectDerivesNow() {
        PackedWorld packs = new PackedWorld(folder.resolve("packs"));
        try (Document document = new Document(TestGpu.get(), Project.open(folder.resolve("project")))) {
            LiveWorld live = document.live();
            for (TileKey key : live.shape().tilesIn(0, live.shape().bounds())) {
                Tile stored = packs.tile(key);
                Tile derived = live.derive(key);
                assertThat(derived.heights()).containsExactly(stored.heights(), within(0.001f));
                assertThat(derived.instances().count())
                        .isEqualTo(stored.instances().count());
            }
            assertThat(packs.entities().all().map(Entity::id))
                    .containsExactlyInAnyOrderElementsOf(
                            live.entities().all().map(Entity::id).toList());
            assertThat(packs.missions())
                    .containsExactlyElementsOf(
                            live.design().campaign().missions().values());
            assertThat(packs.waters()).hasSize(2);
            assertThat(packs.luts()).extracting(Lut::id).contains("warm");
        }
    }

    @Test
    void itsRecordingPlaysExactlyInItsPacks() {
        PackedWorld packs = new PackedWorld(folder.resolve("packs"));
        Game game = new Game(packs, packs.settings().environment(), packs.missions());
        Replay replay = new Replay(game, RecordingJson.read(folder.resolve("recording.json"))).toEnd();
        assertThat(replay.failure()).isEmpty();
        assertThat(replay.isExact()).isTrue();
    }

    @Test
    void aLostFieldAnotherValueAndAnotherTypeAreBreaksButANewFieldIsNone() {
        String old = "{\"a\":1,\"b\":[0.5],\"c\":\"x\"}";
        assertThat(Replies.breaks(old, "{\"a\":1,\"b\":[0.5001],\"c\":\"x\",\"d\":0}", path -> false))
                .isEmpty();
        assertThat(Replies.breaks(old, "{\"a\":1.5,\"b\":[0.6]}", path -> false))
                .hasSize(3);
        assertThat(Replies.breaks(old, "{\"a\":1.5,\"b\":[0.6]}", path -> true)).hasSize(2);
    }
}
