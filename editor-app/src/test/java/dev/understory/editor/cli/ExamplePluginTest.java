package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.pack.PackedWorld;
import dev.understory.runtime.plugin.GamePlugins;
import dev.understory.runtime.world.WorldPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ExamplePluginTest {
    private static final String RUN = """
            {"op":"play","at":[100,130]}
            {"op":"step","ticks":100,"move":[0,-1],"run":true}
            """;

    @TempDir
    Path folder;

    private Path world;

    @BeforeEach
    void create() throws IOException {
        world = folder.resolve("world");
        Cli.run("new", world, "--size", 200);
        TestPlugins.addExample(world);
        Cli made = Cli.run(
                "run",
                world,
                Path.of(System.getProperty("understory.root"), "examples/world.jsonl"),
                "--trust-plugins");
        assertThat(made.status()).as(made.out() + made.err()).isZero();
    }

    private Cli script(String text, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("script.jsonl"), text);
        return Cli.run(
                Stream.concat(Stream.of("run", world, file), Stream.of(options)).toArray());
    }

    private List<ObjectNode> trusted(String text) throws IOException {
        Cli cli = script(text, "--trust-plugins");
        assertThat(cli.status()).as(cli.out() + cli.err()).isZero();
        return cli.replies();
    }

    @Test
    void aBehavioursStateIsHashedScrubbedAndReplayed() throws IOException {
        List<ObjectNode> replies = trusted(RUN + """
                {"op":"step","ticks":300,"move":[0,-1],"run":true}
                {"op":"recording","test":"dash"}
                {"op":"timeline"}
                {"op":"scrub","tick":100}
                {"op":"scrub","tick":5}
                {"op":"step","ticks":95,"move":[0,-1],"run":true}
                {"op":"replay","test":"dash"}
                {"op":"edit","id":"plate","components":{"pressure_plate":{"radius":2}}}
                {"op":"replay","test":"dash"}
                """);
        String state = "/behaviours/plate~1pressure_plate";
        assertThat(replies.get(1).at(state + "/open").asBoolean()).isTrue();
        assertThat(replies.get(2).at(state + "/open").asBoolean()).isFalse();
        assertThat(replies.get(2).at(state + "/openings").asInt()).isEqualTo(1);
        assertThat(replies.get(2).at("/missions/0/status").asText()).isEqualTo("succeeded");
        JsonNode track = replies.get(4)
                .get("tracks")
                .valueStream()
                .filter(row -> row.get("kind").asText().equals("component"))
                .findFirst()
                .orElseThrow();
        assertThat(track.findValuesAsText("value")).containsExactly("not open", "open", "not open");
        assertThat(replies.get(6).at(state + "/openings").asInt()).isZero();
        for (int again : List.of(5, 7)) {
            assertThat(replies.get(again).at(state)).isEqualTo(replies.get(1).at(state));
            assertThat(replies.get(again).get("stateHash"))
                    .isEqualTo(replies.get(1).get("stateHash"));
        }
        assertThat(replies.get(8).get("exact").asBoolean()).isTrue();
        // The player does the same, so only the plate's state can tell the two apart.
        assertThat(replies.get(10).get("exact").asBoolean()).isFalse();
    }

    @Test
    void theBrushRunsItsShaderAndTheOperationIsOneStep() throws IOException {
        List<ObjectNode> replies = trusted("""
                {"op":"probe","points":[[85,45],[90,45],[95,45],[100,45],[105,45],[110,45],[100,150]]}
                {"op":"slalom","from":[20,20],"to":[20,60]}
                {"op":"history"}
                {"op":"undo"}
                {"op":"entities","search":"marker_20"}
                """);
        List<Double> heights = replies.get(0).findValues("height").stream()
                .map(JsonNode::asDouble)
                .toList();
        // At most 0.12 of the spacing in a second, and nothing in the troughs.
        assertThat(Collections.max(heights)).isBetween(22.0, 23.01);
        assertThat(Collections.min(heights.subList(0, 6))).isBetween(20.0, 21.0);
        assertThat(heights.get(6)).isEqualTo(20);
        assertThat(replies.get(1).get("ids")).hasSize(4);
        assertThat(replies.get(2).get("steps").toString()).isEqualTo("[\"Slalom\"]");
        assertThat(replies.get(4).get("count").asInt()).isZero();
        assertThat(Cli.run("ops", world, "--trust-plugins").out())
                .contains("\"name\":\"slalom\"", "\"dunes\"", "pressure_plate", "timed_race");
        assertThat(Cli.run("ops").out()).doesNotContain("slalom");
    }

    @Test
    void withoutItsPluginAWorldOpensNamesWhatIsMissingAndKeepsIt() throws IOException {
        JsonNode plate = Json.parse(Files.readString(world.resolve("entities/plate.json")))
                .get("components");
        JsonNode race = Json.parse(Files.readString(world.resolve("missions/dash.json")))
                .at("/tasks/race");
        Cli untrusted = script(RUN + """
                {"op":"edit","id":"plate","yaw":30}
                {"op":"task","mission":"dash","id":"rest","type":"wait"}
                {"op":"save"}
                {"op":"validate"}
                """);
        assertThat(untrusted.status()).as(untrusted.out()).isZero();
        assertThat(untrusted.err()).contains("desert.jar is not loaded", "--trust-plugins");
        assertThat(untrusted.replies().get(1).has("behaviours")).isFalse();
        assertThat(untrusted.replies().get(5).toString())
                .contains("'pressure_plate' needs a plug-in", "'timed_race' needs a plug-in");
        ObjectNode saved = Json.parse(Files.readString(world.resolve("entities/plate.json")));
        assertThat(saved.get("yaw").asInt()).isEqualTo(30);
        assertThat(saved.get("components")).isEqualTo(plate);
        assertThat(Json.parse(Files.readString(world.resolve("missions/dash.json")))
                        .at("/tasks/race"))
                .isEqualTo(race);
        assertThat(Cli.run("bake", world, "--out", folder.resolve("packs")).err())
                .contains("needs a plug-in");
        assertThat(script("{\"op\":\"slalom\",\"from\":[20,20],\"to\":[20,60]}").out())
                .contains("there is no op 'slalom'");
    }

    @Test
    void whatAComponentOrATaskNamesIsRenamedAndChecked() throws IOException {
        List<ObjectNode> replies = trusted("""
                {"op":"rename","id":"gate","to":"wicket"}
                {"op":"rename","id":"marker_100_115","to":"halfway"}
                {"op":"entity","id":"plate"}
                {"op":"missions"}
                {"op":"remove","id":"wicket"}
                {"op":"validate"}
                """);
        assertThat(replies.get(2)
                        .at("/definition/components/pressure_plate/door")
                        .asText())
                .isEqualTo("wicket");
        assertThat(replies.get(3)
                        .at("/missions/0/definition/tasks/race/gates/1")
                        .asText())
                .isEqualTo("halfway");
        assertThat(replies.get(4).toString()).contains("the entity 'plate' uses wicket");
        assertThat(replies.get(5).toString()).contains("component 'pressure_plate': there is no entity 'wicket'");
    }

    @Test
    void packsPlayTheSameGameWithTheirOwnCopyOfThePlugin() throws IOException {
        String hash = trusted(RUN).get(1).get("stateHash").asText();
        Path packs = folder.resolve("packs");
        assertThat(Cli.run("bake", world, "--out", packs, "--trust-plugins").status())
                .isZero();
        PackedWorld packed = new PackedWorld(packs);
        Supplier<String> play = () -> {
            Game game = new Game(packed, packed.settings().environment(), packed.missions());
            Take take = new Take(game, Opening.at(game.navigation().standingAt(new WorldPoint(100, 130)), 0));
            IntStream.range(0, 100).forEach(tick -> take.step(new Input(0, -1, Set.of(Input.Button.RUN))));
            return take.state().hash();
        };
        assertThat(play.get()).isNotEqualTo(hash);
        try (Owner owner = new Owner()) {
            owner.own(new GamePlugins(packs, Assertions::fail));
            assertThat(play.get()).isEqualTo(hash);
        }
    }
}
