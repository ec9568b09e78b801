package dev.understory.procedural.brush;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Window;

/** Adds a simulation's result, given on a coarser window, to a layer. */
record Deposit(LayerId layer, Window window, float[] values, double factor, double most) implements Effect {
    @Override
    public String label() {
        return "Erosion";
    }
}
