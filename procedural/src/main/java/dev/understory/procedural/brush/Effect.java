package dev.understory.procedural.brush;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.text.Names;
import java.util.List;
import java.util.OptionalDouble;

/** What a brush does. */
public sealed interface Effect {
    /** What to call a stroke of it in the history. */
    String label();

    /** Biomes share each place, so painting one changes the others' layers too. */
    default boolean editsBiomes() {
        return this instanceof PaintBiome || this instanceof EraseBiomes;
    }

    static Effect mask(String name, boolean erases) {
        LayerId layer = new LayerId(LayerId.Kind.MASK, Names.require("mask", name));
        return new Approach(layer, erases ? 0 : 1, (erases ? "Erase mask " : "Paint mask ") + name);
    }

    /** Thins a growth layer for a {@code target} of -1, thickens it for 1, and gives it back to its rule for 0. */
    static Effect density(String layer, int target) {
        String verb = List.of("Thin ", "Reset ", "Thicken ").get(target + 1);
        return new Approach(new LayerId(LayerId.Kind.DENSITY, layer), target, verb + layer);
    }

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
        LayerId layer() {
            return new LayerId(LayerId.Kind.BIOME, biome);
        }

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
