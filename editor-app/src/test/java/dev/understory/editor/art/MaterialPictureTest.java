package dev.understory.editor.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.FrameStats;
import dev.understory.runtime.render.ViewMode;
import dev.understory.runtime.world.Environment;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How imported materials meet the light. */
@Tag("slow")
class MaterialPictureTest {
    @TempDir
    Path folder;

    private ArtWorld world;

    @BeforeEach
    void open() {
        world = new ArtWorld(folder.resolve("world"));
    }

    @AfterEach
    void close() {
        world.close();
    }

    private void put(String id, double x, TestGltf gltf) {
        world.add(id, gltf.write(folder.resolve(id + ".gltf")));
        world.place(id, x);
    }

    private Vector3d middle(Frame frame) {
        return world.light(frame).get(ArtWorld.onCard(0.5, 0.5));
    }

    private Vector3d groundBelow(double x, Environment environment) {
        return middle(ArtWorld.frame(Camera.lookingAt(new Vector3d(x, 22, 102), new Vector3d(x, 20, 99)), ViewMode.LIT)
                .in(environment));
    }

    private Environment at(double hour) {
        world.run("{'op':'environment','hour':%s,'clouds':0}", hour);
        return world.document.live().design().climate().environment();
    }

    @Test
    void redGlassShowsWhatIsBehindItAndCastsARedShadow() {
        String roof =
                "'nodes':[{'mesh':0,'rotation':[-0.7071068,0,0,0.7071068],'translation':[0,3,8],'scale':[8,8,8]}],'extensionsUsed':['KHR_materials_transmission']";
        put(
                "glass",
                50,
                new TestGltf()
                        .with(roof)
                        .material(
                                "'doubleSided':true,'pbrMetallicRoughness':{'baseColorFactor':[1,0.05,0.05,1],'metallicFactor':0,'roughnessFactor':0},'extensions':{'KHR_materials_transmission':{'transmissionFactor':1}}"));
        Environment noon = at(12);
        Vector3d open = groundBelow(150, noon);
        Vector3d shaded = groundBelow(50, noon).div(open);
        assertThat(shaded.x).isGreaterThan(0.6).isGreaterThan(2 * shaded.y);
        Function<Double, Vector3d> sky =
                x -> middle(ArtWorld.frame(new Camera(new Vector3d(x, 21, 100), 0, 1.2), ViewMode.LIT)
                        .in(noon));
        Vector3d through = sky.apply(50.0).div(sky.apply(150.0));
        assertThat(through.x).isGreaterThan(0.7);
        assertThat(through.z).isLessThan(0.3);
    }

    @Test
    void aBlendedCardLiesBetweenAnOpaqueOneAndNone() {
        String blue = "'pbrMetallicRoughness':{'baseColorFactor':[0,0,0.2,0.5],'metallicFactor':0}";
        put("opaque", 50, new TestGltf().material(blue));
        put("blended", 100, new TestGltf().material(blue + ",'alphaMode':'BLEND'"));
        Environment noon = at(12);
        double[] reds = DoubleStream.of(50, 100, 150)
                .map(x -> world.light(ArtWorld.facing(x, ViewMode.LIT).in(noon)).get(ArtWorld.onCard(0.5, 0.2)).x)
                .toArray();
        assertThat((reds[1] - reds[0]) / (reds[2] - reds[0])).isCloseTo(0.5, within(0.1));
    }

    @Test
    void emissionGlowsAndAFilesLightIsALamp() {
        put("sign", 50, new TestGltf().material("'emissiveFactor':[0,1,0]"));
        put("lamp", 100, new TestGltf().with("""
    'extensionsUsed':['KHR_lights_punctual'],'extensions':{'KHR_lights_punctual':{'lights':[{'type':'point','color':[1,0,0],'intensity':300}]}},
    'scenes':[{'nodes':[0,1]}],'nodes':[{'mesh':0,'translation':[5,0,0]},{'translation':[0,1.5,0],'extensions':{'KHR_lights_punctual':{'light':0}}}]
    """));
        Environment night = at(0);
        assertThat(ArtWorld.hue(middle(ArtWorld.facing(50, ViewMode.LIT).in(night))))
                .isEqualTo("G");
        assertThat(groundBelow(100, night).x).isGreaterThan(5 * groundBelow(150, night).x);
    }

    @Test
    void thinLeavesKeepTheirCoverageFromAfar() {
        Random random = new Random(1);
        TestGltf.png(
                folder.resolve("leaves.png"), 512, (u, v) -> (random.nextDouble() < 0.3 ? 0xFF000000 : 0) | 0xFF0000);
        put(
                "leaves",
                100,
                new TestGltf()
                        .textures("leaves.png")
                        .material(
                                "'alphaMode':'MASK','pbrMetallicRoughness':{'baseColorTexture':{'index':0},'metallicFactor':0}"));
        // A pixel spans ten texels, whose plain mean is always under the cutoff.
        List<Vector3d> pixels = world.light(ArtWorld.facing(100, ViewMode.UNLIT));
        assertThat(pixels.stream()
                                .filter(pixel -> ArtWorld.hue(pixel).equals("R"))
                                .count()
                        / (48.0 * 48))
                .isBetween(0.15, 0.45);
    }

    @Test
    void drawsDoNotGrowWithTheInstances() {
        put("card", 100, new TestGltf(8, 0.3));
        Frame frame =
                ArtWorld.frame(Camera.lookingAt(new Vector3d(100, 30, 130), new Vector3d(100, 20, 100)), ViewMode.LIT);
        world.light(frame);
        FrameStats one = world.renderer().stats();
        world.run("{'op':'scatter','assets':['card'],'points':[[100,100]],'radius':15,'spacing':1.5}");
        world.light(frame);
        assertThat(world.renderer().stats().instancesDrawn()).isGreaterThan(one.instancesDrawn() + 100);
        assertThat(world.renderer().stats().drawCalls()).isEqualTo(one.drawCalls());
    }

    @Test
    void groundShowsDetailThat512TexelsCannotHold() {
        // Stripes of 4 texels, which are plain grey at a quarter of the size.
        Path image = TestGltf.png(
                folder.resolve("stripes_diff_2k.png"),
                2048,
                (u, v) -> (int) (1024 * u) % 2 == 0 ? 0xFFE0E0E0 : 0xFF202020);
        world.run("{'op':'texture','file':%s,'id':'stripes'}", image);
        world.run("{'op':'biome','id':'striped','definition':{'ground':[{'material':'stripes'}]}}");
        world.run("{'op':'unpainted','biome':'striped','rules':false}");
        Frame frame = ArtWorld.frame(new Camera(new Vector3d(100, 20.3, 100), 0, -1.5), ViewMode.UNLIT)
                .resized(512, 512);
        DoubleSummaryStatistics greys = world.light(frame).subList(256 * 512, 257 * 512).stream()
                .mapToDouble(Vector3d::y)
                .summaryStatistics();
        assertThat(greys.getMax() / greys.getMin()).isGreaterThan(2);
    }
}
