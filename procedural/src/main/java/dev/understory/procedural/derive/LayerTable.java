package dev.understory.procedural.derive;

import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.library.Species;
import dev.understory.runtime.gpu.Words;

/** The growth layers that have bid in one tier, laid out as shaders/growth/resolve.comp reads them. */
final class LayerTable {
    private final Words words = new Words();
    private final DerivationPlan plan;

    LayerTable(DerivationPlan plan) {
        this.plan = plan;
    }

    /** From the layer's name, so that adding or moving another layer changes nothing about this one. */
    int seedOf(GrowthLayer layer) {
        return layer.seedName().hashCode() * 0x2C1B3C6D + plan.world.shortSeed() * 0x297A2D39;
    }

    /** Adds a layer, and returns its place. */
    int add(GrowthLayer layer) {
        int place = words.size() / 4;
        words.ints(
                        plan.ecology.indexOf(layer.fullName()),
                        seedOf(layer),
                        layer.choices().size(),
                        0)
                .floats(
                        lean(layer.tiltDegrees().least()),
                        lean(layer.tiltDegrees().most()),
                        layer.align(),
                        0);
        double total =
                layer.choices().stream().mapToDouble(GrowthLayer.Choice::weight).sum();
        double below = 0;
        for (GrowthLayer.Choice choice : layer.choices()) {
            Species species = choice.species();
            int crownDecimetres = (int) Math.round(species.crownMetres() * 10);
            words.ints(bytes(choice.tintFrom()) | crownDecimetres << 24, bytes(choice.tintTo()))
                    .floats(below / total)
                    .ints(species.firstModel() | species.variants() << 16);
            below += choice.weight();
        }
        return place;
    }

    int[] words() {
        return words.toArray();
    }

    private static int bytes(Rgb colour) {
        double[] roots = colour.roots();
        return (int) Math.round(roots[0] * 255)
                | (int) Math.round(roots[1] * 255) << 8
                | (int) Math.round(roots[2] * 255) << 16;
    }

    private static double lean(double degrees) {
        return Math.tan(Math.toRadians(degrees));
    }
}
