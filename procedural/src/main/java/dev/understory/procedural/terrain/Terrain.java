package dev.understory.procedural.terrain;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stack that makes the ground's height: a base, then at least one layer, from the bottom up. */
public record Terrain(Base base, List<HeightLayer> layers) {
    public static final int MOST_LAYERS = 64;

    public Terrain {
        layers = List.copyOf(layers);
        InputException.requireRange("the number of height layers", layers.size(), 1, MOST_LAYERS);
    }

    public Terrain(Base base) {
        this(base, List.of(new HeightLayer("sculpt", "Sculpt")));
    }

    /** The layer with an id, or for null the top one. */
    public HeightLayer layer(@Nullable String id) {
        if (id == null) {
            return layers.get(layers.size() - 1);
        }
        List<HeightLayer> answering =
                layers.stream().filter(layer -> layer.answersTo(id)).toList();
        return answering.stream()
                .filter(layer -> layer.id().equals(id) || answering.size() == 1)
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "height layer", id, layers.stream().map(HeightLayer::id).toList()));
    }

    /** With a change made to a copy of the list. */
    public Terrain changing(Consumer<List<HeightLayer>> change) {
        List<HeightLayer> changed = new ArrayList<>(layers);
        change.accept(changed);
        return new Terrain(base, changed);
    }

    /** Where the heights can differ from those of another stack. */
    public Optional<WorldRect> difference(Terrain other, WorldShape shape, Layers samples) {
        if (!base.equals(other.base)) {
            return Optional.of(shape.bounds());
        }
        List<Map.Entry<LayerId, Double>> own = factors();
        List<Map.Entry<LayerId, Double>> others = other.factors();
        // A sum of floats depends on its order, so a layer that has moved counts as changed.
        return Stream.concat(own.stream(), others.stream())
                .filter(each -> own.indexOf(each) != others.indexOf(each))
                .flatMap(each -> samples.get(each.getKey()).keys().stream())
                .map(block -> block.bounds(shape))
                .reduce(WorldRect::union);
    }

    private List<Map.Entry<LayerId, Double>> factors() {
        return layers.stream()
                .map(layer -> Map.entry(layer.samples(), layer.factor()))
                .toList();
    }
}
