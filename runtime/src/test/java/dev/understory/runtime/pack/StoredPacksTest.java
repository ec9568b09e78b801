package dev.understory.runtime.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.runtime.asset.GrassType;
import dev.understory.runtime.asset.GroundMaterial;
import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.mission.Effect;
import dev.understory.runtime.mission.Encounter;
import dev.understory.runtime.mission.Errand;
import dev.understory.runtime.mission.Flow;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Task;
import dev.understory.runtime.mission.TaskType;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.testing.FormulaWorld;
import dev.understory.runtime.world.Ambience;
import dev.understory.runtime.world.Coat;
import dev.understory.runtime.world.Decal;
import dev.understory.runtime.world.DecalStyle;
import dev.understory.runtime.world.Emitter;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Footing;
import dev.understory.runtime.world.GradeShare;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Lamp;
import dev.understory.runtime.world.Lut;
import dev.understory.runtime.world.Pose;
import dev.understory.runtime.world.Surfacing;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.Water;
import dev.understory.runtime.world.Wind;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** src/test/resources/packs-1 holds what {@link #write} wrote in format 1. Every later version must read it. */
@Tag("slow")
class StoredPacksTest {
    private static final WorldShape SHAPE = WorldShape.square(200);
    private static final TileKey KEY = new TileKey(0, 0, 0);
    private static final FormulaWorld WORLD =
            new FormulaWorld(
                    SHAPE,
                    (x, z) -> Math.floor(x / 50) - z / 64,
                    List.of(new WorldPoint(10, 20), new WorldPoint(150, 90))) {
                @Override
                public List<Water> waters() {
                    return WATERS;
                }

                @Override
                public List<Lut> luts() {
                    return LUTS;
                }

                @Override
                public Entities entities() {
                    return ENTITIES;
                }
            };
    private static final Vector3d GREY = new Vector3d(0.5, 0.4, 0.3);

    private static final List<Decal> DECALS = List.of(Decal.free(
            new DecalStyle("puddle", 0, true, List.of(new Coat(0, 1, 0, 1, 0.1, 0.2, 0.9, 0.3, -0.1, 0.4, true))),
            new WorldPoint(5, 6),
            3,
            40));
    private static final Palette PALETTE = new Palette(
            List.of(new GroundMaterial(
                    0,
                    GREY,
                    4,
                    1,
                    0.9,
                    0.2,
                    true,
                    new GrassType(
                            1,
                            0.2,
                            0.01,
                            300,
                            0.3,
                            0.4,
                            1,
                            0.6,
                            0.5,
                            GREY,
                            new GrassType.Head(GrassType.Shape.PLUME, 0.1, 0.2, GREY)))),
            Palette.PLAIN.textures());
    private static final PackedWorld.Settings SETTINGS = new PackedWorld.Settings(
            SHAPE,
            new Camera(new Vector3d(1, 20, 3), 0.4, -0.1),
            new Environment(
                    7,
                    Environment.Weather.RAIN,
                    java.time.LocalDate.of(2001, 2, 3),
                    -20,
                    new Environment.Air(0.1, 0.2, 30),
                    new Environment.Coating(0.4, 0.5, 0.6),
                    "grey"),
            new Ambience(
                    Wind.BREEZE,
                    Stream.of(
                                    new Emitter.Trees(Set.of(0)),
                                    new Emitter.Air(1, 2, true),
                                    new Emitter.Spot(new WorldPoint(3, 4), 1, 2))
                            .map(source -> new Emitter(
                                    "specks",
                                    source,
                                    5,
                                    6,
                                    7,
                                    8,
                                    new Emitter.Motion(1, 0.5, 0.2),
                                    new Emitter.Look(Emitter.Kind.GLOW, 0.1, GREY)))
                            .toList(),
                    List.of(new Lamp(new WorldPoint(7, 8), 2, GREY, 3, 9, true))));
    private static final List<Lut> LUTS = List.of(Lut.of("grey", 3, colour -> colour.mul(0.5)));
    private static final List<Water> WATERS = List.of(new Water(
            new WorldRect(1, 2, 3, 4),
            new HeightRange(5, 6),
            IntStream.range(0, 36).toArray(),
            new int[] {0, 1, 2}));

    private static final Entities ENTITIES = Entities.NONE.changing(
            List.of(),
            Stream.<Entity.Kind>of(
                            new Entity.Prop("box", true, false),
                            new Entity.Light(GREY, 2, 3, true),
                            new Entity.Source("specks", 4, 5),
                            new Entity.Marker(),
                            new Entity.Trigger(GREY),
                            new Entity.Npc(Entity.Habit.PATROL, List.of(new WorldPoint(1, 2)), 30, true),
                            new Entity.Respawn())
                    .map(kind -> new Entity(
                            kind.getClass().getSimpleName(),
                            new Pose(Footing.above(new WorldPoint(9, 8), 1), 10, 20, 30, 2),
                            "things",
                            kind))
                    .toList());

    /** One task of each kind that format 1 has. */
    private static final List<Mission> MISSIONS = List.of(new Mission(
            "all",
            "All",
            new Mission.Wake("Marker", 5, List.of("other")),
            "talk",
            new TreeMap<>(Stream.<Task>of(
                            new Errand.GoTo("a", "b", 1),
                            new Errand.Talk("a", "b", "f", List.of("c"), List.of("d"), "e"),
                            new Errand.Interact("a", "b", "c"),
                            new Errand.Collect("a", List.of("b"), 1),
                            new Encounter.Escort("a", "b", "c", 3),
                            new Encounter.Follow("a", "b", "c", 20),
                            new Encounter.Defeat("a", List.of("b")),
                            new Encounter.StayUnseen("a", 1),
                            new Effect.Spawn(List.of("a")),
                            new Effect.OpenDoor("a", 1),
                            new Effect.Wait(1, "a"),
                            new Effect.SetHour(1),
                            new Effect.SetWeather(Environment.Weather.FOG),
                            new Effect.CameraShot("a", "b", 1, "c"),
                            new Flow.Sequence(1),
                            new Flow.Parallel(2),
                            new Flow.Race(3),
                            new Flow.SetVariable("a", 1, true),
                            new Flow.Branch("a", 1, true),
                            new Flow.Checkpoint(),
                            new Flow.Succeed(),
                            new Flow.Fail("a"))
                    .collect(Collectors.toMap(
                            task -> TaskType.of(task).name(),
                            task -> new Mission.Node(task, new TreeMap<>(Map.of("done", "wait")), 1, 2))))));

    @TempDir
    Path folder;

    private static Tile tile() {
        Tile plain = WORLD.tile(KEY);
        Surfacing bare = plain.surfacing();
        return plain.dressed(
                plain.relief(),
                plain.colour(),
                new Surfacing(
                        bare.corner(),
                        bare.cellMetres(),
                        bare.columns(),
                        bare.materials(),
                        bare.weights(),
                        DECALS,
                        List.of(new GradeShare("grey", 4, 0.5))),
                plain.instances());
    }

    static void write(Path folder, long stamp) {
        PackFolder packs = new PackFolder(folder);
        packs.writeWorld(stamp, SETTINGS, WORLD, MISSIONS);
        packs.writeAssets(stamp, 2, WORLD.assets(), model -> true, PALETTE);
        PackDraft draft = packs.draft(PackFolder.Block.holding(KEY), stamp);
        draft.addTile(KEY, 3, StoredPacksTest::tile);
        draft.finish();
    }

    private static void assertWhole(PackedWorld world) {
        assertThat(world.settings()).isEqualTo(SETTINGS);
        assertThat(world.missions()).isEqualTo(MISSIONS);
        assertThat(world.entities()).isEqualTo(ENTITIES);
        assertThat(world.palette().materials()).isEqualTo(PALETTE.materials());
        assertThat(List.of(
                        world.luts(),
                        world.waters(),
                        world.palette().textures(),
                        world.assets().manifest(),
                        world.assets().fineMesh(0),
                        world.assets().texture(1, 64),
                        world.tile(KEY)))
                .usingRecursiveComparison()
                .isEqualTo(List.of(
                        LUTS,
                        WATERS,
                        PALETTE.textures(),
                        WORLD.assets().manifest(),
                        WORLD.assets().fineMesh(0),
                        WORLD.assets().texture(1, 64),
                        tile()));
    }

    @Test
    void whatIsWrittenIsReadBack() {
        write(folder, 1);
        assertWhole(new PackedWorld(folder));
    }

    @Test
    void packsOfFormatOneOpenWhole() {
        assertWhole(new PackedWorld(Path.of("src/test/resources/packs-1")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"world.pack", "assets.pack", "tiles/0_0_0.pack"})
    void anyChangedByteOrCutIsToldWithTheFilesName(String name) throws IOException {
        write(folder, 1);
        Path file = folder.resolve(name);
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at += at < 80 ? 1 : 97) {
            byte[] changed = whole.clone();
            changed[at] ^= 0x41;
            for (byte[] bytes : List.of(changed, Arrays.copyOf(whole, at))) {
                Files.write(file, bytes);
                assertThatThrownBy(() -> new PackedWorld(folder).tile(KEY))
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith(file + ": ");
            }
        }
        Files.delete(file);
        assertThatThrownBy(() -> new PackedWorld(folder).tile(KEY)).hasMessageStartingWith(file + ": it is missing");
    }

    @Test
    void packsOfTwoBakesAreNotMixed() {
        write(folder, 1);
        new PackFolder(folder).writeWorld(2, SETTINGS, WORLD, MISSIONS);
        assertThatThrownBy(() -> new PackedWorld(folder)).hasMessageContaining("assets.pack: it is from another bake");
    }

    @ParameterizedTest
    @EnumSource
    void theDifferencesOfOlderPacksGiveBackAnyWords(DeltaCodec codec) {
        int[] words = new Random(2).ints(33 * 33).toArray();
        assertThat(codec.decode(differencesOf(words, 33, codec == DeltaCodec.SURFACE), 33))
                .isEqualTo(words);
    }

    /** As versions 1 and 2 wrote them. */
    private static int[] differencesOf(int[] map, int side, boolean isSurface) {
        int[] words = map.clone();
        for (int step : isSurface ? new int[] {side, 1, side, 1} : new int[] {side, 1}) {
            for (int at = words.length - 1; at >= step; at--) {
                int bytewise = 0;
                for (int shift = 0; shift < 32; shift += 8) {
                    bytewise |= (((words[at] >> shift) - (words[at - step] >> shift)) & 255) << shift;
                }
                words[at] = isSurface ? words[at] - words[at - step] : bytewise;
            }
        }
        return isSurface
                ? Arrays.stream(words).map(word -> (word << 1) ^ (word >> 31)).toArray()
                : words;
    }
}
