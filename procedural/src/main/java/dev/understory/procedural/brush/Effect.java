package dev.understory.procedural.brush;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a brush does. */
public sealed interface Effect
        permits Sculpt,
                Effect.PaintBiome,
                Effect.EraseBiomes,
                Effect.PaintMaterial,
                Effect.EraseMaterials,
                Effect.PaintGrass,
                Effect.Approach,
                Deposit {
    /** What to call a stroke of it in the history. */
    String label();

    default Falloff usualFalloff() {
        return Falloff.PLATEAU;
    }

    /** Biomes share each place, as materials do, so painting one changes all the layers of its kind. */
    default Optional<LayerId.Kind> sharedKind() {
        return painted().map(LayerId::kind);
    }

    /** Which of those it adds to. */
    default Optional<LayerId> painted() {
        return Optional.empty();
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
        @Override
        public Optional<LayerId> painted() {
            return Optional.of(new LayerId(LayerId.Kind.BIOME, biome));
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

        @Override
        public Optional<LayerId.Kind> sharedKind() {
            return Optional.of(LayerId.Kind.BIOME);
        }
    }

    /** Paints a material over what the biomes choose, and over other paint. */
    record PaintMaterial(String material) implements Effect {
        @Override
        public Optional<LayerId> painted() {
            return Optional.of(new LayerId(LayerId.Kind.MATERIAL, material));
        }

        @Override
        public String label() {
            return "Paint " + material;
        }
    }

    /** Paints a type of grass, and a factor on its height. With no type it erases materials, for the biomes to choose again. */
    record PaintGrass(@Nullable String type, double heightScale) implements Effect {
        public static final double TALLEST = 2.5;

        public PaintGrass {
            InputException.requireRange("the factor on the grass's height", heightScale, 0, TALLEST);
        }

        @Override
        public Optional<LayerId> painted() {
            return Optional.ofNullable(type).map(id -> new LayerId(LayerId.Kind.MATERIAL, id));
        }

        @Override
        public Optional<LayerId.Kind> sharedKind() {
            return Optional.of(LayerId.Kind.MATERIAL);
        }

        /** The part of it that leaves the type alone. */
        public Approach height() {
            return new Approach(
                    LayerId.GRASS_HEIGHT, heightScale - 1, heightScale == 0 ? "Mow grass" : "Set the grass's height");
        }

        @Override
        public String label() {
            return type == null ? "Reset grass" : "Paint " + type;
        }
    }

    /** Removes material paint, which gives the place back to the biomes. */
    record EraseMaterials() implements Effect {
        @Override
        public String label() {
            return "Erase materials";
        }

        @Override
        public Optional<LayerId.Kind> sharedKind() {
            return Optional.of(LayerId.Kind.MATERIAL);
        }
    }

    /** Moves a layer's samples towards a value. */
    record Approach(LayerId layer, double target, String label) implements Effect {}
}
