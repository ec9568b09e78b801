package dev.understory.editor.tools;

import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Falloff;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.runtime.world.WorldPoint;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the tool panel has set.
 *
 * @param falloff null for each effect's usual one
 * @param where the text of the rule that masks the brush; blank for none
 * @param grass empty to keep whichever type is there
 * @param heightLayer null for the top one
 * @param stamp null for the built-in mountain
 */
public record ToolSettings(
        double radiusMetres,
        double strength,
        @Nullable Falloff falloff,
        String where,
        String biome,
        String mask,
        String growthLayer,
        String material,
        String grass,
        String roadStyle,
        String decalStyle,
        @Nullable String heightLayer,
        Map<Parameter, Double> parameters,
        @Nullable HeightGrid stamp,
        @Nullable WorldPoint cloneSource) {

    /** Its usual value, unless the panel has set it. */
    public double get(Parameter parameter) {
        return parameters.getOrDefault(parameter, parameter.usual);
    }

    /** An effect with the panel's radius, falloff, mask and layer. */
    public Brush brush(Effect effect, double ownStrength) {
        Expr rule = where.isBlank() ? null : Parser.expression("the brush's rule", where);
        return new Brush(
                effect,
                radiusMetres,
                ownStrength,
                falloff == null ? effect.usualFalloff() : falloff,
                rule,
                heightLayer);
    }
}
