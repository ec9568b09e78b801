package dev.understory.runtime.world;

import java.util.List;

/**
 * What a road or a free decal looks like.
 *
 * @param material what is underfoot on it
 * @param isBare whether grass keeps off it
 */
public record DecalStyle(String id, int material, boolean isBare, List<Coat> coats) {
    /** How far from the middle line any of it can lie. */
    public double reachMetres(double radiusMetres) {
        double reach = radiusMetres;
        for (Coat coat : coats) {
            reach = Math.max(reach, coat.outer() * radiusMetres + coat.fringeMetres(radiusMetres));
        }
        return reach;
    }

    int topOrder() {
        return coats.stream().mapToInt(Coat::order).max().orElse(0);
    }
}
