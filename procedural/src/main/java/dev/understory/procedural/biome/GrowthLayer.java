package dev.understory.procedural.biome;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.library.Species;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.RuleCode;
import java.util.List;

/**
 * One kind of growth in a biome.
 *
 * @param spacingMetres the mean distance between candidates where the density is 1
 * @param footprintMetres the radius that a plant of scale 1 keeps clear
 * @param edgeScale what the scale is multiplied by where the density fades out
 * @param align 0 stands upright, 1 lies with the slope
 * @param seedName what its plants' places follow from: its full name, as it was before any renaming
 */
public record GrowthLayer(
        String biome,
        String id,
        Expr density,
        RuleCode code,
        List<Choice> choices,
        double spacingMetres,
        double footprintMetres,
        Range scale,
        Range tiltDegrees,
        double edgeScale,
        double align,
        String seedName) {
    public GrowthLayer(
            String biome,
            String id,
            Expr density,
            RuleCode code,
            List<Choice> choices,
            double spacingMetres,
            double footprintMetres,
            Range scale,
            Range tiltDegrees,
            double edgeScale,
            double align) {
        this(
                biome,
                id,
                density,
                code,
                choices,
                spacingMetres,
                footprintMetres,
                scale,
                tiltDegrees,
                edgeScale,
                align,
                biome + "." + id);
    }

    /** A species, its share of the layer, and the two colours between which its instances vary. */
    public record Choice(Species species, double weight, Rgb tintFrom, Rgb tintTo) {}

    /** "biome.layer", which is unique in a world. */
    public String fullName() {
        return biome + "." + id;
    }

    public LayerId densityOverride() {
        return new LayerId(LayerId.Kind.DENSITY, fullName());
    }

    /** The chance that a cell of its tier gets a candidate, where the density is 1. */
    public double chancePerCell() {
        return Math.min(1, Math.pow(tier().cellMetres() / spacingMetres, 2));
    }

    /** The finest tier whose cells hold the widest footprint. */
    public Tier tier() {
        return Tier.holding(footprintMetres * scale.most());
    }
}
