package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Project;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class NamesTest {
    @TempDir
    Path folder;

    private Path world;

    @BeforeEach
    void create() {
        world = folder.resolve("world");
        Cli.run("new", world, "--size", 200);
    }

    /** The release's project, which has something of every kind. */
    private void takeStoredProject() throws IOException {
        world = folder.resolve("project");
        ReleaseTest.unpackInto(folder);
    }

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(world)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> world.relativize(file).toString())
                    .toList();
        }
    }

    private int formatVersion() {
        return Json.parse(TextFiles.read(world.resolve("project.json")))
                .get("formatVersion")
                .asInt();
    }

    @Test
    void everyKindIsRenamedWithAllThatNamesItAndTheWorldStaysAsItWas() throws IOException {
        takeStoredProject();
        String look = """
                {'op':'instances','region':[0,0,256,256]}
                {'op':'probe','points':[[100,100],[50,210]]}
                """;
        String before = Scripts.run(world, look).out();
        Scripts.replies(world, """
                {'op':'rename','id':'orchard','to':'q_biome'}
                {'op':'set','biome':'q_biome','path':'/layers/0/id','value':'q_layer'}
                {'op':'rename','kind':'mask','id':'camp','to':'q_mask'}
                {'op':'rename','kind':'rule','id':'away','to':'q_rule'}
                {'op':'rename','id':'red_clay','to':'q_material'}
                {'op':'rename','id':'clay','to':'q_clay'}
                {'op':'rename','id':'sparks','to':'q_emitter'}
                {'op':'rename','id':'warm','to':'q_grade'}
                {'op':'rename','id':'obelisk','to':'q_model'}
                {'op':'rename','id':'morning','to':'q_preset'}
                {'op':'task','mission':'visit','id':'walk','rename':'q_task'}
                {'op':'rename','kind':'mission','id':'visit','to':'q_mission'}
                {'op':'rename','id':'visit','to':'q_recording'}
                {'op':'rename','id':'well','to':'q_entity'}
                {'op':'rename','id':'maple_7025_21111','to':'q_pin'}
                {'op':'save'}
                """);
        assertThat(Scripts.run(world, look).out())
                .isEqualTo(before.replace("orchard", "q_biome")
                        .replace(".trees", ".q_layer")
                        .replace("red_clay", "q_material")
                        .replace("obelisk", "q_model"));
        assertThat(Cli.run("validate", world, "--replay").out())
                .isEqualTo("{\"problems\":[]}" + System.lineSeparator());
        String old = "(?s).*\\b(orchard|camp|away|red_clay|clay|sparks|warm|obelisk|morning|walk|visit|well)\\b.*";
        for (String file : files()) {
            String text = file.matches(".*(json|rule)") ? Files.readString(world.resolve(file)) : "";
            assertThat(file + " " + text.replaceAll("\"firstId.*", "")).doesNotMatch(old);
        }
        assertThat(formatVersion()).isEqualTo(2);
    }

    @Test
    void aRenamedStyleKeepsItsDecalsAndARenameIsOneStep() {
        List<ObjectNode> replies = Scripts.replies(world, """
                {'op':'define','style':'spot','definition':{'for':'decal','size':6,'underfoot':'ash','coats':[{'material':'ash'}]}}
                {'op':'decal','id':'mark','style':'spot','at':[9,9]}
                {'op':'biome','id':'burnt','definition':{'decals':[{'style':'spot','spacing':6}]}}
                {'op':'paint','biome':'burnt','radius':90,'points':[[100,100]]}
                POINTS
                {'op':'rename','id':'spot','to':'patch'}
                {'op':'rename','id':'burnt','to':'burned'}
                POINTS
                {'op':'undo'}
                {'op':'undo'}
                POINTS
                """.replace(
                        "POINTS",
                        IntStream.range(60, 140)
                                .mapToObj(x -> "[" + x + ",100]")
                                .collect(Collectors.joining(",", "{'op':'probe','points':[", "]}"))));
        assertThat(replies.get(4).toString())
                .contains("ash", "dirt")
                .isEqualTo(replies.get(7).toString().replace("burned", "burnt"));
        assertThat(replies.get(10)).isEqualTo(replies.get(4));
    }

    @Test
    void aRenameThatWouldDoHarmIsRefused() throws IOException {
        takeStoredProject();
        assertThat(Scripts.run(world, """
                {'op':'rename','id':'forest','to':'wood'}
                {'op':'rename','id':'orchard','to':'meadow'}
                {'op':'rename','id':'visit','to':'call'}
                {'op':'rename','id':'away','to':'metres'}
                {'op':'rename','id':'home','to':'Well'}
                """).replies())
                .extracting(reply -> reply.path("error").asText())
                .zipSatisfy(
                        List.of("built in", "already", "mission or recording", "'metres' too", "taken"),
                        (error, cause) -> assertThat(error).contains(cause));
    }

    @Test
    void removingWhatIsInUseNamesEveryUser() throws IOException {
        takeStoredProject();
        List<ObjectNode> replies = Scripts.run(world, """
                {'op':'set','biome':'orchard','path':'/ground','value':[{'material':'red_clay'}]}
                {'op':'define','material':'red_clay','remove':true}
                {'op':'biome','id':'orchard','remove':true}
                {'op':'mission','id':'visit','remove':true}
                {'op':'define','style':'dirt','remove':true}
                {'op':'define','material':'red_clay','remove':true}
                """).replies();
        assertThat(replies.get(1).get("error").asText())
                .contains("the biome 'orchard'", "the style 'dirt'", "the paint on 1 tile");
        assertThat(replies.get(2).get("warnings").toString()).contains("the paint on 2 tiles");
        assertThat(replies.get(3).get("warnings").toString())
                .contains("the mission 'all_tasks'", "the recording 'visit'");
        assertThat(replies.get(4).get("warnings"))
                .as("the built-in one takes over")
                .isEmpty();
        assertThat(replies.get(5).get("warnings")).hasSize(1);
    }

    @Test
    void onlyTheCapitalsOfAnIdCanChange() throws IOException {
        Scripts.replies(world, """
                {'op':'place','id':'chest','asset':'crate','at':[20,20]}
                {'op':'road','id':'lane','points':[[10,50],[90,50]]}
                {'op':'save'}
                {'op':'rename','id':'chest','to':'Chest'}
                {'op':'rename','id':'lane','to':'LANE'}
                {'op':'save'}
                """);
        assertThat(files())
                .contains("entities/Chest.json", "roads/LANE.json")
                .doesNotContain("entities/chest.json", "roads/lane.json");
    }

    @Test
    void idsThatWindowsReservesGetSafeFilesAndOldOnesStay() throws IOException {
        takeStoredProject();
        Scripts.replies(world, "{'op':'edit','id':'con','yaw':5}\n{'op':'save'}");
        assertThat(formatVersion()).as("nothing that the release would misread").isOne();
        Scripts.replies(world, """
                {'op':'place','id':'NUL','asset':'crate','at':[20,20]}
                {'op':'biome','id':'com1','definition':{'layers':[{'id':'a','spacing':9,'footprint':1,'species':[{'id':'oak'}]}]}}
                {'op':'paint','biome':'com1','radius':9,'points':[[20,20]]}
                {'op':'density','layer':'com1.a','tool':'thin','radius':9,'points':[[20,20]]}
                {'op':'layer','action':'add','name':'Aux'}
                {'op':'save'}
                """);
        assertThat(files())
                .contains(
                        "entities/con.json",
                        "entities/NUL~.json",
                        "biomes/com1~.json",
                        "layers/biome/com1~/0_0.tile",
                        "layers/density/com1~.a/0_0.tile",
                        "layers/height/aux~/layer.json");
        assertThat(formatVersion()).isEqualTo(2);
        List<ObjectNode> replies = Scripts.replies(
                world, "{'op':'entity','id':'NUL'}\n{'op':'probe','points':[[20,20]]}\n{'op':'layers'}");
        assertThat(replies.toString()).contains("\"biome\":\"com1\"", "\"id\":\"aux\"");

        Files.copy(world.resolve("entities/con.json"), world.resolve("entities/con~.json"));
        assertThat(Project.open(world).problems()).singleElement().asString().contains("con~.json", "same thing");
    }

    @Test
    void layersOfDifferentNamesNeverShareAnIdAndStillAnswerToThePlainOne() {
        Function<String, String> idOf = name -> Scripts.replies(
                        world,
                        "{'op':'layer','action':'add','name':'" + name + "'}\n{'op':'layer','action':'move','id':'"
                                + (name.contains("Base") ? "base" : "layer") + "','index':0}")
                .get(0)
                .get("id")
                .asText();
        assertThat(Stream.of("Горы", "Озеро", "山", "1 Base", "2 Base", "Base").map(idOf))
                .doesNotHaveDuplicates()
                .contains("base");
    }

    @Test
    void aScriptTakesComments() {
        Cli result = Scripts.run(world, """
                // A line, and then a block.
                /* {'op':'undo'}
                   {'op':'undo'} */ {'op':'checkpoint','name':'a // b /* c'} // The end.
                {'op':'layers'} /* never closed
                {'op':'undo'}
                """);
        assertThat(result.replies())
                .hasSize(2)
                .allMatch(reply -> reply.get("ok").asBoolean());
        assertThat(result.out()).contains("a // b /* c");
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("never ends");
    }
}
