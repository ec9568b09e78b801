package dev.understory.editor.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.runtime.cast.GameCharacter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class SkinImportTest {
    private static final Path SAMPLES = Path.of(System.getenv()
                    .getOrDefault("UNDERSTORY_SAMPLES", System.getProperty("understory.root") + "/../shared/data"))
            .resolveSibling("samples/characters");

    @TempDir
    Path folder;

    static Vector3d vector(JsonNode numbers) {
        return new Vector3d(
                numbers.get(0).asDouble(),
                numbers.get(1).asDouble(),
                numbers.get(2).asDouble());
    }

    /** In metres, the farthest that any joint of a character lies from Blender's. */
    private static double errorOf(ArtWorld world, String character, String clip, JsonNode moments) {
        GameCharacter own = world.document.live().characters().find(character).orElseThrow();
        double farthest = 0;
        for (JsonNode moment : moments) {
            JsonNode joints = world.run(
                            "{'op':'pose','character':%s,'clip':%s,'seconds':%s}",
                            character, clip, moment.get("seconds"))
                    .get("joints");
            assertThat(joints.size()).isEqualTo(moment.get("joints").size());
            for (Map.Entry<String, JsonNode> joint : moment.get("joints").properties()) {
                Vector3f wanted = own.placement.transformPosition(new Vector3f().set(vector(joint.getValue())));
                farthest = Math.max(farthest, vector(joints.get(joint.getKey())).distance(new Vector3d(wanted)));
            }
        }
        return farthest;
    }

    @Test
    void jointsAreWhereBlenderHasThemInEachFormatAndWithClipsFromAnotherFile() throws Exception {
        JsonNode moments = AnimationFiles.column(folder).get("column");
        try (ArtWorld world = new ArtWorld(folder.resolve("world"))) {
            for (String format : List.of("glb", "fbx")) {
                assertThat(world.add(format, folder.resolve("column." + format))
                                .get("joints")
                                .asInt())
                        .isEqualTo(3);
                world.run("{'op':'character','id':%s,'model':%s}", format, format);
                assertThat(errorOf(world, format, "walk", moments)).as(format).isLessThan(0.002);
            }
            world.add("still", folder.resolve("still.glb"));
            assertThat(world.run("{'op':'character','id':'still','model':'still'}")
                            .get("warnings")
                            .toString())
                    .contains("no clips");
            assertThat(errorOf(world, "still", "walk", moments)).isGreaterThan(0.3);
            for (String format : List.of("glb", "fbx")) {
                assertThat(world.add("moves", folder.resolve("clips." + format))
                                .get("warnings")
                                .toString())
                        .contains("no mesh");
                world.run("{'op':'character','id':'still','animations':['moves']}");
                assertThat(errorOf(world, "still", "walk", moments))
                        .as("clips from " + format)
                        .isLessThan(0.002);
            }
        }
    }

    @Test
    void theSamplesJointsAreWhereBlenderHasThem() throws Exception {
        assumeTrue(Files.isDirectory(SAMPLES), "the folder of samples is absent");
        Map<Path, String> clips = Map.of(
                SAMPLES.resolve("Knight.glb"),
                "Walking_A",
                SAMPLES.resolve("mannequiny.glb"),
                "run",
                SAMPLES.resolve("KnightCharacter.fbx"),
                "Walking",
                SAMPLES.resolve("Horse.fbx"),
                "Walk");
        ObjectNode found = AnimationFiles.samples(folder, clips);
        try (ArtWorld world = new ArtWorld(folder.resolve("world"))) {
            for (Path file : clips.keySet()) {
                world.add("model", file);
                world.run("{'op':'character','id':'own','model':'model'}");
                assertThat(errorOf(
                                world,
                                "own",
                                "walk",
                                found.get(file.getFileName().toString())))
                        .as("%s", file)
                        .isLessThan(0.002);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Knight.glb, 41, 2, Idle, Walking_A, Running_A",
        "mannequiny.glb, 45, 2, idle_root.001, run_root.001, run_root.001",
        "KnightCharacter.fbx, 42, 2, HumanArmature|Idle, HumanArmature|Walking, HumanArmature|Run",
        "Horse.fbx, 39, 4, Armature|Idle, Armature|Walk, Armature|Run",
        "stag.glb, 38, 4, Idle, Walk, Gallop"
    })
    void aSampleWalksAfterTwoLinesAndItsFeetKeepTheirPlaces(
            String file, int joints, int legs, String idle, String walk, String run) {
        assumeTrue(Files.isDirectory(SAMPLES), "the folder of samples is absent");
        try (ArtWorld world = new ArtWorld(folder.resolve("world"))) {
            assertThat(world.add("model", SAMPLES.resolve(file)).get("joints").asInt())
                    .isEqualTo(joints);
            assertThat(world.run("{'op':'character','id':'own','model':'model'}")
                            .get("legs")
                            .asInt())
                    .isEqualTo(legs);
            world.run("{'op':'player','character':'own'}");
            world.run("{'op':'play','at':[20,100]}");
            assertThat(world.run("{'op':'pose'}").get("clip").asText()).isEqualTo(idle);
            assertThat(CharacterPlayTest.sliding(world, "")).as("walking").isLessThan(0.2);
            assertThat(world.run("{'op':'pose'}").get("clip").asText()).isEqualTo(walk);
            assertThat(CharacterPlayTest.sliding(world, "run")).as("running").isLessThan(0.03);
            assertThat(world.run("{'op':'pose'}").get("clip").asText()).isEqualTo(run);
        }
    }
}
