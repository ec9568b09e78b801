package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.life.WildlifeLayer;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.world.Habitat;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out what lives on a tile. It is asked only by a game or a bake, so the brush pays nothing for it. */
@Internal
public final class Habitats {
    private record Known(Ecology ecology, Habitat habitat) {}

    private record Candidate(WorldPoint place, long seed) {}

    private final LiveWorld live;
    private final Map<Tile, Known> known = new WeakHashMap<>();

    Habitats(LiveWorld live) {
        this.live = live;
    }

    /** It is kept until an edit makes the tile anew. */
    Habitat of(TileKey key) {
        Tile tile = live.peek(key);
        Known found = known.get(tile);
        if (found == null || !found.ecology.equals(live.ecology())) {
            found = new Known(live.ecology(), derive(live, key));
            known.put(tile, found);
        }
        return found.habitat;
    }

    public static Habitat derive(LiveWorld live, TileKey key) {
        List<WorldPoint> squares = IntStream.range(0, Habitat.SIDE * Habitat.SIDE)
                .mapToObj(square -> live.shape().nearest(Habitat.placeOf(key, square)))
                .toList();
        List<String> biomes = live.probe(squares).stream().map(Probe::biome).toList();
        return new Habitat(
                biomes,
                live.ecology().fauna().wildlife().stream()
                        .filter(layer -> biomes.contains(layer.biome()))
                        .flatMap(layer -> herdsOf(live, key, layer))
                        .toList());
    }

    /** One place in each cell of a grid. Biomes whose herds have one id share it, so that their border gets no more than either. */
    private static List<Candidate> candidatesOf(LiveWorld live, TileKey key, WildlifeLayer layer) {
        WorldRect bounds = key.bounds();
        double spacing = layer.spacingMetres();
        List<Candidate> candidates = new ArrayList<>();
        for (int row = (int) (bounds.minZ() / spacing); row * spacing < bounds.maxZ(); row++) {
            for (int column = (int) (bounds.minX() / spacing); column * spacing < bounds.maxX(); column++) {
                SplittableRandom random = new SplittableRandom(new Digest()
                        .addBits(live.world().seed())
                        .add(layer.id())
                        .add(column, row)
                        .value());
                WorldPoint place = new WorldPoint(
                                (column + random.nextDouble(0.1, 0.9)) * spacing,
                                (row + random.nextDouble(0.1, 0.9)) * spacing)
                        .rounded();
                if (live.shape().contains(place.x(), place.z())
                        && live.shape().tileAt(0, place.x(), place.z()).equals(key)) {
                    candidates.add(new Candidate(place, random.nextLong()));
                }
            }
        }
        return candidates;
    }

    private static Stream<Habitat.Herd> herdsOf(LiveWorld live, TileKey key, WildlifeLayer layer) {
        List<Candidate> candidates = candidatesOf(live, key, layer);
        if (candidates.isEmpty()) {
            return Stream.empty();
        }
        List<WorldPoint> places = candidates.stream().map(Candidate::place).toList();
        List<Probe> probes = live.probe(places);
        double[] chances = live.evaluate(layer.density(), places);
        return IntStream.range(0, candidates.size())
                .filter(index -> isHabitable(probes.get(index), layer, live.shape()))
                .boxed()
                .flatMap(index -> herdAt(candidates.get(index), chances[index], layer).stream());
    }

    private static boolean isHabitable(Probe probe, WildlifeLayer layer, WorldShape shape) {
        return probe.biome().equals(layer.biome())
                && !probe.hole()
                && probe.water() == null
                && probe.height() > shape.seaLevelMetres();
    }

    private static Optional<Habitat.Herd> herdAt(Candidate candidate, double chance, WildlifeLayer layer) {
        SplittableRandom random = new SplittableRandom(candidate.seed);
        if (random.nextDouble() >= chance) {
            return Optional.empty();
        }
        List<String> characters = IntStream.range(0, random.nextInt(layer.fewest(), layer.most() + 1))
                .mapToObj(index -> index == 0 && !layer.leader().isEmpty()
                        ? layer.leader()
                        : layer.characters()
                                .get(random.nextInt(layer.characters().size())))
                .toList();
        String id = layer.id() + " at " + Math.round(candidate.place.x()) + "," + Math.round(candidate.place.z());
        return Optional.of(new Habitat.Herd(id, candidate.place, layer.flies(), characters));
    }
}
