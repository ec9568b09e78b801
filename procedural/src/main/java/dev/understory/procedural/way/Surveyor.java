package dev.understory.procedural.way;

import dev.understory.procedural.ground.Style;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.runtime.world.Decal;
import dev.understory.runtime.world.DecalStyle;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The spline profile solver. Lays a layout on the ground, and again when either changes. It redoes only the ways that a change can have moved. */
public final class Surveyor {
    private final WorldShape shape;
    private final Function<List<WorldPoint>, double[]> ungraded;

    /** For each way, the ground's heights at the places that it last asked for. */
    private final Map<String, Map<WorldPoint, Double>> measured = new HashMap<>();

    /** For each way, the places whose heights are no longer known. */
    private final Map<String, List<WorldPoint>> unmeasured = new HashMap<>();

    /** The places that each way has asked for while it was being laid. */
    private final Map<String, Set<WorldPoint>> asked = new HashMap<>();

    private Network network = Network.EMPTY;
    private final RoadJoiner joiner = new RoadJoiner();

    /** Each way as it lay before roads were joined, with all that decided how. */
    private Map<String, Placed> placed = Map.of();

    private record Placed(LaidWay laid, List<Object> inputs) {}

    private @Nullable Layout laidOut;
    private @Nullable SortedMap<String, Way> padded;
    private @Nullable Surfaces laidWith;

    /** {@code ungraded} gives the heights that the ground has with no way on it. */
    public Surveyor(WorldShape shape, Function<List<WorldPoint>, double[]> ungraded) {
        this.shape = shape;
        this.ungraded = ungraded;
    }

    public void groundChanged(WorldRect area) {
        WorldRect felt = area.widened(2 * shape.cellMetres(0));
        for (LaidWay laid : network.ways) {
            Map<WorldPoint, Double> heights = measured.get(laid.id);
            if (heights != null && laid.reach.touches(felt)) {
                List<WorldPoint> moved = heights.keySet().stream()
                        .filter(place -> isIn(felt, shape.nearest(place)))
                        .toList();
                moved.forEach(heights::remove);
                if (!moved.isEmpty()) {
                    unmeasured.computeIfAbsent(laid.id, id -> new ArrayList<>()).addAll(moved);
                }
            }
        }
    }

    private static boolean isIn(WorldRect area, WorldPoint place) {
        return area.contains(place.x(), place.z());
    }

    /** The same object as before if nothing has changed. */
    @SuppressWarnings("ReferenceEquality") // This is asked for every tile in every frame.
    public Network lay(Layout layout, SortedMap<String, Way> pads, Surfaces surfaces) {
        if (layout == laidOut && pads == padded && surfaces == laidWith && unmeasured.isEmpty()) {
            return network;
        }
        measureAgain();
        List<LaidWay> ways = new ArrayList<>();
        Map<String, Placed> fresh = new HashMap<>();
        for (String id : inOrder(layout)) {
            Placed old = placed.get(id);
            LaidWay laid = old != null
                            && !unmeasured.containsKey(id)
                            && old.laid.way.equals(layout.way(id))
                            && old.inputs.equals(inputsOf(old.laid, layout, surfaces, ways))
                    ? old.laid
                    : lay(id, layout, surfaces, ways);
            fresh.put(id, new Placed(laid, inputsOf(laid, layout, surfaces, ways)));
            ways.add(laid);
        }
        placed = fresh;
        if (layout.joinsWays()) {
            List<LaidWay> joined = joiner.join(ofKind(Way.Road.class, ways), ofKind(Way.River.class, ways));
            IntStream.range(0, joined.size()).forEach(road -> ways.set(road, joined.get(road)));
        }
        // Pads come after the roads, and before the water.
        ways.addAll(
                (int) ways.stream().filter(laid -> laid.water == null).count(),
                pads.entrySet().stream()
                        .map(pad -> level(pad.getKey(), pad.getValue()))
                        .toList());
        SortedMap<String, Decal> decals = new TreeMap<>();
        layout.decals().forEach((id, decal) -> decals.put(id, decal.on(surfaces)));
        asked.forEach((id, places) ->
                Objects.requireNonNull(measured.get(id)).keySet().retainAll(places));
        asked.clear();
        measured.keySet().removeIf(id -> !layout.ways().containsKey(id) && !pads.containsKey(id));
        padded = pads;
        unmeasured.clear();
        laidOut = layout;
        laidWith = surfaces;
        network = new Network(List.copyOf(ways), decals);
        return network;
    }

