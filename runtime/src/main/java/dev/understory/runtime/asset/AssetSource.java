package dev.understory.runtime.asset;

import dev.understory.runtime.api.Internal;

/** Where the renderer streams models from. Any thread may call it, and each call is one read. */
public interface AssetSource {
    Manifest manifest();

    /** A texture's levels from {@code side} texels down. */
    Image texture(int texture, int side);

    Mesh fineMesh(int model);

    /** One of the levels of detail of a model that has a {@link ModelDetail}. */
    @Internal
    default Mesh mesh(int model, int level) {
        return level == 0 ? fineMesh(model) : manifest().models().get(model).coarse();
    }
}
