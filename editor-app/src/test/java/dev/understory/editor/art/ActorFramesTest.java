package dev.understory.editor.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.bake.Bake;
import dev.understory.procedural.bake.Shard;
import dev.understory.runtime.actor.ClothPiece;
import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.figure.Controls;
import dev.understory.runtime.figure.Playthrough;
import dev.understory.runtime.figure.Staging;
import dev.understory.runtime.game.Body;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.pack.PackedWorld;
import dev.understory.runtime.posing.WaitingNpcs;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.render.ViewMode;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ActorFramesTest {
    private static final Camera SIDE_ON =
            Camera.lookingAt(new Vector3d(100, ArtWorld.GROUND + 2, 108), new Vector3d(100, ArtWorld.GROUND + 2, 100));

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

    private static String floats(float... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return "{'byteLength':" + bytes.capacity() + ",'uri':'data:application/octet-stream;base64,"
                + Base64.getEncoder().encodeToString(bytes.array()) + "'}";
    }

    /** A red square of 1 m, west of the middle. One clip moves its node 1 m east in 1 s, and the other morphs it 1 m up. */
    private Path mover() throws IOException {
        String buffers = String.join(
                ",",
                floats(-1, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, -1, 1, 0),
                floats(0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0),
                floats(0, 1, 2),
                floats(0, 0, 0, 1, 0, 0, 1, 0, 0),
                floats(0, 1, 1));
        String views = IntStream.range(0, 5)
                .mapToObj(at -> "{'buffer':" + at + ",'byteLength':" + new int[] {72, 72, 12, 36, 12}[at] + "}")
                .collect(Collectors.joining(","));
        String accessors = IntStream.range(0, 5)
                .mapToObj(at -> "{'bufferView':" + at + ",'componentType':5126,'count':" + (at < 2 ? 6 : 3)
                        + ",'type':'" + (at == 2 || at == 4 ? "SCALAR" : "VEC3") + "'}")
                .collect(Collectors.joining(","));
        return Files.writeString(
                folder.resolve("mover.gltf"),
                TestGltf.parse("""
                {'asset':{'version':'2.0'},'nodes':[{'mesh':0}],'buffers':[%s],'bufferViews':[%s],'accessors':[%s],
                 'materials':[{'pbrMetallicRoughness':{'baseColorFactor':[1,0,0,1],'metallicFactor':0}}],
                 'meshes':[{'primitives':[{'attributes':{'POSITION':0},'targets':[{'POSITION':1}],'material':0}]}],
                 'animations':[{'name':'slide','samplers':[{'input':2,'output':3}],'channels':[{'sampler':0,'target':{'node':0,'path':'translation'}}]},
                               {'name':'rise','samplers':[{'input':2,'output':4}],'channels':[{'sampler':0,'target':{'node':0,'path':'weights'}}]}]}
                """.formatted(buffers, views, accessors)).toString());
    }

    /** Which quarters of the picture are red: top left, top right, bottom left, bottom right. */
    private String redAt(double seconds) {
        List<Vector3d> light = world.light(ArtWorld.facing(100, ViewMode.UNLIT).at(seconds, List.of()));
        return IntStream.range(0, 4)
                .mapToObj(quarter ->
                        ArtWorld.hue(light.get(ArtWorld.onCard(0.25 + 0.5 * (quarter % 2), quarter < 2 ? 0.25 : 0.75)))
                                        .equals("R")
                                ? "R"
                                : "-")
                .collect(Collectors.joining());
    }

    @Test
    void aPropPlaysItsNodesAndItsMorphTargetsAndSoDoItsPacks() throws IOException {
        world.add("mover", mover());
        world.run("{'op':'place','asset':'mover','id':'own','at':[100,100]}");
        assertThat(List.of(redAt(0), redAt(1.5), redAt(2.01))).containsExactly("--R-", "---R", "--R-");
        world.run("{'op':'edit','id':'own','components':{'animation':{'clip':'rise','speed':0.5}}}");
        assertThat(List.of(redAt(0), redAt(3))).containsExactly("--R-", "R---");
        world.run("{'op':'character','id':'square','model':'mover'}");
        world.run("{'op':'player','character':'square'}");
        Path packs = folder.resolve("packs");
        try (Bake bake = new Bake(world.document.live(), ground -> SIDE_ON, packs, new Shard(1, 1))) {
            while (bake.step()) {
                assertThat(bake.share()).isBetween(0.0, 1.0);
            }
        }
        PackedWorld packed = new PackedWorld(packs);
        assertThat(packed.characters().player().clips).extracting(Clip::name).containsExactly("slide", "rise");
        assertThat(packed.habitat(new TileKey(0, 0, 0)))
                .isEqualTo(world.document.live().habitat(new TileKey(0, 0, 0)));
        Frame frame = ArtWorld.facing(100, ViewMode.LIT).at(3, List.of());
        try (Renderer renderer = new Renderer(TestGpu.get(), packed, Quality.LOW)) {
            assertThat(renderer.photograph(frame)).isEqualTo(world.renderer().photograph(frame));
        }
    }

    private Frame peopled(Frame frame) {
        return new WaitingNpcs()
                .addTo(
                        frame,
                        world.document.live().characters(),
                        world.document.live().entities(),
                        (x, z) -> ArtWorld.GROUND);
    }

    private static Frame without(Frame frame, Feature feature) {
        Set<Feature> off =
                Stream.concat(frame.off().stream(), Stream.of(feature)).collect(Collectors.toSet());
        return new Frame(frame.camera(), frame.width(), frame.height(), frame.environment(), off, frame.view())
                .withActors(frame.actors());
    }

    @Test
    void aPersonCastsAShadowWhereTheLightSays() {
        world.run("{'op':'place','asset':'npc','character':'elder','at':[100,100]}");
        Vector3d light = Environment.AFTERNOON.lightDirection();
        ToDoubleFunction<Double> shadeAt = side -> {
            Vector3d spot = new Vector3d(
                    100 - side * 1.2 * light.x / light.y, ArtWorld.GROUND, 100 - side * 1.2 * light.z / light.y);
            Frame frame = ArtWorld.frame(Camera.lookingAt(new Vector3d(spot).add(0, 5, 0.01), spot), ViewMode.LIT);
            int middle = ArtWorld.onCard(0.5, 0.5);
            return world.light(peopled(frame)).get(middle).y
                    / world.light(frame).get(middle).y;
        };
        assertThat(shadeAt.applyAsDouble(1.0)).isLessThan(0.6);
        assertThat(shadeAt.applyAsDouble(-1.0)).isCloseTo(1, within(0.02));
    }

    @Test
    void furStandsOutFromANearAnimalThoughAStrandIsThinnerThanAPixelAndAFarOneHasNone() {
        world.run("{'op':'character','id':'doe','fur':0.08}");
        world.run("{'op':'place','asset':'npc','character':'doe','at':[100,100],'yaw':90}");
        ToLongFunction<Double> changed = metres -> {
            Frame frame = peopled(ArtWorld.frame(
                    new Camera(new Vector3d(100, ArtWorld.GROUND + 0.8, 100 + metres), 0, 0), ViewMode.UNLIT));
            List<Vector3d> furred = world.light(frame);
            List<Vector3d> bare = world.light(without(frame, Feature.FUR));
            return IntStream.range(0, bare.size())
                    .filter(at -> !bare.get(at).equals(furred.get(at)))
                    .count();
        };
        // A pixel is 3 cm wide from there, and a strand 2 mm.
        assertThat(changed.applyAsLong(1.8)).isGreaterThan(300);
        assertThat(changed.applyAsLong(14.0)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"banner", "flag", "awning"})
    void clothStaysFiniteAndAttachedThroughAGaleAndATeleport(String shape) {
        world.run("{'op':'wind','speed':30,'gusts':1,'from':270}");
        world.run(
                "{'op':'place','asset':'cloth','id':'own','at':[100,100],'components':{'cloth':{'shape':%s,'width':1,'length':2,'top':4}}}",
                shape);
        Frame frame = ArtWorld.frame(SIDE_ON, ViewMode.UNLIT);
        world.renderer().beginAfresh(frame);
        Set<Vector3dc> middles = new HashSet<>();
        for (int step = 0; step < 24; step++) {
            double x = step < 12 ? 100 : 160;
            world.run("{'op':'edit','id':'own','at':[%s,100]}", x);
            Camera camera = new Camera(new Vector3d(x, ArtWorld.GROUND + 2, 108), 0, 0);
            world.renderer().draw(frame.from(camera, frame.lens()).at(0.13 * step, List.of()), 0, true);
            List<Vector3dc> particles = world.renderer().cloth("own");
            Vector3d corner = new Vector3d(x - 0.5, ArtWorld.GROUND + 4, 100);
            assertThat(particles.get(0).distance(corner)).isLessThan(0.002);
            assertThat(particles)
                    .allSatisfy(
                            particle -> assertThat(particle.distance(corner)).isLessThan(3.1));
            middles.add(particles.get(8 * 16 + 8));
        }
        assertThat(middles).hasSizeGreaterThan(20);
        if (!shape.equals("awning")) {
            assertThat(world.renderer().cloth("own").get(255).x()).isGreaterThan(shape.equals("flag") ? 160 : 161.2);
        }
    }

    @Test
    void aCloakStaysOnAndOutsideOfItsWearerInAGaleAndAfterATeleport() {
        world.run("{'op':'wind','speed':30,'from':0}");
        world.run("{'op':'place','asset':'respawn','at':[20,20]}");
        Game game = new Game(world.document.live(), Environment.AFTERNOON, List.of());
        Playthrough play = new Playthrough(new Take(game, Opening.at(new Vector3d(100, ArtWorld.GROUND, 100), 0)));
        Frame blank = ArtWorld.frame(SIDE_ON, ViewMode.UNLIT);
        world.renderer().beginAfresh(blank);
        for (int step = 0; step < 24; step++) {
            Input.Button held = step == 12 ? Input.Button.RESCUE : Input.Button.RUN;
            Controls controls = Controls.looking(Math.PI).pressing(step % 8 < 4 ? 1 : 0, 0, button -> button == held);
            play.advance(0.1, controls);
            Frame frame = play.follow(blank, controls);
            world.renderer().draw(frame, 0, true);
            ClothPiece cloak = frame.actors().cloths().get(0);
            List<Vector3dc> particles = world.renderer().cloth(cloak.id());
            assertThat(particles.get(8).distance(cloak.anchor())).isLessThan(0.15);
            assertThat(particles)
                    .allSatisfy(particle ->
                            assertThat(particle.distance(cloak.anchor())).isLessThan(1.3));
            ClothPiece.Capsule back = cloak.capsules().get(0);
            Vector3d middle = new Vector3d(back.from().lerp(back.to(), 0.5f, new Vector3f())).add(cloak.origin());
            assertThat(particles)
                    .allSatisfy(
                            particle -> assertThat(particle.distance(middle)).isGreaterThan(0.7 * back.radius()));
        }
        assertThat(play.state().respawns()).isEqualTo(1);
    }

    @Test
    void theCameraKeepsOverTallGrass() {
        world.run("{'op':'set','biome':'bare','path':'/grass','value':[{'type':'pampas'}]}");
        Land land = new Land(world.document.live());
        Body crouching = new Body(new Vector3d(100, ArtWorld.GROUND, 100), new Vector3d(), 0, Body.Stance.CROUCHING, 0);
        Vector3dc eye = new Staging(land).behind(crouching, 0, 0.1).position();
        double grass = land.grassDepthAt(new WorldPoint(eye.x(), eye.z()));
        assertThat(grass).isGreaterThan(0.9);
        assertThat(eye.y()).isGreaterThan(ArtWorld.GROUND + 1.2 * grass);
    }
}
