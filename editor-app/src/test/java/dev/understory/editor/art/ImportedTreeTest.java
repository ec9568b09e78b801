package dev.understory.editor.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.editor.document.AddModel;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.document.SetSource;
import dev.understory.editor.document.SetUnpainted;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.generator.Template;
import dev.understory.runtime.asset.Box;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.render.ViewMode;
import dev.understory.runtime.testing.TestGpu;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ImportedTreeTest {
    @TempDir
    Path folder;

    /** A solid card 2 m high, under one of leaves that is 6 m wide. */
    private Path tree() {
        TestGltf.png(
                folder.resolve("leaves.png"), 64, (u, v) -> Math.hypot(u - 0.5, v - 0.5) < 0.5 ? 0xFF00C000 : 0x00C000);
        TestGltf gltf = new TestGltf(6, 0.3).textures("leaves.png");
        String trunk = gltf.primitive().toString();
        return gltf.with("'meshes':[{'primitives':[" + trunk + "]},{'primitives':["
                        + trunk.replace("\"material\":0", "'material':1") + "]}]")
                .with("""
    'scenes':[{'nodes':[0,1]}],'nodes':[{'mesh':0,'scale':[0.3,1,1]},{'mesh':1,'translation':[0,2,0],'scale':[3,2,1]}],
    'materials':[{},{'alphaMode':'MASK','doubleSided':true,'pbrMetallicRoughness':{'baseColorTexture':{'index':0},'metallicFactor':0}}]
    """)
                .write(folder.resolve("tree.gltf"));
    }

    private static long green(List<Vector3d> pixels) {
        return pixels.stream().filter(pixel -> pixel.y > 10 * pixel.x).count();
    }

    @Test
    void onlyItsTrunkIsSolidAndItsLeavesSway() {
        try (ArtWorld world = new ArtWorld(folder.resolve("world"))) {
            world.add("tree", tree());
            world.place("tree", 100);
            assertThat(Box.of(world.cooked("tree").collision()).size().y).isCloseTo(2, within(0.05));
            world.run("{'op':'wind','speed':20}");
            Frame frame = ArtWorld.frame(new Camera(new Vector3d(100, 24, 108), 0, 0), ViewMode.UNLIT);
            List<Vector3d> first = world.light(frame);
            List<Vector3d> later = world.light(frame.at(1.3, List.of()));
            assertThat(IntStream.range(0, first.size())
                            .filter(at -> green(List.of(first.get(at))) != green(List.of(later.get(at)))))
                    .isNotEmpty();
        }
    }

    @Test
    void aForestOfItReachesAsFarAsOneOfPines() {
        try (Document document =
                new Document(TestGpu.get(), Project.create(folder.resolve("wide"), Template.FLAT, 1600, 1))) {
            document.execute(AddModel.read(tree(), "tree", null));
            int[] drawn = Stream.of("pine", "tree")
                    .mapToInt(species -> {
                        document.execute(new SetSource(
                                SourceName.biome("own"),
                                TestGltf.parse("{'layers':[{'id':'all','spacing':20,'footprint':2,'species':[{'id':'"
                                                + species + "'}]}]}")
                                        .toString()));
                        document.execute(new SetUnpainted(new Unpainted("own", false)));
                        try (Renderer renderer = new Renderer(TestGpu.get(), document.live(), Quality.LOW)) {
                            Frame frame = ArtWorld.frame(new Camera(new Vector3d(800, 120, 1590), 0, 0), ViewMode.UNLIT)
                                    .resized(160, 180);
                            renderer.settle(frame);
                            renderer.draw(frame, 0, false);
                            return renderer.stats().instancesDrawn();
                        }
                    })
                    .toArray();
            assertThat(drawn[1]).isGreaterThan(drawn[0] * 3 / 4).isGreaterThan(100);
        }
    }
}
