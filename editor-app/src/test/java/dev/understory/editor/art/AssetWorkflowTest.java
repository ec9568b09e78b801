package dev.understory.editor.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.PutModels;
import dev.understory.editor.tools.Baking;
import dev.understory.procedural.bake.Bake;
import dev.understory.procedural.bake.Shard;
import dev.understory.procedural.cook.MaterialOverride;
import dev.understory.procedural.cook.ModelSource;
import dev.understory.procedural.cook.ModelVariant;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.pack.PackedWorld;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.render.ViewMode;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Settings, variants, folders, scattering and replacing, through undo, saving and baking. */
@Tag("slow")
class AssetWorkflowTest {
    @TempDir
    Path folder;

    private ArtWorld world;

    @BeforeEach
    void addARedCard() {
        world = new ArtWorld(folder.resolve("world"));
        TestGltf.png(folder.resolve("art/red.png"), 256, (u, v) -> 0xFFC00000);
        world.add(
                "card",
                new TestGltf(4, 0.2)
                        .textures("red.png")
                        .material(
                                "'name':'skin','pbrMetallicRoughness':{'baseColorTexture':{'index':0},'metallicFactor':0}")
                        .write(folder.resolve("art/card.gltf")));
    }

    @AfterEach
    void close() {
        world.close();
    }

    private void saveAndReopen() {
        world.document.save();
        world.close();
        world = new ArtWorld(folder.resolve("world"));
        assertThat(world.document.problems()).isEmpty();
    }

    private String hueAt(double x) {
        return ArtWorld.hue(world.light(ArtWorld.facing(x, ViewMode.UNLIT)).get(ArtWorld.onCard(0.5, 0.5)));
    }

    private List<Entity> entities() {
        return world.document.live().entities().all().toList();
    }

    @Test
    void settingsChangeLaterWithoutTheOriginal() throws IOException {
        Files.delete(folder.resolve("art/card.gltf"));
        saveAndReopen();
        ObjectNode reply =
                world.run("{'op':'model','id':'card','scale':2,'up':'z','pivot':'centre','collision':'box'}");
        assertThat(reply.at("/bounds/0")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(new double[] {-2, -0.2, -2}, within(1e-4));
        assertThat(world.cooked("card").collision().triangleCount()).isEqualTo(12);
        world.document.undo();
        assertThat(world.cooked("card").summary().box().size().y).isCloseTo(2, within(1e-4));
    }

    @Test
    void aVariantInheritsAndSharesItsMesh() {
        world.run(
                "{'op':'variant','id':'green','of':'card','materials':{'skin':{'texture':%s}}}",
                TestGltf.png(folder.resolve("green.png"), 16, (u, v) -> 0xFF00C000));
        world.run(
                "{'op':'variant','id':'shiny','of':'green','materials':{'*':{'roughness':0.1},'skin':{'metalness':1}}}");
        world.place("card", 50);
        world.place("shiny", 100);
        saveAndReopen();
        assertThat(hueAt(50) + hueAt(100)).isEqualTo("RG");
        assertThat(world.cooked("shiny").meshKey())
                .isEqualTo(world.cooked("card").meshKey());
        assertThat(world.cooked("shiny").materials().get(0))
                .extracting(PbrMaterial::roughness, PbrMaterial::metalness)
                .containsExactly(0.1, 1.0);
        world.run("{'op':'variant','id':'green','materials':{'skin':null}}");
        assertThat(hueAt(100)).isEqualTo("R");
        assertThatThrownBy(() -> world.run("{'op':'variant','id':'green','of':'shiny'}"))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> world.run("{'op':'variant','id':'green','materials':{'skim':{}}}"))
                .hasMessageContaining("skin");
    }

    @Test
    void theLastOfFourThousandModelsIsDrawnAsItself() {
        Map<String, ModelSource> variants = IntStream.range(0, 4100)
                .boxed()
                .collect(Collectors.toMap(index -> "kind_" + (10_000 + index), index -> {
                    MaterialOverride override =
                            new MaterialOverride(index == 4099 ? "#000000" : null, null, null, null, null);
                    return new ModelVariant("card", new TreeMap<>(Map.of("*", override)), new TreeMap<>(), "");
                }));
        world.document.execute(new PutModels("Add", variants));
        world.place("kind_14098", 50);
        world.place("kind_14099", 100);
        assertThat(hueAt(50) + hueAt(100)).isEqualTo("R-");
        assertThat(world.renderer().distanceAt(0.5, 0.5)).isLessThan(ArtWorld.DISTANCE);
    }

