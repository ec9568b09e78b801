package dev.understory.procedural.library;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Lights leaves as parts of a rounded mass and of a cluster within it, not as the flat cards that they are. The inside
 * and the underside of the mass see less sky.
 */
record CrownLighting(Vector3dc centre, Vector3dc radii, Vector3dc cluster) implements MeshBuilder.Lighting {
    CrownLighting(Vector3dc centre, Vector3dc radii) {
        this(centre, radii, centre);
    }

    CrownLighting around(Vector3dc newCluster) {
        return new CrownLighting(centre, radii, newCluster);
    }

    @Override
    public Vector3d normalAt(Vector3dc position) {
        Vector3d outOfCrown =
                new Vector3d(position).sub(centre).div(radii).add(0, 0.01, 0).normalize();
        Vector3d outOfCluster =
                new Vector3d(position).sub(cluster).add(0, 0.01, 0).normalize();
        return outOfCrown.mul(0.6).fma(0.6, outOfCluster).add(0, 0.35, 0);
    }

    @Override
    public double skyAt(Vector3dc position) {
        Vector3d inCrown = new Vector3d(position).sub(centre).div(radii);
        double outward = Math.min(1, inCrown.length());
        return Math.max(0.2, Math.min(1, 0.25 + 0.55 * outward * outward + 0.26 * Math.max(-1, inCrown.y)));
    }
}
