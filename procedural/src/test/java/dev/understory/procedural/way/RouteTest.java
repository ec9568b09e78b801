package dev.understory.procedural.way;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.procedural.derive.LiveWorld;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteTest {
    private static Way route(LiveWorld live, double percent, double... xz) {
        Route route = new Route(
                new WorldPoint(xz[0], xz[1]), new WorldPoint(xz[2], xz[3]), 4, new Way.Road("dirt", 24, percent));
        Way way = route.find(live.survey().mapFor(route));
        WayWorlds.put(live, "routed", way);
        assertThat(way.knots().get(0).place()).isEqualTo(route.from());
        assertThat(way.knots().get(way.knots().size() - 1).place()).isEqualTo(route.to());
        return way;
    }

    @ParameterizedTest
    @CsvSource({"0.25, 8", "0.45, 12", "0.15, 5"})
    void itKeepsItsGradientBySwitchingBackAndNotByDigging(double rise, double percent) {
        DoubleBinaryOperator slope = (x, z) -> 10 + rise * z + 3 * Math.sin(x / 45) * Math.sin(z / 60);
        try (LiveWorld live = WayWorlds.of("bare", slope)) {
            Way way = route(live, percent, 300, 80, 300, 480);
            assertThat(100 * WayWorlds.steepest(live, way)).isLessThanOrEqualTo(percent * 1.05);
            assertThat(live.network().course("routed").lengthMetres())
                    .isBetween(380 * rise / percent * 100, 600 * rise / percent * 100);
            List<Station> stations = way.stations();
            assertThat(stations.stream().map(Station::place))
                    .allMatch(place ->
                            Math.abs(WayWorlds.height(live, place) - slope.applyAsDouble(place.x(), place.z())) < 5);
            long reversals = IntStream.range(1, stations.size())
                    .filter(at -> Spline.heading(stations, at).x * Spline.heading(stations, at - 1).x < 0)
                    .count();
            assertThat(reversals).isGreaterThanOrEqualTo(2);
        }
    }

    @Test
    void onLevelGroundItIsNearlyStraight() {
        try (LiveWorld live = WayWorlds.of("bare", (x, z) -> 20)) {
            route(live, 10, 50, 70, 500, 400);
            assertThat(live.network().course("routed").lengthMetres()).isLessThan(1.02 * Math.hypot(450, 330));
        }
    }

    @Test
    void itGoesAroundTheSeaALakeAndARiver() {
        try (LiveWorld live = WayWorlds.of(
                "bare", (x, z) -> 3 - 8 * Math.exp(-(Math.pow(x - 150, 2) + Math.pow(z - 300, 2)) / 2500))) {
            WayWorlds.put(live, "lake", WayWorlds.way(new Way.Lake(2.5, 2), 1, 260, 240, 330, 250, 340, 360, 250, 350));
            WayWorlds.put(live, "river", WayWorlds.way(new Way.River(1), 3, 450, 180, 440, 420));
            Way way = route(live, 10, 40, 300, 560, 300);
            assertThat(way.stations().stream().map(station -> live.probe(station.place())))
                    .allMatch(probe -> probe.water() == null && probe.height() > 0.3);
            assertThatThrownBy(() -> route(live, 10, 40, 300, 300, 300)).hasMessageContaining("end lies in water");
        }
    }

    @Test
    void whereThereIsNoWayItSaysSo() {
        try (LiveWorld live = WayWorlds.of("bare", (x, z) -> x < 300 ? 20 : 120)) {
            assertThatThrownBy(() -> route(live, 10, 250, 300, 350, 300))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("no road within 10%");
        }
    }
}
