package dev.understory.runtime.land;

import dev.understory.runtime.world.Surfacing;
import dev.understory.runtime.world.Tile;

/** One finest tile with the level of the water at each of its samples. */
record TileWaterLevels(Tile tile, float[] waterLevels) {
    double waterLevelAt(double x, double z) {
        Surfacing surfacing = tile.surfacing();
        int last = surfacing.columns() - 1;
        int column = (int) Math.max(
                0, Math.min(last, Math.round((x - surfacing.corner().x()) / surfacing.cellMetres())));
        int row = (int) Math.max(
                0, Math.min(last, Math.round((z - surfacing.corner().z()) / surfacing.cellMetres())));
        return waterLevels[row * surfacing.columns() + column];
    }
}
