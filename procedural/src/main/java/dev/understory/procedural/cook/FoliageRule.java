package dev.understory.procedural.cook;

import dev.understory.procedural.scene.SourceMaterial;
import dev.understory.procedural.scene.SourceScene;
import dev.understory.runtime.asset.PbrMaterial;
import java.util.List;
import java.util.stream.IntStream;

/** Decides which materials are leaves, and which alphas mean anything. */
final class FoliageRule {
    /** The alpha of a leaf's image is soft only along its edges. */
    private static final double MOST_PARTIAL = 0.25;

    private FoliageRule() {}

    static void apply(SourceScene scene, List<SourceScene.Part> shown, ImportSettings.Foliage wanted) {
        for (SourceMaterial material :
                scene.parts.stream().map(SourceScene.Part::material).distinct().toList()) {
            boolean hasAlpha = material.alpha < 1
                    || material.alphaImage().isPresent()
                    || scene.parts.stream()
                            .anyMatch(part -> part.material().equals(material)
                                    && hasAlpha(part.geometry().colours()));
            material.alphaMode = hasAlpha || material.cutoff > 1 ? material.alphaMode : PbrMaterial.AlphaMode.OPAQUE;
        }
        long cards = shown.stream()
                .filter(part -> isCutOut(part.material()))
                .mapToLong(part -> part.geometry().indices().length)
                .sum();
        long all = shown.stream()
                .mapToLong(part -> part.geometry().indices().length)
                .sum();
        // A vase of flowers, or a lamp with a pierced shade, is no plant.
        boolean isPlant = wanted == ImportSettings.Foliage.AUTO
                ? 5 * cards > all
                        && shown.stream().map(SourceScene.Part::material).noneMatch(FoliageRule::isMade)
                : wanted == ImportSettings.Foliage.YES;
        if (isPlant) {
            scene.parts.stream()
                    .map(SourceScene.Part::material)
                    .filter(material -> cards == 0 || isCutOut(material))
                    .forEach(material -> makeLeaf(scene, material));
        }
    }

    private static boolean hasAlpha(float[] colours) {
        return IntStream.range(0, colours.length / 4).anyMatch(vertex -> colours[4 * vertex + 3] < 1);
    }

    private static boolean isCutOut(SourceMaterial material) {
        return material.transmission == 0
                && material.alphaImage()
                        .filter(facts -> material.alphaMode == PbrMaterial.AlphaMode.MASK
                                || (material.alphaMode == PbrMaterial.AlphaMode.BLEND
                                        && material.alpha == 1
                                        && facts.partialShare() < MOST_PARTIAL))
                        .isPresent();
    }

    private static boolean isMade(SourceMaterial material) {
        return material.transmission > 0
                || material.isUnlit
                || (material.alphaMode == PbrMaterial.AlphaMode.BLEND && !isCutOut(material));
    }

    private static void makeLeaf(SourceScene scene, SourceMaterial material) {
        material.isLeaf = true;
        material.isTwoSided = true;
        if (material.alphaMode == PbrMaterial.AlphaMode.BLEND
                && material.alphaImage().isPresent()) {
            material.alphaMode = PbrMaterial.AlphaMode.MASK;
            scene.warnings.add("the leaves of '" + material.name
                    + "' are cut out, not blended; set foliage to 'no' to blend them");
        }
    }
}
