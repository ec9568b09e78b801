package dev.understory.editor.operations;

import dev.understory.editor.document.Stroke;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.api.Named;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The strokes that paint. */
sealed interface PaintOperations extends StrokeOperation {
    /** What a stroke does to a growth layer. */
    enum DensityTool {
        THIN,
        THICKEN,
        RESET
    }

    @About("A stroke that paints a biome.")
    record Paint(
            @Nullable String biome,
            @About("Gives the place back instead.") boolean erase,
            StrokeFields stroke) implements PaintOperations {
        @Override
        public Stroke strokeIn(LiveWorld live) {
            return stroke.of(
                    erase ? new Effect.EraseBiomes() : new Effect.PaintBiome(Operations.required(biome, "biome")),
                    null);
        }
    }

    @Named("material")
    @About("A stroke that paints a ground material.")
    record PaintMaterial(
            @Nullable String material,
            @About("Gives the place back instead.") boolean erase,
            StrokeFields stroke) implements PaintOperations {
        @Override
        public Stroke strokeIn(LiveWorld live) {
            return stroke.of(
                    erase
                            ? new Effect.EraseMaterials()
                            : new Effect.PaintMaterial(Operations.required(material, "material")),
                    null);
        }
    }

    @Named("grass")
    @About("A stroke that sets the type of grass, its height, or both.")
    record PaintGrass(
            @Nullable String type,

            @About("A factor.") @Limits(least = 0, most = Effect.PaintGrass.TALLEST) @Nullable
            Double height,

            @About("Gives the place back instead.") boolean erase,
            StrokeFields stroke)
            implements PaintOperations {
        @Override
        public Stroke strokeIn(LiveWorld live) {
            Effect effect = erase
                    ? new Effect.PaintGrass(null, 1)
                    : type != null
                            ? new Effect.PaintGrass(type, Objects.requireNonNullElse(height, 1.0))
                            : new Effect.PaintGrass(null, Operations.required(height, "height")).height();
            return stroke.of(effect, null);
        }
    }

    @About("A stroke that paints a mask for rules to read.")
    record Mask(
            String mask,
            @About("Gives the place back instead.") boolean erase,
            StrokeFields stroke) implements PaintOperations {
        @Override
        public Stroke strokeIn(LiveWorld live) {
            return stroke.of(Effect.mask(mask, erase), null);
        }
    }

    @About("A stroke that thins or thickens a growth layer.")
    record Density(@About("As biome.layer.") String layer, DensityTool tool, StrokeFields stroke)
            implements PaintOperations {
        @Override
        public Stroke strokeIn(LiveWorld live) {
            int target =
                    switch (tool) {
                        case THIN -> -1;
                        case THICKEN -> 1;
                        case RESET -> 0;
                    };
            return stroke.of(Effect.density(layer, target), null);
        }
    }
}
