package dev.understory.procedural.derive;

import dev.understory.procedural.layer.Lattice;
import dev.understory.procedural.terrain.HeightComposer;
import dev.understory.procedural.way.Earthworks;
import dev.understory.procedural.way.Network;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.world.WorldShape;

/** The ground as it is seen: the stack of height layers, with roads, lakes and rivers worked into it. */
final class GradedHeights implements AutoCloseable {
    /** Brushes work on this, so that a stroke over a road does not bake the road into a layer. */
    final HeightComposer ungraded;

    final Earthworks earthworks;

    /** Takes over {@code ungraded}. */
    GradedHeights(Gpu gpu, WorldShape shape, HeightComposer ungraded) {
        this.ungraded = ungraded;
        earthworks = new Earthworks(gpu, shape);
    }

    void compose(Network network, Lattice lattice, GpuBuffer target, int firstWord) {
        ungraded.composeWithout(null, lattice, target, firstWord);
        earthworks.shape(network, new Earthworks.Target(lattice, target, firstWord));
    }

    @Override
    public void close() {
        earthworks.close();
        ungraded.close();
    }
}
