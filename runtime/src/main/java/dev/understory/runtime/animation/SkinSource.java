package dev.understory.runtime.animation;

import dev.understory.runtime.asset.AssetSource;
import java.util.Optional;

/** An {@link AssetSource} that also has its rigged models as they can be posed. Any thread may call it. */
public interface SkinSource extends AssetSource {
    /** The same object each time. Empty unless the model has joints or clips. */
    Optional<SkinnedModel> skinned(int model);

    static Optional<SkinnedModel> skinned(AssetSource source, int model) {
        return source instanceof SkinSource skins ? skins.skinned(model) : Optional.empty();
    }
}
