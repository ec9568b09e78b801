package dev.understory.procedural.brush;

import dev.understory.procedural.layer.LayerId;
import java.util.OptionalDouble;
/** What a brush does. */
public sealed interface Effect {
    /** What to call a stroke of it in the history. */
    String label();

    /** Raises the ground, or with a direction of -1 lowers it. */
    record Raise(int direction) implements Effect {
        @Override
        public String label() {
            return direction > 0 ? "Raise" : "Lower";
        }
    }

    record Smooth() implements Effect {
        @Override
        public String label() {
            return "Smooth";
        }
    }

    /** Pulls the ground towards a height; with none given, that at which the stroke began. */
    record Flatten(OptionalDouble heightMetres) implements Effect {
        @Override
        public String label() {
            return "Flatten";
        }
    }

    /** Paints a biome over the rules and over other paint. */
    record PaintBiome(String biome) implements Effect {
        @Override
        public String label() {
            return "Paint " + biome;
        }
    }

    /** Removes biome paint, which gives the place back to the rules. */
    record EraseBiomes() implements Effect {
        @Override
        public String label() {
            return "Erase paint";
        }
    }

    /** Moves a mask's or a density layer's samples towards a value. */
    record Approach(LayerId layer, double target, String label) implements Effect {}
}
