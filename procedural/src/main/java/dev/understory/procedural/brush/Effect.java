package dev.understory.procedural.brush;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.text.Names;
import java.util.List;

/** What a brush does. */
public sealed interface Effect permits Sculpt, Effect.PaintBiome, Effect.EraseBiomes, Effect.Approach, Deposit {
    /** What to call a stroke of it in the history. */
    String label();

    default Falloff usualFalloff() {
        return Falloff.PLATEAU;
    }

    /** Biomes share each place, so painting one changes the others' layers too. */
    default boolean editsBiomes() {
        return this instanceof PaintBiome || this instanceof EraseBiomes;
    }

    static Effect mask(String name, boolean erases) {
        LayerId layer = new LayerId(LayerId.Kind.MASK, Names.require("mask", name));
        return new Approach(layer, erases ? 0 : 1, (erases ? "Erase mask " : "Paint mask ") + name);
    }

    static Effect holes(boolean fills) {
        return new Approach(LayerId.HOLES, fills ? 0 : 1, fills ? "Fill holes" : "Cut holes");
    }

    /** Thins a growth layer for a {@code target} of -1, thickens it for 1, and gives it back to its rule for 0. */
    static Effect density(String layer, int target) {
        String verb = List.of("Thin ", "Reset ", "Thicken ").get(target + 1);
        return new Approach(new LayerId(LayerId.Kind.DENSITY, layer), target, verb + layer);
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

    /** Moves a layer's samples towards a value. */
    record Approach(LayerId layer, double target, String label) implements Effect {}
}