    @Test
    void aFolderIsOneStepAndItsBadFileIsAWarning() throws IOException {
        new TestGltf().write(folder.resolve("art/rocks/large/ledge.gltf"));
        Files.writeString(folder.resolve("art/broken.glb"), "no model");
        TestGltf.png(folder.resolve("art/ground/Mud012_1K-PNG_Color.png"), 32, (u, v) -> 0xFF604020);
        TestGltf.png(folder.resolve("art/ground/Mud012_1K-PNG_NormalGL.png"), 32, (u, v) -> 0xFF8080FF);
        int steps = world.document.stepsDone();
        ObjectNode reply = world.run("{'op':'import','file':%s}", folder.resolve("art"));
        assertThat(reply.get("models").valueStream().map(JsonNode::asText)).contains("ledge");
        assertThat(reply.get("textures").valueStream().map(JsonNode::asText)).containsExactly("mud012");
        assertThat(reply.get("warnings").toString()).contains("broken.glb");
        assertThat(world.document.stepsDone()).isEqualTo(steps + 1);
        saveAndReopen();
        assertThat(world.document
                        .live()
                        .ecology()
                        .sources()
                        .models()
                        .get("ledge")
                        .source()
                        .folder())
                .endsWith("rocks/large");
    }

    @Test
    void scatteredPropsAreFoundReplacedAndErased() {
        String stroke =
                "{'op':'scatter','assets':[%s],'points':[[80,100],[120,100]],'radius':10,'spacing':4,'erase':%s}";
        int count = world.run(stroke, "card", false).get("ids").size();
        assertThat(count).isCloseTo((int) ((800 + 100 * Math.PI) / 16), within(20));
        assertThat(entities()).allMatch(entity -> Math.abs(entity.place().z() - 100) <= 10);
        assertThat(world.run(stroke, "card", false).get("ids")).isEmpty();
        assertThat(world.run("{'op':'uses','id':'card'}").get("users")).hasSize(count);
        world.run("{'op':'replace','id':'card','with':'crate'}");
        assertThat(world.run("{'op':'uses','id':'card'}").get("users")).isEmpty();
        world.run(stroke, "crate", true);
        assertThat(entities()).isEmpty();
        world.document.undo();
        world.document.undo();
        assertThat(world.run("{'op':'uses','id':'card'}").get("users")).hasSize(count);
    }

    @Test
    void scatteredPropsLeanWithTheGround() {
        world.run("{'op':'sculpt','tool':'raise','points':[[100,100]],'radius':60,'seconds':4}");
        world.run("{'op':'scatter','assets':['card'],'points':[[125,110]],'radius':8,'align':1}");
        LiveWorld live = world.document.live();
        assertThat(entities()).isNotEmpty().allSatisfy(entity -> {
            WorldPoint at = entity.place();
            Vector3d normal = new Vector3d(
                    live.heightNear(at.moved(-1, 0)) - live.heightNear(at.moved(1, 0)),
                    2,
                    live.heightNear(at.moved(0, -1)) - live.heightNear(at.moved(0, 1)));
            assertThat(entity.pose().turn().transform(new Vector3d(0, 1, 0)).angle(normal))
                    .isLessThan(0.25 * normal.angle(new Vector3d(0, 1, 0)));
        });
    }

    @Test
    void anImportedPlantStaysPinnedWhenOtherModelsArrive() {
        world.run(
                "{'op':'biome','id':'cards','definition':{'layers':[{'id':'all','spacing':10,'footprint':1,'species':[{'id':'card'}]}]}}");
        world.run("{'op':'unpainted','biome':'cards','rules':false}");
        world.run("{'op':'pin','at':[100,100],'within':20}");
        world.run("{'op':'unpainted','biome':'bare','rules':false}");
        world.add("an_earlier_name", new TestGltf().write(folder.resolve("other.gltf")));
        saveAndReopen();
        assertThat(world.run("{'op':'instances','region':[0,0,200,200]}")
                        .get("instances")
                        .findValuesAsText("species"))
                .containsExactly("card");
    }

    @Test
    void packsDrawAsTheWorldDoesAndHoldOnlyWhatIsUsed() {
        world.add("unused", new TestGltf().write(folder.resolve("other.gltf")));
        world.run("{'op':'variant','id':'veil','of':'card','materials':{'*':{'emission':'#0000ff'}}}");
        world.place("veil", 100);
        try (Bake bake = Baking.begin(world.document, folder.resolve("packs"), Shard.WHOLE)) {
            bake.run(share -> {});
        }
        PackedWorld packs = new PackedWorld(folder.resolve("packs"));
        assertThat(packs.assets().manifest().models())
                .filteredOn(model ->
                        model.detail() != null && !model.detail().levels().isEmpty())
                .extracting(Manifest.ModelEntry::id)
                .contains("veil")
                .doesNotContain("unused");
        Frame frame = ArtWorld.facing(100, ViewMode.LIT);
        try (Renderer baked = new Renderer(TestGpu.get(), packs, Quality.LOW)) {
            assertThat(baked.photograph(frame)).isEqualTo(world.renderer().photograph(frame));
        }
    }
}
