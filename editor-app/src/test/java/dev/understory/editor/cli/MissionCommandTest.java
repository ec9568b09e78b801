package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.mission.RecordingJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class MissionCommandTest {
    private static final Path ISLAND = Path.of("../projects/island");

    @TempDir
    Path folder;

    private Cli run(Path world, String lines) throws IOException {
        return Cli.run("run", world, Files.writeString(folder.resolve("script.jsonl"), lines.replace('\'', '"')));
    }

    @Test
    void theIslandHasNoProblemsAndEachOfItsMissionsIsCompletedByItsRecording() throws IOException {
        assertThat(Cli.run("validate", ISLAND, "--replay"))
                .isEqualTo(new Cli(0, "{\"problems\":[]}" + System.lineSeparator(), ""));
        for (String mission : List.of("errand", "escort", "infiltration")) {
            assertThat(RecordingJson.read(ISLAND.resolve("recordings/" + mission + ".json"))
                            .completed())
                    .anyMatch(done ->
                            done.mission().equals(mission) && done.task().isEmpty());
        }
    }

    /** It has to close: the river would cut a way through a straight one. Joined lanes would all rise to meet it. */
    @Test
    void aCliffAroundTheVillageFailsTheErrandsPathAndItsReplay() throws IOException {
        Path world = folder.resolve("island");
        try (Stream<Path> files = Files.walk(ISLAND)) {
            for (Path file : files.toList()) {
                Files.copy(file, world.resolve(ISLAND.relativize(file).toString()));
            }
        }
        JsonNode problems = run(world, """
                {'op':'join_ways','on':false}
                {'op':'sculpt','tool':'set_height','height':120,'radius':5,'falloff':'hard','seconds':40,\
                'points':[[4102,6570],[4102,6640],[4045,6640],[4045,6570],[4102,6570]]}
                {'op':'validate','replay':true}
                """).replies().get(2).get("problems");
        assertThat(problems.findValuesAsText("check"))
                .filteredOn(check -> !check.equals("way"))
                .containsExactly("path", "replay");
        assertThat(problems.at("/0/message").asText())
                .contains("'errand', task 'cross'", "no path", "bridge_lantern", "meets a slope");
        assertThat(problems.at("/1/message").asText())
                .contains("'cross' of the mission 'errand' no longer completes", "leaves the recorded route");
    }

    @Test
    void aMissionIsScriptedPlayedScrubbedKeptAndValidated() throws IOException {
        Path world = folder.resolve("w");
        Cli.run("new", world, "--size", 200, "--template", "flat");
        Path file = folder.resolve("bug.json");
        Cli made = run(world, """
                {'op':'place','id':'well','asset':'marker','at':[100,100]}
                {'op':'mission','id':'fetch','definition':{}}
                {'op':'task','mission':'fetch','id':'go','type':'go_to','target':'well'}
                {'op':'missions'}
                {'op':'play','mission':'fetch'}
                {'op':'step','ticks':30,'move':[0,-1]}
                {'op':'step','ticks':200,'move':[0,-1]}
                {'op':'scrub','tick':30}
                {'op':'step','ticks':200,'move':[0,-1]}
                {'op':'timeline'}
                {'op':'recording','file':'%1$s'}
                {'op':'recording','test':'fetch'}
                {'op':'replay','file':'%1$s'}
                {'op':'checkpoint','name':'works'}
                {'op':'remove','id':'well'}
                {'op':'save'}
                {'op':'rewind','checkpoint':'works'}
                {'op':'validate','replay':true}
                """.formatted(file.toString().replace('\\', '/')));
        assertThat(made.status()).as(made.out()).isZero();
        List<ObjectNode> replies = made.replies();
        assertThat(replies.get(3).at("/missions/0/references").toString()).isEqualTo("[\"well\"]");
        assertThat(replies.get(6).at("/missions/0/status").asText()).isEqualTo("succeeded");
        assertThat(replies.get(7).get("stateHash")).isEqualTo(replies.get(5).get("stateHash"));
        assertThat(replies.get(8)).isEqualTo(replies.get(6));
        assertThat(replies.get(9).toString()).contains("the player reached well");
        assertThat(replies.get(12).get("exact").asBoolean()).isTrue();
        assertThat(replies.get(14).at("/warnings/0").asText()).isEqualTo("the mission 'fetch' uses well");
        assertThat(replies.get(17).get("problems")).isEmpty();

        Cli validated = Cli.run("validate", world, "--replay");
        assertThat(validated.status()).isEqualTo(1);
        assertThat(validated.replies().get(0).findValuesAsText("check")).containsExactly("reference", "replay");
        assertThat(Cli.run("bake", world, "--out", folder.resolve("packs")).err())
                .contains("there is no entity 'well'");
        assertThat(folder.resolve("packs")).doesNotExist();

        Cli refused = run(world, """
                {'op':'play','mission':'fecth'}
                {'op':'scrub','tick':1}
                {'op':'task','mission':'fetch','id':'go','withn':2}
                {'op':'task','mission':'fetch','id':'go','next':{'yes':'go'}}
                {'op':'mission','id':'../up','definition':{}}
                """);
        assertThat(refused.replies())
                .extracting(reply -> reply.get("error").asText())
                .satisfiesExactly(
                        error -> assertThat(error).contains("there is no mission 'fecth'"),
                        error -> assertThat(error).contains("no game is being played"),
                        error -> assertThat(error).contains("did you mean 'within'"),
                        error -> assertThat(error).contains("'next.yes' is no port"),
                        error -> assertThat(error).contains("cannot name a mission"));
    }
}
