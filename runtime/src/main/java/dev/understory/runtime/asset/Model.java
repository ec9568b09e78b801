package dev.understory.runtime.asset;

import java.util.List;

/**
 * One thing that can be instanced: its meshes from fine to coarse, and the impostor that stands in beyond them.
 * shaders/models/impostor.glsl describes the impostor's two images.
 */
public record Model(List<Mesh> meshes, Extent extent, Image impostorColour, Image impostorSurface) {
    public static final int MESH_LEVELS = 2;

    /** An impostor holds this many views a side: turned along x, and from ever higher along y. */
    public static final int IMPOSTOR_VIEWS = 4;
}
