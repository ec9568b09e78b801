package dev.understory.runtime.asset;

/** Where the renderer streams models from. Any thread may call it, and each call is one read. */
public interface AssetSource {
    Manifest manifest();

    /** A texture's levels from {@code side} texels down. */
    Image texture(int texture, int side);

    Mesh fineMesh(int model);
}
