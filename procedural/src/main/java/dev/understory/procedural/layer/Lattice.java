package dev.understory.procedural.layer;

/** Chosen columns and rows of the finest samples, each in rising order and within the world. */
public record Lattice(int[] columns, int[] rows) {
    public int count() {
        return columns.length * rows.length;
    }
}
