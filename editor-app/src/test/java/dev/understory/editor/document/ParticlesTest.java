package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.derive.Plant;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.way.Network;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.particles.Particle;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Wind;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ParticlesTest {
    private static final String MAPLES = """
            {"layers": [{"id": "maples", "density": "x < 200", "spacing": 9, "footprint": 2, "species": [{"id": "maple"}]},
                        {"id": "pines", "density": "x > 200", "spacing": 9, "footprint": 2, "species": [{"id": "pine"}]}]}
            """;

    private static SetSource emitter(String json) {
        return new SetSource(new SourceName(SourceName.Kind.EMITTER, "test"), json);
    }

    @Test
    void theRingWrapsWithoutLosingALiveParticle() {
        Frame frame = Scenes.from(200, 205);
        try (Document document = Scenes.of(400, "{}");
                Renderer renderer = Scenes.renderer(document)) {
            document.execute(emitter("""
                    {"from": "spot", "at": [200, 200], "heights": [1, 1], "look": "glow", "rate": 37, "life": 2, "fall": -1, "flutter": 0}"""));
            Map<Long, Particle> before = new HashMap<>();
            Random random = new Random(1);
            double seconds = 0;
            for (int step = 0; step < 40; step++) {
                double elapsed = random.nextDouble(0.01, 0.5);
                seconds += elapsed;
                List<Particle> live =
                        Scenes.draw(renderer, frame.at(seconds, List.of())).particles("test");
                Map<Long, Particle> now =
                        live.stream().collect(Collectors.toMap(Particle::number, particle -> particle));
                assertThat(live).hasSizeBetween(73, 75).allMatch(particle -> particle.ageSeconds() < 2.001);
                before.values().stream()
                        .filter(old -> old.ageSeconds() + elapsed < 1.999)
                        .forEach(old -> {
                            Particle same = now.get(old.number());
                            assertThat(same.ageSeconds()).isCloseTo(old.ageSeconds() + elapsed, within(1e-4));
                            assertThat(Scenes.place(same.position()).distance(Scenes.place(old.position())))
                                    .isLessThan(1e-4);
                            assertThat((same.position().y() - old.position().y()) / elapsed)
                                    .isBetween(0.74, 1.26);
                        });
                before = now;
            }
            assertThat(Collections.min(before.keySet())).isGreaterThan(4 * 76L);
        }
    }

    @Test
    void leavesFallFromTheTreesThatAreThereAndSettleOnGroundAndWater() {
        Frame frame = Scenes.from(200, 200);
        try (Document document = Scenes.of(400, MAPLES);
                Renderer renderer = Scenes.renderer(document)) {
            document.execute(new LayoutEdits.PutWay(
                    "pond", Edits.way(new Way.Lake(19.7, 3), 1, 195, 190, 230, 190, 230, 215, 195, 215)));
            List<Plant> maples = document.live().plants(new WorldRect(140, 140, 200, 260));
            List<Particle> leaves = Scenes.draw(renderer, frame).particles("leaves");
            assertThat(leaves)
                    .filteredOn(leaf -> leaf.ageSeconds() < 0.5)
                    .hasSizeGreaterThan(15)
                    .allMatch(leaf -> leaf.position().y() > 21
                            && maples.stream()
                                    .anyMatch(tree -> tree.place().distance(Scenes.place(leaf.position())) < 5));

            document.execute(new SetWind(old -> new Wind(270, 9, 0, 24)));
            List<Particle> settled = Scenes.draw(renderer, frame.at(30, List.of())).particles("leaves").stream()
                    .filter(Particle::hasSettled)
                    .toList();
            int afloat = 0;
            for (Particle leaf : settled) {
                WorldPoint place = Scenes.place(leaf.position());
                double ground = renderer.ground().heightAt(place.x(), place.z());
                double water = document.live()
                        .network()
                        .waterAt(place)
                        .map(Network.Wet::level)
                        .orElse(0.0);
                assertThat(leaf.position().y()).isCloseTo(Math.max(ground, water) + 0.02, within(0.02));
                afloat += water > ground + 0.3 ? 1 : 0;
            }
            assertThat(afloat).isBetween(30, settled.size() - 300);

            document.execute(new SetValue("own", "/layers/0/density", Json.tree("0")));
            assertThat(Scenes.draw(renderer, frame.at(30, List.of())).particles("leaves"))
                    .isEmpty();
        }
    }

    @Test
    void theWindCarriesThem() {
        try (Document document = Scenes.of(400, "{}");
                Renderer renderer = Scenes.renderer(document)) {
            document.execute(emitter("""
                    {"from": "spot", "at": [200, 200], "radius": 0, "look": "mote", "rate": 10, "life": 4, "drift": 0.5, "flutter": 0}"""));
            document.execute(new SetWind(old -> new Wind(0, 6, 0, 24)));
            assertThat(Scenes.draw(renderer, Scenes.from(200, 205)).particles("test"))
                    .hasSize(40)
                    .allMatch(mote -> mote.position().distance(200, 20.3, 200 + 3 * mote.ageSeconds()) < 0.01);
        }
    }

    @Test
    void pollenRisesOverGrassByDayAndFirefliesByNight() {
        Frame day = Scenes.from(200, 200);
        Frame night = new Frame(day.camera(), 320, 180, new Environment(22, Environment.Weather.CLEAR), day.off());
        try (Document document = Scenes.of(400, "{\"grass\": [{\"type\": \"turf\", \"where\": \"x < 200\"}]}");
                Renderer renderer = Scenes.renderer(document)) {
            assertThat(Scenes.draw(renderer, day).particles("pollen"))
                    .hasSizeGreaterThan(300)
                    .allMatch(mote -> mote.position().x() < 201.5);
            assertThat(renderer.particles("fireflies")).isEmpty();
            assertThat(Scenes.draw(renderer, night).particles("fireflies")).hasSizeGreaterThan(100);
            assertThat(renderer.particles("pollen")).isEmpty();
            int[] lit = renderer.photograph(night);
            int[] dark = renderer.photograph(
                    new Frame(day.camera(), 320, 180, night.environment(), Set.of(Feature.SHADOWS, Feature.PARTICLES)));
            assertThat(IntStream.range(0, lit.length)
                            .filter(at -> ((lit[at] >> 8) & 255) > ((dark[at] >> 8) & 255) + 60)
                            .count())
                    .isGreaterThan(8);
        }
    }

    @Test
    void treesSwayInAWindAndStandStillWithoutAndRocksNeverMove() {
        Frame frame = new Frame(
                new Camera(new Vector3d(200, 24, 200), 0, 0),
                320,
                180,
                Environment.AFTERNOON,
                Set.of(Feature.SHADOWS, Feature.PARTICLES, Feature.SEA, Feature.CLOUDS));
        try (Document document = Scenes.of(400, MAPLES);
                Renderer renderer = Scenes.renderer(document)) {
            BooleanSupplier moves =
                    () -> !Arrays.equals(renderer.photograph(frame), renderer.photograph(frame.at(0.7, List.of())));
            assertThat(moves.getAsBoolean()).isFalse();
            document.execute(new SetWind(old -> Wind.BREEZE));
            assertThat(moves.getAsBoolean()).isTrue();
            document.execute(new SetSource(
                    SourceName.biome("own"),
                    MAPLES.replace("\"maple\"", "\"boulder\"").replace("\"pine\"", "\"log\"")));
            assertThat(moves.getAsBoolean()).isFalse();
        }
    }
}