    /** All ways together, so that they share one wait for the GPU. */
    private void measureAgain() {
        double[] heights = ungraded.apply(unmeasured.values().stream()
                .flatMap(List::stream)
                .map(shape::nearest)
                .toList());
        PrimitiveIterator.OfDouble next = Arrays.stream(heights).iterator();
        unmeasured.forEach((id, places) ->
                places.forEach(place -> Objects.requireNonNull(measured.get(id)).put(place, next.nextDouble())));
    }

    /** A building's pad: level, at the height of the ground in its middle. */
    private LaidWay level(String id, Way pad) {
        Way.Knot from = pad.knots().get(0);
        WorldPoint to = pad.knots().get(1).place();
        double height = Math.rint(1024 * measure(id, List.of(from.place().towards(to, 0.5)))[0]) / 1024;
        Stretch stretch = new Stretch(
                new Stretch.End(from.place(), from.widthMetres() / 2, height),
                new Stretch.End(to, from.widthMetres() / 2, height),
                0,
                1);
        return network.find(id)
                .filter(old -> old.stretches.equals(List.of(stretch)))
                .orElseGet(() -> new LaidWay(id, pad, List.of(stretch), List.of(), null));
    }

    /** Where two meet, the earlier keeps its height: a road with a gradient to keep, a lake, and then the wider. */
    private static List<String> inOrder(Layout layout) {
        Comparator<Way> precedence = Comparator.comparingInt(Surveyor::rank)
                .thenComparingDouble(way -> -way.knots().stream()
                        .mapToDouble(Way.Knot::widthMetres)
                        .max()
                        .orElseThrow());
        return layout.ways().keySet().stream()
                .sorted(Comparator.comparing(layout::way, precedence))
                .toList();
    }

    private static int rank(Way way) {
        if (way.kind() instanceof Way.Road road) {
            return road.steepestPercent() > 0 ? 0 : 1;
        }
        return way.isClosed() ? 2 : 3;
    }

    /** A river depends on where the roads run, and not on their heights. */
    private static List<Object> inputsOf(LaidWay laid, Layout layout, Surfaces surfaces, List<LaidWay> earlier) {
        List<LaidWay> near = earlier.stream()
                .filter(other -> other.reach.touches(laid.reach))
                .toList();
        List<Way> roads = layout.joinsWays() && laid.way.kind() instanceof Way.River
                ? ofKind(Way.Road.class, near).stream().map(road -> road.way).toList()
                : List.of();
        return List.of(surfaces, layout.joinsWays(), ofItsSort(laid.way, near), roads);
    }

    private static List<LaidWay> ofKind(Class<? extends Way.Kind> kind, List<LaidWay> ways) {
        return ways.stream().filter(laid -> kind.isInstance(laid.way.kind())).toList();
    }

    /** Roads meet roads, and water meets water. */
    private static List<LaidWay> ofItsSort(Way way, List<LaidWay> others) {
        return others.stream()
                .filter(other -> other.water != null || !other.decals.isEmpty())
                .filter(other -> (other.water == null) == (way.kind() instanceof Way.Road))
                .toList();
    }

    private LaidWay lay(String id, Layout layout, Surfaces surfaces, List<LaidWay> earlier) {
        Way way = layout.way(id);
        if (way.kind() instanceof Way.Road road) {
            DecalStyle style = surfaces.style(Style.Kind.ROAD, road.style()).look();
            return Roads.lay(id, way, style, places -> measure(id, places), ofItsSort(way, earlier));
        }
        if (way.kind() instanceof Way.Lake lake) {
            List<Station> shore = way.stations();
            double[] levels =
                    shore.stream().mapToDouble(station -> lake.levelMetres()).toArray();
            return new LaidWay(
                    id,
                    way,
                    Stretch.along(shore, levels, lake.depthMetres(), at -> 1),
                    List.of(),
                    WaterMeshes.lake(shore, lake.levelMetres()));
        }
        Rivers.Surroundings around = new Rivers.Surroundings(
                shape.seaLevelMetres(), ofItsSort(way, earlier), ofKind(Way.Road.class, earlier), layout.joinsWays());
        return Rivers.lay(id, way, places -> measure(id, places), around);
    }

    private double[] measure(String id, List<WorldPoint> places) {
        Map<WorldPoint, Double> known = measured.computeIfAbsent(id, unused -> new HashMap<>());
        asked.computeIfAbsent(id, unused -> new HashSet<>()).addAll(places);
        List<WorldPoint> missing =
                places.stream().filter(place -> !known.containsKey(place)).toList();
        double[] heights = ungraded.apply(missing.stream().map(shape::nearest).toList());
        IntStream.range(0, heights.length).forEach(index -> known.put(missing.get(index), heights[index]));
        return places.stream()
                .mapToDouble(place -> Objects.requireNonNull(known.get(place)))
                .toArray();
    }
}
