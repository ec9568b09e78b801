package dev.understory.runtime.cast;

import dev.understory.runtime.animation.SkinSource;
import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.PbrMaterial;
import java.util.List;
import java.util.Optional;

/** A model that can be posed, with its materials. {@code index} is its place in the world's manifest; -1 if it is generated. */
public record Appearance(SkinnedModel model, List<PbrMaterial> materials, int index) {
    /** Empty unless it is an imported model with full materials. One with no rig is rigid. */
    public static Optional<Appearance> of(AssetSource assets, int index) {
        return Optional.of(index)
                .filter(own -> own >= 0)
                .map(own -> assets.manifest().models().get(own).detail())
                .map(detail -> new Appearance(
                        SkinSource.skinned(assets, index).orElseGet(() -> SkinnedModel.rigid(assets.fineMesh(index))),
                        detail.materials(),
                        index));
    }
}
