package dev.understory.runtime.world;

/**
 * How much say a colour grade has at one point of a tile's coarse lattice.
 *
 * @param point counts row by row, with {@link #CELLS} + 1 to a row
 */
public record GradeShare(String grade, int point, double share) {
    public static final int CELLS = 8;

    /** Where a point of a tile's lattice lies. */
    public static WorldPoint placeOf(TileKey tile, int point) {
        double cell = TileKey.sideMetres(tile.level()) / CELLS;
        return new WorldPoint(
                tile.bounds().minX() + cell * (point % (CELLS + 1)),
                tile.bounds().minZ() + cell * Math.floorDiv(point, CELLS + 1));
    }

    /** What it adds at a place in its tile. */
    public double at(TileKey tile, WorldPoint place) {
        double cell = TileKey.sideMetres(tile.level()) / CELLS;
        WorldPoint own = placeOf(tile, point);
        return share
                * Math.max(0, 1 - Math.abs(place.x() - own.x()) / cell)
                * Math.max(0, 1 - Math.abs(place.z() - own.z()) / cell);
    }
}
