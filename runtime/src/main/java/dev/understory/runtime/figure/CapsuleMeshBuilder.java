package dev.understory.runtime.figure;

import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.MeshWriter;
import dev.understory.runtime.asset.Swatch;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Adds round, plain-coloured shapes to a mesh. */
record CapsuleMeshBuilder(MeshWriter mesh, MeshWriter.Finish finish) {
    private static final int SIDES = 7;

    CapsuleMeshBuilder(Manifest manifest) {
        this(new MeshWriter(), MeshWriter.Finish.matt(manifest.textureNamed(Swatch.TEXTURE)));
    }

    /** A tube between two points, with as many rings as radii, evenly spaced. Its ends are open unless their radius is 0. */
    void tube(Vector3dc from, Vector3dc to, Swatch colour, double... radii) {
        Vector3d along = to.sub(from, new Vector3d());
        double span = along.length() / (radii.length - 1);
        along.normalize();
        Vector3d across = new Vector3d(Math.abs(along.x) < 0.9 ? 1 : 0, 0, Math.abs(along.x) < 0.9 ? 0 : 1)
                .cross(along)
                .normalize();
        Vector3d third = along.cross(across, new Vector3d());
        for (int ring = 0; ring < radii.length; ring++) {
            double flare = (radii[Math.max(0, ring - 1)] - radii[Math.min(radii.length - 1, ring + 1)]) / (2 * span);
            for (int side = 0; side <= SIDES; side++) {
                Vector3d out = new Vector3d()
                        .fma(Math.cos(2 * Math.PI * side / SIDES), across)
                        .fma(Math.sin(2 * Math.PI * side / SIDES), third);
                vertex(new Vector3d(from).fma(ring * span, along).fma(radii[ring], out), out.fma(flare, along), colour);
            }
        }
        mesh.sheet(SIDES + 1, radii.length);
    }

    void ball(Vector3dc centre, double radius, Swatch colour) {
        tube(
                centre.sub(0, radius, 0, new Vector3d()),
                centre.add(0, radius, 0, new Vector3d()),
                colour,
                0,
                0.85 * radius,
                radius,
                0.85 * radius,
                0);
    }

    void vertex(Vector3dc position, Vector3dc normal, Swatch colour) {
        mesh.vertex(position, normal, 1, colour.u(), colour.v(), finish, 1);
    }
}
