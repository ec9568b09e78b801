package dev.understory.runtime.models;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.asset.TextureMap;
import java.util.Comparator;
import java.util.List;

/** The parts of models that are drawn with one program and one state. They sort in the order in which they are drawn. */
@Internal
public record DrawGroup(Shading shading, boolean isTwoSided) implements Comparable<DrawGroup> {
    /** A pixel pays for every map that its program reads, so there are several programs. */
    public enum Shading {
        COLOUR,
        NORMAL_MAPPED,
        FULL,
        TRANSLUCENT
    }

    /** What is see-through only in places is drawn twice, so that its opaque parts hide and shade what they should. */
    public static List<DrawGroup> of(PbrMaterial material, boolean isFarPlant) {
        DrawGroup full = new DrawGroup(Shading.FULL, material.isTwoSided());
        if (material.isTranslucent()) {
            DrawGroup blended = new DrawGroup(Shading.TRANSLUCENT, true);
            boolean hasOpaqueParts = (material.alphaMode() != PbrMaterial.AlphaMode.BLEND || material.alpha() >= 0.99)
                    && (material.transmission() == 0
                            || material.metalness() > 0
                            || material.map(TextureMap.Slot.TRANSMISSION).isPresent());
            return hasOpaqueParts ? List.of(full, blended) : List.of(blended);
        }
        if (material.maps().stream()
                .anyMatch(map -> map.slot() != TextureMap.Slot.COLOUR && map.slot() != TextureMap.Slot.NORMAL)) {
            return List.of(full);
        }
        boolean hasNormals = material.map(TextureMap.Slot.NORMAL).isPresent() && !isFarPlant;
        return List.of(new DrawGroup(hasNormals ? Shading.NORMAL_MAPPED : Shading.COLOUR, material.isTwoSided()));
    }

    @Override
    public int compareTo(DrawGroup other) {
        return Comparator.comparing(DrawGroup::shading)
                .thenComparing(DrawGroup::isTwoSided)
                .compare(this, other);
    }
}
