package dev.understory.editor.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.operations.Importers;
import dev.understory.editor.store.Content;
import dev.understory.procedural.bake.Bake;
import dev.understory.procedural.bake.Shard;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.audio.AudioCapture;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.pack.PackedWorld;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.sound.SoundAsset;
import dev.understory.runtime.sound.WavWriter;
import dev.understory.runtime.world.WorldPoint;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoundAssetsTest {
    @TempDir
    Path scratch;

    private QuietWorld world;

    @BeforeEach
    void open() {
        world = new QuietWorld(scratch);
    }

    @AfterEach
    void close() {
        world.close();
    }

    private void reopen() {
        world.run("{'op':'save'}");
        world.close();
        world = new QuietWorld(scratch);
    }

    private Map<String, SoundAsset> own() {
        return world.document.live().soundscape().own();
    }

    private void useEverywhere(String id) {
        world.run("{'op':'set','biome':'quiet','path':'/sounds','value':[{'sound':%s}]}", id);
        world.run("{'op':'set','material':'mud','path':'/footsteps','value':%s}", id);
        world.run("{'op':'place','asset':'npc','id':'ann','at':[100,100],'components':{'sound':{'sound':%s}}}", id);
        world.run(
                "{'op':'mission','id':'meet','definition':{'start':'call','tasks':{'call':{'type':'play_sound','sound':%s,'next':{'done':'chat'}},"
                        + "'chat':{'type':'talk','npc':'ann','lines':['Hm','Hello'],'voices':['-',%s]}}}}",
                id, id);
    }

    @Test
    void aSoundIsSavedAsItsFileAndItsRemovalCanBeUndoneAfterASave() throws IOException {
        Path file = world.toneFile("Big Gong.WAV", 200, 0.5);
        byte[] bytes = Files.readAllBytes(file);
        ObjectNode reply = world.run("{'op':'sound','file':%s}", file);
        assertThat(reply.path("id").asText()).isEqualTo("big_gong");
        assertThat(reply.path("seconds").asDouble()).isEqualTo(0.5);
        Files.delete(file);
        reopen();
        Path stored = world.folder().resolve("sounds/big_gong.wav");
        assertThat(stored).hasBinaryContent(bytes);
        assertThat(Json.parse(Files.readString(world.folder().resolve("project.json")))
                        .path("formatVersion")
                        .asInt())
                .isEqualTo(2);
        world.run("{'op':'sound','id':'big_gong','remove':true}");
        world.run("{'op':'save'}");
        assertThat(stored).doesNotExist();
        world.run("{'op':'undo'}");
        reopen();
        assertThat(own().get("big_gong").bytes()).isEqualTo(bytes);
    }

    @Test
    void allThatNamesASoundFollowsItsRenamingAndIsNamedWhenItGoes() {
        world.addTone("gong", 200, 0.1);
        useEverywhere("gong");
        world.run("{'op':'rename','id':'gong','to':'chime'}");
        reopen();
        assertThat(own()).containsOnlyKeys("chime");
        assertThat(world.problems()).isEmpty();
        assertThat(world.run("{'op':'sound','id':'chime','remove':true}").path("warnings"))
                .hasSize(4);
        assertThat(world.problems()).hasSize(5).allMatch(message -> message.contains("there is no sound 'chime'"));
    }

    @Test
    void aFolderGivesItsSoundsAndWarnsOfOthers() throws IOException {
        world.toneFile("pack/knock 1.wav", 200, 0.1);
        world.toneFile("pack/more/knock 2.wav", 300, 0.1);
        Files.writeString(scratch.resolve("pack/song.mp3"), "ID3 and so on");
        ObjectNode reply = world.run(Json.line(Importers.lineFor(scratch.resolve("pack"))));
        assertThat(reply.path("sounds").valueStream().map(JsonNode::asText)).containsExactly("knock_1", "knock_2");
        assertThat(reply.path("warnings").toString()).contains("song.mp3", "MP3");
        world.run("{'op':'undo'}");
        assertThat(own()).isEmpty();
    }

    @Test
    void aBrokenFileInTheProjectIsNamedAndLeftOut() {
        world.addTone("gong", 200, 0.1);
        AtomicFiles.write(world.folder().resolve("sounds/song.ogg"), "ID3".getBytes(StandardCharsets.US_ASCII));
        reopen();
        assertThat(own()).containsOnlyKeys("gong");
        assertThat(world.problems()).singleElement().asString().contains("sounds/song.ogg", "MP3");
    }

    private Bake.Result bake(Path packs) {
        try (Bake bake = new Bake(
                world.document.live(), ground -> new Camera(new Vector3d(100, 50, 100), 0, 0), packs, Shard.WHOLE)) {
            while (bake.step()) {
                assertThat(bake.share()).isBetween(0.0, 1.0);
            }
            return bake.result();
        }
    }

    @Test
    @Tag("slow")
    void packsSoundAsTheirWorldDoesAndAChangeOfSoundBakesNoTile() {
        Path packs = scratch.resolve("packs");
        bake(packs);
        world.addTone("drone", 440, 1);
        world.run("{'op':'set','biome':'quiet','path':'/sounds','value':[{'sound':'drone','volume':0.3}]}");
        world.run("{'op':'set','material':'dirt','path':'/footsteps','value':'step_wood'}");
        assertThat(bake(packs).rebuilt()).isZero();
        PackedWorld packed = new PackedWorld(packs);
        assertThat(packed.soundscape()).isEqualTo(world.document.live().soundscape());
        Game game = new Game(packed, packed.settings().environment(), packed.missions());
        Take take = new Take(game, Opening.at(game.navigation().standingAt(new WorldPoint(50, 100)), 0));
        Path file = scratch.resolve("packed.wav");
        AudioCapture.record(take, Input.walking(1, 0), 120, file, notice -> fail(notice));
        Heard live = world.walkFrom(50, 100);
        assertThat(live.tone(440)).isGreaterThan(0.03);
        assertThat(Arrays.equals(Content.read(file), WavWriter.bytesOf(live.sound())))
                .isTrue();
    }
}
