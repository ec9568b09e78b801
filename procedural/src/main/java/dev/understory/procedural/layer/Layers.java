package dev.understory.procedural.layer;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** All of a world's sparse layers. */
public final class Layers {
    private final SortedMap<LayerId, Layer> layers = new TreeMap<>();

    /** The layer of that name, which is empty until something is put in it. */
    public Layer get(LayerId id) {
        return layers.computeIfAbsent(id, unused -> new Layer());
    }

    /** Layers that stay as these are now. The blocks are shared. */
    public Layers copy() {
        Layers copy = new Layers();
        layers.forEach((id, layer) -> copy.layers.put(id, layer.copy()));
        return copy;
    }

    /** The layers that hold something, in a fixed order. */
    public List<LayerId> ids() {
        return layers.keySet().stream().filter(id -> !get(id).keys().isEmpty()).toList();
    }

    public List<LayerId> ids(LayerId.Kind kind) {
        return ids().stream().filter(id -> id.kind() == kind).toList();
    }
}
