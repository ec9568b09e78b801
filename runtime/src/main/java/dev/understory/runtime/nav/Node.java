package dev.understory.runtime.nav;

import org.joml.Vector3d;

/** One place to stand. */
record Node(Grid grid, int index) {
    /** The four sides, and then the four corners; each corner lies between its side and the next. */
    static final int[] EAST = {1, 0, -1, 0, 1, -1, -1, 1};

    static final int[] SOUTH = {0, 1, 0, -1, 1, 1, -1, -1};

    /** How far above or below a floor a portal may end. */
    static final double PORTAL_METRES = 0.9;

    static int cellOf(double metres) {
        return (int) Math.floor(metres / Grid.CELL_METRES);
    }

    int cellX() {
        return grid.key.x() * Grid.SIDE + index % Grid.SIDE;
    }

    int cellZ() {
        return grid.key.z() * Grid.SIDE + index / Grid.SIDE % Grid.SIDE;
    }

    double height() {
        return grid.heightOf(index);
    }

    Vector3d position() {
        return grid.positionOf(index);
    }

    Region region() {
        return new Region(grid, grid.regionOf(index));
    }

    /** The nodes of one chunk that can reach each other within it. */
    record Region(Grid grid, int number) {}
}
